"""Capacities, terminals and names: the rules that every flow method shares."""

import math
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import algograph_core as ag
from algograph_core.graphs._capacities import LIMIT
from algograph_core.graphs.network import index_network
from tests.flow.networks import exact_copy, parse, smallest_cut, tangle
from tests.oracles import assert_maximum_flow, total_capacities

EXACT = {
    "tenths": lambda rng: rng.randint(0, 30) / 10,
    "float32": lambda rng: np.float32(rng.randint(0, 30) / 10),
    "float16": lambda rng: np.float16(rng.randint(0, 30) / 10),
    "long double": lambda rng: np.longdouble(rng.randint(0, 30)) / 4,
    "tiny floats": lambda rng: float(f"{rng.randint(0, 9)}e-40"),
    "huge floats": lambda rng: float(f"{rng.randint(0, 9)}e40"),
    "decimals": lambda rng: Decimal(rng.randint(0, 999)) / 100,
    "fractions": lambda rng: Fraction(rng.randint(0, 9), rng.randint(1, 12)),
    "int8": lambda rng: np.int8(rng.randint(100, 127)),
    "uint64": lambda rng: np.uint64(2**56 + rng.randint(0, 3)),
    "bool": lambda rng: rng.choice([True, np.True_, False]),
    "mixed": lambda rng: rng.choice([1, 0.1, np.int32(2), Decimal("0.2"), Fraction(3, 10)]),
}
ROUNDED = {
    "uniform": lambda rng: rng.random(),
    "wide": lambda rng: 10 ** rng.uniform(-300, 300),
    "two sizes": lambda rng: rng.choice([1e-12, 1e18]) * rng.random(),
    "decimals": lambda rng: Decimal(rng.randint(1, 99)).scaleb(rng.randint(-30, 30)),
    "fractions": lambda rng: Fraction(rng.randint(1, 10**9), rng.randint(1, 10**9)),
}


@pytest.mark.parametrize("kind", EXACT)
def test_each_number_type_gives_the_exact_value_and_cut(kind):
    for seed in range(24):
        G = tangle(seed, EXACT[kind])
        result = ag.maximum_flow(G, 0, 1)
        H = exact_copy(tangle(seed, lambda rng: int(EXACT[kind](rng))) if kind == "bool" else G)
        assert (Fraction(str(result.value)), result.source_side) == smallest_cut(H, 0, 1)


@pytest.mark.parametrize("kind", ROUNDED)
def test_rounded_capacities_are_never_exceeded_and_lose_under_a_billionth(kind):
    for seed in range(40):
        G = tangle(seed, ROUNDED[kind])
        H, result = exact_copy(G), ag.maximum_flow(G, 0, 1)
        best = nx.maximum_flow_value(H, 0, 1)
        leaving = nx.edge_boundary(H, result.source_side, data="capacity")
        for found in (Fraction(str(result.value)), sum(c for *_, c in leaving)):
            assert abs(found - best) * 10**9 <= best
        if not G.is_multigraph():
            limit = (
                total_capacities(G) if kind != "decimals" else nx.get_edge_attributes(H, "capacity")
            )
            assert all(x <= limit[u, v] for u in G for v, x in result.flow[u].items() if x)


def test_a_loose_bound_on_the_flow_is_tightened():
    """Many wide edges lead to one narrow edge, and many more are each below the first unit."""
    k = 100_000
    fan, thin = np.arange(3, k + 3), np.arange(k + 3, 2 * k + 3)
    tail = np.r_[np.zeros(k), fan, 2, np.zeros(k), thin]
    head = np.r_[fan, np.full(k, 2), 1, thin, np.ones(k)]
    capacity = np.r_[np.full(2 * k + 1, 1 / 3), np.full(2 * k, 1e-13 / 7)]
    A = sparse.csr_array((capacity, (tail.astype(int), head.astype(int))), shape=(2 * k + 3,) * 2)
    assert ag.maximum_flow(A, 0, 1).value == pytest.approx(1 / 3 + k * 1e-13 / 7, rel=1e-9, abs=0)


def test_unbounded_edges_agree_with_networkx():
    for seed in range(80):
        G = tangle(seed, lambda rng: rng.choice([1, 2, 3, 4, math.inf]))
        try:
            expected = smallest_cut(exact_copy(G), 0, 1)
        except nx.NetworkXUnbounded:
            with pytest.raises(ag.UnboundedFlowError):
                ag.maximum_flow(G, 0, 1)
        else:
            result = ag.maximum_flow(G, 0, 1)
            assert (result.value, result.source_side) == expected
            assert type(result.value) is int


@pytest.mark.parametrize("huge", [10**30, 2**63 - 1, 1.7976931348623157e308, Decimal("1e500")])
def test_a_huge_number_standing_for_infinity_costs_no_precision(huge):
    G = parse("a>t:3 b>t:4")
    G.add_edges_from(["sa", "sb", "ab"], capacity=huge)
    assert ag.maximum_flow(G, "s", "t").value == 7


def test_integers_are_exact_up_to_the_limit_and_refused_beyond():
    G = parse(f"s>t:{LIMIT - 1}", nx.Graph)
    assert_maximum_flow(G, "s", "t", ag.maximum_flow(G, "s", "t"))
    with pytest.raises(ag.TooLargeError, match=r"2\^62"):
        ag.maximum_flow(parse(f"s>t:{2**62} " * 4, nx.MultiGraph), "s", "t")


def test_a_flow_beyond_the_largest_float_is_refused():
    with pytest.raises(ag.TooLargeError, match="largest float"):
        ag.maximum_flow(parse("s>t:1e308 s>t:1e308", nx.MultiGraph, float), "s", "t")


@pytest.mark.parametrize(
    ("capacity", "cause"),
    [
        (-1, "negative"),
        (-0.5, "negative"),
        (-math.inf, "negative"),
        (Fraction(-1, 2), "negative"),
        (math.nan, "NaN"),
        (np.float32("nan"), "NaN"),
        (Decimal("sNaN"), "NaN"),
        ("5", "the text '5'"),
        (None, "None, not a number"),
        (1j, "not a number"),
        ([1], "not a number"),
        (Decimal("1e999999"), "exponents"),
    ],
)
def test_a_bad_capacity_is_refused_with_its_edge(capacity, cause):
    G = parse("s>a:1 a>t:1")
    G["a"]["t"]["capacity"] = capacity
    with pytest.raises(ag.InputError, match=rf"edge \('a', 't'\) .*{cause}"):
        ag.maximum_flow(G, "s", "t")


@pytest.mark.parametrize("entry", [-1, -1.5, math.nan, 1j])
def test_a_bad_matrix_entry_is_refused_with_its_edge(entry):
    with pytest.raises(ag.InputError, match=r"edge \(0, 1\)"):
        ag.maximum_flow(sparse.csr_array([[0, entry], [0, 0]]), 0, 1)


@pytest.mark.parametrize(
    ("ends", "arguments", "cause"),
    [
        (("Paris", "Paris"), {}, "same vertex, 'Paris'"),
        (("paris", "1"), {}, "Did you mean 'Paris'"),
        (("Paris", 1), {}, "Did you mean '1'"),
        (("Paris", ["1"]), {}, "is not a vertex"),
        (("Paris", "1"), {"method": "push_relabel"}, "Did you mean 'push-relabel'"),
        (("Paris", "1"), {"gap": False}, "Did you mean 'gaps'"),
        (("Paris", "1"), {"capacity": "Capacity"}, "Did you mean 'capacity'"),
    ],
)
def test_a_wrong_name_gets_its_near_miss(ends, arguments, cause):
    with pytest.raises(ag.InputError, match=cause):
        ag.maximum_flow(parse("Paris>1:2"), *ends, **arguments)


def test_a_long_unbounded_path_is_abridged():
    with pytest.raises(ag.UnboundedFlowError, match=r"0 → 1 .* 8 → \(989 more\) → 998 → 999,"):
        ag.maximum_flow(nx.path_graph(1000), 0, 999)


@pytest.mark.parametrize("form", ["csr", "csc", "coo", "lil", "dok"])
@pytest.mark.parametrize("seed", range(4))
def test_a_matrix_gives_the_same_answer_as_its_graph(form, seed):
    G = tangle(seed, lambda rng: rng.randint(1, 9))
    A = nx.to_scipy_sparse_array(G, weight="capacity", format=form)
    result = ag.maximum_flow(A, np.int64(0), 1)
    assert_maximum_flow(G, 0, 1, result)
    assert result.network.directed == G.is_directed()


def test_a_rectangular_matrix_joins_its_rows_to_its_columns():
    A = sparse.csr_array([[1, 2, 0], [3, 1, 4]])
    assert ag.maximum_flow(A, 0, 4).value == 2
    with pytest.raises(ag.InputError, match="0 to 4"):
        ag.maximum_flow(A, 0, -1)


def test_an_unbounded_edge_outweighs_all_others_when_there_are_no_terminals():
    network = index_network(parse("a>b b>c:2 c>a:3"))
    assert (network.forward.tolist(), network.unbounded.tolist()) == (
        [6, 2, 3],
        [True, False, False],
    )


def test_the_result_describes_itself_briefly():
    result = ag.maximum_flow(parse("s>a:3 a>t:2"), "s", "t")
    assert (
        repr(result) == "<Flow of 2 from 's' to 't' by push-relabel; source side 2 of 3 vertices>"
    )
