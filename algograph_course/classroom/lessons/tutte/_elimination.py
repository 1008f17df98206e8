"""What ``watch`` looks for in the student's elimination, and the matrices that it runs on.

The student may cut rows off, leave them in place and move on, or recurse on what is left.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.algebra.pfaffian import pfaffian
from algograph_core.graphs.families import examples

from .._shared import kit, roles
from .._shared.pfaffian_terms import graph_on, numbered

LARGEST = 24  # rows of any case
# Fraction multiplies in _mul. The three rules take n³/2 such products, or 2n³ on whole rows.
MOST_PRODUCTS = 3 * LARGEST**3
_ROUNDING = 1e-9  # for a student who works in floating point


def with_fractions(G: nx.Graph, seed: int = 0) -> Any:
    """A skew-symmetric matrix with a small whole number, as a Fraction, on each edge."""
    values = np.random.default_rng(seed).integers(1, 4, (len(G), len(G)))
    upper = np.triu(nx.to_numpy_array(G, dtype=int, weight=None) * values)
    return np.array([[Fraction(x) for x in row] for row in (upper - upper.T).tolist()], object)


def exact_pfaffian(A: Any) -> Fraction:
    """Of the skew-symmetric matrix that has A's entries above its diagonal."""
    return _pfaffian(tuple(map(tuple, np.triu(A, 1).tolist())))


@lru_cache(maxsize=256)
def _pfaffian(rows: tuple[tuple[Any, ...], ...]) -> Fraction:
    upper = np.array([[Fraction(x) for x in row] for row in rows], object)
    return Fraction(str(pfaffian(upper - upper.T))) if rows else Fraction(1)


def _close(x: Any, y: Any) -> bool:
    return math.isclose(x, y, rel_tol=_ROUNDING, abs_tol=_ROUNDING)


def _matrix(value: Any, now: kit.Moment) -> Any:
    if isinstance(value, list) and not value:
        return np.zeros((0, 0))
    found = roles.matrix(value, now)
    return found if all(roles.number(x, now) is not None for x in found.flat) else None


def _unskewed(A: Any) -> Any:
    if A.shape[0] != A.shape[1]:
        return np.ones(A.shape, bool)
    return abs((A + A.T).astype(float)) > _ROUNDING


@dataclass(frozen=True)
class _Split:
    """The work so far: the rows from ``done`` on are left, and ``product`` has been taken out."""

    A: Any
    done: int
    product: Any
    start: Fraction  # the Pfaffian of the matrix that this call was given

    @property
    def left(self) -> Any:
        return self.A[self.done :, self.done :]

    @property
    def value(self) -> Any:
        return self.product * exact_pfaffian(self.left)

    @property
    def sound(self) -> bool:
        return not _unskewed(self.left).any() and _close(self.value, self.start)


def _split(now: kit.Moment) -> _Split:
    """While A has all its rows, those that are done with can be told only by the invariant."""
    A, given = now["A"], np.asarray(now.call[0])
    product, start = now.get("product", 1) * now.get("sign", 1), exact_pfaffian(given)
    if len(A) < len(given):
        return _Split(A, 0, product, start)
    # A round that changes nothing is not counted, and the latest may still be under way.
    rounds = now.rounds if now.settled and not now.returning else max(now.rounds - 1, 0)
    moved_on = "product" in now and now.rounds > 0
    places = range(min(2 * rounds, len(A)), len(A) + 1, 2) if moved_on else [0]
    readings = [_Split(A, k, product, start) for k in places]
    if product in (1, -1):  # a recursion takes nothing out until it returns, perhaps not the sign
        signs = [product] if "sign" in now or "product" in now else [1, -1]
        readings += [_Split(A, 0, sign, start) for sign in signs]
    return next((reading for reading in readings if reading.sound), readings[0])


def _drift(now: kit.Moment, split: _Split) -> list[str]:
    if _close(split.value, split.start):
        return []
    said = f"it is {kit.shown(split.value)}, and began as {split.start}"
    if _close(split.value, -split.start):
        return [f"{said}: only the sign is wrong, and each swap changes that once"]
    before = now.before.get("A", split.A)
    if len(before) > len(split.A) and (abs(before[0, 2:]) > _ROUNDING).any():
        return [f"{said}: row 0 still had other entries than A[0, 1] when it was cut off"]
    return [said]


def _wrong_return(now: kit.Moment, split: _Split) -> list[str]:
    if roles.number(now.answer, now) is None:
        return [f"it returns {kit.shown(now.answer, 40)}"]
    if _close(now.answer, split.start):
        return []
    rows, returned = len(split.left), kit.shown(now.answer)
    if not rows:
        return [f"no row is left, so that is the product {split.product}, and not {returned}"]
    if not split.left[0].any():
        return [f"the first row that is left is all zeros, so that is 0, and not {returned}"]
    rest = f"the {kit.counted(rows, 'row')} left have the Pfaffian {exact_pfaffian(split.left)}"
    return [f"{rest}, so that is {split.value}, and not {returned}"]


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    split = _split(now)
    A, faults = split.A, []
    if A.shape[0] != A.shape[1]:
        faults = [f"it is {A.shape[0]} × {A.shape[1]}, and not even square"]
    elif len(places := np.argwhere(_unskewed(split.left)) + split.done):
        u, v = places[0]
        faults = [f"A[{u}, {v}] is {A[u, v]}, and A[{v}, {u}] is {A[v, u]}"]
        if u == v:
            faults = [f"A[{u}, {u}] is {A[u, u]}, and not 0"]
    found = [kit.claim("What is left of A is skew-symmetric", faults, about=["A"])]
    if faults:
        return found
    kept = "The product so far, times the Pfaffian of what is left, never changes"
    found.append(kit.claim(kept, _drift(now, split), about=["A", "product", "sign"]))
    spent = now.calls["_mul"]
    costly = [f"there have been {spent:,} already"] if spent > MOST_PRODUCTS else []
    found.append(kit.claim("The multiplications stay within O(n³)", costly, about=["A"]))
    if now.returning:
        result = "It returns the product so far, times the Pfaffian of what is left"
        found.append(kit.claim(result, _wrong_return(now, split), about=["A", "product"]))
    return found


def _draw(now: kit.Moment) -> Figure:
    split, n = _split(now), max(len(now.arguments[0]), *now["A"].shape)
    A, before = split.A, now.before.get("A", split.A)
    cells, fill = np.full((n, n), "", object), np.full((n, n), kit.FAINT, object)
    changed = before != A if before.shape == A.shape else np.zeros(A.shape, bool)
    wrong = np.zeros(A.shape, bool)
    wrong[split.done :, split.done :] = _unskewed(split.left) & now.settled
    corner = np.s_[n - A.shape[0] :, n - A.shape[1] :]
    plain = np.where(changed, kit.PALE_ORANGE, np.where(A != 0, kit.PALE_BLUE, kit.PAPER))
    cells[corner], fill[corner] = A, np.where(wrong, kit.RED, plain)
    fill[: split.done], fill[:, : split.done] = kit.FAINT, kit.FAINT
    title = f"A, with the product so far {kit.number(split.product)}"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=3.8, keyed=True)
    kit.draw_matrix(ax, cells, fill=fill)
    if now.settled and not wrong.any() and not split.sound:
        ax.title.set(text=f"{title}: in all {kit.number(split.value)}, not {split.start}")
        ax.title.set_color(kit.RED)
    looks = {"just changed": (kit.PALE_ORANGE, "s"), "done with": (kit.FAINT, "s")}
    kit.key(figure, vertices=looks | ({"not skew": (kit.RED, "s")} if wrong.any() else {}))
    return figure


def _caption(now: kit.Moment) -> str:
    A, before = now["A"], now.before.get("A")
    if before is None:
        return f"It starts from a matrix of {kit.counted(len(A), 'row')}."
    if now.returning or len(A) > len(before):
        return ""
    if A.shape != before.shape:
        return f"The matrix shrinks from {kit.counted(len(before), 'row')} to {len(A)}."
    if (changed := before != A).any():
        return _operation(A, before, changed)
    for name in ("product", "sign"):
        old, new = now.before.get(name), now.get(name)
        if old and new is not None and new != old:
            factor = "changes sign" if new == -old else f"takes the factor {kit.shown(new / old)}"
            return f"The product so far {factor}."
    return ""


def _operation(A: Any, before: Any, changed: Any) -> str:
    for kind, new, old, moved in ("row", A, before, changed), ("column", A.T, before.T, changed.T):
        lines = np.flatnonzero(moved.any(axis=1)).tolist()
        if len(lines) == 2 and np.array_equal(new[lines], old[lines[::-1]]):
            return f"It swaps the {kind}s {lines[0]} and {lines[1]}."
    rows, columns = (np.flatnonzero(changed.any(axis=axis)) for axis in (1, 0))
    if len(rows) == len(columns) == 1:
        return f"A[{rows[0]}, {columns[0]}] becomes {A[rows[0], columns[0]]}."
    if len(rows) == 1 or len(columns) == 1:
        return (
            f"It adds to row {rows[0]}." if len(rows) == 1 else f"It adds to column {columns[0]}."
        )
    return f"It changes {kit.counted(int(changed.sum()), 'entry')} of A."


def _sign(value: Any, now: kit.Moment) -> Any:
    return value if isinstance(value, int) and roles.number(value, now) in (1, -1) else None


def _swapping() -> nx.Graph:
    """Each of the first two rounds needs a swap, and has a row to clear."""
    return graph_on(6, [(0, 3), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4), (4, 5)])


SHRINKING = kit.Lens(
    ("A",),
    ("sign", "product"),
    _draw,
    _invariants,
    _caption,
    graphs={"Two swaps": _swapping(), "The prism": examples.prism()},
    arguments=lambda G: (with_fractions(numbered(G)),),
    roles={
        "A": kit.Role("what is left of the matrix", _matrix),
        "product": kit.Role("the factors and signs taken out so far", roles.number),
        "sign": kit.Role("the sign, if it is kept apart", _sign),
    },
    returns=True,
)
