"""Notebook 15b's boost is the library's, and its exercises catch the likely mistakes."""

import networkx as nx
import numpy as np
import pytest

from algograph_core.flow.electrical.boosting import boost
from algograph_core.graphs.families.generators import grid_network
from algograph_course.classroom import IllegalMove, Move, check, watch
from algograph_course.classroom.lessons import boosting as lesson
from algograph_course.classroom.lessons.boosting._networks import as_pair
from tests.course.notebooks import altered, lecture


@pytest.mark.parametrize("steps", [0, 2, 9])
def test_the_lectures_boost_is_the_librarys_and_raises_the_energy(steps):
    ours = lecture("15b")
    for seed in range(4):
        before, places = lesson.coupled(grid_network(3, 3, seed=seed), steps)
        for e, edge in enumerate(before):
            rooms, y, theirs = dict(before), list(places), as_pair(before, places)
            current = theirs.electrical_flow()
            share = theirs.resistance[e] * current.flow[e] ** 2 / current.energy
            ours.boost(rooms, y, *edge, U=10)
            boost(theirs, e, U=10)
            assert np.allclose(y, theirs.y)
            assert sorted(np.ravel(list(rooms.values()))) == pytest.approx(
                sorted([*theirs.ahead, *theirs.behind])
            )
            assert ours.congestion(rooms)[1] >= current.energy * (1 + share / 2 - 1e-7)


@pytest.mark.parametrize(
    ("name", "exercise", "old", "new"),
    [
        ("path_resistance", lesson.PATH_RESISTANCE, "slope(c - f, c + f) ** 2", "0"),
        ("path_resistance", lesson.PATH_RESISTANCE, "abs(f)", "f"),
        ("best_copies", lesson.BEST_COPIES, "j / (j + 1) ** 3", "1 / (j + 1) ** 3"),
        ("best_copies", lesson.BEST_COPIES, "key=cubed)", "key=cubed) - 1"),
        ("boost_greedily", lesson.BOOST_GREEDILY, "list(y)", "y"),
        ("boost_greedily", lesson.BOOST_GREEDILY, "len(trial) > most", "len(rooms) >= most"),
        ("boost_greedily", lesson.BOOST_GREEDILY, "0.99", "1"),
    ],
)
def test_an_altered_solution_is_rejected(name, exercise, old, new):
    assert check(altered(getattr(lecture("15b"), name), old, new), exercise).status == "failed"


@pytest.mark.parametrize(
    ("old", "new", "broken"),
    [
        ("if phi:", "if False:", "The pair is well coupled, as measured by ‖γ‖₂"),
        ("math.ceil(2 * U / min(edge))", "1", "The path has just the rooms that the edge had"),
    ],
)
def test_watch_finds_what_the_lecture_says_will_break(old, new, broken):
    widget = watch(altered(lecture("15b").boost, old, new), lens=lesson.PATH)
    assert f"“{broken}” fails" in widget.frame().caption


def test_the_boosts_run_out_on_the_students_own_graph():
    game = lesson.your_move(nx.Graph([("x", "<y>", {"capacity": 2.5}), ("<y>", "z")])).game
    assert all(invariant.holds for invariant in game.show([0] * 8).invariants)
    with pytest.raises(IllegalMove, match="budget"):
        game.play([0] * 8, Move("edge", (0, 1)))
