"""The method's defining idea, its limits, and the check on its prices."""

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

import algograph_core as ag
from algograph_core.matching.assignment import _scaling
from algograph_core.matching.assignment import hungarian as method
from algograph_core.matching.assignment._certificate import check_assignment
from algograph_core.matching.assignment._table import read_table
from algograph_core.matching.assignment.hungarian import FORBIDDEN, cost_bits, hungarian


def test_the_last_row_moves_every_other_along_a_chain_that_the_prices_prove():
    """Row i likes column i, and column i + 1 nearly as well. The last row can afford only 0."""
    n = 30
    c = np.full((n, n + 1), 1000)
    c[range(n - 1), range(n - 1)] = 0
    c[range(n - 1), range(1, n)] = 1
    c[-1, 0] = 0
    assert hungarian(c[:-1])[0].tolist() == list(range(n - 1))
    column_of, u, v = hungarian(c)
    assert column_of.tolist() == [*range(1, n), 0]
    assert (c >= u[:, None] + v).all()
    assert u.sum() + v.sum() == n - 1


def test_the_longest_chain_of_the_largest_costs_does_not_overflow():
    n = 255
    most = 2 ** cost_bits(n, any_forbidden=True) - 1
    c = np.full((n, n), FORBIDDEN)
    c[range(n - 1), range(n - 1)] = -most
    c[range(n), [*range(1, n), 0]] = most
    column_of, u, v = hungarian(c)
    assert column_of.tolist() == [*range(1, n), 0]
    assert sum(u.tolist()) + sum(v.tolist()) == n * most


def test_the_kernel_returns_when_its_budget_is_spent_and_resumes_where_it_stopped(monkeypatch):
    c, starts, serve = np.random.default_rng(0).integers(0, 99, (9, 9)), [], method._serve_rows

    def watched(c, state, row, budget):
        starts.append(row)
        return serve(c, state, row, budget)

    monkeypatch.setattr(method, "_WORK_PER_CALL", 1)
    monkeypatch.setattr(method, "_serve_rows", watched)
    assert ag.optimal_assignment(c).total == c[linear_sum_assignment(c)].sum()
    assert starts == list(range(9))


@pytest.mark.parametrize("unit", [1, 1e-200, 2**70])
@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(
    ("columns", "u", "v", "fault"),
    [
        ([1, 1], [2, 3], [0, -1, 0], "partner of its own"),
        ([2, 0], [2, 3], [0, 0, 0], "forbidden"),
        ([0, 1], [2, 3], [0, -1, 0], "costs more"),
        ([0, 1], [4, 2], [0, 0, 0], "costs less"),
        ([1, 0], [1, 2], [1, 0, 0], "positive"),
        ([1, 0], [2, 3], [0, -1, -1], "belongs to no pair"),
    ],
)
def test_each_fault_in_a_certificate_is_found(columns, u, v, fault, turned, unit):
    table = read_table([[4 * unit, unit, np.inf], [3 * unit, 2 * unit, 9 * unit]])

    def check(columns, u, v):
        pairs = np.array([[0, 1], columns])
        prices = [np.array([p * unit for p in side], object) for side in (u, v)]
        prices = [side.astype(float) if table.is_float else side for side in prices]
        if turned:
            check_assignment(table.transposed(), *pairs[::-1], *prices[::-1])
        else:
            check_assignment(table, *pairs, *prices)

    check([1, 0], [2, 3], [0, -1, 0])
    with pytest.raises(ag.CertificateError, match=fault):
        check(columns, u, v)


@pytest.mark.parametrize("costs", [[[1, 2], [2, 1]], [[1.0, 1 + 2**-52], [1 + 2**-52, 1.0]]])
def test_a_wrong_assignment_is_never_returned_however_close_it_is(costs, monkeypatch):
    monkeypatch.setattr(_scaling, "hungarian", lambda c: (np.array([1, 0]), *hungarian(c)[1:]))
    with pytest.raises(ag.CertificateError):
        ag.optimal_assignment(costs)
