"""The steps of Harvey's algorithm, each measured against a fresh inverse of T."""

from typing import Any, Protocol

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core._words import counted
from algograph_core.algebra.elimination import invert
from algograph_core.matching.algebraic.deletion._deletion_steps import edge_caption
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.trace import Invariant, Step

_MOST_NAMED = 6


class Block(Protocol):
    """What a step reads of a call's block."""

    vertices: IntArray
    T: FloatArray
    N: FloatArray
    parent: Any
    problem: PerfectProblem
    calls: tuple[tuple[range, range], ...]


def describe_call(block: Block) -> Step:
    R, S = (_names(block, block.vertices[part]) for part in block.calls[-1])
    if block.calls[-1][0] == block.calls[-1][1]:
        caption = f"DeleteEdgesWithin {S}: only this block of N has to be right."
    else:
        caption = f"DeleteEdgesCrossing from {R} to {S}: N has to be right on both sets together."
    return _step(caption, block)


def describe_test(block: Block, edge: IntArray) -> Step:
    u, v = block.vertices[edge].tolist()
    caption = edge_caption(block.problem, _overlay(block, "T"), u, v)
    if not block.T[edge[0], edge[1]]:
        caption += f" Only this {len(block.N)} × {len(block.N)} block of N is updated."
    return _step(caption, block, edge=(u, v))


def describe_update(block: Block, S: IntArray, delta: FloatArray) -> Step:
    count, size = int(np.count_nonzero(delta)) // 2, len(block.N)
    caption = (
        f"Back from a call that deleted {counted(count, 'edge')} among "
        f"{_names(block, block.vertices[S])}. One update brings this {size} × {size} block of N "
        "up to date."
    )
    return _step(caption, block, changed=block.vertices[S])


def _step(caption: str, block: Block, **more: Any) -> Step:
    T = _overlay(block, "T")
    current = _overlay(block, "N") == invert(T, block.problem.F)
    stale = int(np.count_nonzero(~current[np.ix_(block.vertices, block.vertices)]))
    invariant = Invariant("N agrees with the inverse of T inside the block", stale, "==", 0)
    calls = [(b.vertices[R], b.vertices[S]) for b in _open_blocks(block) for R, S in b.calls]
    state = {"graph": block.problem.graph, "T": T, "current": current, "calls": calls}
    return Step(caption, [invariant], state | {"block": block.vertices} | more)


def _open_blocks(block: Block) -> list[Block]:
    """The blocks of the calls in progress, outermost first."""
    return [block] if block.parent is None else [*_open_blocks(block.parent), block]


def _overlay(block: Block, name: str) -> FloatArray:
    """The whole of T or N, with each entry from the innermost call that holds it."""
    whole = np.empty_like(block.problem.T)
    for outer in _open_blocks(block):
        whole[np.ix_(outer.vertices, outer.vertices)] = getattr(outer, name)
    return whole


def _names(block: Block, vertices: IntArray) -> str:
    names = [block.problem.graph.name(v) for v in vertices[:_MOST_NAMED]]
    if len(vertices) > _MOST_NAMED:
        names[2:] = ["…", block.problem.graph.name(vertices[-1])]
    return "{" + ", ".join(names) + "}"
