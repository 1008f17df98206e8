from itertools import pairwise

import networkx as nx
import numpy as np
import pytest

from algograph_course.classroom import Exercise, check, expect, small_graphs
from algograph_course.classroom.lessons import start

EDGES = Exercise(lambda: [(G,) for G in small_graphs(4)[::-1]], expect(nx.number_of_edges))


def test_the_smallest_failure_is_named_and_drawn():
    def count(G):
        print("looking at", len(G))
        return min(G.number_of_edges(), 2)

    verdict = check(count, EDGES)
    assert nx.is_isomorphic(verdict.case[0], nx.complete_graph(3))
    assert "returned 2, but the answer is 3" in verdict.message
    assert verdict.message.endswith("It printed:\nlooking at 3\n")
    assert "<img" in verdict._repr_html_()


def test_an_untouched_exercise_is_not_attempted_but_a_half_done_one_fails():
    def count(G):
        if len(G) >= limit:
            raise NotImplementedError
        return 0

    limit = 0
    assert check(count, EDGES).status == "not attempted"
    limit = 2
    assert check(count, EDGES).status == "failed"


def test_an_exception_is_reported_with_its_line():
    def count(G):
        return G["<b>"]

    verdict = check(count, EDGES)
    assert "raised KeyError" in verdict.message
    assert 'return G["<b>"]' in verdict.message
    assert "&lt;b&gt;" in verdict._repr_html_()


def test_a_failed_matrix_is_drawn():
    rank = Exercise(lambda: [(np.ones((2, 2)),)], expect(np.linalg.matrix_rank))
    assert "<img" in check(len, rank)._repr_html_()


def test_a_missing_return_is_pointed_out():
    assert "return statement" in check(lambda G: None, EDGES).message


def test_changing_the_case_does_not_change_the_right_answer():
    assert check(lambda G: G.clear() or 0, EDGES).status == "failed"


@pytest.mark.parametrize(
    ("answer", "right", "accepted"),
    [
        ([1, 2], np.array([1, 2]), True),
        ([1, 2, 3], (1, 2), False),
        ([2, 1], {1, 2}, True),
        ({"a": 1 + 1e-12}, {"a": 1.0}, True),
        ({"a": float("nan")}, {"a": 1.0}, False),
        (1e300, float("inf"), False),
    ],
)
def test_answers_are_compared_by_content(answer, right, accepted):
    assert (expect(lambda: right, tolerance=1e-9)(answer) is None) == accepted


@pytest.mark.parametrize(
    ("exercise", "mistake"),
    [
        (start.IS_MATCHING, lambda G, pairs: all(G.has_edge(*pair) for pair in pairs)),
        (start.IS_MATCHING, lambda G, pairs: len(set(sum(pairs, ()))) == 2 * len(pairs)),
        (
            start.IS_MATCHING,  # compares each pair with the next one only
            lambda G, pairs: (
                all(G.has_edge(*pair) for pair in pairs)
                and all(set(e).isdisjoint(f) for e, f in pairwise(pairs))
            ),
        ),
    ],
)
def test_likely_mistakes_are_caught(exercise, mistake):
    assert check(mistake, exercise).status == "failed"
