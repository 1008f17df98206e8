"""Exact matching: the total weights that perfect matchings have, and a matching with a given one.

Give edge e the entry x_e · y^(weight of e) in the Tutte matrix T. The coefficient of y^t in Pf(T)
then has one monomial for each perfect matching of total t. With random residues for the x_e, a
nonzero coefficient proves that t occurs; one that occurs is missed with probability at most
(n/2) / (p − 1), by the Schwartz–Zippel lemma. The coefficients are the Fourier transform of the
values at the powers of a root of unity. The terms that hold an edge are a polynomial too, so a
matching is found by taking each edge that leaves y^t a nonzero coefficient.

Sources: Papadimitriou and Yannakakis, "The complexity of restricted spanning tree problems", pose
the problem; Mulmuley, Vazirani and Vazirani, "Matching is as easy as matrix inversion".
Cost: a few times D eliminations of O(n³) at most, where D totals lie between the bounds.
"""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numba import njit

from algograph_core._memory import refusing_when_memory_ends
from algograph_core._results import Result
from algograph_core._types import FloatArray, GraphLike, IntArray, Label
from algograph_core._words import counted
from algograph_core.algebra.field import PrimeField
from algograph_core.errors import CertificateError, TooLargeError, UnluckyError
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.counting._front import Inverses, check_size, front_pfaffian
from algograph_core.matching.counting._plan import make_plan, split
from algograph_core.matching.counting._primes import primes
from algograph_core.matching.counting._weights import ADVICE, read_weights, rescale, whole
from algograph_core.matching.maximum import maximum_matching
from algograph_core.run import Run

_RISK = 1e-9
_MOST_PIVOTS = 2**20  # of one draw: under p/2, so that most draws meet no zero among them
_ATTEMPTS = 100


@refusing_when_memory_ends
def perfect_matching_weights(G: GraphLike, *, weight: Label = "weight", seed: int = 0) -> list[int]:
    """The total weights that the perfect matchings of any graph have, in increasing order.

    Every total listed does occur. The probability that any is missing is under 1e-9.

    Parameters
    ----------
    G
        A networkx graph of any class, or a SciPy sparse matrix, whose entries are the weights.
        Loops and directions are ignored. A matching may use any one of several parallel edges.
    weight
        The attribute that holds each edge's weight, a whole number of either sign. A missing
        weight is 1.
    seed
        Fixes the random residues.

    Raises
    ------
    TooLargeError
        At once, if the weights leave more than 50,000 totals to tell apart, or fewer in a large
        graph. A shift or a factor that all weights share costs nothing.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.cycle_graph(4)
    >>> G.edges[0, 1]["weight"] = 5
    >>> perfect_matching_weights(G)
    [2, 6]
    """
    run = Run(seed=seed)
    graph, ends, weights = read_weights(G, weight)
    mate = maximum_matching(graph).mate
    if graph.n == 0 or (mate < 0).any():
        return [] if graph.n else [0]
    T = _Polynomial(ends, weights, mate, run)
    return [T.scale.base + T.scale.unit * t for t in T.occurring(T.scale.sums)[0]]


@refusing_when_memory_ends
def exact_matching(
    G: GraphLike, total: int, *, weight: Label = "weight", seed: int = 0
) -> "ExactMatching":
    """A perfect matching whose weights add up to exactly ``total``, if there is one.

    With weight 1 on red edges and 0 on blue ones, it has exactly ``total`` red edges. The other
    parameters and the limits are those of ``perfect_matching_weights``, and 2 GB of memory.

    Returns
    -------
    ExactMatching
        The matching, already checked; or ``edges`` None, with the probability of error.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.cycle_graph(4)
    >>> G.edges[0, 1]["weight"] = 5
    >>> sorted(exact_matching(G, 6).edges), exact_matching(G, 4).edges
    ([(0, 1), (2, 3)], None)
    """
    run, total = Run(seed=seed), whole(total, "The total")
    graph, ends, weights = read_weights(G, weight)
    mate = maximum_matching(graph).mate
    if graph.n == 0 or (mate < 0).any():
        return ExactMatching(graph, total, {} if graph.n == total == 0 else None, 0.0, G)
    T = _Polynomial(ends, weights, mate, run)
    t, rest = divmod(total - T.scale.base, T.scale.unit)
    if rest or t not in T.scale.sums:
        return ExactMatching(graph, total, None, 0.0, G)
    check_size(T.plan, len(T.roots), True, ADVICE)
    found, risk = T.occurring([t])
    if not found:
        return ExactMatching(graph, total, None, risk, G)
    taken = T.matching(t)
    if sorted(ends[taken].flat) != list(range(graph.n)) or sum(weights[e] for e in taken) != total:
        raise CertificateError("The edges found are not a perfect matching of the given total.")
    chosen = {(graph.labels[ends[e, 0]], graph.labels[ends[e, 1]]): weights[e] for e in taken}
    return ExactMatching(graph, total, chosen, 0.0, G)


@dataclass(frozen=True, eq=False, repr=False)
class ExactMatching(Result):
    """A perfect matching of a given total weight, or the finding that there is none.

    Attributes
    ----------
    graph
        The graph as it was matched, on vertices 0 to n − 1.
    total
        The total that was asked for.
    weights
        The weight of each edge of the matching, which tells parallel edges apart; or None.
    failure_probability
        A bound, under 1e-9, on the chance of finding none when there is one. It is 0 for a
        matching, and where the total is ruled out without random numbers.
    """

    graph: IndexedGraph
    total: int
    weights: dict[tuple[Label, Label], int] | None
    failure_probability: float
    _input: GraphLike = None

    @property
    def edges(self) -> set[tuple[Label, Label]] | None:
        """A set of pairs of labels, each edge once; or None."""
        return None if self.weights is None else set(self.weights)

    def __repr__(self) -> str:
        if self.weights is not None:
            return f"<ExactMatching: {counted(len(self.weights), 'edge')} of total {self.total:,}>"
        risk = self.failure_probability
        doubt = f"failure probability {risk:.1e}" if risk else "for certain"
        return f"<ExactMatching: none of total {self.total:,}, {doubt}>"


class _Polynomial:
    """Pf(T) as a polynomial in y. Only as many powers occur as there are ``roots`` of unity."""

    def __init__(self, ends: IntArray, weights: list[int], mate: IntArray, run: Run) -> None:
        pieces = split(ends, mate)
        self.scale, self.run, self.pairs = rescale(ends, weights, pieces.edges), run, len(mate) // 2
        self.edges = np.concatenate(pieces.edges)
        self.ends = ends[self.edges]
        self.p, self.roots = _roots_of_unity(len(self.scale.sums))
        if len(self.roots) * self.pairs > _MOST_PIVOTS:
            raise TooLargeError(
                f"The weights are too large for a graph of this size: {len(self.roots):,} totals "
                f"times {self.pairs:,} matched edges is more than {_MOST_PIVOTS:,}. {ADVICE}"
            )
        self.plan = make_plan(self.ends, mate, pieces.is_row)
        check_size(self.plan, len(self.roots), False, ADVICE)
        self.F = PrimeField(self.p).residues

    def occurring(self, sums: Sequence[int]) -> tuple[list[int], float]:
        """Those of the sums that occur, and a bound on the chance that any other does."""
        # A draw with a zero pivot is thrown away. Each pivot is linear in its own edge's x, so
        # that has probability at most `spoilt`, and the draws that are kept are nearly uniform.
        spoilt = len(self.roots) * self.pairs / (self.p - 1)
        miss = self.pairs / (self.p - 1) / (1 - spoilt)
        wanted, seen, risk = np.array(sums), np.zeros(len(sums), np.bool_), float(len(sums))
        while risk >= _RISK and not seen.all():
            x, values = self.F.random(self.run.rng, len(self.ends)), np.zeros(len(self.roots))
            with self.run.progress("Evaluating the Pfaffian", len(values), "points") as bar:
                for j in range(len(values)):
                    values[j] = front_pfaffian(self.plan, self._entries(x, j), self.p)
                    bar.update()
            if values.all():
                seen[~seen] = _has_powers(values, self.roots, wanted[~seen], self.p)
                risk *= miss
        return wanted[seen].tolist(), risk

    def matching(self, t: int) -> list[int]:
        """The edges of a perfect matching whose powers add up to t, which is known to occur."""
        for _ in range(_ATTEMPTS):
            if len(taken := self._take_edges(t)) == self.pairs:
                return self.edges[taken].tolist()
        raise UnluckyError(f"{_ATTEMPTS} draws in a row met a zero by chance. Try another seed.")

    def _take_edges(self, t: int) -> list[int]:
        """One attempt. A zero that is an accident modulo p leaves the matching short."""
        x, points = self.F.random(self.run.rng, len(self.ends)), np.arange(len(self.roots))
        inverses, taken = Inverses(self.plan, len(points)), list[int]()
        with self.run.progress("Finding the matching", len(points) + self.pairs) as bar:
            for j in points.tolist():
                if not inverses.factor(j, self._entries(x, j), self.p):
                    return []
                bar.update()
            for e in inverses.open_edges(self.ends, taken):
                y = self.roots[points * self.scale.powers[e] % len(points)]
                share = inverses.share(e, self.F.reduce(x[e] * y))
                if _has_powers(share, self.roots, np.array([t]), self.p)[0]:
                    if not share.all():
                        return []
                    inverses.take(e, share)
                    taken.append(e)
                    bar.update()
        return taken

    def _entries(self, x: FloatArray, j: int) -> FloatArray:
        return self.F.reduce(x * self.roots[j * self.scale.powers % len(self.roots)])


def _roots_of_unity(least: int) -> tuple[int, FloatArray]:
    """A prime p, and all the powers of a residue whose order is ``least`` or a little more."""
    order = next(k for k in itertools.count(least) if _prime_for(k))
    p = _prime_for(order)
    divisors = [d for d in range(1, order // 2 + 1) if order % d == 0]
    candidates = (pow(g, (p - 1) // order, p) for g in itertools.count(2))
    root = next(r for r in candidates if all(pow(r, d, p) != 1 for d in divisors))
    powers = itertools.accumulate(range(order - 1), lambda power, _: power * root % p, initial=1)
    return p, np.array(list(powers), np.float64)


def _prime_for(order: int) -> int:
    """The largest of our primes whose field has a root of unity of this order, or 0."""
    return next((int(p) for p in primes() if (p - 1) % order == 0), 0)


@njit(cache=True)
def _has_powers(values: FloatArray, roots: FloatArray, powers: IntArray, p: int) -> np.ndarray:
    """Whether each power of y has a nonzero coefficient, given the values at y = roots."""
    order, nonzero = len(roots), np.zeros(len(powers), np.bool_)
    for i, power in enumerate(powers):
        total, at, back = 0, 0, power % order
        for value in values:
            total += int(value * roots[at])  # under 2^44 each, so 2^19 of them fit
            at += order - back if at < back else -back
        nonzero[i] = total % p != 0
    return nonzero
