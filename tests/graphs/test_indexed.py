import ast
import pickle
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import algograph_core as ag
from algograph_core.graphs._input import matrix_entries
from algograph_core.graphs.families.generators import random_graph
from algograph_core.graphs.indexed import IndexedGraph, index_graph

labels = st.sampled_from([0, 1, 2, 3, "a", "b", (0, 1), 2.5])
classes = st.sampled_from([nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
graphs = st.builds(lambda kind, edges: kind(edges), classes, st.lists(st.tuples(labels, labels)))


def lists(graph):
    rows = np.split(graph.neighbours, graph.start[1:-1])
    return {graph.labels[v]: [graph.labels[w] for w in rows[v]] for v in range(graph.n)}


@given(graphs)
def test_edges_are_those_of_networkx_in_its_order_less_loops_and_repeats(G):
    graph = index_graph(G)
    expected = list(dict.fromkeys(frozenset(e) for e in G.edges() if e[0] != e[1]))
    assert graph.labels == list(G)
    assert [frozenset(graph.labels[v] for v in edge) for edge in graph.edges] == expected
    assert graph.m == len(expected)
    assert (graph.edges[:, 0] < graph.edges[:, 1]).all()
    assert {frozenset((u, v)) for u, row in lists(graph).items() for v in row} == set(expected)


@pytest.mark.parametrize("m", [100, 2500])
@pytest.mark.parametrize("rename", [int, str, np.int64, lambda v: 79 - v])
def test_adjacency_order_is_kept_however_the_rows_are_read(m, rename):
    G = nx.relabel_nodes(random_graph(80, m), rename)
    assert lists(index_graph(G)) == {u: list(G[u]) for u in G}


def test_an_edge_may_name_its_ends_by_equal_numbers_of_another_type():
    G = nx.complete_graph(50)
    G.remove_edges_from([(0, 1), (2, 3)])
    G.add_edges_from([(0.0, True), (np.int8(2), 3.0)])
    assert lists(index_graph(G)) == {u: list(G[u]) for u in G}


@given(graphs, st.randoms())
def test_a_subgraph_is_induced_and_remembers_the_whole_graphs_numbers(G, random):
    whole = part = index_graph(G)
    for _ in range(2):
        part = part.subgraph(random.sample(range(part.n), part.n * 3 // 4))
    assert part.labels == [whole.labels[v] for v in part.ids]
    assert lists(part) == {u: [v for v in lists(whole)[u] if v in part.labels] for u in part.labels}


@given(graphs)
def test_components_are_those_of_networkx(G):
    graph = index_graph(G)
    found = [{graph.labels[v] for v in part} for part in graph.components()]
    assert found == list(nx.connected_components(nx.Graph(G)))


def test_sides_split_every_edge_or_a_real_odd_cycle_is_named():
    for G in nx.graph_atlas_g()[::3]:
        graph = index_graph(G)
        if nx.is_bipartite(G):
            assert (graph.sides()[graph.edges].sum(axis=1) == 1).all()
            continue
        with pytest.raises(ag.InputError, match="not bipartite") as refusal:
            graph.sides()
        text = str(refusal.value).split("cycle ")[1].split(" of length")[0]
        cycle = ast.literal_eval(text.replace("–", ","))
        assert nx.is_path(G, cycle)
        assert cycle[0] == cycle[-1]
        assert len(set(cycle)) == len(cycle) - 1
        assert len(set(cycle)) % 2 == 1


def test_a_long_odd_cycle_gets_a_short_message():
    with pytest.raises(ag.InputError, match=r"^.{,200}… – 0 of length 10001"):
        index_graph(nx.cycle_graph(10_001)).sides()


@pytest.mark.parametrize("layout", ["coo", "csr", "csc"])
def test_duplicates_add_and_zeros_vanish_while_the_matrix_stays_as_it_was(layout):
    # Row 0: a stored zero, a pair that cancels, and a pair whose sum overflows eight bits.
    data = np.array([-128, 5, 0, -5, -128, 7, 9], np.int8)
    M = sparse.csr_array((data, [3, 2, 1, 2, 3, 2, 1], [0, 5, 6, 6, 7]), shape=(4, 4))
    M = {"coo": M.tocoo, "csr": M.copy, "csc": M.transpose}[layout]()
    before = pickle.dumps((M.data, M.tocoo().coords))
    _, tail, head, values = matrix_entries(M)
    ends = (head, tail) if layout == "csc" else (tail, head)
    assert set(zip(*ends, values, strict=True)) == {(0, 3, -256), (1, 2, 7), (3, 1, 9)}
    assert pickle.dumps((M.data, M.tocoo().coords)) == before


@pytest.mark.parametrize("dtype", [bool, np.uint8, np.int64, np.float32, complex])
def test_any_kind_of_nonzero_is_an_edge(dtype):
    M = sparse.coo_array((np.ones(3, dtype), ([0, 0, 1], [1, 1, 1])), shape=(2, 3))
    graph = index_graph(M)
    assert (graph.n, graph.edges.tolist()) == (5, [[0, 3], [1, 3]])


@pytest.mark.parametrize(("shape", "n"), [((0, 0), 0), ((3, 3), 3), ((0, 2), 2), ((1, 4), 5)])
def test_an_empty_matrix_is_a_graph_without_edges(shape, n):
    graph = index_graph(sparse.csr_array(shape))
    assert (graph.n, graph.m, graph.edges.shape) == (n, 0, (0, 2))


@pytest.mark.parametrize(
    ("thing", "advice"),
    [
        ("roads.csv", "read_graph"),
        (Path("roads.csv"), "read_graph"),
        (np.array([["a", "b"]]), "must be numbers"),
        ([(0, 1)], r"networkx\.Graph"),
        ({0: [1]}, r"networkx\.Graph"),
        (None, "not NoneType"),
        (sparse.coo_array(np.ones(3)), "two dimensions"),
        (sparse.coo_array((10**10, 10**10)), "The limit is"),
    ],
)
def test_what_is_not_a_graph_is_refused_with_advice(thing, advice):
    with pytest.raises(ag.InputError, match=advice):
        index_graph(thing)


@pytest.mark.parametrize(
    ("edges", "names"), [([(0, 2)], None), ([(-1, 0)], None), ([(0, 1)], "abc")]
)
def test_from_edges_refuses_what_compiled_code_could_not_index(edges, names):
    with pytest.raises(ag.InputError):
        IndexedGraph.from_edges(2, edges, names)
