"""Notebook 05b: its code, its staircase, and the mistakes that its exercises catch."""

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_course.classroom import IllegalMove, Move, check, watch
from algograph_course.classroom.lessons import elimination as lesson
from tests.course.notebooks import altered, lecture


@pytest.fixture(scope="module")
def ours():
    return lecture("05b")


def test_the_lazy_pivots_multiply_to_the_determinant(ours):
    field = ag.PrimeField()
    for n in range(1, 20):
        A = np.random.default_rng(n).integers(field.p, size=(n, n))
        assert np.prod(ours.eliminate_lazily(A, field), dtype=object) % field.p == field.det(A)


def test_lazy_verification_keeps_what_the_library_does(ours):
    field, rejected = ag.PrimeField(), 0
    for seed in range(40):
        G = nx.gnm_random_graph(16, 28, seed=seed)
        if field.det(T := ag.random_tutte_matrix(G)):
            M = sorted(nx.maximal_matching(G))
            answer = ag.allowed_submatching(G, M)
            assert ours.verify_lazily(field.inverse(T), M, field) == answer.kept
            rejected += len(answer.rejected)
    assert rejected > 10


def test_the_schedule_widget_finds_every_next_hook_up_to_date():
    assert [frame.invariants[0].holds for frame in lesson.schedule_widget().frames()] == [True] * 15


def test_an_entry_is_written_when_the_proof_says(ours):
    _, moments = lesson._schedule._library_run()
    for entry in [(11, 13), (13, 11), (11, 6), (15, 15)]:
        turns = range(2, min(entry) + 1)
        written = [i for i in turns if moments[i - 1][entry] != moments[i - 2][entry]]
        assert written == sorted(ours.visits(min(entry)))


@pytest.mark.parametrize(
    ("old", "new"), [("slice(i + b, None)", "slice(i, None)"), ("i & -i", "min(i, 1)")]
)
def test_the_watch_stops_a_broken_schedule(ours, old, new):
    widget = watch(altered(ours.eliminate_lazily, old, new), lens=lesson.STALENESS)
    assert "hook has had every update" in widget.scene.trace[-1].caption


@pytest.mark.parametrize(
    ("name", "exercise", "old", "new"),
    [
        ("visits", lesson.VISITS, "k & -k", "1"),
        (
            "clear",
            lesson.CLEAR,
            "field.inverse(R[:, P])",
            "field.inverse(R[:, P] * np.eye(len(P), dtype=int))",
        ),
        ("match_rows", lesson.MATCH_ROWS, "i & -i", "min(i, 1)"),
        ("match_rows", lesson.MATCH_ROWS, "(B[i] != 0) & ", ""),
        ("match_rows", lesson.MATCH_ROWS, "(B).T", "(B)"),
    ],
)
def test_likely_mistakes_are_rejected(ours, name, exercise, old, new):
    assert check(altered(getattr(ours, name), old, new), exercise).status == "failed"


def test_an_eager_matching_is_rejected(ours):
    def match_rows(B, field):
        W, partner = field.inverse(B).T, []
        for i in range(len(B)):
            partner.append(np.flatnonzero(B[i] * W[i])[0])
            W = ours.clear(W, W[[i]], partner[-1:], field)
        return partner

    assert "not found lazily" in check(match_rows, lesson.MATCH_ROWS).message


@pytest.mark.parametrize(
    ("rows", "price"), [([7] * 7, "28"), (range(1, 8), "28"), ([1, 3, 3, 7, 5, 7, 7], "23.25")]
)
def test_the_staircase_has_the_lectures_prices(rows, price):
    widget = lesson.schedule_game()
    states = [widget.game.start()]
    for row in rows:
        states.append(widget.game.play(states[-1], Move("cell", (row, 0))))
    assert widget.game.show(states[-1]).caption.startswith(f"Price so far: {price}. Done.")


def test_a_batch_must_be_a_rectangle():
    widget = lesson.schedule_game()
    widget.play(Move("cell", (2, 0)))
    with pytest.raises(IllegalMove, match="same updates"):
        widget.play(Move("cell", (5, 0)))
    with pytest.raises(IllegalMove, match="had its turn"):
        widget.play(Move("cell", (1, 0)))


def test_the_steppers_take_the_readers_graph():
    for make in (lesson.bipartite_widget, lesson.verification_widget):
        assert make(nx.cycle_graph("abcdef")).frame().caption
    with pytest.raises(ag.InputError):
        lesson.bipartite_widget(nx.complete_graph(4))
