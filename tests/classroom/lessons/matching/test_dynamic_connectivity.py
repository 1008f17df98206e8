"""Notebook 06b: its code, its game, and the mistakes that its exercises catch."""

import random

import networkx as nx
import pytest

import algograph_core as ag
from algograph_course.classroom import IllegalMove, Move, check, watch
from algograph_course.classroom.lessons import mucha_sankowski as lesson
from algograph_course.classroom.lessons.mucha_sankowski._levels import invariants
from tests.course.notebooks import altered, lecture


@pytest.fixture(scope="module")
def ours():
    return lecture("06b")


@pytest.mark.parametrize("seed", range(6))
def test_the_forest_spans_and_both_invariants_hold_after_every_update(ours, seed):
    rng, G = random.Random(seed), nx.gnm_random_graph(16, 30, seed=seed)
    forest, spare = ours.build(len(G), G.edges)
    for _ in range(100):
        if rng.random() < 0.55:
            G.remove_edge(*(edge := rng.choice(list(G.edges))))
            ours.delete(forest, spare, [edge])
        else:
            G.add_edge(*(edge := rng.choice(list(nx.non_edges(G)))))
            ours.insert(forest, spare, *edge)
        assert list(nx.connected_components(forest)) == list(nx.connected_components(G))
        assert nx.is_forest(forest)
        assert all(x.holds for x in invariants(forest, spare))


@pytest.mark.parametrize(
    ("old", "new", "broken"),
    [
        ("min(", "max(", "tree of Fᵢ"),
        ("forest.edges(small, data=True)", "[]", "Spare edges are covered"),
    ],
)
def test_the_watch_stops_where_the_lecture_says(ours, monkeypatch, old, new, broken):
    monkeypatch.setattr(ours, "replace", altered(ours.replace, old, new))
    last = watch(ours.delete, lens=lesson.LEVELS).scene.trace[-1]
    assert last.state["faulty"]
    assert broken in last.caption


@pytest.mark.parametrize(
    ("name", "exercise", "old", "new"),
    [
        ("cut", lesson.CUT, "sorted", "list"),
        ("cut", lesson.CUT, "i + 1", "i"),
        ("link", lesson.LINK, "one[i:] + one[:i]", "one"),
        ("link", lesson.LINK, "other[j:] + other[:j]", "other"),
        ("smaller_piece", lesson.SMALLER_PIECE, "1 - side", "side"),
        ("smaller_piece", lesson.SMALLER_PIECE, "while stacks[side]", "while all(stacks)"),
    ],
)
def test_likely_mistakes_are_rejected(ours, name, exercise, old, new):
    assert check(altered(getattr(ours, name), old, new), exercise).status == "failed"


def test_searching_both_pieces_is_rejected():
    def smaller_piece(neighbours, u, v):
        def beyond(x, parent=None):
            return {x}.union(*(beyond(w, x) for w in neighbours(x) if w != parent))

        return min(beyond(u), beyond(v), key=len)

    assert "Take turns" in check(smaller_piece, lesson.SMALLER_PIECE).message


def test_the_game_goes_as_the_lecture_says():
    widget = lesson.level_game()
    widget.play(Move("edge", (0, 4)))
    with pytest.raises(IllegalMove, match="touch the small piece"):
        widget.play(Move("edge", (5, 7)))
    for edge in [(0, 2), (0, 3), (1, 3), (3, 7), (3, 7)]:
        widget.play(Move("edge", edge))
    assert "has split" in widget.state.said
    widget.play(Move("edge", (1, 2)))
    assert (widget.state.small, widget.state.level) == ({0, 1}, 1)
    assert widget.state.forest[0][1]["level"] == 2


def test_the_widgets_take_the_readers_graph(ours):
    def watched(G):
        return watch(ours.delete, G, lens=lesson.LEVELS)

    for make in (lesson.level_game, lesson.connectivity_widget, watched):
        assert make(nx.complete_graph("abcd")).frame().caption
    with pytest.raises(ag.InputError, match="no edge"):
        lesson.level_game(nx.empty_graph(3))
