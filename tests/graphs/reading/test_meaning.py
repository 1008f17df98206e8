"""Sides, resistances, repeated listings and default capacities."""

import math
import random

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import algograph_core as ag
from tests.graphs.reading.samples import arcs, read

MTX = "%%MatrixMarket matrix coordinate pattern general\n"


@pytest.mark.parametrize("seed", range(10))
def test_separately_numbered_sides_agree_with_scipy(seed):
    rng = random.Random(seed)
    pairs = sorted({(rng.randrange(8), rng.randrange(8)) for _ in range(12)})
    A = np.zeros((8, 8), int)
    A[tuple(zip(*pairs, strict=True))] = 1
    size = (sparse.csgraph.maximum_bipartite_matching(sparse.csr_array(A)) >= 0).sum()
    rows = "".join(f"{u + 1} {v + 1}\n" for u, v in pairs)
    for G in (
        read("% bip unweighted\n" + rows),
        read("worker job\n" + rows, bipartite=True),
        read(f"{MTX}8 8 {len(pairs)}\n{rows}", bipartite=True),
        read("\n".join(" ".join(map(str, row)) for row in A), bipartite=True),
    ):
        assert ag.maximum_matching(G).size == size
        assert all(G.nodes[u]["bipartite"] != G.nodes[v]["bipartite"] for u, v in G.edges)
    for G in (A, sparse.coo_array(A), nx.DiGraph(pairs)):
        result = ag.maximum_matching(G, bipartite=True)
        assert (result.size, result.cautions) == (size, [])


def test_sides_keep_the_users_names():
    G = read("mentor,mentee\nAda,Bo\nBo,Cy\n", bipartite=True)
    assert ag.maximum_matching(G).edges == {("Ada", "mentee Bo"), ("mentor Bo", "Cy")}
    assert list(read("1,11\n2,12\n", bipartite=True).edges) == [(1, 11), (2, 12)]
    assert len(read("a,b\nleft b,c\nb,d\n", bipartite=True)) == 6


@pytest.mark.parametrize(
    ("G", "cause"),
    [
        (read("worker,job\n1,1\n2,3\n3,2\n"), "bipartite=True to read_graph"),
        (nx.cycle_graph(3), "odd cycle"),
        (nx.Graph([(1, 1), (2, 3)]), "loop"),
    ],
)
def test_sides_that_are_lost_are_not_invented(G, cause):
    with pytest.raises(ag.InputError, match=cause):
        ag.maximum_matching(G, bipartite=True)


@pytest.mark.parametrize(
    ("text", "ohms"),
    [
        ("u,v,resistance\n1,2,10\n2,3,20\n", 30),
        ("u,v,resistance\n1,3,10\n3,1,10\n", 5),
        ("from;to;R (Ω)\n1;3;1,5\n3;1;3\n", 1),
        ("u,v,capacity,Resistance [ohm]\n1,2,7,0\n1,2,7,5\n2,3,7,inf\n2,3,7,4\n", 4),
        ("u,v,conductance\n1,2,0.5\n1,2,0.5\n2,3,0.25\n", 5),
        ("u,v,ohms\n1,2,10\n2,1,10\n2,3,20\n3,2,20\n", 30),
        ("1 3 {'resistance': 6}\n1 3 {'resistance': 3}\n", 2),
        ("graph [ node [ id 1 ] node [ id 3 ] edge [ source 1 target 3 conductance 4 ] ]", 0.25),
    ],
)
def test_resistances_need_no_option(text, ohms):
    assert ag.effective_resistance(read(text), 1, 3) == pytest.approx(ohms)


def test_any_column_combines_by_the_law_of_its_use_until_it_is_edited():
    G = read("1,2,10\n1,2,10\n")
    assert ag.effective_resistance(G, 1, 2, resistance="capacity") == pytest.approx(5)
    assert ag.effective_resistance(G, 1, 2, conductance="capacity") == pytest.approx(1 / 20)
    G[1][2]["capacity"] = 7
    assert ag.effective_resistance(G, 1, 2, resistance="capacity") == pytest.approx(7)


def test_a_bad_resistance_stops_only_the_electrical_functions():
    G = read("u,v,capacity,resistance\n1,2,3,4k7\n")
    assert ag.maximum_flow(G, 1, 2).value == 3
    with pytest.raises(ag.InputError, match="line 2: the resistance '4k7'"):
        ag.effective_resistance(G, 1, 2)


def test_edges_listed_both_ways_count_once_only_if_all_are():
    both = "s a 3\na s 3\nt a 2\na t 2\n"
    assert arcs(read(both)) == {("s", "a"): 3, ("a", "t"): 2}
    assert arcs(read("from to c\n" + both, directed=False)) == arcs(read(both))
    assert arcs(read(both.replace("a t 2", "a t 1"))) == {("s", "a"): 6, ("a", "t"): 3}


def test_a_default_capacity_counts_disjoint_paths():
    G = nx.gnm_random_graph(20, 60, seed=0)
    assert ag.maximum_flow(G, 0, 1, default_capacity=1).value == nx.edge_connectivity(G, 0, 1)
    G = nx.DiGraph([(0, 1, {"capacity": math.inf}), (1, 2), (0, 2, {"capacity": 2})])
    assert ag.maximum_flow(G, 0, 2, default_capacity=0.1).value == 2.1
    text = "from,to\ns,t\ns,t\ns,a\na,t\n"
    assert ag.maximum_flow(read(text), "s", "t", default_capacity=1).value == 3
    assert ag.maximum_flow(read(text, default_capacity=1), "s", "t").value == 3
    for bad in (-1, "1", math.nan):
        with pytest.raises(ag.InputError, match="default_capacity is"):
            ag.maximum_flow(G, 0, 2, default_capacity=bad)


@pytest.mark.parametrize("kind", [bool, np.uint8, np.int64, np.float32, float])
@pytest.mark.parametrize("shape", [(6, 6), (4, 7)])
def test_a_dense_array_is_taken_as_a_sparse_one_is(shape, kind):
    A = np.random.default_rng(0).integers(0, 3, shape).astype(kind)
    S = sparse.csr_array(A)
    assert ag.maximum_matching(A).edges == ag.maximum_matching(S).edges
    assert ag.maximum_flow(A, 0, 5).flow == ag.maximum_flow(S, 0, 5).flow


def test_a_nan_in_an_array_is_no_edge_to_match():
    with pytest.raises(ag.InputError, match="nan_to_num"):
        ag.maximum_matching(np.array([[0, np.nan], [np.nan, 0]]))
