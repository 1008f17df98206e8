"""The course's notebooks, as the tests find them."""

import ast
import inspect
import linecache
import os
import re
from functools import cache
from pathlib import Path
from types import ModuleType

import nbformat
import pytest

COURSE = Path(__file__).resolve().parents[2] / "notebooks"
PATHS = sorted(COURSE.glob("[0-9][0-9]*_*.ipynb"))
EVERY = os.environ.get("ALGOGRAPH_EVERY_NOTEBOOK")  # the slow checks, in full

each_notebook = pytest.mark.parametrize("path", PATHS, ids=[path.stem for path in PATHS])


def cells(path):
    return nbformat.read(path, as_version=4).cells


def tags(cell):
    return cell.metadata.get("tags", [])


def run_cell(source, namespace):
    """Run a cell as Jupyter does, and return the value of its last line."""
    tree, file = ast.parse(source), f"<cell {hash(source)}>"
    linecache.cache[file] = len(source), None, source.splitlines(keepends=True), file
    last = tree.body.pop() if isinstance(tree.body[-1], ast.Expr) else None
    exec(compile(tree, file, "exec"), namespace)
    return last and eval(compile(ast.Expression(last.value), file, "eval"), namespace)


def python_in(solution):
    return re.findall(r"```python\n(.*?)```", solution.source, flags=re.DOTALL)


@cache
def lecture(number):
    """What a notebook's first code cell binds, and what its algorithms and solutions define."""
    found = cells(next(COURSE.glob(f"{number}_*.ipynb")))
    first, *rest = [cell for cell in found if cell.cell_type == "code"]
    sources = [cell.source for cell in rest if "algorithm" in tags(cell)]
    sources += [block for cell in found if "solution" in tags(cell) for block in python_in(cell)]
    nodes = [node for node in ast.parse(first.source).body if not isinstance(node, ast.Expr)]
    kept = ast.FunctionDef | ast.ClassDef | ast.Import | ast.ImportFrom
    nodes += [
        node for source in sources for node in ast.parse(source).body if isinstance(node, kept)
    ]
    module = ModuleType("__main__")
    for node in nodes:
        run_cell(ast.unparse(node), vars(module))
    return module


def altered(function, old, new):
    """One of a lecture's functions with a mistake put in. The text is as `ast.unparse` gives it."""
    source, namespace = inspect.getsource(function), dict(function.__globals__)
    assert old in source, source
    run_cell(source.replace(old, new), namespace)
    return namespace[function.__name__]
