"""A student at a notebook, who types an answer and then runs its `check` and `watch` cells."""

import ast
import warnings
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache

from tests.course.notebooks import COURSE, cells, lecture, python_in, run_cell, tags


@dataclass
class Task:
    name: str
    build: bool
    check: str
    watch: str = ""
    solution: str = ""


@cache
def tasks(number):
    found = []
    for cell in cells(next(COURSE.glob(f"{number}_*.ipynb"))):
        if "exercise" in tags(cell):
            call = ast.parse(cell.source).body[-1].value
            found.append(Task(call.args[0].id, "build" in tags(cell), ast.unparse(call)))
        elif "watch" in tags(cell):
            found[-1].watch = cell.source
        elif "solution" in tags(cell) and found and not found[-1].solution:
            found[-1].solution = "".join(python_in(cell)[:1])
    return {task.name: task for task in found}


@cache
def _names(number):
    return vars(lecture.__wrapped__(number))


@contextmanager
def typed(number, source):
    """Runs cells in the notebook, solved but for this answer."""
    names = _names(number)
    before = dict(names)
    try:
        with warnings.catch_warnings(action="ignore"):  # wrong code divides by zero
            run_cell(source, names)
            yield lambda cell: run_cell(cell, names)
    finally:
        names.clear()
        names.update(before)


def words(widget):
    """All that the last step says."""
    packet = widget._packet(widget._frame(len(widget.scene.trace) - 1))
    broken = [f"{name}: {why}" for status, name, why in packet["invariants"] if status == "broken"]
    return "\n".join([packet["caption"], *broken])


def marked_lines(widget):
    state = widget.scene.trace[-1].state
    rows = {state["listing"].row(line) for line in state["blamed"]} - {None}
    return {"".join(text for _, text in state["listing"].rows[row][1]).strip() for row in rows}


def renamed(source):
    """The same code, with every parameter and local variable under a name that says nothing."""
    tree, new = ast.parse(source), {}
    for node in ast.walk(tree):
        if isinstance(node, ast.arg):
            new.setdefault(node.arg, f"mine{len(new)}")
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            new.setdefault(node.id, f"mine{len(new)}")
    for node in ast.walk(tree):
        if isinstance(node, ast.arg):
            node.arg = new[node.arg]
        elif isinstance(node, ast.Name):
            node.id = new.get(node.id, node.id)
    return ast.unparse(tree)


_OPPOSITE = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Add,
    ast.Div: ast.Mult,
    ast.And: ast.Or,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.Lt: ast.Gt,
    ast.Gt: ast.Lt,
    ast.In: ast.NotIn,
    ast.NotIn: ast.In,
}


def slips(source):
    """The code with one operator turned round, or one 0 or 1 raised, in every possible place."""
    for place in range(len(list(ast.walk(ast.parse(source))))):
        tree = ast.parse(source)
        node = list(ast.walk(tree))[place]
        if type(getattr(node, "op", None)) in _OPPOSITE:
            node.op = _OPPOSITE[type(node.op)]()
        elif isinstance(node, ast.Compare) and type(node.ops[0]) in _OPPOSITE:
            node.ops[0] = _OPPOSITE[type(node.ops[0])]()
        elif isinstance(node, ast.Constant) and type(node.value) is int and node.value < 2:
            node.value += 1
        else:
            continue
        yield ast.unparse(tree)
