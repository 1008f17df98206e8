"""Run each notebook, draw its widgets, and put its solutions through the checker."""

import ast
import contextlib
import copy
import io
import json

from algograph_course.classroom import Explorer, GraphEditor, Stepper, check
from algograph_course.classroom.exercises._attempt import attempt
from tests.course.notebooks import EVERY, cells, each_notebook, python_in, run_cell, tags


def outcome(cell, namespace):
    """A cell's value, and all that the reader would see of it."""
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        value = run_cell(cell.source, namespace)
    seen = value._view.state["frame"] if isinstance(value, Explorer) else repr(value)
    return value, (printed.getvalue(), seen, getattr(value, "png", None))


def frames_of(widget):
    """Of a run, the first step of each kind and a few more. The book's export draws them all."""
    if EVERY or not isinstance(widget, Stepper):
        yield from widget.frames()
        return
    for _ in widget._settings():
        steps = list(enumerate(widget.scene.trace))
        kinds = {step.kind: k for k, step in reversed(steps)}
        yield from map(widget._frame, {*kinds.values(), len(steps) // 2, len(steps) - 1})


def assert_its_frames_draw(widget):
    pictures = set()
    for frame in frames_of(widget):
        pictures.add(hash(json.dumps(widget._packet(frame), allow_nan=False)))
        assert frame.caption, widget.title
    assert len(pictures) > 1 or isinstance(widget, GraphEditor), f"{widget.title} never changes"


def assert_the_watch_sees_a_sound_run(widget):
    assert isinstance(widget, Stepper), widget
    for _ in widget._settings():
        *steps, last = widget.scene.trace
        lens = last.state["lens"]
        assert not last.state["faulty"], last.caption
        assert lens == widget._lens, last.caption
        assert all(x.holds for x in last.invariants), last.caption
        assert "do not apply" not in last.caption
        assert not any("could not be read" in step.caption for step in [*steps, last])
        for step in [last, *[step for step in steps if step.state["settled"]][:1]]:
            assert lens.draw is None or lens.draw(step.state["now"])  # the widget hides its errors
            assert lens.caption is None or isinstance(lens.caption(step.state["now"]), str)


def assert_the_checker_tells_right_from_wrong(cell, solved):
    call = ast.parse(cell.source).body[-1].value
    assert ast.unparse(call.func) == "check"
    function, exercise = (run_cell(ast.unparse(argument), solved) for argument in call.args)
    verdict = check(function, exercise)
    assert verdict.status == "passed", verdict

    cases = list(exercise.cases())
    for case in (cases[0], cases[-1]):
        answer = attempt(lambda case=case: function(*copy.deepcopy(case))).answer
        wrong = check(lambda *_, answer=answer: copy.deepcopy(answer), exercise)
        assert wrong.status == "failed", f"{function.__name__}: one fixed answer passes"
        assert wrong._repr_html_()
    assert check(lambda *_: None, exercise).status == "failed"


@each_notebook
def test_widgets_draw_cells_rerun_and_solutions_pass(path):
    found, namespace = cells(path), {"__name__": "__main__"}
    code = [cell for cell in found if cell.cell_type == "code" and "timing" not in tags(cell)]
    values, seen = zip(*(outcome(cell, namespace) for cell in code), strict=True)
    for cell, first in reversed(list(zip(code, seen, strict=True))):
        assert outcome(cell, namespace)[1] == first, f"A second run differs:\n{cell.source}"

    assert any(isinstance(value, Explorer) for value in values)
    for cell, value in zip(code, values, strict=True):
        if "exercise" in tags(cell):
            assert value.status == "not attempted"
        elif isinstance(value, Explorer):
            assert_its_frames_draw(value)
            if hasattr(value, "_lens") and "faulty" not in tags(cell):
                assert_the_watch_sees_a_sound_run(value)

    for cell in found:
        for block in python_in(cell) if "solution" in tags(cell) else ():
            run_cell(block, namespace)
    for cell in code:
        if "exercise" in tags(cell):
            assert_the_checker_tells_right_from_wrong(cell, namespace)
        elif "watch" in tags(cell):
            assert_the_watch_sees_a_sound_run(run_cell(cell.source, namespace))
