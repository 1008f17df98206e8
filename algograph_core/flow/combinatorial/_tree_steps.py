"""Captions and invariants for the steps of push–relabel on dynamic trees."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from algograph_core._types import BoolArray, IntArray
from algograph_core._words import abridged
from algograph_core.flow.combinatorial._framework import State
from algograph_core.trace import Invariant, Step

_MOST_NAMED = 4


@dataclass(frozen=True, eq=False)
class TreeRecorder:
    """Describes a run from its live arrays. ``write_back`` brings the rooms up to date."""

    state: State
    linked: BoolArray
    current: IntArray
    counts: IntArray
    write_back: Callable[[], None]

    def start(self) -> Step:
        excess = self.state.network.to_user(self.state.excess.sum())
        return self._step(
            f"An excess of {excess} is to be routed. Each vertex is a tree of its own."
        )

    def push(self, u: int, root: int, amount: int) -> Step:
        network, path = self.state.network, [u]
        while path[-1] != root:  # an arc that has just been cut is still its tail's current arc
            path.append(int(self.state.residual.head[self.current[path[-1]]]))
        arcs = "1 arc" if len(path) == 2 else f"{len(path) - 1} arcs at once"
        caption = (
            f"Push {network.to_user(amount)} from {network.name(u)} to the root of its tree, "
            f"{network.name(root)}, across {arcs}. "
        )
        pairs = itertools.pairwise(path)
        full = [f"{network.name(v)} → {network.name(w)}" for v, w in pairs if not self.linked[v]]
        if full:
            caption += f"Now full, and cut from the tree: {abridged(full, _MOST_NAMED)}."
        else:
            caption += "Nothing fills, so the whole path stays in the tree."
        return self._step(caption, vertex=u, arc=(u, path[1]), path=path)

    def relabel(self, u: int) -> Step:
        state = self.state
        caption = (
            f"Relabel {state.network.name(u)}: no arc with room leads down from it. Any children "
            f"are cut off, and it rises to level {state.level[u]}"
        )
        caption += ", the limit, and gives up." if state.level[u] == state.height else "."
        return self._step(caption, vertex=u)

    def _step(self, caption: str, **highlights: Any) -> Step:
        self.write_back()
        state, children = self.state, np.flatnonzero(self.linked)
        n, m, h = state.network.n, state.network.m, state.height
        parent, arcs = np.full(n, -1), self.current[children]
        parent[children] = state.residual.head[arcs]
        drop = state.level[children] - state.level[parent[children]]
        inadmissible = int(((drop != 1) | (state.residual.room[arcs] <= 0)).sum())
        buried = set(children.tolist()) & set(state.active().tolist()) - {highlights.get("vertex")}
        relabels, pushes, links, cuts = self.counts.tolist()
        invariants = [
            *state.invariants(),
            Invariant("tree arcs that are not admissible", inadmissible, "==", 0),
            Invariant("waiting active vertices that are not roots", len(buried), "==", 0),
            Invariant("relabels, against nh", relabels, "<=", n * h),
            Invariant("cuts, against 3mh", cuts, "<=", 3 * m * h),
            Invariant("tree pushes, against links + cuts", pushes, "<=", links + cuts),
        ]
        return Step(caption, invariants, state.picture(parent=parent, **highlights))
