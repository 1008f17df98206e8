"""Notations and formats that are not edge lists: each is read, or refused by name."""

import io
import json

import networkx as nx
import pytest

from algograph_core import FileFormatError, TooLargeError, read_graph
from tests.graphs.reading.samples import arcs, read


@pytest.mark.parametrize(
    "text",
    [
        "1 - 2\n3 - 4\n4 - 5\n",
        "1-2, 3-4, 4-5",
        "<1,2>\n<3,4>\n<4,5>\n",
        "[(1, 2, {}), (3, 4, {}), (4, 5, {})]",
        "01000\n10000\n00010\n00101\n00010\n",
        "{1: [2], 3: {4}, 4: (5,)}",
        "1-2\n3-4\n4-5\n",
        "Edges:\n1 -- 2;\n3 -- 4;\n4--5;\n",
        "1 <-> 2\n3 <-> 4\n4 – 5\n",
        "1,-,2\n3,-,4\n4,-,5\n",
        "1\t--\t2\n3\t--\t4\n4\t--\t5\n",
        "(1, 2)\n(3, 4)\n(4, 5)\n",
        "(1,2),\n(3,4),\n(4,5)\n",
        "edges = [(1, 2), (3, 4),\n  (4, 5)]\n",
        "E = {{1, 2}, {3, 4}, {4, 5}}",
        "[[1, 2], [3, 4], [4, 5]]",
        "[('1', '2'), ('3', '4'), ('4', '5')]",
        "edge(1, 2).\nedge(3, 4).\nedge(4, 5).\n",
        "c no problem line\ne 1 2\ne 3 4\ne 4 5\n",
        "edge 1 2\nedge 3 4\nedge 4 5\n",
        "E,1,2\nE,3,4\nE,4,5\n",
        "1\tpp\t2\n3\tpd\t4\n4\tpp\t5\n",
        "1 to 2\n3 to 4\n4 to 5\n",
        "node1,relation,node2\n1,likes,2\n3,hates,4\n4,likes,5\n",
        "1: 2\n2: 1\n3: 4\n4: 3 5\n5: 4\n",
        "1 2\n2 1\n3 4\n4 3 5\n5 4\n",
        "% METIS\n5 3\n2\n1\n4\n3 5\n4\n",
        "5 3 10\n7 2\n7 1\n7 4\n7 3 5\n7 4\n",
        "% note\n*Network x\n*Vertices 5\n*Arcs\n*Edges\n1 2\n\n3 4\n% more\n4 5\n",
        "*vertices 5\n*Edgeslist\n1 2\n4 3 5\n",
        "source,target\nint,int\n1,2.0\n3,4.0\n4,5.0\n",
        '{"nodes": [{"name": 1}, {"name": 2}, {"name": 3}, {"name": 4}, {"name": 5}], "links":'
        '[{"source": 0, "target": 1}, {"source": 2, "target": 3}, {"source": 3, "target": 4}]}',
        '[{"from": 1, "to": 2}, {"from": 3, "to": 4}, {"from": 4, "to": 5}]',
        '{"edges": [[1, 2], [3, 4], [4, 5]]}',
    ],
)
def test_one_graph_in_many_notations(text):
    G = read(text)
    assert (sorted(G), sorted(map(sorted, G.edges))) == ([1, 2, 3, 4, 5], [[1, 2], [3, 4], [4, 5]])


@pytest.mark.parametrize(
    "text",
    [
        "s -> a 3\na -> t 2.5\n",
        "s->a: 3\na → t: 2.5\n",
        "s -> a (3)\na -> t (2.5)\n",
        "s -> a, 3\na -> t, 2.5\n",
        "s -> a [capacity=3];\na -> t [capacity=2.5];\n",
        "s,->,a,3\na,->,t,2.5\n",
        '*Vertices 3\n1 "s" 0.1 0.2\n2 a\n3 "t"\n*Arcs\n1 2 3\n2 3 2.5 c Blue\n',
        '*Vertices 3\n1 "s"\n2 "a"\n3 "t"\n*Matrix\n0 3 0\n0 0 2.5\n0 0 0\n',
        '{"s": {"a": 3}, "a": {"t": {"capacity": 2.5}}}',
    ],
)
def test_arcs_keep_their_direction_and_capacity(text):
    G = read(text)
    assert (arcs(G), G.is_directed()) == ({("s", "a"): 3, ("a", "t"): 2.5}, True)


def test_names_in_notation_keep_their_blanks_and_numbers():
    assert list(read("Ada L - Job 1\nBo - Job 2\n")) == ["Ada L", "Job 1", "Bo", "Job 2"]
    assert list(read("Ada likes Bo\nCy likes Di\n").edges) == [("Ada", "Bo"), ("Cy", "Di")]
    assert arcs(read("('s', 'a', 3)\n('a', 't', 2)\n")) == {("s", "a"): 3, ("a", "t"): 2}
    assert arcs(read("s-a 3\na-t 2\n")) == {("s", "a"): 3, ("a", "t"): 2}
    assert arcs(read("{('s', 'a'): 3, ('a', 't'): 2}")) == {("s", "a"): 3, ("a", "t"): 2}


def test_a_sif_line_may_name_several_vertices(tmp_path):
    (tmp_path / "x.sif").write_text("a binds b c\nd\nc cuts e\n")
    assert sorted(map("".join, read_graph(tmp_path / "x.sif").edges)) == ["ab", "ac", "ce"]


def as_json(convert):
    return lambda G, file: file.write(json.dumps(convert(G)).encode())


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize(
    ("write", "weighted"),
    [
        (nx.write_pajek, True),
        (nx.write_gexf, True),
        (nx.write_multiline_adjlist, True),
        (as_json(lambda G: nx.node_link_data(G, edges="links")), True),
        (as_json(lambda G: nx.node_link_data(G, edges="edges")), True),
        (as_json(nx.adjacency_data), True),
        (as_json(nx.cytoscape_data), True),
        (nx.write_adjlist, False),
    ],
)
def test_what_networkx_writes_is_read_back(write, weighted, directed):
    G = nx.relabel_nodes(nx.gnm_random_graph(9, 12, seed=1, directed=directed), "é{}".format)
    G.add_node("alone")
    for i, (u, v) in enumerate(G.edges):
        G[u][v]["weight"] = 1 + i / 4
    write(G, file := io.BytesIO())
    silent = "adjlist" in write.__name__  # these files do not state a direction
    H = read(file.getvalue(), directed=directed if silent else None)
    assert (set(H), H.is_directed(), H.size()) == (set(G), directed, 12)
    for u, v, weight in G.edges(data="weight"):
        assert H[u][v].get("capacity") == (weight if weighted else None)


@pytest.mark.parametrize("n", [2, 10, 70])
@pytest.mark.parametrize("header", [False, True])
@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_graph6(write, header, n):
    G = nx.gnp_random_graph(n, 0.3, seed=n)
    assert nx.to_dict_of_dicts(read(write(G, header=header))) == nx.to_dict_of_dicts(G)


def test_a_declared_size_is_checked_before_networkx_sees_it():
    for text in (":~~~~~~~~", "*Vertices 10000001\n"):
        with pytest.raises(TooLargeError):
            read(text)


def test_pajek_keeps_arcs_and_edges_apart():
    G = read("*Vertices 3\n*Arcs\n1 2 4\n*Edges\n2 3\n")
    assert arcs(G) == {(1, 2): 4, (2, 3): 1, (3, 2): 1}


def test_a_pajek_project_gives_its_first_network_and_names_the_rest():
    first = "*Partition kinds\n*Vertices 2\n1\n2\n\n*Network a\n*Vertices 2\n*Arcs\n1 2 4\n"
    text = first + "*Vector v\n*Vertices 2\n0.5\n2\n*Network b\n*Vertices 3\n*Edges\n2 3 7\n"
    assert (arcs(read(first)), read(first).graph.get("doubts")) == ({(1, 2): 4}, None)
    assert arcs(read(text)) == {(1, 2): 4}
    assert "skip=13" in read(text).graph["doubts"]["graph"][0]
    assert arcs(read(text, skip=13)) == {(2, 3): 7}


@pytest.mark.parametrize("top", ["% bip weighted", "%bip", "% asym positive\n% 4 4 3"])
def test_konect_says_which_columns_are_the_ends(top):
    G = read(f"{top}\n1 3 2\n2 1 5\n3 2 1\n4 2 7\n")
    assert sorted(arcs(G).values()) == [1, 2, 5, 7]


def test_no_edge_is_lost_to_a_repeated_id_or_key():
    edges = "".join(f'<edge source="a" id="0" target="b" weight="{x}"/>' for x in (2, 3))
    nodes = '<nodes><node id="a"/><node id="b"/></nodes>'
    text = f"<gexf><graph>{nodes}<edges>{edges}</edges></graph></gexf>"
    assert arcs(read(text)) == {("a", "b"): 5}
    with pytest.raises(FileFormatError, match="the key a is repeated"):
        read('{"a": {"b": 2}, "a": {"c": 3}}')


def test_an_attribute_can_be_ignored():
    text = "a b {'capacity': 3, 'weight': 5}\n"
    assert arcs(read(text, ignore=["capacity"])) == {("a", "b"): 5}


def test_a_dimacs_assignment_has_two_sides():
    G = read("p asn 4 2\nn 3\nn 4\na 3 1 5\na 4 2 -9\n")
    assert dict(G.nodes(data="bipartite")) == {1: 1, 2: 1, 3: 0, 4: 0}


def test_metis_has_weights_and_empty_lines():
    G = read("4 2 001\n2 5\n1 5 4 7\n\n2 7\n")
    assert (list(G), arcs(G)) == ([1, 2, 3, 4], {(1, 2): 5, (2, 4): 7})


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("// made by hand\n/* a\nnote */ strict graph {\na -- b\nc -- d\n}\n", "DOT"),
        ("digraph G\n{\na -> b;\n}\n", "DOT"),
        ("graph TD\nA --> B\n", "Mermaid"),
        ("nodedef>name VARCHAR,label VARCHAR\na,A\nedgedef>node1,node2\na,b\n", "GDF"),
        ("1 First\n2 Second\n#\n1 2\n", "TGF"),
        ("<NUMBER OF ZONES> 2\n<END OF METADATA>\n~ init term\n1 2 5 ;\n", "TNTP"),
        ("~\tinit_node\tterm_node\tcapacity\t;\n\t1\t2\t5\t;\n", "TNTP"),
        ("DL n=3\nformat = edgelist1\ndata:\n1 2\n", "UCINET"),
        ("@nodes\nlabel\n1\n2\n@arcs\n1 2\n", "LGF"),
        ("NAME : x\nTYPE : HCP\nDIMENSION : 2\nEDGE_DATA_SECTION\n1 2\n", "TSPLIB"),
        ("edges:\n  - [a, b]\n", "YAML"),
        ("IheA@GUAo\nIheA@GUAo\n", "graph6"),
        ('{"version": 2}', "JSON"),
        ("PAR1\x15\x04", "Parquet"),
    ],
)
def test_a_format_that_is_not_read_is_named(text, name):
    with pytest.raises(FileFormatError, match=name):
        read(text)
