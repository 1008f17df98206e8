import copy
import itertools
import math
import pickle
import random

import networkx as nx
import pytest

from algograph_core.errors import InputError
from algograph_core.structures.dynamic_connectivity import DynamicConnectivity


def churn(n, edges, steps, seed):
    """Keep about `edges` random edges in a structure and in a networkx graph, yielding both."""
    rng, structure, G = random.Random(seed), DynamicConnectivity(range(n)), nx.empty_graph(n)
    present = []
    for _ in range(steps):
        u, v = rng.sample(range(n), 2)
        if len(present) > edges * rng.uniform(0.5, 1.5):
            u, v = present.pop(rng.randrange(len(present)))
            structure.delete(v, u)
            G.remove_edge(u, v)
        elif not G.has_edge(u, v):
            present.append((u, v))
            structure.insert(u, v)
            G.add_edge(u, v)
        yield structure, G, u, v


@pytest.mark.parametrize(("n", "edges"), [(2, 1), (6, 6), (20, 18), (20, 40), (60, 70)])
def test_answers_agree_with_plain_search(n, edges):
    answers = set()
    for step, (structure, G, u, v) in enumerate(churn(n, edges, 1500, seed=n)):
        component = nx.node_connected_component(G, u)
        assert structure.size(u) == len(component)
        for w in (v, step % n):
            assert structure.connected(u, w) == (w in component)
            answers.add(w in component)
    assert answers == {True, False}


def test_trees_halve_with_each_level_and_span_their_spare_edges():
    n = 32
    for structure, G, _, _ in itertools.islice(churn(n, 45, 3000, seed=1), 0, None, 20):
        edges = structure.edges()
        assert {frozenset(edge[:2]) for edge in edges} == set(map(frozenset, G.edges))
        for i in range(structure.stats["top_level"] + 1):
            F = nx.empty_graph(n)
            F.add_edges_from((u, v) for u, v, level, tree in edges if tree and level >= i)
            assert nx.is_forest(F)
            assert max(map(len, nx.connected_components(F))) <= n / 2**i
            assert all(nx.has_path(F, u, v) for u, v, level, _ in edges if level == i)
    assert structure.stats["top_level"] >= 2


@pytest.mark.parametrize("n", [32, 256, 2048])
def test_an_update_costs_log_squared_rotations_misprint_says_near_linear(n):
    *_, (structure, _, _, _) = churn(n, 3 * n // 2, 4 * n, seed=2)
    assert structure.stats["replacements"] > 0
    assert structure.stats["rotations"] <= 4 * n * 2 * math.log2(n) ** 2
    assert structure.stats["promotions"] <= 4 * n * math.log2(n)
    assert structure.stats["top_level"] <= math.log2(n)


def test_cutting_the_same_bridge_again_does_not_search_its_sides_again():
    G = nx.barbell_graph(40, 0)
    structure = DynamicConnectivity(G, G.edges)

    def toggle(times):
        before = structure.stats["rotations"]
        for _ in range(times):
            structure.delete(39, 40)
            assert not structure.connected(0, 79)
            structure.insert(39, 40)
        return (structure.stats["rotations"] - before) / times

    toggle(2)
    assert structure.stats["promotions"] >= 40 * 39 // 2
    assert toggle(200) <= math.log2(len(G)) ** 2


def test_a_long_cycle_is_cut_anywhere_in_few_rotations_and_without_recursion():
    n = 4096
    structure = DynamicConnectivity(edges=nx.cycle_graph(n).edges)
    before = structure.stats["rotations"]
    for v in random.Random(0).choices(range(n - 1), k=500):
        structure.delete(v, v + 1)
        assert structure.size(v) == n
        structure.insert(v, v + 1)
    assert structure.stats["rotations"] - before <= 1000 * 2 * math.log2(n) ** 2


def test_splaying_makes_a_walk_along_a_path_cost_a_constant_for_each_vertex():
    n = 600
    structure = DynamicConnectivity(edges=nx.path_graph(n).edges)
    before = structure.stats["rotations"]
    assert all(structure.size(v) == n for v in [*range(n), *range(n)])
    assert structure.stats["rotations"] - before <= 20 * n


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))])
def test_a_copy_of_deep_trees_is_independent_and_goes_on_in_the_same_way(duplicate):
    *_, (original, G, _, _) = churn(30, 45, 400, seed=1)
    for v in range(100, 3000):
        original.insert(v, v + 1)
    twin, before = duplicate(original), original.edges()
    for structure in (twin, original):
        assert structure.edges() == before
        for u, v in [*list(G.edges)[::2], (2000, 2001)]:
            structure.delete(u, v)
    assert (twin.edges(), twin.stats) == (original.edges(), original.stats)
    assert (twin.size(100), twin.size(3000)) == (1901, 1000)


def test_vertices_of_any_type_can_arrive_later():
    structure = DynamicConnectivity(edges=[(0, "a"), ("a", None), (None, 0)])
    structure.add_vertex((1, 2))
    assert structure.size((1, 2)) == 1
    structure.insert((1, 2), 0)
    structure.add_vertex(0)
    structure.delete("a", None)
    assert structure.connected((1, 2), None)
    assert structure.size("a") == 4


@pytest.mark.parametrize(
    ("call", "ends", "message"),
    [
        ("insert", ("ann", "ann"), "loop"),
        ("insert", ("bob", "ann"), "already"),
        ("delete", ("ann", "cy"), "no edge"),
        ("connected", ("ann", "bobb"), "Did you mean 'bob'"),
        ("size", ("zed",), "'zed' is not a vertex"),
    ],
)
def test_a_refused_operation_changes_nothing(call, ends, message):
    structure = DynamicConnectivity(edges=[("ann", "bob")])
    with pytest.raises(InputError, match=message):
        getattr(structure, call)(*ends)
    assert structure.edges() == [("ann", "bob", 0, True)]
