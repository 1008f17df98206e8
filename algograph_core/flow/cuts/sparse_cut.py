"""Find a sparse cut, or match one side of a graph to the other along lightly used paths.

Source: Saranurak, "Push-Relabel Flow Algorithms", sections 4.2 and 4.3.
Cost: O(mh²) with h = min(n + 1, O(log(m)/φ)).

Each vertex of A supplies its degree, each other vertex can absorb its degree, and each edge can
carry c = ⌈1/φ⌉. If the supply gets through, its paths are the matching. If not, some level cut is
sparse. Symbols: vol(S) is the total degree of S, δ(S) the number of edges that leave it, and its
conductance Φ(S) is δ(S)/min(vol(S), vol(V − S)). β is the balance.
"""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from algograph_core._arguments import is_real
from algograph_core._results import Result
from algograph_core._types import GraphLike, Label
from algograph_core.errors import InputError
from algograph_core.flow.cuts._matching_player import play_matching
from algograph_core.flow.cuts._sparse_cut_input import (
    check_phi,
    conductance,
    read_side,
    unit_network,
)
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from algograph_core.trace import Trace

__all__ = ["CutOrMatching", "sparse_cut_or_matching"]


def sparse_cut_or_matching(
    G: GraphLike, A: Iterable[Label], phi: float, *, balance: float = 0, trace: bool = False
) -> "CutOrMatching":
    """A cut of conductance under 1.1φ, or a matching from A embedded with congestion ⌈1/φ⌉.

    In the matching each vertex of A has as many partners as it has edges, and every other vertex
    has at most that many. The answer is verified before it is returned.

    Parameters
    ----------
    G
        An undirected graph or a symmetric sparse matrix. Weights and loops are ignored, and
        parallel edges all count.
    A
        Vertices whose volume is at most that of the rest.
    phi
        The threshold φ, with 0 < φ ≤ 1.
    balance
        A volume β. Both sides of a cut will have volume above β. In exchange, the matching may
        have up to β *fake* edges, which come without a path.
    trace
        Whether to record every push and relabel.

    Examples
    --------
    >>> import networkx as nx
    >>> sparse_cut_or_matching(nx.barbell_graph(5, 0), range(5), 0.1).cut
    {0, 1, 2, 3, 4}
    >>> sparse_cut_or_matching(nx.cycle_graph(4), [0], 0.5).paths
    [([0, 1], 2)]
    """
    check_phi(phi)
    if not is_real(balance) or not 0 <= balance < math.inf:
        raise InputError(f"balance must be a volume, finite and at least 0, not {balance!r}.")
    network, run = unit_network(G), Run(trace=trace)
    side, labels = read_side(network, A), network.labels
    answer = play_matching(network, side, phi, math.floor(balance), run)
    return CutOrMatching(
        cut=None if answer.cut is None else network.labelled(answer.cut),
        paths=[([labels[v] for v in path], amount) for path, amount in answer.paths],
        fake={(labels[a], labels[b]): amount for (a, b), amount in answer.fake.items()},
        conductance=None if answer.cut is None else float(conductance(network, answer.cut)),
        congestion=float((answer.load / network.forward).max(initial=0)),
        A=network.labelled(side),
        levels=dict(zip(labels, answer.level.tolist(), strict=True)),
        stats=dict(run.stats),
        trace=run.trace(labels),
        network=network,
        _input=G,
    )


@dataclass(frozen=True, eq=False, repr=False)
class CutOrMatching(Result):
    """A sparse cut, or else an embedded matching.

    Attributes
    ----------
    cut, conductance
        The side where the supply got stuck, and its conductance; or None for both.
    paths
        Pairs of a path from A to the rest and the number of matching edges that it stands for.
        Empty if there is a cut.
    fake
        ``{(a, b): amount}``: the matching edges that have no path.
    congestion
        The most paths through one edge, counted with their amounts.
    A, levels
        The side that was given, and the level at which each vertex ended.
    stats
        Push–relabel's counts, and the ``height`` at which it stopped.
    """

    cut: set[Label] | None
    paths: list[tuple[list[Label], int]]
    fake: dict[tuple[Label, Label], int]
    conductance: float | None
    congestion: float
    A: set[Label]
    levels: dict[Label, int]
    stats: dict[str, Any]
    trace: Trace | None
    network: Network
    _input: GraphLike = None

    @property
    def matching(self) -> dict[tuple[Label, Label], int]:
        """``{(a, b): amount}`` for the matching edges that have a path."""
        pairs: Counter[tuple[Label, Label]] = Counter()
        for path, amount in self.paths:
            pairs[path[0], path[-1]] += amount
        return dict(pairs)

    def __repr__(self) -> str:
        if self.cut is not None:
            size = f"{len(self.cut)} of {self.network.n} vertices"
            return f"<Sparse cut of {size}, conductance {self.conductance:.3g}>"
        real, fake = sum(self.matching.values()), sum(self.fake.values())
        return f"<Matching of {real} real and {fake} fake edges, congestion {self.congestion:.3g}>"
