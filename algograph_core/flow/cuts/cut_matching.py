"""The cut–matching game: find a sparse cut, or embed an expander and so rule one out.

Source: Khandekar, Rao and Vazirani, "Graph partitioning using single commodity flows", with the
matching player of Saranurak, "Push-Relabel Flow Algorithms", section 4.2.
Cost: O(log² m) rounds with high probability, each one call of the matching player.

The cut player gives the vertices random values x and averages them across each matching so far. It
names the lower or the upper half as A. The matching player must join A to the rest, or give up a
sparse cut. H is the union of the matchings, D the diagonal matrix of G's degrees, and λ₂ the second
eigenvalue of L_H x = λDx.
"""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse

from algograph_core._arguments import whole_number
from algograph_core._results import Result
from algograph_core._types import BoolArray, FloatArray, GraphLike, IntArray, Label
from algograph_core.errors import InputError
from algograph_core.flow.cuts._cut_steps import describe_cut, describe_round
from algograph_core.flow.cuts._embedding import Embedding
from algograph_core.flow.cuts._matching_player import play_matching
from algograph_core.flow.cuts._sparse_cut_input import check_phi, conductance, degrees, unit_network
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from algograph_core.trace import Trace

__all__ = ["GameResult", "cut_matching_game"]


def cut_matching_game(
    G: GraphLike, phi: float, *, rounds: int | None = None, seed: int = 0, trace: bool = False
) -> "GameResult":
    """A cut of conductance under 1.1φ, or a measured lower bound on every cut's conductance.

    Parameters
    ----------
    G, phi
        As for ``sparse_cut_or_matching``.
    rounds
        The most rounds to play; by default 10 log₂(vol(V))². The game ends sooner, when averaging
        across the matchings makes random values all but equal.
    seed
        For the cut player's random values.
    trace
        Whether to record each round, with the expansion so far.

    Examples
    --------
    >>> import networkx as nx
    >>> cut_matching_game(nx.barbell_graph(8, 0), 0.1)
    <Sparse cut of 8 of 16 vertices, conductance 0.0175>
    >>> result = cut_matching_game(nx.hypercube_graph(4), 0.1)
    >>> result.cut, 0 < result.lower_bound <= 1 / 4
    (None, True)
    """
    check_phi(phi)
    network, run = unit_network(G), Run(seed=seed, trace=trace)
    if network.m == 0:
        raise InputError("A graph without edges has no cut whose conductance is defined.")
    most = _most_rounds(network) if rounds is None else whole_number("rounds", rounds, least=1)
    H = Embedding(network)
    cut = _play(network, H, phi, most, run)
    return GameResult(
        cut=None if cut is None else network.labelled(cut),
        conductance=None if cut is None else float(conductance(network, cut)),
        expansion=H.expansion(),
        congestion=H.congestion(),
        stats=dict(run.stats),
        trace=run.trace(network.labels),
        network=network,
        _paths=H.paths,
        _input=G,
    )


def _most_rounds(network: Network) -> int:
    return math.ceil(10 * math.log2(degrees(network).sum()) ** 2)


def _play(network: Network, H: Embedding, phi: float, rounds: int, run: Run) -> BoolArray | None:
    """Add a matching to H in each round. Returns a sparse cut if one turns up."""
    player = Run()  # its pushes are counted, but are not steps of the game
    cut, mixed = None, 1 / (4 * float(H.degree.sum()) ** 3)
    with run.progress("Cut–matching game", unit="rounds") as bar:
        while cut is None and run.stats["rounds"] < rounds:
            x, spread = _averaged_values(H.laplacians, H.degree, run.rng)
            if spread < mixed and H.expansion() > 0:
                break
            A = _half(x, H.degree)
            answer = play_matching(network, A, phi, 0, player)
            run.stats["rounds"] += 1
            if (cut := answer.cut) is None:
                H.add(answer)
                run.record("matching", describe_round, H, x, A, answer, phi)
            else:
                run.record("cut", describe_cut, H, x, A, cut, phi)
            bar.update()
    run.stats.update(player.stats)
    return cut


def _averaged_values(
    laplacians: list[sparse.csr_array], degree: IntArray, rng: np.random.Generator
) -> tuple[FloatArray, float]:
    """Random values, averaged across each matching in turn; and the share of variance left."""
    weight = np.maximum(degree, 1)
    x = rng.standard_normal(len(degree)) / np.sqrt(weight)
    x -= np.average(x, weights=degree)
    before = degree @ x**2
    for L in laplacians:
        x -= (L @ x) / (2 * weight)
    return x, float(degree @ x**2 / before)


def _half(x: FloatArray, degree: IntArray) -> BoolArray:
    """The heaviest of: the vertices below the median by volume, those above it, the median."""
    # Values that agree but for rounding count as ties, so that every machine plays the same game.
    order = np.argsort(np.round(x / (np.abs(x[degree > 0]).max() or 1), 6), kind="stable")
    order = order[degree[order] > 0]
    median = int(np.searchsorted(np.cumsum(degree[order]), degree.sum() / 2, side="right"))
    parts = order[:median], order[median + 1 :], order[median : median + 1]
    A = np.zeros(len(x), bool)
    A[max(parts, key=lambda part: degree[part].sum())] = True
    return A if degree[A].sum() <= degree[~A].sum() else ~A  # in a Part, the median can be heavy


@dataclass(frozen=True, eq=False, repr=False)
class GameResult(Result):
    """How the game ended. If it ended with a cut, H is what had been embedded by then.

    Attributes
    ----------
    cut, conductance
        A set of conductance under 1.1φ, and that conductance; or None for both.
    expansion
        λ₂/2, computed from H. At least ``expansion`` × min(vol(S), vol(V − S)) edges of H leave
        any set S, where volumes are those of G.
    congestion
        The most paths through one edge of G.
    stats
        The number of ``rounds``, and push–relabel's counts over all of them.
    """

    cut: set[Label] | None
    conductance: float | None
    expansion: float
    congestion: float
    stats: dict[str, Any]
    trace: Trace | None
    network: Network
    _paths: list[tuple[list[int], int]]
    _input: GraphLike = None

    @property
    def lower_bound(self) -> float:
        """Expansion over congestion. No cut of G has a smaller conductance."""
        return self.expansion / self.congestion if self.congestion else 0.0

    @cached_property
    def paths(self) -> list[tuple[list[Label], int]]:
        """The embedding of H: each path in G, and the number of edges of H that it stands for."""
        return [([self.network.labels[v] for v in path], amount) for path, amount in self._paths]

    @cached_property
    def embedded(self) -> nx.Graph:
        """H, with the multiplicity of each edge as its ``"weight"``."""
        weights: Counter[tuple[int, int]] = Counter()
        for path, amount in self._paths:
            weights[min(path[0], path[-1]), max(path[0], path[-1])] += amount
        labels, H = self.network.labels, nx.Graph()
        H.add_nodes_from(labels)
        H.add_weighted_edges_from((labels[u], labels[v], w) for (u, v), w in weights.items())
        return H

    def __repr__(self) -> str:
        if self.cut is not None:
            size = f"{len(self.cut)} of {self.network.n} vertices"
            return f"<Sparse cut of {size}, conductance {self.conductance:.3g}>"
        return f"<Embedded graph: every cut has conductance at least {self.lower_bound:.3g}>"
