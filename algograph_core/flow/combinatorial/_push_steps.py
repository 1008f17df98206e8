"""Captions and invariants for the steps of push–relabel."""

from typing import Any

from algograph_core._types import IntArray
from algograph_core._words import counted
from algograph_core.flow.combinatorial._framework import State
from algograph_core.trace import Invariant, Step


def describe_start(state: State, counts: IntArray) -> Step:
    excess, active = state.network.to_user(state.excess.sum()), len(state.active())
    caption = (
        f"The start: an excess of {excess} is to be routed, and "
        f"{counted(active, 'vertex is', 'vertices are')} active. "
        f"A vertex that reaches level {state.height} gives up."
    )
    return _step(caption, state, counts)


def describe_push(state: State, counts: IntArray, arc: int, amount: int) -> Step:
    network, graph = state.network, state.residual
    u, v = int(graph.tail(arc)), int(graph.head[arc])
    here, there = network.name(u), network.name(v)
    caption = f"Push {network.to_user(amount)} from {here} down to {there}. "
    if graph.room[arc]:
        caption += f"That empties {here} and leaves room on the arc: an unsaturating push."
    else:
        caption += "That uses all the room on the arc: a saturating push."
    if absorbed := min(amount, max(amount - int(state.surplus[v]), 0)):
        caption += f" The sink at {there} absorbs {network.to_user(absorbed)}."
    return _step(caption, state, counts, vertex=u, arc=(u, v))


def describe_relabel(state: State, counts: IntArray, u: int) -> Step:
    caption = (
        f"Relabel {state.network.name(u)}: it has excess, but no arc with room leads down from it. "
        f"It rises to level {state.level[u]}"
    )
    caption += ", the limit, and gives up." if state.level[u] == state.height else "."
    return _step(caption, state, counts, vertex=int(u))


def describe_gap(state: State, counts: IntArray, u: int, level: int, lifted: int) -> Step:
    caption = (
        f"A gap: {state.network.name(u)} must rise, and that empties level {level}. No arc with "
        f"room skips a level, so {counted(lifted, 'vertex is', 'vertices are')} cut off from the "
        "sink and can give up at once."
    )
    return _step(caption, state, counts, vertex=int(u), gap=int(level))


def describe_global_relabel(state: State, counts: IntArray) -> Step:
    caption = "Global relabel: each level becomes the distance to the sink along arcs with room."
    if lost := int((state.level == state.height).sum()):
        caption += f" {counted(lost, 'vertex is', 'vertices are')} cut off from it."
    return _step(caption, state, counts)


def _step(caption: str, state: State, counts: IntArray, **highlights: Any) -> Step:
    n, m, h = state.network.n, state.network.m, state.height
    relabels, saturating, unsaturating = counts[:3].tolist()
    bounds = [
        Invariant("relabels, against nh", relabels, "<=", n * h),
        Invariant("saturating pushes, against mh", saturating, "<=", m * h),
        Invariant("unsaturating pushes, against nh + mh²", unsaturating, "<=", n * h + m * h * h),
    ]
    return Step(caption, state.invariants() + bounds, state.picture(**highlights))
