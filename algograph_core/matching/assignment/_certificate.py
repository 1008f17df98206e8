"""The proof that an assignment is cheapest: a price u for each row and v for each column.

If u[i] + v[j] ≤ c[i, j] for every allowed pair, an assignment costs at least the prices of the rows
and columns that it uses. If no price on the larger side is positive, that is at least Σu + Σv. An
assignment costs just this if its own pairs meet their prices, and all it leaves out is priced at 0.
"""

import numpy as np
from numba import njit

from algograph_core._types import IntArray
from algograph_core.errors import CertificateError
from algograph_core.matching.assignment._table import Table, blocks

_ROUNDING = 2.0**-50  # of a price: room for its own rounding, and for that of the check's sums


def check_assignment(
    table: Table, rows: IntArray, columns: IntArray, u: np.ndarray, v: np.ndarray
) -> None:
    """Check that the prices prove the pairs cheapest: exactly, or for floats up to rounding."""
    n, m = table.values.shape
    _check_side(rows, u, n, min(n, m))
    _check_side(columns, v, m, min(n, m))
    if table.forbidden is not None and table.forbidden[rows, columns].any():
        raise CertificateError("The assignment uses a forbidden pair.")

    with np.errstate(over="ignore"):  # a float that overflows still compares rightly
        (u_low, u_high), (v_low, v_high) = _bounds(table, u), _bounds(table, v)
        if not (table.part((rows, columns)) - v_high[columns] <= u_high[rows]).all():
            raise CertificateError("A chosen pair costs more than its row's and column's prices.")
        for block in blocks((n, m)):
            costs = table.part(block)
            if object in (costs.dtype, u_low.dtype, v_low.dtype):
                undercuts = costs.astype(object) - v_low < u_low[block, None]
            else:
                undercuts = _undercuts(costs, u_low[block], v_low)
            if table.forbidden is not None:
                undercuts &= ~table.forbidden[block]
            if undercuts.any():
                raise CertificateError("A pair costs less than its row's and column's prices.")


def _check_side(chosen: IntArray, prices: np.ndarray, size: int, pairs: int) -> None:
    left_out = ~np.isin(np.arange(size), chosen)
    if len(chosen) != pairs or np.count_nonzero(left_out) != size - pairs:
        raise CertificateError("Each member of the smaller side needs a partner of its own.")
    if left_out.any() and ((prices > 0).any() or (prices[left_out] != 0).any()):
        raise CertificateError("On the larger side, a price is positive or belongs to no pair.")


def _bounds(table: Table, prices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The least and the most that each price could have been before it was rounded."""
    if table.is_float:
        error = np.abs(prices) * _ROUNDING
        return prices - error, prices + error
    fits = table.largest + int(np.abs(prices).max()) < 2**63
    prices = prices.astype(np.int64 if fits else object)
    return prices, prices


@njit(cache=True)
def _undercuts(costs: np.ndarray, u: np.ndarray, v: np.ndarray) -> np.ndarray:
    """Where u + v exceeds the cost. On easy tables NumPy would take as long as the solving."""
    found = np.empty(costs.shape, np.bool_)
    for i in range(len(u)):
        for j in range(len(v)):
            found[i, j] = costs[i, j] - v[j] < u[i]
    return found
