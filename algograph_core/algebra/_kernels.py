"""Compiled loops on centred residues: whole numbers from −(p − 1)/2 to p/2, held in float64."""

import numpy as np
from numba import njit

from algograph_core._types import BoolArray, FloatArray, IntArray


@njit(cache=True)
def residue(x: float, p: float) -> float:
    """The centred residue of a whole number x with |x| ≤ 2^53 − p."""
    r = x - p * np.rint(x * (1.0 / p))
    # Near a tie the rounded quotient can be off by one.
    r = r - p if r > 0.5 * p else r
    return r + p if r <= -0.5 * p else r


@njit(cache=True)
def reciprocal(x: float, p: float) -> float:
    """1/x modulo p, by Euclid's algorithm. x must be a nonzero residue."""
    a, b, s, t = p, x, 0.0, 1.0  # throughout, a ≡ s·x and b ≡ t·x
    while b != 0:
        q = np.rint(a / b)
        a, b, s, t = b, a - q * b, t, s - q * t
    return residue(a * s, p)  # a is ±1


@njit(cache=True)
def reduce_all(x: FloatArray, p: float) -> None:
    """Replace each entry of a vector by its residue."""
    for i in range(x.size):
        x[i] = residue(x[i], p)


@njit(cache=True)
def uncentre(x: FloatArray, p: float, out: IntArray) -> None:
    """Write a vector's residues as integers from 0 to p − 1."""
    for i in range(x.size):
        out[i] = x[i] + p if x[i] < 0 else x[i]


@njit(cache=True)
def add_multiple(x: FloatArray, factor: float, y: FloatArray, p: float) -> None:
    """x ← x + factor·y modulo p, for vectors."""
    for i in range(x.size):
        x[i] = residue(x[i] + factor * y[i], p)


def submatrix(X: FloatArray, rows: IntArray, columns: IntArray) -> FloatArray:
    """A copy of X[np.ix_(rows, columns)], made several times faster. Indices are not checked."""
    block = np.empty((len(rows), len(columns)))
    _gather(X, rows, columns, block)
    return block


@njit(cache=True)
def _gather(X: FloatArray, rows: IntArray, columns: IntArray, block: FloatArray) -> None:
    for i in range(len(rows)):
        source, target = X[rows[i]], block[i]
        for j in range(len(columns)):
            target[j] = source[columns[j]]


@njit(cache=True)
def place(X: FloatArray, rows: IntArray, columns: IntArray, block: FloatArray) -> None:
    """X[np.ix_(rows, columns)] = block. Indices are not checked."""
    for i in range(len(rows)):
        source, target = block[i], X[rows[i]]
        for j in range(len(columns)):
            target[columns[j]] = source[j]


@njit(cache=True)
def exchange_rows(
    rows: FloatArray, column: IntArray, pivot: FloatArray, taken: BoolArray, p: float
) -> None:
    """Exchange each of a few rows with its first nonzero column that is not yet taken.

    Sums are reduced only when they are read, so a row gathers one product for each other row.
    """
    height, width = rows.shape
    for i in range(height):
        row = rows[i]
        reduce_all(row, p)
        c = 0
        while c < width and (taken[c] or row[c] == 0):
            c += 1
        if c == width:
            continue  # a combination of the rows above it
        column[i], pivot[i], taken[c] = c, row[c], True
        scale = -reciprocal(row[c], p)
        row[c] = -1.0
        for j in range(width):
            row[j] = residue(row[j] * scale, p)
        for k in range(height):
            other = rows[k]
            factor = residue(other[c], p)
            if k != i and factor != 0:
                other[c] = 0.0
                for j in range(width):
                    other[j] += factor * row[j]
    for i in range(height):
        reduce_all(rows[i], p)
