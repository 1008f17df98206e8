"""A wrong answer is caught and shown where it goes wrong, and a right one is left in peace."""

import importlib
import random
from pathlib import Path

import networkx as nx
import pytest

from tests.course.answers import Mistake, Right
from tests.course.notebooks import PATHS
from tests.course.student import marked_lines, renamed, slips, tasks, typed, words

NUMBERS = [path.stem.split("_")[0] for path in PATHS]
BUILDS = [(n, task.name) for n in NUMBERS for task in tasks(n).values() if task.build]
each_build = pytest.mark.parametrize(
    ("number", "name"), BUILDS, ids=lambda x: f"nb{x}" if x in NUMBERS else x
)


def each(kind):
    found = [
        pytest.param(file.stem[2:], answer, id=f"{file.stem}-{answer.exercise}-{answer.what}")
        for file in sorted(Path(__file__).parent.glob("answers/nb*.py"))
        for answer in importlib.import_module(f"tests.course.answers.{file.stem}").ANSWERS
        if isinstance(answer, kind)
    ]
    return pytest.mark.parametrize(("number", "answer"), found)


def assert_it_opens_on_the_failure(widget, verdict):
    assert widget.scene.graph is verdict.case
    assert widget.controls["step"].value == len(widget.scene.trace) - 1
    assert widget.verdict.status == "failed"
    assert "broken" in [status for status, *_ in widget._view.state["frame"]["invariants"]]


def assert_it_ends_green(widget):
    last = widget.scene.trace[-1]
    assert not last.state["faulty"], last.caption
    assert all(x.holds for x in last.invariants), words(widget)
    assert widget.verdict.status == "passed"


def assert_the_lens_reads_it(widget):
    last = widget.scene.trace[-1]
    assert last.state["lens"] == widget._lens, last.caption
    assert "do not apply" not in last.caption
    assert not last.state["trouble"]
    assert widget._lens.draw(last.state["now"])  # the widget would hide an error here


@each(Mistake)
def test_a_mistake_is_rejected_and_shown(number, answer):
    task = tasks(number)[answer.exercise]
    assert answer.old in task.solution
    source = task.solution.replace(answer.old, answer.new) if answer.old else answer.new
    with typed(number, source) as run:
        verdict = run(task.check)
        assert verdict.status == "failed"
        if not task.build:
            assert answer.told in verdict.message
            return
        widget = run(task.watch)
        assert_it_opens_on_the_failure(widget, verdict)
        assert answer.told in f"{verdict.message}\n{words(widget)}"
        assert widget.scene.trace[-1].state["faulty"] == answer.stops, words(widget)
        new = set(map(str.strip, source.splitlines())) - set(
            map(str.strip, task.solution.splitlines())
        )
        if answer.stops and answer.marked and new:
            assert new & marked_lines(widget), words(widget)


@each(Right)
def test_a_right_answer_written_another_way_is_never_called_broken(number, answer):
    task = tasks(number)[answer.exercise]
    with typed(number, answer.source) as run:
        assert (verdict := run(task.check)).status == "passed", verdict
        if task.build:
            assert_it_ends_green(widget := run(task.watch))
            if answer.pictured:
                assert_the_lens_reads_it(widget)


@each_build
def test_the_lens_finds_its_variables_under_other_names(number, name):
    task, seen = tasks(number)[name], []
    for source in (task.solution, renamed(task.solution)):
        with typed(number, source) as run:
            assert run(task.check).status == "passed"
            assert_it_ends_green(widget := run(task.watch))
            assert_the_lens_reads_it(widget)
            ends = [step for step in widget.scene.trace if step.state["settled"]]
            values = [ends[-1].state["now"].get(x) for x in widget._lens.variables]
            seen.append([repr(x.adj if isinstance(x, nx.Graph) else x) for x in values])
    assert seen[0] == seen[1]


def test_most_of_a_sample_of_slips_are_stopped_and_none_ends_green():
    stopped = []
    for number, name in BUILDS:
        task = tasks(number)[name]
        found = list(slips(task.solution))
        for source in random.Random(0).sample(found, min(2, len(found))):
            with typed(number, source) as run:
                if (verdict := run(f"{task.check[:-1]}, seconds=1)")).status == "failed":
                    assert_it_opens_on_the_failure(widget := run(task.watch), verdict)
                    stopped.append(widget.scene.trace[-1].state["faulty"])
    assert len(stopped) >= len(BUILDS)
    assert sum(stopped) >= 0.8 * len(stopped)
