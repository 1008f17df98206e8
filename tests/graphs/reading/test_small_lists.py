"""Small edge lists are easily taken for tables. Seeded ones of many shapes must stay edge lists."""

import itertools
import random
import re

import pytest

from algograph_core import FileFormatError
from tests.graphs.reading.samples import read

PEOPLE = ["Ada", "Bo", "Cy", "Di", "Ed"]
NUMBERS = ["1", "2", "3", "4", "5"]
SIDES = [
    (PEOPLE, NUMBERS),
    (PEOPLE, ["101", "102", "103"]),
    (PEOPLE, ["cook", "wash", "shop"]),
    (NUMBERS, NUMBERS),
    (list("abcde"), list("abcde")),
    (list("stxyn"), list("stxyn")),  # three of these are ticks elsewhere
]
AMOUNTS = ["n", "x", "units", "hours", "weight", "Menge", "w"]


@pytest.mark.parametrize(
    "ends", ["student seat", "node1 node2", "Class Room", "from to", "p q", ""]
)
@pytest.mark.parametrize("sides", SIDES)
def test_a_small_list_gives_its_edges(ends, sides):
    rng, refused = random.Random(f"{ends} {sides}"), []
    pairs = [(u, v) for u, v in itertools.product(*sides) if u != v]
    for _ in range(60):
        edges, most = rng.sample(pairs, rng.randint(1, 6)), rng.choice([1, 5, 50])
        rows = [[*ends.split(), rng.choice(AMOUNTS)]] if ends else []
        rows += [[u, v, str(rng.randint(1, most))] for u, v in edges]
        text = "\n".join(map(rng.choice(",;\t ").join, rows))
        try:
            G = read(text, capacity=False)
        except FileFormatError as error:
            refused.append(str(error))
            continue
        assert {frozenset(map(str, edge)) for edge in G.edges} == set(map(frozenset, edges)), text
    # These two ambiguities have always been refused.
    assert all(re.search("could be a row number|could count the", cause) for cause in refused)
    assert len(refused) < 10
