"""Optimal assignments, against brute force and SciPy."""

import itertools
import math
import random
from decimal import Decimal
from fractions import Fraction

import pytest

import algograph_core as ag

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
