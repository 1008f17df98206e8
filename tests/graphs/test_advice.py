"""What is not a graph is refused with an expression, and that expression keeps the capacities."""

import io
import re

import networkx
import numpy
import pytest

import algograph_core as ag
from algograph_course.classroom import show

ARCS = [("s", "a", 3), ("a", "t", 2), ("s", "t", 1)]


def follow(data, choice=0):
    with pytest.raises(ag.InputError) as refusal:
        ag.maximum_flow(data, "s", "t")
    offers = re.findall(r"pass (\S+?\(.*?\))(?:\.(?: |$)| or )", str(refusal.value))
    names = {"networkx": networkx, "numpy": numpy, "io": io, "read_graph": ag.read_graph}
    return eval(offers[choice], names | {"data": data})


@pytest.mark.parametrize(
    "data",
    [
        ARCS,
        set(ARCS),
        [list(arc) for arc in ARCS],
        [("s", "t", 1), ("s", "t", 2)],
        [(u, v, {"capacity": c}) for u, v, c in ARCS],
        {(u, v): c for u, v, c in ARCS},
        {"t": {}, "s": {"a": 3, "t": 1}, "a": {"t": 2}},
        {"s": [("a", 3), ("t", 1)], "a": [("t", 2)]},
        {"s": {"t": {"capacity": 3}}},
    ],
)
def test_lists_and_dicts_keep_their_capacities(data):
    assert ag.maximum_flow(follow(data), "s", "t").value == 3


def test_nested_lists_may_be_a_matrix():
    assert ag.maximum_flow(follow([[0, 3, 1], [0, 0, 2], [0, 0, 0]], -1), 0, 2).value == 3


def test_data_frames_keep_their_capacities():
    pandas = pytest.importorskip("pandas")
    edges = pandas.DataFrame(ARCS, columns=["From", "To", "Weight"])
    assert ag.maximum_flow(follow(edges), "s", "t").value == 3
    matrix = edges.pivot(index="From", columns="To", values="Weight")
    assert ag.maximum_flow(follow(matrix, -1), "s", "t").value == 3


def test_ignored_weights_are_shown_with_the_result():
    for n in (3, 500):  # drawn, and too large to draw
        G = networkx.path_graph(n)
        networkx.set_edge_attributes(G, 2, "weight")
        assert ag.maximum_matching(G).cautions == []
        G[0][1]["weight"] = 5
        assert "'weight' was ignored" in repr(show(ag.maximum_matching(G)))


def test_an_array_that_may_list_edges_says_so():
    [first, *_] = ag.maximum_matching(numpy.array([[0, 1], [1, 2], [2, 3]])).cautions
    assert "If each row is an edge" in first
