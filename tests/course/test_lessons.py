"""Run each notebook, draw every frame of its widgets, and put its solutions through the checker."""

import ast
import copy
import re

from algograph_core.classroom import Explorer, check
from tests.course.notebooks import cells, each_notebook, run_cell, tags


def assert_every_frame_draws(widget):
    pictures = set()
    for frame in widget.frames():
        frame.figure.canvas.draw()
        pictures.add(hash(bytes(frame.figure.canvas.buffer_rgba())))
        assert frame.caption, widget.title
    assert len(pictures) > 1, f"{widget.title} never changes"


def assert_the_checker_tells_right_from_wrong(cell, solution, namespace):
    call = ast.parse(cell.source).body[-1].value
    assert ast.unparse(call.func) == "check"
    solved = dict(namespace)
    for block in re.findall(r"```python\n(.*?)```", solution.source, flags=re.DOTALL):
        run_cell(block, solved)
    function, exercise = (run_cell(ast.unparse(argument), solved) for argument in call.args)
    verdict = check(function, exercise)
    assert verdict.status == "passed", verdict

    cases = list(exercise.cases())
    for case in (cases[0], cases[-1]):
        answer = function(*copy.deepcopy(case))
        wrong = check(lambda *_, answer=answer: copy.deepcopy(answer), exercise)
        assert wrong.status == "failed", f"{function.__name__}: one fixed answer passes"
        assert wrong._repr_html_()
    assert check(lambda *_: None, exercise).status == "failed"


@each_notebook
def test_widgets_draw_and_solutions_pass(path):
    found, namespace, widgets = cells(path), {"__name__": "__main__"}, []
    for i, cell in enumerate(found):
        if cell.cell_type != "code" or "timing" in tags(cell):
            continue
        value = run_cell(cell.source, namespace)
        if isinstance(value, Explorer):
            widgets.append(value)
        if "exercise" in tags(cell):
            assert value.status == "not attempted"
            solution = next(later for later in found[i:] if "solution" in tags(later))
            assert_the_checker_tells_right_from_wrong(cell, solution, namespace)
    assert widgets
    for widget in widgets:
        assert_every_frame_draws(widget)
