"""Count the perfect matchings of a planar graph, and draw one of them uniformly.

With Kasteleyn's signs the count is |Pf(K)|. It is found modulo enough primes to pass Hadamard's
bound, and put together by Chinese remaindering. Of those matchings, |Pf(K) K[u, v] K⁻¹[v, u]| hold
edge uv. So draw a rank below the count: if it is below that number take the edge, and otherwise
delete the edge and lower the rank. Each rank leads to a different matching, and nothing is rounded.

Sources: Kasteleyn, "Graph theory and crystal physics"; Wilson, "Determinant algorithms for random
planar structures".
Cost: O(n) primes and O(n w²) for each, where the front has w rows: about √n on a board.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from algograph_core._memory import refusing_when_memory_ends
from algograph_core._results import Result
from algograph_core._types import FloatArray, GraphLike, IntArray, Label
from algograph_core._words import counted
from algograph_core.errors import CertificateError, InputError
from algograph_core.graphs.indexed import IndexedGraph, index_graph
from algograph_core.matching.counting._front import Inverses, check_size, front_pfaffian
from algograph_core.matching.counting._kasteleyn import kasteleyn_signs
from algograph_core.matching.counting._plan import Plan, make_plan, split
from algograph_core.matching.counting._primes import Remainders, primes
from algograph_core.matching.maximum import maximum_matching
from algograph_core.run import Run

_PRIME_BITS = 21  # at least
_SPARE_PRIMES = 2  # a prime that divides one of the counts on the way is lost
_ADVICE = "The graph is too large for exact arithmetic."


@refusing_when_memory_ends
def count_perfect_matchings(G: GraphLike) -> int:
    """The exact number of perfect matchings of a planar graph.

    Parameters
    ----------
    G
        A networkx graph of any class, or a SciPy sparse matrix. A matching is a set of pairs of
        vertices, so directions, weights, loops and repeated edges are ignored. The graph with no
        vertices has one perfect matching, the empty one.

    Raises
    ------
    NotPlanarError
        With the K5 or K3,3 that G holds, even if G has no perfect matching.
    TooLargeError
        Past 5 × 10^11 multiplications, which is a board of about 230 × 230, or past the
        memory that the machine or a ulimit leaves.

    Examples
    --------
    >>> import networkx as nx
    >>> count_perfect_matchings(nx.grid_2d_graph(8, 8))
    12988816
    """
    graph, run = index_graph(G), Run()
    signs, mate = kasteleyn_signs(graph, run), maximum_matching(graph).mate
    if (mate < 0).any():
        return 0
    return math.prod(piece.count(run) for piece in _pieces(graph, signs, mate))


@refusing_when_memory_ends
def random_perfect_matching(G: GraphLike, *, seed: int = 0) -> "RandomMatching":
    """A perfect matching of a planar graph, each with exactly the same probability.

    Parameters
    ----------
    G
        As for ``count_perfect_matchings``.
    seed
        Fixes the choice. Change it for another sample.

    Raises
    ------
    InputError
        If G has no perfect matching.
    NotPlanarError
        With the K5 or K3,3 that G holds.
    TooLargeError
        Past 2 GB, which is about a 140 × 140 board or the Aztec diamond of order 100, or past the
        memory that the machine or a ulimit leaves.

    Examples
    --------
    >>> import networkx as nx
    >>> random_perfect_matching(nx.grid_2d_graph(8, 8), seed=1)
    <RandomMatching: 32 edges, one of 12,988,816 perfect matchings>
    """
    graph, run = index_graph(G), Run(seed=seed)
    signs, mate = kasteleyn_signs(graph, run), maximum_matching(graph).mate
    if (mate < 0).any():
        raise InputError(
            f"The graph has no perfect matching to draw: a maximum matching covers "
            f"{np.count_nonzero(mate >= 0):,} of its {counted(graph.n, 'vertex', 'vertices')}."
        )
    total, pairs = 1, graph.edges[mate[graph.edges[:, 0]] == graph.edges[:, 1]]
    partner = dict(pairs.tolist())
    for piece in _pieces(graph, signs, mate):
        count = piece.count(run, stored=True)
        for v in piece.ends.ravel().tolist():
            partner.pop(v, None)
        partner.update(piece.unrank(_below(count, run.rng), count, run).tolist())
        total *= count
    if len({*partner, *partner.values()}) != graph.n or 2 * len(partner) != graph.n:
        raise CertificateError("The edges that were drawn are not a perfect matching.")
    edges = {(graph.labels[u], graph.labels[v]) for u, v in partner.items()}
    return RandomMatching(graph, edges, total, G)


@dataclass(frozen=True, eq=False, repr=False)
class RandomMatching(Result):
    """A uniformly random perfect matching.

    Attributes
    ----------
    graph
        The graph as it was matched, on vertices 0 to n − 1.
    edges
        A set of pairs of labels, each edge once.
    count
        How many perfect matchings it was drawn from.
    """

    graph: IndexedGraph
    edges: set[tuple[Label, Label]]
    count: int
    _input: GraphLike = None

    def __repr__(self) -> str:
        among = counted(min(self.count, 10**12), "perfect matching")
        if self.count > 10**12:
            among = f"about 10^{math.log10(self.count):.0f} perfect matchings"
        return f"<RandomMatching: {counted(len(self.edges), 'edge')}, one of {among}>"


@dataclass(frozen=True, eq=False)
class _Piece:
    """A part of the graph that is matched independently of the rest."""

    ends: IntArray
    signs: FloatArray
    plan: Plan

    def count(self, run: Run, stored: bool = False) -> int:
        """|Pf(K)|. By Hadamard's inequality, its fourth power is at most the degrees' product."""
        bits = np.log2(np.unique(self.ends, return_counts=True)[1]).sum() / 4
        needed = int(bits + 1) // _PRIME_BITS + 1
        check_size(self.plan, needed, False, _ADVICE)
        check_size(self.plan, needed // 2, stored, _ADVICE)  # a guess, to refuse without delay
        residues, supply = dict[int, float](), map(int, primes())
        with run.progress("Counting", needed, "primes") as bar:
            while len(residues) < needed:
                if value := front_pfaffian(self.plan, self.signs, p := next(supply)):
                    residues[p] = value
                    bar.update()
        return Remainders(list(residues)).size(np.array(list(residues.values())))

    def unrank(self, rank: int, count: int, run: Run) -> IntArray:
        """The perfect matching with this rank. It does not depend on which primes are used."""
        lanes, supply = _primes_for(count), map(int, primes())
        check_size(self.plan, lanes, True, _ADVICE)
        while True:
            inverses, moduli = Inverses(self.plan, lanes), list[int]()
            with run.progress("Factoring", lanes, "primes") as bar:
                while len(moduli) < lanes:
                    if inverses.factor(len(moduli), self.signs, p := next(supply)):
                        moduli.append(p)
                        bar.update()
            if taken := self._choose(rank, count, inverses, np.array(moduli), run):
                return self.ends[taken]

    def _choose(
        self, rank: int, count: int, inverses: Inverses, moduli: IntArray, run: Run
    ) -> list[int]:
        """The edges taken, or none if too many primes were lost."""
        remainders, taken = Remainders(moduli.tolist()), list[int]()
        with run.progress("Sampling", int(self.plan.leads.sum()), "edges") as bar:
            for e in inverses.open_edges(self.ends, taken):
                share = inverses.share(e, self.signs[e])
                holding = remainders.size(share)
                if rank < holding:
                    taken.append(e)
                    bar.update()
                if holding in (0, count):
                    continue  # there was no choice, so there is nothing to condition on
                if rank < holding:
                    inverses.take(e, share)
                    count = holding
                else:
                    inverses.delete(e, share, self.signs[e])
                    rank, count = rank - holding, count - holding
                live = inverses.live[inverses.pfaffians[inverses.live] != 0][: _primes_for(count)]
                if len(live) < len(inverses.live):
                    inverses.live, remainders = live, Remainders(moduli[live].tolist())
                    if remainders.product <= 2 * count:
                        return []
        if count != 1:
            raise CertificateError("Every edge was decided, yet the count did not come down to 1.")
        return taken


def _pieces(graph: IndexedGraph, signs: FloatArray, mate: IntArray) -> Iterator[_Piece]:
    """The pieces that offer a choice. The others are single edges of ``mate``."""
    pieces = split(graph.edges, mate)
    for edges in pieces.edges:
        if len(edges) > 1:
            ends = graph.edges[edges]
            yield _Piece(ends, signs[edges], make_plan(ends, mate, pieces.is_row))


def _primes_for(count: int) -> int:
    return count.bit_length() // _PRIME_BITS + 1 + _SPARE_PRIMES


def _below(count: int, rng: np.random.Generator) -> int:
    """A uniform whole number under a count of any size."""
    bits = count.bit_length()
    while (rank := int.from_bytes(rng.bytes(bits // 8 + 1), "little") % (1 << bits)) >= count:
        pass
    return rank
