"""Edge lists as people save them give the clean file's graph, or a refusal that settles it."""

import math

import networkx as nx
import pytest

from algograph_core import FileFormatError, InputError
from tests.graphs.reading.samples import arcs, assumed, read

CLEAN = {("s", "a"): 2.5, ("a", "t"): 1900}


@pytest.mark.parametrize(
    "text",
    [
        "s a 2.5\na t 1900",
        "s,a,2.5\na,t,1900\n",
        "s\ta\t2.5\na\tt\t1900\n",
        "s\t\ta\t2.5\na\tt\t\t1900\n",
        "s\ta\t2.5\na t 1900\n",
        "s a 2,5\na t 1900\n",
        "s a 2.5 # slow\n#s t 4\na t 1900\n",
        "s;a;2,5\na;t;1.900\n",
        "s;a;2,5\na;t;1\u00a0900\n",
        's,a,2.5\na,t,"1,900"\n',
        "s,a,２．５\na,t,1.9E+03\n",
        "s a 2.5\na t 1\u202f900\n",
        "s,a,2.5,x\na,t,1900.0,\n",
        " FROM , To ,Capacity (MW)\n s , a\u00a0, 2.5\na,t,1900\n",
        '"from", "to" ,"capacity"\n"s", "a" ,"2.5"\n"a","t","1900"\n',
        "capacity,target,source\n2.5,a,s\n1900,t,a\n",
        "id,from,to,cost,capacity,note\n1,s,a,7,2.5,\n2,a,t,8,1900,ok\n",
        ",u,v,weight\n0,s,a,2.5\n1,a,t,1900\n",
        "name,bus0,bus1,capacity\n1,s,a,2.5\n2,a,t,1900\n",
        "a,t,capacity\ns,a,2.5\na,t,1900\n",
        "here,there,litres\ns,a,2.5\na,t,1900\n",
        "Pipes,,\n,,\nfrom,to,capacity\n,,l/s\ns,a,2.5\n,,\na,t,1900\nTotal,,1902.5\n",
        "Pipes, north side\nExported,2024-01-05\nfrom;to;capacity\ns;a;2,5\na;t;1900\n",
        "Pipes\nof\nthe town\n\nfrom,to,capacity\ns,a,2.5\na,t,1900\n",
        "The pipes of our town\ns a 2.5\na t 1900\n",
        "Our pipes\ns,a,2.5\na,t,1900\n",
        "Flows from east to west\nfrom to capacity\ns a 2.5\na t 1900\n",
        "Ends,,Values\nfrom,to,capacity\ns,a,2.5\na,t,1900\n",
        '# a "remark, unclosed\n% another\nfrom,to,capacity,\ns,a,2.5,\na,t,1900,\n',
        "#target,source,capacity\na,s,2.5\nt,a,1900\n",
        "from,to,capacity,tags\ns,a,2.5,x;y\na,t,1900,x;y;z\n",
        "sep=:\ns:a:2.5\na:t:1900\n",
        "from,to,capacity\ns,a,2.5\nfrom,to,capacity\na,t,1900\n",
        "| from | to | capacity |\n|---|---|---|\n| s | a | 2.5 |\n| a | t | 1900 |\n",
        "```csv\ns,a,2.5\na,t,1900\n```\n",
        'from,to,capacity,note\ns,a,2.5,"two,\n# lines"\na,t,1900,\n',
        "s a {'capacity': 2.5, 'colour': 'red'}\na t {'capacity': np.int64(1900)}\n",
    ],
)
def test_a_saved_table_gives_the_clean_graph(text):
    G = read(text)
    assert arcs(G) == CLEAN
    assert set(G) == {"s", "a", "t"}
    assert type(G["a"]["t"]["capacity"]) is int


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("a b\nc d\n", [("a", "b"), ("c", "d")]),
        ("c d\n", [("c", "d")]),
        ("a,1\nb,1\nc,2\n", [("a", "1"), ("b", "1"), ("c", "2")]),
        ("s 1\n1 2\n2 t\n", [("s", "1"), ("1", "2"), ("2", "t")]),
        ("u v\nv w\n", [("u", "v"), ("v", "w")]),
        ("u,v\na,b\n", [("a", "b")]),
        ("x,y\n1,2\n-3,4\n", [(1, 2), (-3, 4)]),
        ("007,7\n7,8\n", [("007", "7"), ("7", "8")]),
        ("NA,nan\nnan,None\n", [("NA", "nan"), ("nan", "None")]),
        ("worker,job\nAnn,cook\n", [("Ann", "cook")]),
        ("worker1,job1\nworker2,job2\n", [("worker1", "job1"), ("worker2", "job2")]),
        ("source,sink\nsource,a\n", [("source", "sink"), ("source", "a")]),
        ("New York,San José\n", [("New York", "San José")]),
        ("New York\tLos Angeles\nRome\tOslo\n", [("New York", "Los Angeles"), ("Rome", "Oslo")]),
        ('"New York" Rome\nRome O\'Hare\n', [("New York", "Rome"), ("Rome", "O'Hare")]),
        ('"Doe, J";"say ""hi"""\n', [("Doe, J", 'say "hi"')]),
        ("caf\u00e9,a\ncafe\u0301,b\n", [("café", "a"), ("café", "b")]),
        ("<b>x</b>,$a_$\n50%,$a_$\n", [("<b>x</b>", "$a_$"), ("50%", "$a_$")]),
        ("0 1 5\n1 2 4\n2 3 3\n3 0 1\n", [(0, 1), (1, 2), (2, 3), (3, 0)]),
        ("a 1 5\na 2 4\n", [("a", "1"), ("a", "2")]),
        ("Table 1\n1 2\n2 3\n", [(1, 2), (2, 3)]),
        ("My graph\n1 2\n2 3\n", [(1, 2), (2, 3)]),
        ("id,from,to\n1,1,2\n2,2,3\n", [(1, 2), (2, 3)]),
    ],
)
def test_labels_and_first_rows_are_read_as_meant(text, edges):
    assert nx.utils.graphs_equal(nx.Graph(list(read(text).edges)), nx.Graph(edges))


@pytest.mark.parametrize(
    ("text", "line", "options", "expected"),
    [
        ("1,a,b\n2,b,c\n", 1, {"endpoints": (1, 2)}, {("a", "b"): None, ("b", "c"): None}),
        (
            "1,7,8\n2,8,9\n3,7,9\n",
            1,
            {"endpoints": (1, 2)},
            dict.fromkeys([(7, 8), (8, 9), (7, 9)]),
        ),
        ("1,7,8,5\n2,8,9,6\n", 1, {"endpoints": (1, 2)}, {(7, 8): 5, (8, 9): 6}),
        ("id,p,q\n10,a,b\n", 2, {"endpoints": ("p", "q")}, {("a", "b"): None}),
        ("x,a,b\ny,b,c\n", 1, {"endpoints": (1, 2)}, {("a", "b"): None, ("b", "c"): None}),
        ("a;b;1.900\n", 1, {"decimal": ","}, {("a", "b"): 1900}),
        ("a;b;1,900\n", 1, {"decimal": ","}, {("a", "b"): 1.9}),
        ("a,b,3,x;y\n", 1, {"delimiter": ","}, {("a", "b"): 3}),
        ("a b 1,5\n", 1, {"delimiter": " "}, {("a", "b"): 1.5}),
        ("a,b\n#1,b\n", 2, {"comments": ""}, {("a", "b"): None, ("b", "#1"): None}),
        ("a,b,3\nb,c,\n", 2, {"capacity": False}, {("a", "b"): None, ("b", "c"): None}),
        ("cat,toy\nTom,Ball\nKit,Yarn\n", 1, {"header": True}, None),
        ("3 2\n1 2\n2 3\n", 1, {"skip": 1}, {(1, 2): None, (2, 3): None}),
        ("%a,b\nc,d\n", 1, {"comments": ""}, {("%a", "b"): None, ("c", "d"): None}),
        ("3\n1 2\n", 2, {"skip": 1}, {(1, 2): None}),
    ],
)
def test_an_ambiguity_names_the_line_and_the_argument_that_settles_it(
    text, line, options, expected
):
    [argument] = options
    with pytest.raises(FileFormatError, match=f"line {line}: .*{argument}="):
        read(text)
    assert arcs(read(text, **options)) == (
        expected or {("Tom", "Ball"): None, ("Kit", "Yarn"): None}
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,capacity\ns,a,\na,t,4\n", "line 2: the capacity is empty"),
        ("from,to,capacity\ns,a\na,t,4\n", "line 2: the capacity is empty"),
        ("from,to,capacity\ns,a,\na,t,\n", "line 2: the capacity is empty"),
        ("s,a,\na,t,4\n", "line 1: the capacity is empty"),
        ("s\ta\t3\na\tt\t\n", "line 2: the capacity is empty"),
        ("s a\na t 4\n", "line 2: this row has 3 cells but line 1 has 2"),
        ("x y\na t 4\nb t 4\n", "line 2: this row has 3 cells"),
        ("x,y,n/a\na,t,4\n", "line 1: the capacity 'n/a' is not a number"),
        ("s,a,five\na,t,4\n", "line 1: the capacity 'five' is not a number"),
        ("s,a,3\na,t,NaN\n", "line 2: the capacity 'NaN' is not a number"),
        ("s,a,3\na,t,2²\n", "line 2: .* is not a number"),
        ("s,a,5\ns,a,-1\n", "line 2: the capacity '-1' is negative"),
        ("s,a,1e999\na,t,1\n", "line 1: "),
        ("s;a;2.5\na;t;2,5\n", "line 2: .* does not fit the decimal mark"),
        ("from,to,capacity\ns,a,2,5\n", "line 2: this row has 4 cells"),
        ("from,to,capacity,note\ns,a,2,5,\na,t,3,\n", "line 2: this row has 5 cells"),
        ("Rome Oslo\nNew York Rome\n", "line [12]: "),
        ("New York Rome\nSan Juan Rome\n", "line 1: .*in quotes"),
        ("1,2\n2,3\n3", "line 3: an edge needs two ends"),
        ('a,b\n"c,d\ne,f\n', "line 2: a quotation"),
        ('a,b\n"c,d\ne",f\n', "line 2: a quotation"),
        ("from,to\n", "no edges"),
        ("10,1,2\n20,2,3\n30,1,3\n", "line 1: column 0 could be a row number"),
        ("a,,2.5\nb,,3\n", "line 1: an edge needs two ends"),
        ("#REF!\t2\t5\n2\t3\t4\n", "line 1: .* a comment or an edge"),
        ("1\t2\t1.500\n2\t3\t7\n", "line 1: .* decimals or thousands"),
        ("a,b\nb,-\n", "line 2: '-' looks like punctuation"),
        ("a -> b -> c\nb -> d -> e\n", "line 1: "),
        ("from,to,capacity,capacity\na,b,1,2\n", "capacity=2"),
        ("# Nodes: 3 Edges: 3\n1 2\n2 3\n", "line 1: .* truncated"),
        ("Source,Target,Type\na,b,Directed\nb,c,\n", "line 3: the type"),
    ],
)
def test_a_damaged_table_never_becomes_another_graph(text, message):
    with pytest.raises(FileFormatError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("text", "directed"),
    [
        ("1 2\n", False),
        ("node1,node2\n1,2\n", False),
        ("From,To\n1,2\n", True),
        ("SOURCE,TARGET\n1,2\n", True),
        ("tail head\n1 2\n", True),
        ("from_city,to_city\n1,2\n", True),
        ("# FromNodeId\tToNodeId\n1\t2\n", True),
        ("# Undirected graph: x.txt\n# FromNodeId\tToNodeId\n1\t2\n", False),
        ("Source,Target,Type\n1,2,Undirected\n", False),
        ("Source,Target,Type\n1,2,cable\n", True),
    ],
)
def test_direction_follows_the_header_unless_something_says_otherwise(text, directed):
    assert read(text).is_directed() == directed
    assert list(read(text).edges) == [(1, 2)]
    assert read(text, directed=not directed).is_directed() != directed


def test_an_undirected_row_among_arcs_goes_both_ways():
    G = read("Source,Target,Type,Weight\na,b,Directed,1\nb,c,Undirected,2\n")
    assert arcs(G) == {("a", "b"): 1, ("b", "c"): 2, ("c", "b"): 2}


def test_infinity_is_no_limit_and_absorbs_parallel_records():
    assert arcs(read("s,a,inf\ns,a,3\n")) == {("s", "a"): math.inf}


def test_a_column_that_is_plainly_no_capacity_is_offered_not_taken():
    G = read("from,to,year\na,b,1999\n")
    assert arcs(G) == {("a", "b"): None}
    assert "capacity='year'" in assumed(G)


def test_labels_that_may_be_one_vertex_are_pointed_out():
    assert "'Paris' and 'paris' are different" in assumed(read("from,to\nParis,a\nparis,b\n"))
    assert "'1E+00' and '1' are different" in assumed(read("from,to\n1E+00,2\n1,3\n"))
    assert "since 'n/a' is not a plain integer" in assumed(read("from,to\n1,2\nn/a,3\n"))


def test_an_unknown_column_suggests_the_near_miss():
    with pytest.raises(FileFormatError, match="Did you mean 'litres'"):
        read("from,to,litres\na,b,1\n", capacity="liters")


@pytest.mark.parametrize(
    "options",
    [{"endpoints": "ab"}, {"decimal": ";"}, {"delimiter": ""}, {"skip": -1}, {"directed": "no"}],
)
def test_a_bad_option_is_named(options):
    with pytest.raises(InputError, match=f"^{next(iter(options))} must be"):
        read("a b\n", **options)
