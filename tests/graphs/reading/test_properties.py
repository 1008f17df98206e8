"""Random graphs survive being written and read; random damage raises only our own errors."""

import csv
import io
import random
from collections import Counter
from decimal import Decimal

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from algograph_core import InputError
from tests.graphs.reading.samples import FORMATS, RECORDS, arcs, read, write

capacities = st.integers(1, 10**9) | st.decimals(Decimal("0.01"), 10**6, places=2)
labels = st.text("abé東7 ,;|\t\"'<&$%#-", max_size=6).map(lambda middle: f"x{middle}y")


def totals(records):
    total = Counter()
    for u, v, capacity in records:
        if u != v:
            total[u, v] += capacity
    return {pair: float(capacity) for pair, capacity in total.items()}


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=40)
@given(st.lists(st.tuples(st.integers(1, 4), st.integers(1, 4), capacities), min_size=1))
def test_every_format_round_trips(format, records):
    assert arcs(read(write(format, records))) == totals(records)


@settings(max_examples=200, phases=[Phase.generate])
@given(
    st.lists(st.tuples(labels, labels, capacities), min_size=1, max_size=6),
    st.sampled_from(",;\t|"),
    st.sampled_from(".,"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.permutations(range(4)),
)
def test_whatever_a_csv_writer_saves_is_read_back(records, delimiter, mark, quoting, order):
    rows = [("Id", "From", "To", "Capacity")]
    rows += [(i, u, v, str(c).replace(".", mark)) for i, (u, v, c) in enumerate(records)]
    file = io.StringIO()
    writer = csv.writer(file, delimiter=delimiter, quoting=quoting)
    writer.writerows([row[i] for i in order] for row in rows)
    assert arcs(read(file.getvalue())) == totals(records)


PIECES = [
    *(bytes([byte]) for byte in b"\n\r\t ,;|\"'#%[]<>{}&=-.0e\0\xff"),
    *b"inf -inf nan 1e9999 from to Type Total sep= graph node p a </graph> <graph> <data>".split(),
    b"<default/>",
    b"9" * 5000,
    "²٣".encode(),
]
SEEDS = [write(format, RECORDS).encode() for format in FORMATS] + [
    b"Title\n# from to\na b\nb c\n",
    b"1;a;b;2,5\n2;b;c;1.900\n",
    b"a b {'capacity': 1}\nb c {}\n",
    b"%%MatrixMarket matrix array complex hermitian\n2 2\n1 0\n2 1\n3 0\n",
    b"Who can,,\n,J1,J2\nAda,x,\nBo,,1\nTotal,1,1\n",
    b"0 1 1\n1 0 2\n1 1 0\n",
    b'Name,Projects,ohms\nAda,"Red, Blue",1\nBo,Blue,0\n',
    b"[(1, 2), (2, 3)]\n(3, 4)\n",
    b"a -> b: 3\nb -- c: 4\n",
    b"a: b c\nb: c\nc:\n",
    b'*Vertices 3\n1 "p"\n*Arcs\n1 2 3\n*Edgeslist\n1 2 3\n',
    b'{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b", "value": 1}]}',
    b"3 2 1\n2 5\n1 5 3 4\n2 4\n",
]
OPTIONS = [{}] * 12 + [
    *({"format": format} for format in FORMATS),
    *({"bipartite": True}, {"bipartite": False}, {"format": "table"}, {"format": "adjlist"}),
    *({"header": True}, {"header": False}, {"skip": 2}, {"comments": ""}, {"delimiter": "]"}),
    *({"endpoints": (2, "to")}, {"capacity": 3}, {"capacity": False}, {"encoding": "utf-7"}),
]


def damaged(data, rng):
    for _ in range(rng.randint(1, 4)):
        at = rng.randint(0, len(data))
        piece = rng.choice([b"", data[rng.randint(0, at) : at], *rng.sample(PIECES, 3)])
        data = data[:at] + piece + data[at + rng.choice([0, 0, 1, 2, 10, 1000]) :]
    return data


@pytest.mark.parametrize("seed", range(len(SEEDS)))
def test_damage_gives_a_graph_or_a_one_line_refusal(seed):
    rng = random.Random(seed)
    graphs, refusals = [], []
    for _ in range(400):
        try:
            graphs.append(read(damaged(SEEDS[seed], rng), **rng.choice(OPTIONS)))
        except InputError as error:
            refusals.append(str(error))
    assert graphs
    assert refusals
    assert all(text.startswith("<file>") and text.isprintable() for text in refusals)
    assert all(type(c) in (int, float, type(None)) for G in graphs for c in arcs(G).values())
