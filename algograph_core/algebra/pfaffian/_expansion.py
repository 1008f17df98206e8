"""The Pfaffian of a matrix with symbols, by expansion along a row.

Cost: that of the polynomials met on the way. A minor is expanded once, however often it is needed,
and the sparsest row goes first, so forced pairs cost nothing and dead ends are found early.
Symbols: a polynomial maps each term, a sorted tuple of numbered factors, to its coefficient.
"""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import numpy as np

from algograph_core.errors import TooLargeError

_MOST_TERMS = 20_000
_MOST_STEPS = 3_000_000

_Polynomial = dict[tuple[int, ...], Any]
_Row = dict[int, _Polynomial]


def expand(A: np.ndarray) -> Any:
    """The Pfaffian of a skew-symmetric array of SymPy expressions."""
    import sympy

    n = len(A)
    if n % 2:
        return sympy.Integer(0)
    number: dict[Any, int] = defaultdict(lambda: len(number))
    rows: list[_Row] = [{} for _ in range(n)]
    for i, j in np.argwhere(np.triu(A.astype(bool), 1)).tolist():
        parts = A[i, j].expand().as_coefficients_dict().items()
        entry: _Polynomial = {
            (number[x],): int(c) if c.is_Integer else c for x, c in parts if not c.is_zero
        }
        if entry:
            rows[i][j] = rows[j][i] = entry
    sums = any(len(entry) > 1 for row in rows for entry in row.values())
    terms = _terms(rows, _budget(n, _MOST_STEPS if sums else _MOST_TERMS))
    factors = list(number)
    total = sympy.Add(*(sympy.Mul(c, *(factors[x] for x in term)) for term, c in terms.items()))
    return total if all(x.is_Symbol or x == 1 for x in factors) else total.expand()


def _terms(rows: list[_Row], spend: Callable[[int, int], None]) -> _Polynomial:
    """Pair the index that has the fewest partners left with each of them in turn.

    ``rows[i][j]`` and ``rows[j][i]`` both hold the entry above the diagonal, unless it is zero.
    """
    known: dict[frozenset[int], _Polynomial] = {frozenset(): {(): 1}}

    def minor(left: frozenset[int]) -> _Polynomial:
        if left not in known:
            i = min(left, key=lambda v: (len(left.intersection(rows[v])), v))
            total: _Polynomial = defaultdict(int)
            for j in left.intersection(rows[i]):
                sign = (-1) ** sum(min(i, j) < v < max(i, j) for v in left)  # indices in between
                rest = minor(left - {i, j})
                spend(len(left) + len(rows[i][j]) * len(rest), len(total) + len(rest))
                for factor, a in rows[i][j].items():
                    for term, b in rest.items():
                        total[tuple(sorted(term + factor))] += sign * a * b
            known[left] = {term: c for term, c in total.items() if c}
        return known[left]

    return minor(frozenset(range(len(rows))))


def _budget(n: int, most_terms: int) -> Callable[[int, int], None]:
    """A function to tell of the next steps, and of the terms that they may leave."""
    spent = 0

    def spend(steps: int, terms: int) -> None:
        nonlocal spent
        spent += steps
        if terms > most_terms or spent > _MOST_STEPS:
            limit = f"{most_terms:,} terms" if terms > most_terms else f"{_MOST_STEPS:,} steps"
            raise TooLargeError(
                f"Expanding this {n} × {n} Pfaffian passes the limit of {limit}. "
                "Put whole numbers or floats in place of the symbols."
            )

    return spend
