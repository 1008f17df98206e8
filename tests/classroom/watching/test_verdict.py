"""`watch` starts from what `check` found, and a wrong answer never ends all green."""

import itertools
from dataclasses import replace

import networkx as nx

from algograph_course.classroom import Exercise, Lens, check, expect, watch
from algograph_course.classroom.lessons._shared.ready_solvers import handed_over
from tests.classroom.watching.jars import JARS, POUR, broken, last
from tests.course.notebooks import run_cell


def stops_early(water):
    jars = [water, 0]
    while jars[0] and jars[1] < 4:
        jars = [jars[0] - 2, jars[1] + 2]
    return jars


def test_it_opens_at_the_end_of_the_failed_case_with_the_verdict():
    verdict = check(stops_early, POUR)
    widget = watch(stops_early, lens=JARS)
    assert widget.scene.graph == (6,)
    assert widget.verdict == verdict
    assert "That is wrong. Your function returned [2, 4]" in widget.frame().caption
    assert broken(widget) == ["The function returns a right answer"]
    assert not last(widget)["faulty"]


def test_on_a_case_that_it_gets_right_it_points_to_the_one_that_failed():
    check(stops_early, POUR)
    widget = watch(stops_early, lens=JARS)
    widget.controls["graph"].value = "A little"
    assert widget.verdict.status == "passed"
    assert broken(widget) == ["It passes check"]


def test_arguments_that_are_given_come_first_and_no_lens_is_needed():
    check(stops_early, POUR)
    assert watch(stops_early, 8).scene.graph == (8,)
    assert watch(stops_early, 8).verdict.case == (8,)
    assert watch(stops_early).scene.graph == (6,)


def test_a_notebooks_own_example_gives_way_to_the_failed_case():
    def size(G):
        return 3

    lens = Lens(graphs={"A path": nx.path_graph(4)}, arguments=lambda G: (G,))
    verdict = check(size, Exercise(lambda: [(nx.path_graph(2),)], expect(nx.number_of_edges)))
    assert watch(size, nx.path_graph(4), lens=lens).scene.graph is verdict.case
    assert len(watch(size, nx.cycle_graph(3), lens=lens).scene.graph) == 3


def test_with_no_check_there_is_no_verdict():
    assert watch(lambda water: [0, water], 2).verdict is None


def test_a_function_or_helper_that_was_rewritten_is_checked_again():
    names = {}
    run_cell("def pour(water): return [0, half(water) * 2]\ndef half(x): return 1", names)
    check(names["pour"], POUR)
    run_cell("def half(x): return min(x // 2, 2)", names)
    assert watch(names["pour"]).scene.graph == (6,)
    run_cell("def pour(water): return [0, water]", names)
    assert not broken(watch(names["pour"], 2))


def test_an_answer_that_is_only_sometimes_wrong_is_not_green():
    runs = itertools.count()

    def flaky(water):
        return [0, water] if next(runs) % 2 else None

    check(flaky, POUR)
    widget = watch(flaky)
    assert widget.verdict.status == "failed"
    assert "Is anything random" in last(widget)["invariants"][-1][2]


def test_a_right_answer_is_not_called_broken_for_keeping_its_variables_another_way():
    def by_bucket(water):
        jars, bucket = [water, 0], 0
        while jars[0]:
            jars[0] -= 2
            bucket += 2
        return [0, bucket]

    assert broken(watch(by_bucket, lens=JARS)) == ["Nothing is spilt"]
    check(by_bucket, POUR)
    widget = watch(by_bucket, lens=JARS)
    assert not broken(widget)
    assert "do not apply, and are left out: “Nothing is spilt”" in last(widget)["caption"]


def test_a_run_too_long_to_record_is_still_judged():
    def drips(water):
        jars = [water, 0]
        while jars[0]:
            jars = [jars[0] - 1, jars[1] + 1]
        return jars

    check(drips, POUR)
    widget = watch(drips, 10_000, lens=JARS)
    assert widget.verdict.status == "passed"
    assert len(widget.scene.trace) <= 800
    assert widget.scene.trace[-1].state["now"]["jars"] == [0, 10_000]


def test_a_students_own_helper_may_share_its_name_with_a_solver():
    def maximum_flow(G, s, t):
        return 1

    exercise = Exercise(
        lambda: [(nx.DiGraph([(0, 1, {"capacity": 1})]),)], lambda *_: None, audit=handed_over
    )
    assert check(lambda G: maximum_flow(G, 0, 1), exercise).status == "passed"
    assert "work to maximum_flow" in check(lambda G: nx.maximum_flow(G, 0, 1), exercise).message


def test_an_audit_sees_the_calls_in_check_and_in_watch():
    def scoop():
        return 2

    def wasteful(water):
        return [0, sum(scoop() for _ in range(water)) // 2]

    def audit(work):
        return "Too many scoops." if work.calls["scoop"] > work.case[0] // 2 else None

    assert check(wasteful, POUR).status == "passed"
    assert check(wasteful, replace(POUR, audit=audit)).message.startswith("Too many scoops.")
    assert watch(wasteful).verdict.message.startswith("Too many scoops.")
