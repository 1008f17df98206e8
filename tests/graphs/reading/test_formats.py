"""Each format against the same network, and against the files that other libraries write."""

import io

import networkx as nx
import numpy as np
import pytest
import scipy.io
import scipy.sparse

from algograph_core import FileFormatError, InputError, maximum_flow, read_graph
from tests.graphs.reading.samples import ARCS, FORMATS, RECORDS, arcs, assumed, read, write


@pytest.mark.parametrize("format", FORMATS)
def test_content_decides_the_format_and_parallel_records_add_exactly(format, tmp_path):
    path = tmp_path / "réseau 1.dat"
    path.write_text(write(format, RECORDS))
    G = read_graph(path)
    assert G.graph["format"] == format
    assert arcs(G) == ARCS == arcs(read_graph(str(path), format=format.upper()))
    assert maximum_flow(G, 1, 4).value == 7.3


@pytest.mark.parametrize("format", FORMATS)
def test_big_integers_stay_exact(format):
    assert arcs(read(write(format, [(1, 2, 2**60), (1, 2, 1)]))) == {(1, 2): 2**60 + 1}


@pytest.mark.parametrize("format", FORMATS)
def test_opposite_arcs_stay_separate_and_loops_go(format):
    text = write(format, [(1, 2, 3), (2, 1, 4), (3, 3, 5)])
    assert arcs(read(text)) == {(1, 2): 3, (2, 1): 4}
    assert arcs(read(text, directed=False)) == {(1, 2): 7}
    assert arcs(read(text, capacity=False)) == {(1, 2): None, (2, 1): None}
    assert 3 in read(text)


@pytest.mark.parametrize("format", ["dimacs", "mtx", "gml", "graphml"])
def test_a_file_cut_at_any_byte_is_refused_or_flagged(format):
    text = write(format, RECORDS).rstrip()
    last_number = text.rindex("1900") if format in ("dimacs", "mtx") else len(text)
    for length in range(len(text)):
        if length <= last_number:
            with pytest.raises(FileFormatError):
                read(text[:length], format=format if length < 20 else None)
        else:
            assert "no line end" in assumed(read(text[:length]))


def test_dimacs_names_its_terminals_and_keeps_isolated_vertices():
    G = read("p max 5 1\nn 2 s\nn 4 t\na 2 4 1\n")
    assert (list(G), G.graph["source"], G.graph["sink"]) == ([1, 2, 3, 4, 5], 2, 4)


@pytest.mark.parametrize("declared", [1, 2])
def test_dimacs_edges_may_be_listed_both_ways_beside_vertex_weights(declared):
    G = read(f"p edge 2 {declared}\nn 1 7\ne 1 2\ne 2 1\n")
    assert (list(G.edges), G.is_directed(), "source" in G.graph) == ([(1, 2)], False, False)


@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
@pytest.mark.parametrize("dense", [False, True])
def test_a_square_matrix_is_the_graph_of_its_off_diagonal_nonzeros(symmetry, dense):
    A = np.random.default_rng(0).integers(-1, 3, (6, 6))
    A = A + A.T if symmetry == "symmetric" else A
    file = io.BytesIO()
    scipy.io.mmwrite(file, A if dense else scipy.sparse.coo_array(A), symmetry=symmetry)
    np.fill_diagonal(A, 0)
    for directed in (None, True):
        G = read(file.getvalue(), directed=directed)
        assert G.is_directed() == (directed or symmetry == "general")
        assert (nx.to_numpy_array(G, weight="capacity") == A).all()


def test_a_rectangular_matrix_is_bipartite_and_stored_zeros_are_no_edges():
    G = read("%%MatrixMarket matrix coordinate real general\n2 3 3\n1 1 4\n2 3 0.0\n2 1 1e-300\n")
    assert arcs(G) == {("r1", "c1"): 4, ("r2", "c1"): 1e-300}
    assert [side for _, side in G.nodes(data="bipartite")] == [0, 0, 1, 1, 1]


@pytest.mark.parametrize("writer", [nx.write_gml, nx.write_graphml])
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiDiGraph])
def test_what_networkx_writes_is_read_back(writer, kind):
    G = kind(source="São Paulo", sink='a "b" & <c>')
    G.add_edge("São Paulo", "007", capacity=2.5, colour="red")
    G.add_edge("007", 'a "b" & <c>')
    G.add_node("alone")
    file = io.BytesIO()
    writer(G, file)
    H = read(file.getvalue())
    assert (list(H), arcs(H), H.is_directed()) == (list(G), arcs(G), G.is_directed())
    assert (H.graph["source"], H.graph["sink"]) == (G.graph["source"], G.graph["sink"])
    assert "No limit on 1 edge" in assumed(H)


def test_gml_uses_ids_when_labels_repeat():
    G = read('graph [ node [ id 4 label "x" ] node [ id 5 label "x" ] edge [ source 4 target 5 ] ]')
    assert list(G.edges) == [(4, 5)]


def test_graphml_defaults_groups_and_mixed_directions():
    G = read(
        '<graphml><key id="k" for="edge" attr.name="Speed"><default>8</default></key>'
        '<graph edgedefault="directed"><node id="a"><graph><node id="b"/></graph></node>'
        '<edge source="a" target="b" directed="false"/>'
        '<edge source="a" target="c"><data key="k">1</data></edge></graph></graphml>',
        capacity="speed",
    )
    assert arcs(G) == {("a", "b"): 8, ("b", "a"): 8, ("a", "c"): 1}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p max 2 1\na 1 3 1\n", "line 2: a vertex is 3, outside"),
        ("p max 2 1\na 1 2 1\na 2 1 1\n", "line 1: the file declares 1 arc but holds 2"),
        ("p max 2 1\na 1 2\n", "line 2: expected 'a u v capacity'"),
        ("p max 2 0\nn 1 s\nn 2 s\n", "line 3: a second source"),
        ("p min 2 0\n", "line 1: the problem is 'min'.* algograph cost FILE"),
        ("c a comment alone\n", "expected the DIMACS problem line"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 1\n0 1 1\n", "line 3: the row is 0"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 1\n2 1 x\n", "line 3: the entry 'x'"),
        ("%%MatrixMarket matrix array real general\n99999 99999\n1\n", "line 2: .* truncated"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "line 3: no node has the id '2'"),
        ("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "line 3: the id '1' is used twice"),
        ("graph [ ]\ngraph [ ]", "line 2: expected one 'graph"),
        ("<graphml><graph/>\n<graph/></graphml>", "line 2: a second graph"),
        ("<graphml><graph><hyperedge/></graph></graphml>", "hyperedge"),
        (write("graphml", [(1, 2, "")]), "line 9: the capacity is empty"),
        ('<?xml version="1.0"?><gxl/>', "XML for 'gxl'"),
        ('{"nodes": [1, 2],\n"links": [', "line 2: this JSON is truncated"),
        ("*Vertices 2\n*Edges\n1 3\n", "line 3: a vertex is 3"),
        ("digraph G {\na -> b\n}\n", "DOT"),
    ],
)
def test_a_broken_or_foreign_file_is_refused_with_its_cause(text, message):
    with pytest.raises(FileFormatError, match=message):
        read(text)


def test_an_option_that_would_be_ignored_and_an_unknown_format_are_refused():
    with pytest.raises(InputError, match="endpoints does not apply to dimacs"):
        read(write("dimacs", RECORDS), endpoints=(0, 1))
    with pytest.raises(InputError, match="Did you mean 'graphml'"):
        read("a b\n", format="grapml")
