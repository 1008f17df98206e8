"""A would-be decomposition by sweep cuts: its faults, and its picture.

Right answers may break ties differently. So a part is followed down from the whole graph, through
any of the best cuts, and where the smoothest values leave the cut open, nothing is held against it.
"""

import itertools
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from .._shared import kit

Part = frozenset[Any]

_TIE = 1e-9
_FILLS = [kit.BLUE, kit.GREEN, kit.PURPLE, kit.YELLOW, kit.SKY]  # none is like the red of a fault


@dataclass(frozen=True)
class Sweep:
    """The best cuts of a connected part. If it is not ``sure``, a right sweep may find others."""

    conductance: float
    cuts: list[tuple[Part, Part]]
    sure: bool
    floor: float  # λ₂ / 2, which no cut at all is under


@lru_cache(maxsize=512)
def _sweep(part: Part, edges: frozenset[tuple[Any, Any]]) -> Sweep:
    H = nx.Graph(list(edges))
    if len(part) < 2:
        return Sweep(np.inf, [], True, np.inf)
    values, vectors = np.linalg.eigh(nx.normalized_laplacian_matrix(H).toarray())
    x = dict(zip(H, vectors[:, 1] / np.sqrt([d for _, d in H.degree]), strict=True))
    order = sorted(H, key=x.__getitem__)
    tried = {k: nx.conductance(H, order[:k]) for k in range(1, len(order))}
    best = [k for k, found in tried.items() if found == min(tried.values())]
    is_simple = len(part) == 2 or values[2] - values[1] > _TIE
    sure = is_simple and all(x[order[k]] - x[order[k - 1]] > _TIE for k in best)
    cuts = [(frozenset(order[:k]), frozenset(order[k:])) for k in best]
    return Sweep(tried[best[0]], cuts, bool(sure), values[1] / 2)


class Rule:
    """The exercise's rule on one graph. Each method yields the faults of one kind, as clauses."""

    def __init__(self, G: nx.Graph, phi: float) -> None:
        self.G, self.phi = G, phi

    def sweep(self, part: Part) -> Sweep:
        return _sweep(part, frozenset(e for e in self.G.edges if part.issuperset(e)))

    def components(self, part: Part) -> list[Part]:
        return list(map(frozenset, nx.connected_components(self.G.subgraph(part))))

    def overlaps(self, parts: Sequence[Part]) -> Iterator[str]:
        if not all(parts):
            yield "a part is empty"
        for v, count in Counter(itertools.chain(*parts)).items():
            if count > 1:
                yield f"vertex {v} is in {count} parts"

    def disconnected(self, parts: Iterable[Part]) -> Iterator[str]:
        for part in parts:
            if (count := len(self.components(part))) > 1:
                yield f"{written(part)} has {count} components"

    def missed_cut(self, part: Part) -> Part | None:
        """One side of a cut at which a connected part should have been split."""
        if len(self.components(part)) != 1:
            return None
        sweep = self.sweep(part)
        return min(sweep.cuts[0], key=len) if sweep.sure and sweep.conductance < self.phi else None

    def unsplit(self, parts: Iterable[Part]) -> Iterator[str]:
        for part in parts:
            if side := self.missed_cut(part):
                yield (
                    f"in {written(part)}, as a graph by itself, the sweep finds {written(side)}, "
                    f"whose conductance {self.sweep(part).conductance:.3g} is under "
                    f"φ = {self.phi:.3g}"
                )

    def miscut(self, parts: Iterable[Part]) -> Iterator[str]:
        for piece in itertools.chain(*map(self.components, parts)):
            if fault := self._way_down(frozenset(self.G), piece):
                yield fault

    def _way_down(self, around: Part, piece: Part) -> str | None:
        """Why the rule never makes this connected piece, from a set of vertices around it."""
        whole = next(part for part in self.components(around) if piece <= part)
        if piece == whole or not ((sweep := self.sweep(whole)).sure or sweep.floor >= self.phi):
            return None
        if sweep.conductance >= self.phi:
            return (
                f"{written(piece)} is cut out of {written(whole)}. As a graph by itself, that has "
                f"a best sweep cut of conductance {sweep.conductance:.3g}, which is not under "
                f"φ = {self.phi:.3g}"
            )
        faults = [self._way_down(S, piece) for cut in sweep.cuts for S in cut if piece <= S]
        if not faults:
            side = written(min(sweep.cuts[0], key=len))
            return f"{written(piece)} lies across the best sweep cut of {written(whole)}, at {side}"
        return faults[0] if all(faults) else None


def written(part: Collection[Any]) -> str:
    names = sorted(map(str, part), key=lambda name: (len(name), name))
    return "{" + kit.abridged(names, 8) + "}"


def parts_figure(
    layout: kit.Layout,
    rule: Rule,
    finished: Sequence[Part],
    waiting: Sequence[Part] = (),
    lost: Collection[Any] = (),
) -> Figure:
    """Red marks a cut that was missed or should not have been made, and vertices out of place."""
    homes = Counter(itertools.chain(*finished))
    fill = {v: colour for part, colour in zip(finished, itertools.cycle(_FILLS)) for v in part}
    astray = [*lost, *(v for v in homes if homes[v] > 1)]
    astray += [v for part in finished for piece in rule.components(part)[1:] for v in piece]
    miscut = [part for part in [*finished, *waiting] if any(rule.miscut([part]))]
    sides = {part: rule.missed_cut(part) for part in finished}

    def look(u: Any, v: Any) -> str:
        if any(S and {u, v} <= part and (u in S) != (v in S) for part, S in sides.items()):
            return "missed cut"
        if any((u in part) != (v in part) for part in miscut):
            return "wrongly cut"
        is_cut = any((u in part) != (v in part) for part in [*finished, *waiting])
        return "cut" if is_cut else "kept"

    looks: dict[str, Any] = {
        "kept": (kit.GREY, "-"),
        "cut": (kit.GREY, ":"),
        "missed cut": (kit.RED, "-"),
        "wrongly cut": (kit.RED, ":"),
    }
    kinds = [look(layout.labels[u], layout.labels[v]) for u, v in layout.edges]
    titles = ["Finished parts are filled"]
    figure, (ax,) = kit.canvas(titles=titles, width=5, height=3.6, keyed=True)
    kit.draw_graph(
        ax,
        layout,
        fill=[kit.RED if v in astray else fill.get(v, kit.WHITE) for v in layout.labels],
        colour=[looks[kind][0] for kind in kinds],
        style=[looks[kind][1] for kind in kinds],
        width=[3.5 if looks[kind][0] == kit.RED else 1.4 for kind in kinds],
    )
    used = {kind: looks[kind] for kind in looks if kind in kinds or kind == "kept"}
    kit.key(figure, used, {"out of place": kit.RED} if astray else {})
    return figure
