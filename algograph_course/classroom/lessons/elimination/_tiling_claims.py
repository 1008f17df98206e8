"""The invariants of the student's tiler.

The first B, ``dark`` and ``light`` are the reference, since some answers delete from them.
"""

import itertools
from collections.abc import Iterator
from typing import Any

import numpy as np

from algograph_core._types import IntArray

from .._shared import kit
from .._shared.past import first_with
from ._tiling import HOPELESS, Domino, Square, beside, covers, dominoes_in, misfits

_TOO_MANY_ONES = 8


class Board:
    """The rows and columns of B that are left, as far as the variables tell."""

    def __init__(self, now: kit.Moment) -> None:
        (self.squares, self.field), start = now.arguments, first_with(now, "B", "W") or now
        self.laid, self.B = now.get("M", []), start["B"] % self.field.p
        self.first_W = start.get("W", ())
        self.sides = self._sides(first_with(now, "dark", "light"))
        self.left: list[list[int]] | None = None
        if self.sides and "M" in now and ("W" in now or self.laid):
            count = covers(self.laid)
            self.left = [[i for i, xy in enumerate(side) if not count[xy]] for side in self.sides]
        elif "W" in now and np.array_equal(now["W"], self.first_W) and not self.laid:
            self.left = [list(range(len(self.B)))] * 2

    def _sides(self, at: Any) -> list[list[Square]]:
        """The squares of the rows and of the columns. Either shade may have the rows."""
        if at is None or not len(at["dark"]) == len(at["light"]) == len(self.B):
            return []
        sides = [at["dark"], at["light"]]
        return min(sides, sides[::-1], key=lambda order: len(self.strays(order)))

    def strays(self, sides: list[list[Square]]) -> list[Domino]:
        entries = [(sides[0][i], sides[1][j]) for i, j in np.argwhere(self.B)]
        return [(a, b) for a, b in entries if not beside(a, b)]

    def block(self, X: IntArray) -> Any:
        """What is left of X, whether or not the rest has been deleted. None if that is unclear."""
        if self.left is None or not 0 < len(self.left[0]) == len(self.left[1]):
            return None
        if X.shape == self.B.shape:
            return X[np.ix_(*self.left)] % self.field.p
        return X % self.field.p if len(X) == len(self.left[0]) else None

    def right_inverse(self) -> Any:
        """What is left of W should be this. None if what is left of B has no inverse."""
        B = self.block(self.B)
        return self.field.inverse(B).T if B is not None and self.field.det(B) else None


def only_ones(X: IntArray) -> bool:
    """More ones than chance would give, and nothing else: a pattern, and not a draw."""
    return bool(np.count_nonzero(X) >= _TOO_MANY_ONES and np.isin(X, (0, 1)).all())


def drawn(now: kit.Moment) -> bool:
    """Whether B has been filled, and not just begun. A loop may be filling it entry by entry."""
    return "W" in now or now.calls["det"] > HOPELESS


def _shade_faults(now: kit.Moment) -> Iterator[str]:
    squares = set(now.arguments[0])
    sides = {name: at[name] for name in ("dark", "light") if (at := first_with(now, name))}
    for name, side in sides.items():
        for xy in sorted(set(side) - squares):
            yield f"{xy} is not on the board"
        if 2 * len(side) != len(squares):
            yield f"{name} has {len(side)} of the {len(squares)}"
    if len(sides) == 2 and not set(sides["dark"]).isdisjoint(sides["light"]):
        yield "they are of the same shade"


def _pattern_faults(board: Board, now: kit.Moment) -> Iterator[str]:
    for a, b in board.strays(board.sides) if board.sides else ():
        yield f"it has an entry for {a} and {b}"
    places = sum(beside(a, b) for a, b in itertools.combinations(board.squares, 2))
    entries = np.count_nonzero(board.B)
    if entries > places or (entries < places and drawn(now)):
        yield f"it has {entries} entries, for {places} pairs of neighbours"
    if only_ones(board.B):
        yield "they are all 1"
    if (B := board.block(now["B"])) is not None and not np.array_equal(B, board.block(board.B)):
        yield "what is left of it no longer fits the bare squares"


def _inverse_faults(board: Board, now: kit.Moment) -> Iterator[str]:
    W, right = board.block(now["W"]) if "W" in now else None, board.right_inverse()
    if W is None or right is None or np.array_equal(W, right):
        return
    if now["W"].dtype.kind == "f" and (W % 1).any():
        yield "it holds fractions, so it was not computed modulo p"
    inverse = board.field.inverse(board.B)
    if np.array_equal(board.first_W, inverse) and not np.array_equal(inverse, inverse.T):
        yield "W is the inverse itself, and not its transpose"
    if np.array_equal(now["W"], now.last_round.get("W", ())):
        advice = ". Note that pivot returns a new matrix" if now.settled else " yet"
        yield f"a domino was laid, but W has had no pivot{advice}"
    if now.last_round and now.last_round.get("M") == board.laid:
        yield "W has had a pivot, but no domino was laid"
    wrong = kit.counted(int(np.count_nonzero(right != W)), "entry")
    due = board.laid and now.settled
    advice = ". A domino on row i and column j takes one pivot, at (i, j)" if due else ""
    yield f"it is wrong in {wrong}{advice}"


def _inverse_claim(board: Board, now: kit.Moment) -> kit.Invariant:
    """Besides the end of a round, W must be right just before each domino is laid, or after."""
    faults, before, overdue = list(_inverse_faults(board, now)), now.before, False
    if faults and isinstance(before, kit.Moment) and "W" in before and "M" in before:
        earlier = list(_inverse_faults(Board(before), before))
        if overdue := bool(earlier) and len(board.laid) > len(before["M"]):
            faults = earlier
    no_domino = bool(now.last_round) and now.last_round.get("M") == board.laid
    return kit.claim(
        "On the bare squares, W is the transpose of the inverse of B",
        faults,
        about=["W", "M"] if no_domino else ["W"],
        always=overdue,
    )


def _laying(board: Board, now: kit.Moment) -> list[kit.Invariant]:
    B, count = board.block(board.B), covers(board.laid)
    false = [f"{a} and {b} are not" for a, b in misfits(board.laid, board.squares)]
    if "M" in now.last_round and "M" not in now and not now.finished:
        false.append("what was laid is no pair of squares")
    twice = [f"{xy} is" for xy in count if count[xy] > 1]
    stuck = []
    if B is not None and not (false or twice or board.field.det(B)):
        stuck.append("the last domino did not pass the test" if board.laid else "draw again")
    return [
        kit.claim("Each domino covers two neighbours", false, about=["M"], always=True),
        kit.claim("No square is covered twice", twice, about=["M"], always=True),
        kit.claim("B is invertible on the bare squares", stuck, about=["M", "B"], always=True),
    ]


def invariants(now: kit.Moment) -> list[kit.Invariant]:
    sentence = "dark and light each hold the squares of one shade"
    found = [kit.claim(sentence, _shade_faults(now), about=["dark", "light"])]
    if "B" in now:
        board = Board(now)
        found += [
            kit.claim(
                "B has a random entry for each pair of neighbours, and no other",
                _pattern_faults(board, now),
                about=["B"],
                always=now.calls["det"] > HOPELESS,
            ),
            _inverse_claim(board, now),
            *_laying(board, now),
        ]
    if now.finished:
        found.append(kit.claim("It returns dominoes that cover the board", _bare(now), about=["M"]))
    return found


def _bare(now: kit.Moment) -> list[str]:
    try:
        count = covers(dominoes_in(now.answer))
    except (TypeError, ValueError):
        return ["what it returns is no list of pairs of squares"]
    return [f"{xy} is under {count[xy] or 'none'}" for xy in now.arguments[0] if count[xy] != 1]
