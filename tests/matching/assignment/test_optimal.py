"""Optimal assignments, against brute force and SciPy."""

import itertools
import math
import pickle
import random
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

import algograph_core as ag
from algograph_core.matching.assignment._scaling import solve_exactly
from algograph_core.matching.assignment._table import read_table
from benchmarks.harness.memory import with_traced_peak

INF = math.inf
DRAWS = {
    "ties": lambda r: r.randint(-2, 2),
    "past 2^53": lambda r: 2**53 * r.randint(0, 2) + r.randint(0, 9),
    "all of int64": lambda r: r.choice(
        [-(2**63), 2**63 - 1, 1 - 2**63, 2**62 + r.randint(0, 9), 3]
    ),
    "past 2^63": lambda r: sum(r.randint(-1, 1) << bits for bits in (0, 3, 44, 51, 64, 100, 400)),
    "fractions": lambda r: Fraction(r.randint(-50, 50), r.choice([1, 3, 7, 2**61 - 1])),
    "decimals": lambda r: Decimal(r.randint(-999, 999)).scaleb(r.choice([-40, -2, 0, 5])),
    "tenths": lambda r: r.randint(-5, 5) / 10,
    "big M": lambda r: r.choice([1e18, 1e18, -1e18, r.random(), -r.random()]),
    "all of float64": lambda r: r.uniform(-1, 1) * 10.0 ** r.choice([-320, -300, -17, 0, 16, 300]),
    "last bits": lambda r: r.choice([1.0, 2.0**-53, 2.0**60]) * (1 + r.randint(0, 3) * 2.0**-52),
}


def exact_total(costs, pairs):
    return sum(Fraction(costs[i][j]) for i, j in pairs)


def every_assignment(costs):
    n, m = len(costs), len(costs[0])
    for order in itertools.permutations(range(max(n, m)), min(n, m)):
        pairs = [(k, other) if n <= m else (other, k) for k, other in enumerate(order)]
        if all(abs(costs[i][j]) != INF for i, j in pairs):
            yield sorted(pairs)


def assert_prices_prove(costs, result, maximize):
    sign = -1 if maximize else 1
    u, v = ([sign * Fraction(p) for p in ps] for ps in (result.row_prices, result.column_prices))
    rounding = Fraction(1, 2**52) if isinstance(result.total, float) else 0
    for i, j in itertools.product(range(len(u)), range(len(v))):
        if abs(costs[i][j]) != INF:
            slack = sign * Fraction(costs[i][j]) - u[i] - v[j]
            error = rounding * (abs(u[i]) + abs(v[j]))
            assert slack >= -error
            assert slack <= error or (i, j) not in result.pairs
    if len(u) != len(v):
        side, prices = (1, v) if len(u) < len(v) else (0, u)
        used = {pair[side] for pair in result.pairs}
        assert all(p <= 0 if k in used else p == 0 for k, p in enumerate(prices))


def assert_breaks_halls_condition(costs, error):
    many, few = error.rows, error.columns
    if len(costs) > len(costs[0]):
        many, few, costs = few, many, list(zip(*costs, strict=True))
    assert sorted({j for i in many for j, c in enumerate(costs[i]) if abs(c) != INF}) == few
    assert len(set(many)) == len(few) + 1


@pytest.mark.parametrize("draw", DRAWS.values(), ids=DRAWS)
def test_the_assignment_is_exactly_the_best_that_brute_force_finds(draw):
    r = random.Random(0)
    for _ in range(150):
        n, m, holes = r.randint(1, 5), r.randint(1, 5), r.choice([0, 0, 0.2, 0.6])
        maximize = r.random() < 0.5
        costs = [
            [r.choice([INF, -INF]) if r.random() < holes else draw(r) for _ in range(m)]
            for _ in range(n)
        ]
        allowed = list(every_assignment(costs))
        if not allowed:
            with pytest.raises(ag.InfeasibleAssignmentError) as caught:
                ag.optimal_assignment(costs, maximize=maximize)
            assert_breaks_halls_condition(costs, caught.value)
            continue
        best = (max if maximize else min)(exact_total(costs, pairs) for pairs in allowed)
        result = ag.optimal_assignment(costs, maximize=maximize)
        assert result.pairs in allowed
        assert exact_total(costs, result.pairs) == best
        assert type(result.total) is type(draw(r))
        assert result.total == (float(best) if isinstance(result.total, float) else best)
        assert_prices_prove(costs, result, maximize)


@pytest.mark.parametrize("draw", DRAWS.values(), ids=DRAWS)
@pytest.mark.parametrize("shape", [(25, 25), (22, 25)])
def test_on_larger_tables_the_unrounded_prices_are_an_exact_proof(draw, shape):
    r, (n, m) = random.Random(1), shape
    for holes in (0, 0.7):
        costs = [
            [INF if i != j and r.random() < holes else draw(r) for j in range(m)] for i in range(n)
        ]
        table = read_table(costs)
        column_of, u, v, scale = solve_exactly(table)
        unit = Fraction(2) ** scale / table.denominator
        pairs = list(enumerate(column_of.tolist()))
        result = ag.AssignmentResult(pairs, exact_total(costs, pairs), u * unit, v * unit)
        assert_prices_prove(costs, result, maximize=False)


@pytest.mark.parametrize("shape", [(300, 300), (250, 300), (300, 250), (1, 70_000)])
@pytest.mark.parametrize("maximize", [False, True])
def test_the_total_is_scipys(shape, maximize):
    rng, (n, m) = np.random.default_rng(0), shape
    for costs in [
        rng.integers(-5, 5, shape),
        rng.normal(size=shape),
        cdist(rng.random((n, 2)), rng.random((m, 2))),
        np.outer(range(n), range(m)),
        np.where(rng.random(shape) < 0.9, -INF if maximize else INF, rng.random(shape)),
    ]:
        costs.flags.writeable = False
        best = costs[linear_sum_assignment(costs, maximize=maximize)].sum()
        result = ag.optimal_assignment(costs, maximize=maximize)
        assert result.total == pytest.approx(best, rel=1e-12)
        assert result.total == math.fsum(costs[i, j] for i, j in result.pairs)


@pytest.mark.parametrize("big", [1e18, 1e300, sys.float_info.max])
def test_a_big_cost_hides_no_small_one_even_if_it_must_be_paid(big):
    costs = np.random.default_rng(0).random((40, 40))
    costs[np.random.default_rng(1).random((40, 40)) < 0.5] = big
    rest = np.where(costs == big, INF, costs)
    result = ag.optimal_assignment(costs)
    assert [j for _, j in result.pairs] == linear_sum_assignment(rest)[1].tolist()
    assert math.fsum(result.row_prices + result.column_prices) == pytest.approx(result.total)
    costs[0] = big
    pairs = ag.optimal_assignment(costs).pairs
    assert [j for _, j in pairs[1:]] == linear_sum_assignment(rest[1:])[1].tolist()


@pytest.mark.parametrize(
    ("costs", "total"),
    [
        (np.array([[True, False], [True, True]]), 2),
        (np.array([[-128, -128], [-127, -128]], np.int8), -255),
        (np.array([[2**64 - 1, 2**64 - 2], [0, 0]], np.uint64), 2**64 - 1),
        (np.array([[-(2**63), -(2**63)], [1 - 2**63, -(2**63)]]), 1 - 2**64),
        (np.array([[0.5, 0.25], [INF, 60000]], np.float16), 60000.5),
        (np.array([[0.5, 0.25], [INF, 1]], np.longdouble), 1.5),
        (np.array([[1, 2], [3, 5]], ">i4"), 6),
        (np.array([[Fraction(1, 3), 0], [0, 1]]), Fraction(4, 3)),
        ((range(2), np.array([5, 7])), 7),
        ([[2**53 + 1, 2**53], [INF, 0]], 2**53 + 1),
        ([[1, 0.5], [-INF, 1e18]], 1e18),
        ([[Decimal("0.1"), 0], [Decimal("Infinity"), 10**30]], Decimal(f"{10**30}.1")),
        ([[Decimal("0.5"), 0], [0, Fraction(1, 3)]], Fraction(5, 6)),
    ],
)
def test_any_type_of_number_is_read_exactly_and_left_unchanged(costs, total):
    before = repr(costs)
    found = ag.optimal_assignment(costs, maximize=True).total
    assert (found, type(found)) == (total, type(total))
    assert repr(costs) == before


def test_long_integers_are_not_rounded_to_match_the_floats_beside_them():
    rows = [[2**60 + 1, 2.0**60], [2**60, 2.0**60]]
    for costs in rows, pd.DataFrame(rows):
        assert ag.optimal_assignment(costs).pairs == [(0, 1), (1, 0)]
        assert ag.optimal_assignment(costs, maximize=True).pairs == [(0, 0), (1, 1)]


@pytest.mark.parametrize(
    ("costs", "shape"), [([], (0, 0)), ([[], []], (2, 0)), (np.empty((0, 3)), (0, 3))]
)
def test_an_empty_table_has_the_empty_assignment(costs, shape):
    result = ag.optimal_assignment(costs)
    assert result == ag.AssignmentResult([], 0, [0] * shape[0], [0] * shape[1])


@pytest.mark.parametrize(
    ("costs", "message"),
    [
        (np.array([[1, INF], [math.nan, 2]]), "row 1, column 0 is NaN"),
        ([[2**70, math.nan]], "row 0, column 1 is NaN"),
        ([[Decimal("sNaN")]], "is NaN"),
        ([[1, 2], [3]], "Row 1 has 1 cost, but row 0 has 2"),
        ([[1, "2"]], "column 1 is the text '2'"),
        (np.array([["1"]]), "the text '1'"),
        ([[1, None]], "is None, not a number"),
        ([[1j]], "not a number"),
        ([[[1]]], "not a number"),
        (np.array([[1]], "timedelta64[s]"), "not a number"),
        ([1, 2], "Row 0 is 1, not a list"),
        (["12"], "not a list"),
        (np.ones(3), "rows and columns"),
        ({0: {0: 1}}, "not dict"),
        (sparse.eye_array(2), "sparse or masked"),
        (np.ma.masked_equal([[1, 2]], 1), "sparse or masked"),
        ([[Decimal("1e999999999")]], "exponents are limited"),
        (np.full((2, 2), 1e308), "too large for a float"),
    ],
)
def test_bad_costs_are_refused_by_name(costs, message):
    with pytest.raises(ag.InputError, match=message):
        ag.optimal_assignment(costs)


def test_fractions_that_would_fill_the_memory_are_refused(monkeypatch):
    monkeypatch.setattr("algograph_core.matching.assignment._table._MOST_BITS", 100)
    with pytest.raises(ag.TooLargeError, match="common denominator"):
        ag.optimal_assignment([[Fraction(1, k) for k in range(1, 20)]])


def test_maximize_is_not_read_from_text():
    with pytest.raises(ag.InputError, match="True or False"):
        ag.optimal_assignment([[1]], maximize="no")


@pytest.mark.parametrize(
    ("costs", "message"),
    [
        ([[1, INF, INF], [1, 2, 3], [4, INF, INF]], r"Rows 0, 2 cannot .* only 1 column .*\(0\)"),
        ([[INF, INF], [1, 2], [INF, INF]], r"Columns 0, 1 cannot .* only 1 row .*\(1\)"),
        ([[1, 2], [INF, INF]], "Row 1 cannot be served"),
    ],
)
def test_the_error_names_those_that_cannot_be_served_and_pickles(costs, message):
    with pytest.raises(ag.InputError, match=message) as caught:
        ag.optimal_assignment(costs)
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (str(copy), vars(copy)) == (str(caught.value), vars(caught.value))


def test_a_large_table_needs_little_more_memory_than_one_copy():
    costs = np.random.default_rng(0).normal(size=(1100, 1000))
    ag.optimal_assignment(costs[:9, :8])
    _, peak = with_traced_peak(lambda: ag.optimal_assignment(costs, maximize=True))
    assert peak < 1.5 * costs.nbytes
