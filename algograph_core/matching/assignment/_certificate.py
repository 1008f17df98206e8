"""The proof that an assignment is cheapest: a price u for each row and v for each column.

If u[i] + v[j] ≤ c[i, j] for every allowed pair, an assignment costs at least the prices of the rows
and columns that it uses. Where columns are left over, no v may be positive, so that this is at
least Σu + Σv. An assignment costs just that if its own pairs meet their prices, and the columns
that it leaves have the price 0.
"""

from collections.abc import Callable

import numpy as np

from algograph_core._types import IntArray
from algograph_core.errors import CertificateError
from algograph_core.matching.assignment._table import Table, blocks

_ROUNDING = 2.0**-50  # of a price: room for its own rounding, and for that of the check's sums
_LEAST_FLOAT = 2.0**-1074


def check_round(c: IntArray, column_of: IntArray, u: IntArray, v: IntArray) -> None:
    """Check the method's answer on the integers that it was given, exactly."""
    _check_columns(column_of, v, c.shape)
    _check_prices(lambda rows: c[rows] - v, column_of, u, u, v - v)


def check_answer(table: Table, column_of: IntArray, u: np.ndarray, v: np.ndarray) -> None:
    """Check the final prices on the user's own costs: exactly, or for floats up to rounding."""
    _check_columns(column_of, v, table.values.shape)
    if u.dtype.kind == "f":
        u_error, v_error = (np.abs(prices) * _ROUNDING + _LEAST_FLOAT for prices in (u, v))
    else:
        if max(table.largest, np.abs(u).max(), np.abs(v).max()) < 2**62:
            u, v = u.astype(np.int64), v.astype(np.int64)
        u_error, v_error = np.zeros_like(u), np.zeros_like(v)
    lowered = v - v_error

    def net_costs(rows: slice) -> np.ndarray:
        net = table.block(rows) - lowered
        if table.forbidden is None:
            return net
        # A forbidden pair undercuts no price, and never meets one.
        return np.where(table.forbidden[rows], u[rows, None], net)

    if table.forbidden is not None and table.forbidden[np.arange(len(u)), column_of].any():
        raise CertificateError("The assignment uses a forbidden pair.")
    with np.errstate(over="ignore"):  # a net cost that overflows is still on the right side
        _check_prices(net_costs, column_of, u - u_error, u + u_error, 2 * v_error)


def _check_columns(column_of: IntArray, v: np.ndarray, shape: tuple[int, ...]) -> None:
    n, m = shape
    left_over = ~np.isin(np.arange(m), column_of)
    if len(column_of) != n or np.count_nonzero(left_over) != m - n:
        raise CertificateError("The assignment does not give each row a column of its own.")
    if n < m and ((v > 0).any() or (v[left_over] != 0).any()):
        raise CertificateError("A column has a positive price, or is left over but has a price.")


def _check_prices(
    net_costs: Callable[[slice], np.ndarray],
    column_of: IntArray,
    least: np.ndarray,
    most: np.ndarray,
    v_error: np.ndarray,
) -> None:
    """No c[i, j] − v[j] is below row i's price, and that of its own column is not above it."""
    for rows in blocks((len(column_of), len(v_error))):
        net, own = net_costs(rows), column_of[rows]
        if not (net.min(axis=1) >= least[rows]).all():
            raise CertificateError("A pair costs less than the prices of its row and column.")
        if not (net[np.arange(len(own)), own] <= most[rows] + v_error[own]).all():
            raise CertificateError("A chosen pair costs more than its row's and column's prices.")
