"""Expander decomposition: cut few edges, so that no part that remains has a sparse cut.

Source: the recursion of Kannan, Vempala and Vetta, "On clusterings: good, bad and spectral".
Cost: at most one game and one eigenvector for each cut and each part; near-linear in all on paths,
cycles, ladders and trees. If the cuts are lopsided, the recursion is n deep.

Volumes are always those of G. Each cut has under 1.1φ edges for each unit of volume on its smaller
side. A vertex is on the smaller side at most log₂ vol(V) times, so under 1.1φ vol(V) log₂ vol(V)
edges are cut in all.

Three searches find the cuts, and ``stats`` counts those of each.

- The cut–matching *game* goes first on most parts. It finds cuts well below φ, and often misses
  those near φ.
- The *sweep* of the part's second eigenvector follows, and finds many that the game missed. If it
  finds none under φ, Cheeger's inequality gives λ₂/2 ≥ φ²/4. On a long part, where the game would
  be slow, the sweep goes first, and the game is played only if the bound is still under φ/16.
- A *tree* needs neither: its sparsest cut is one edge, and its bound is exact.

A part's bound is the best that has been proved of it.
"""

from dataclasses import dataclass
from decimal import ROUND_DOWN, Context
from functools import partial
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from algograph_core._results import Result
from algograph_core._types import BoolArray, GraphLike, IntArray, Label
from algograph_core._words import counted
from algograph_core.flow.cuts._embedding import Embedding, spectral_bound
from algograph_core.flow.cuts._matching_player import sparsest_level_cut
from algograph_core.flow.cuts._sparse_cut_input import (
    Part,
    check_phi,
    conductance,
    degrees,
    unit_network,
)
from algograph_core.flow.cuts._thin_parts import cut_tree, inverse_spectral_bound, is_long, is_tree
from algograph_core.flow.cuts.cut_matching import _most_rounds, _play
from algograph_core.graphs.network import Network
from algograph_core.run import Run

_GOOD_ENOUGH = 1 / 16  # of φ: the game too loses logarithmic factors, and may prove no more
_Finding = tuple[BoolArray | None, float]  # a sparse cut, or else None and a lower bound


def expander_decomposition(G: GraphLike, phi: float, *, seed: int = 0) -> "ExpanderDecomposition":
    """Split G along cuts of conductance under 1.1φ, and prove a conductance for each part.

    Parameters
    ----------
    G
        An undirected graph or a symmetric sparse matrix. Weights and loops are ignored, and
        parallel edges all count.
    phi
        The threshold φ, with 0 < φ ≤ 1. To recover clusters, choose it above the conductance of
        the cuts between them and below that of the cuts inside them.
    seed
        For the cut player's random values.

    Examples
    --------
    >>> import networkx as nx
    >>> result = expander_decomposition(nx.barbell_graph(4, 0), 0.2)
    >>> result.parts, result.cut_edges, min(result.lower_bounds) > 0.5
    ([{0, 1, 2, 3}, {4, 5, 6, 7}], [(3, 4)], True)
    """
    check_phi(phi)
    network, run = unit_network(G), Run(seed=seed)
    run.stats.update(rounds=0, game_cuts=0, sweep_cuts=0, tree_cuts=0)
    degree, labels = degrees(network), network.labels
    upper = sparse.csr_array((network.forward, (network.tail, network.head)), (network.n,) * 2)
    waiting, found = _components(np.arange(network.n), upper + upper.T), []
    with run.progress("Expander decomposition", network.n, "vertices") as bar:
        while waiting:
            members, W = waiting.pop()
            cut, bound = (None, 1.0) if W is None else _cut_or_bound(W, degree[members], phi, run)
            if cut is None:
                found.append((members.tolist(), bound))
                bar.update(len(members))
            else:
                for side in (cut, ~cut):
                    waiting += _components(members[side], W[side][:, side])

    found.sort()
    home = np.zeros(network.n, np.int64)
    for i, (vertices, _) in enumerate(found):
        home[vertices] = i
    crossing = np.flatnonzero(home[network.tail] != home[network.head])
    crossing = np.repeat(crossing, network.forward[crossing])
    return ExpanderDecomposition(
        parts=[{labels[v] for v in vertices} for vertices, _ in found],
        cut_edges=[(labels[network.tail[e]], labels[network.head[e]]) for e in crossing],
        lower_bounds=[bound for _, bound in found],
        stats=dict(run.stats),
        network=network,
        _input=G,
    )


def _components(members: IntArray, W: sparse.csr_array) -> list[tuple[IntArray, Any]]:
    """The vertices and the adjacency matrix of each component. A lone vertex gets no matrix."""
    _, component = connected_components(W, directed=False)
    order, sizes = np.argsort(component, kind="stable"), np.bincount(component)
    members, W = members[order], W[order][:, order]
    spans = zip(np.cumsum(sizes) - sizes, np.cumsum(sizes), strict=True)
    return [(members[a:b], W[a:b, a:b] if b > a + 1 else None) for a, b in spans]


def _cut_or_bound(W: sparse.csr_array, degree: IntArray, phi: float, run: Run) -> _Finding:
    """A sparse cut of a connected part, or else None and a lower bound on its conductance."""
    if is_tree(W):
        cut, exact = cut_tree(W, degree, phi)
        if cut is not None:
            run.stats["tree_cuts"] += 1
        return cut, exact

    edges = sparse.triu(W).tocoo()
    plain = Network.from_arrays(len(degree), edges.row, edges.col, edges.data, edges.data)
    part = Part(**vars(plain), degree=degree)
    bound = 2 / float(degree.sum())  # it is connected, so every cut has an edge
    long = is_long(W)
    game, sweep = partial(_game, part, phi, run), partial(_sweep, part, W, long, phi, run)
    for search in (sweep, game) if long else (game, sweep):
        cut, proved = search()
        if cut is not None:
            return _tidied(part, W, cut), 0.0
        bound = max(bound, proved)
        if long and bound >= _GOOD_ENOUGH * phi:
            break
    return None, bound


def _game(part: Part, phi: float, run: Run) -> _Finding:
    """The cut that ends a game, or else what its embedding proves."""
    H, game = Embedding(part), Run(seed=int(run.rng.integers(2**62)))
    cut = _play(part, H, phi, _most_rounds(part), game)
    run.stats["rounds"] += game.stats["rounds"]
    if cut is None:
        return None, H.expansion() / H.congestion()
    run.stats["game_cuts"] += 1
    return cut, 0.0


def _sweep(part: Part, W: sparse.csr_array, long: bool, phi: float, run: Run) -> _Finding:
    """The best cut between low and high values of the second eigenvector, or else λ₂/2."""
    if long:
        cheeger, x = inverse_spectral_bound(part, part.degree)
    else:
        L = sparse.diags_array(W.sum(axis=1), dtype=float) - W
        cheeger, x = spectral_bound(L, part.degree, top=2)
    cut = sparsest_level_cut(part, np.argsort(np.argsort(x)), 0)
    if cut is None or conductance(part, cut) >= phi:
        return None, cheeger
    run.stats["sweep_cuts"] += 1
    return cut, 0.0


def _tidied(part: Part, W: sparse.csr_array, cut: BoolArray) -> BoolArray:
    """Move vertices to the side where most of their edges go, while the cut gets sparser."""
    while True:
        pull = W @ np.where(cut, 1, -1)
        moves = [cut | (pull > 0), cut & (pull >= 0)]
        best = min(
            (S for S in (cut, *moves) if S.any() and not S.all()),
            key=lambda S: conductance(part, S),
        )
        if best is cut:
            return cut
        cut = best


@dataclass(frozen=True, eq=False, repr=False)
class ExpanderDecomposition(Result):
    """A partition into parts without sparse cuts.

    Attributes
    ----------
    parts
        Sets of vertices, each connected, in the order of their first vertices in G.
    cut_edges
        The edges between parts, as pairs. Parallel edges are each listed.
    lower_bounds
        For each part P, a number b: at least b × min(vol(S), vol(P − S)) edges join any S ⊂ P to
        P − S, where volumes are those of G. A single vertex has no cut, and gets 1. In a long part,
        or above 1,000 vertices, λ₂ comes from Lanczos iteration, which is right unless its start is
        very unlucky.
    stats
        The ``rounds`` of all games, and who found the cuts: ``game_cuts``, ``sweep_cuts`` and
        ``tree_cuts``.
    """

    parts: list[set[Label]]
    cut_edges: list[tuple[Label, Label]]
    lower_bounds: list[float]
    stats: dict[str, Any]
    network: Network
    _input: GraphLike = None

    def __repr__(self) -> str:
        return (
            f"<{counted(len(self.parts), 'part')} of conductance at least "
            f"{rounded_down(min(self.lower_bounds, default=1))}; "
            f"{len(self.cut_edges):,} of {counted(int(self.network.forward.sum()), 'edge')} cut>"
        )


def rounded_down(bound: float) -> str:
    """Two digits of a lower bound, which are still a lower bound."""
    return f"{float(Context(2, ROUND_DOWN).create_decimal(bound)):g}"
