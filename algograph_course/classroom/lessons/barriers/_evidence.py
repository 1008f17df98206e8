"""What some draws say about D, and the invariants of a function that pools them."""

from collections.abc import Iterator, Sequence
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField

from .._shared import kit
from .._shared.barrier_parts import odd_components, upper_bound


def support(T: IntArray, F: PrimeField) -> set[int]:
    """The vertices that a draw misses: the nonzero rows of its null space."""
    return set(np.flatnonzero(F.null_space(T).any(axis=1)).tolist())


def pooled(draws: Sequence[IntArray], rank: float, F: PrimeField) -> set[int]:
    return set().union(*(support(T, F) for T in draws if F.rank(T) == rank))


def which_draw(value: Any, now: kit.Moment) -> int | None:
    """Reads a variable that holds one of the draws, as its place among them."""
    return next((i for i, T in enumerate(now.arguments[1]) if np.array_equal(T, value)), None)


class Pool:
    """A moment of ``decompose(G, draws, F)``. The highest rank may also be found in advance."""

    def __init__(self, now: kit.Moment) -> None:
        self.G, self.draws, self.F = now.arguments
        self.D, self.seen = set(now["D"]), self.draws[: now.get("T", -1) + 1]
        self.ranks = [self.F.rank(T) for T in self.draws]
        self.highest = max(self.ranks[: len(self.seen)], default=0)
        self.best = now["best"] if "best" in now else self._likely_best()
        self.A = nx.node_boundary(self.G, self.D)
        self.bound = 2 * upper_bound(self.G, self.A)
        self.odd = set().union(*odd_components(self.G, self.A))

    def _likely_best(self) -> int:
        """With no variable for it, the highest rank that accounts for D."""
        ranks = sorted({rank for rank in self.ranks if rank >= self.highest}, reverse=True)
        if self.seen:
            ranks = [self.highest, max(self.ranks)]
        fitting = (rank for rank in ranks if not self._false(rank) and not self._lost(rank))
        return next(fitting, ranks[0])

    def _false(self, rank: float) -> set[int]:
        return self.D - pooled(self.draws, rank, self.F)

    def _lost(self, rank: float) -> set[int]:
        return pooled(self.seen, rank, self.F) - self.D

    @property
    def false(self) -> set[int]:
        return self._false(self.best)

    @property
    def lost(self) -> set[int]:
        return self._lost(self.best)

    @property
    def proved(self) -> bool:
        return self.bound == self.best and self.odd == self.D


def invariants(now: kit.Moment) -> list[kit.Invariant]:
    pool = Pool(now)
    found = [
        kit.claim(
            "The rank that it keeps is the highest of the draws so far",
            _not_best(pool),
            about=["best"],
        ),
        kit.claim(
            "D holds only vertices that a draw of that rank misses", _false(pool), about=["D"]
        ),
        kit.claim(
            "D keeps every vertex that a draw of that rank has missed", _lost(pool), about=["D"]
        ),
    ]
    if "A" in now:
        wrong = _differences("A", now["A"], pool.A)
        found.append(kit.claim("A is the neighbours of D outside D", wrong, about=["A"]))
    found += _stopping(now, pool)
    # It may go on past a proof. But should it then give up, the test that let the proof pass is
    # to blame, so no invariant vouches for this round.
    past_a_proof = now.settled and now.rounds and not now.finished and pool.proved
    return [] if past_a_proof and all(x.holds for x in found) else found


def _not_best(pool: Pool) -> Iterator[str]:
    if pool.seen and pool.best < pool.highest:
        yield f"it is {pool.best}, but a draw had rank {pool.highest}"
    elif pool.best > 0 and pool.best not in pool.ranks:
        yield f"it is {pool.best}, which is the rank of no draw"


def _false(pool: Pool) -> Iterator[str]:
    for v in sorted(pool.false):
        lower = [pool.F.rank(T) for T in pool.seen if v in support(T, pool.F)]
        if lower and max(lower) < pool.best:
            yield f"{v} comes from a draw of the lower rank {max(lower)}"
        else:
            yield f"no draw of rank {pool.best} misses {v}"


def _lost(pool: Pool) -> Iterator[str]:
    for v in sorted(pool.lost):
        draw = next(i for i, T in enumerate(pool.seen) if v in pooled([T], pool.best, pool.F))
        yield f"draw {draw} misses {v}, which is not in D"


def _differences(name: str, given: Any, right: set[int]) -> Iterator[str]:
    yield from (f"{v} should not be in {name}" for v in sorted(set(given) - right))
    yield from (f"{v} is missing from {name}" for v in sorted(right - set(given)))


def _stopping(now: kit.Moment, pool: Pool) -> list[kit.Invariant]:
    """The two halves of a proof, and then what is done with or without one."""
    returns_sets = now.finished and now.answer is not None
    apart = (
        [f"the bound is {pool.bound}, and the rank {pool.best}"] if pool.bound != pool.best else []
    )
    found = [
        kit.claim(
            "It returns sets only when the bound from A meets that rank",
            apart if returns_sets else (),
            about=["best", "A"],
        ),
        kit.claim(
            "It returns sets only when D is the whole of the odd components of G − A",
            _differences("D", pool.D, pool.odd) if returns_sets else (),
            about=["D"],
        ),
    ]
    if returns_sets:
        sentence = "The sets returned are D, its other neighbours, and the rest"
        found.append(kit.claim(sentence, _misreported(now.answer, pool), about=["D", "A"]))
    elif now.finished:
        sentence = "It gives up only when the draws have run out with no proof"
        found.append(kit.claim(sentence, _too_soon(pool), about=["best", "D", "A"]))
    return found


def _misreported(answer: Any, pool: Pool) -> Iterator[str]:
    try:
        D, A, C = map(set, answer)
    except (TypeError, ValueError):
        yield f"{kit.shown(answer, 60)} is not three sets"
        return
    yield from _differences("the first", D, pool.D)
    yield from _differences("the second", A, pool.A)
    yield from _differences("the third", C, set(pool.G) - pool.D - pool.A)


def _too_soon(pool: Pool) -> Iterator[str]:
    if pool.proved:
        yield f"it had one: the bound meets the rank {pool.best}, and D is the odd components"
    top = max(pool.ranks)
    if pool.best < top or pooled(pool.draws, top, pool.F) - pool.D:
        yield "a draw with more to tell was never pooled"
