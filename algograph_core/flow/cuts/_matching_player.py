"""The sparse cut routine on arrays. See ``sparse_cut.py``.

The notes claim that the cut has volume above β on both sides, which would need every excess to be
at most the vertex's degree. Plain pushes break that, and prove only β/1.1. So if no level cut is
balanced enough, the height goes on doubling: at n + 1 a gap gives a cut with volume above β.
"""

import math
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import numpy as np

from algograph_core._types import BoolArray, IntArray
from algograph_core.flow._preflow import return_excess
from algograph_core.flow.combinatorial._framework import State
from algograph_core.flow.combinatorial.push_relabel_basic import discharge
from algograph_core.flow.cuts._cut_steps import describe_end, verify
from algograph_core.flow.cuts._embedding import Answer
from algograph_core.flow.cuts._sparse_cut_input import conductance, degrees
from algograph_core.flow.decomposition import paths_and_cycles
from algograph_core.graphs.network import Network
from algograph_core.run import Run

_FIRST_HEIGHT = 16


def play_matching(network: Network, A: BoolArray, phi: float, balance: int, run: Run) -> Answer:
    """Route A's degrees to the rest, with ever more height, until a cut or a matching appears."""
    degree = degrees(network)
    volume = int(degree.sum())
    c = math.ceil(1 / max(phi, 1 / (volume + 1)) - 1e-9)  # no edge could use more
    scaled = replace(network, forward=c * network.forward, backward=c * network.backward)
    enough = math.ceil(50 * c * math.log(volume + 2))  # Lemma 4.1 holds from this height on

    state = State(scaled, degree * A, degree * ~A, min(_FIRST_HEIGHT, network.n + 1))
    while True:
        discharge(state, run)
        if state.excess.sum() <= balance:
            answer = _embed(state)
            break
        # Below the lemma's height, give up only if a cut proves that more height would not help.
        if state.height >= enough or state.level_cut()[1] > balance:
            cut = sparsest_level_cut(network, state.level, balance)
            sparse = cut is not None and conductance(network, cut) < Fraction(11, 10 * c)
            if sparse or state.height > network.n:
                answer = Answer(cut, [], {}, np.zeros(network.m, np.int64), state.level)
                break
        state.height = min(2 * state.height, network.n + 1)

    run.stats["height"] = max(run.stats["height"], state.height)
    invariants = verify(network, A, answer, phi, c, balance)
    run.record("certificate", describe_end, state, answer, invariants)
    return answer


def sparsest_level_cut(network: Network, level: IntArray, balance: int) -> BoolArray | None:
    """Of the sets {v : ℓ(v) > k} with volume above β on both sides, one of least conductance."""
    count, ends = int(level.max()) + 1, np.sort([level[network.tail], level[network.head]], axis=0)
    opened, closed = (np.bincount(end, network.forward, count) for end in ends)
    crossing, below = np.cumsum(opened - closed), np.cumsum(np.bincount(level, degrees(network)))
    smaller = np.minimum(below, below[-1] - below)
    balanced = np.flatnonzero(smaller > balance)
    if not len(balanced):
        return None
    return level > balanced[np.argmin(crossing[balanced] / smaller[balanced])]


def _embed(state: State) -> Answer:
    """Drop the paths that end in excess, and pair their origins with sinks that have room."""
    network = state.network
    flow = return_excess(network, state.flow, state.excess)
    edges = (array.tolist() for array in (network.tail, network.head, flow))
    paths = list(paths_and_cycles(network.n, *edges))

    out = network.outflow(flow)
    unsent, spare = (state.supply - out) * (state.supply > 0), (state.sink + out) * (state.sink > 0)
    origins, sinks = (np.repeat(np.arange(network.n), left).tolist() for left in (unsent, spare))
    fake = dict(Counter(zip(origins, sinks, strict=False)))
    return Answer(None, paths, fake, np.abs(flow), state.level)
