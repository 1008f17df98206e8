import copy
import math
import pickle

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from algograph_core.errors import InputError, TooLargeError
from algograph_core.structures.link_cut import LinkCutForest


class NaiveForest:
    """An undirected networkx forest, and the set of its roots."""

    def __init__(self, n):
        self.G, self.roots = nx.empty_graph(n), set(range(n))

    def root(self, v):
        [root] = nx.node_connected_component(self.G, v) & self.roots
        return root

    def path(self, u, v):
        return [self.G.edges[e] for e in nx.utils.pairwise(nx.shortest_path(self.G, u, v))]

    def edges(self):
        down = [edge for root in self.roots for edge in nx.bfs_edges(self.G, root)]
        return sorted((v, u, self.G[u][v]["value"]) for u, v in down)


def play(n, operations):
    forest, naive = LinkCutForest(n), NaiveForest(n)
    for choice, u, v, x in operations:
        assert forest.root(u) == naive.root(u)
        if naive.root(u) != naive.root(v):
            naive.roots.remove(naive.root(u))
            naive.G.add_edge(u, v, value=x)
            forest.link(u, v, x)
        elif choice == 0 and naive.G[u]:
            v = list(naive.G[u])[v % len(naive.G[u])]
            naive.roots.add(max(u, v, key=lambda w: len(naive.path(w, naive.root(w)))))
            assert forest.cut(u, v) == naive.G[u][v]["value"]
            naive.G.remove_edge(u, v)
        elif choice == 1:
            naive.roots = naive.roots - {naive.root(u)} | {u}
            forest.reroot(u)
        elif choice == 2:
            forest.path_add(u, v, x)
            for edge in naive.path(u, v):
                edge["value"] += x
        else:
            end = v if choice == 3 else None
            values = [edge["value"] for edge in naive.path(u, v if choice == 3 else naive.root(u))]
            assert forest.path_sum(u, end) == sum(values)
            assert not values or forest.path_min(u, end) == min(values)
    assert forest.edges() == naive.edges()
    return forest


vertices = st.integers(0, 6)


@settings(max_examples=60)
@given(st.lists(st.tuples(st.integers(0, 4), vertices, vertices, st.integers(-9, 9)), max_size=50))
def test_any_sequence_of_operations_agrees_with_a_naive_forest(operations):
    play(7, operations)


@pytest.mark.parametrize("n", [12, 60])
def test_long_runs_agree_with_a_naive_forest_and_preferred_paths_partition_it(n):
    rng = np.random.default_rng(n)
    forest = play(n, rng.integers([0, 0, 0, -99], [5, n, n, 99], (2500, 4)).tolist())
    paths, parent = forest.preferred_paths(), {u: v for u, v, _ in forest.edges()}
    assert sorted(v for path in paths for v in path) == list(range(n))
    assert all(parent[v] == u for path in paths for u, v in nx.utils.pairwise(path))


def long_path(n):
    forest = LinkCutForest(n)
    for v in range(1, n):
        forest.link(v, v - 1, 1)
    return forest


def test_a_query_makes_the_way_to_the_root_one_preferred_path_and_looking_changes_nothing():
    forest = long_path(6)
    forest.path_min(3)
    rotations = forest.rotations
    assert forest.preferred_paths()[0] == [0, 1, 2, 3]
    assert forest.edges() == [(v, v - 1, 1) for v in range(1, 6)]
    assert forest.rotations == rotations


@pytest.mark.parametrize("order", ["random", "downwards", "upwards"])
@pytest.mark.parametrize("n", [100, 10_000])
def test_rotations_on_a_long_path_are_logarithmic(n, order):
    forest = long_path(n)
    shuffled = np.random.default_rng(0).permutation(n).tolist()
    for v in {"random": shuffled, "downwards": range(n), "upwards": range(n)[::-1]}[order]:
        assert forest.path_sum(v) == v
    assert forest.rotations / n < 5 * math.log2(n)


def test_impossible_requests_are_refused_and_change_nothing():
    forest = LinkCutForest(["root", "leaf", ("a", 1)])
    forest.link("leaf", "root", 2**58)
    for call, arguments, message in [
        (forest.link, ("root", "leaf"), "would close a cycle"),
        (forest.link, ("root", ("a", 1), 0.5), "whole number"),
        (forest.cut, ("root", ("a", 1)), "no edge"),
        (forest.root, ("Leaf",), "Did you mean 'leaf'"),
        (forest.path_min, ("leaf", "leaf"), "no minimum"),
        (forest.path_sum, ("leaf", ("a", 1)), "different trees"),
        (LinkCutForest, (-1,), "whole number"),
    ]:
        with pytest.raises(InputError, match=message):
            call(*arguments)
    with pytest.raises(TooLargeError):
        forest.path_add("leaf", "root", 2**58)
    assert forest.edges() == [("leaf", "root", 2**58)]


def test_additions_that_cancel_do_not_use_up_the_limit():
    forest = long_path(2)
    for _ in range(20):
        forest.path_add(0, 1, 2**57)
        forest.path_add(0, 1, -(2**57))
    assert forest.path_sum(1) == 1


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))])
def test_a_copy_of_a_deep_tree_is_independent(duplicate):
    forest = long_path(5000)
    forest.path_add(0, 4999, 1)
    twin = duplicate(forest)
    assert twin.cut(2000, 2001) == 2
    assert (twin.path_sum(4999), forest.path_sum(4999)) == (2 * 2998, 2 * 4999)
