"""The sparse cut routine on arrays, and the check of its answer. See ``sparse_cut.py``.

The notes claim that the cut has volume above β on both sides, which would need every excess to be
at most the vertex's degree. Plain pushes break that, and prove only β/1.1. So if no level cut is
balanced enough, the height goes on doubling: at n + 1 a gap gives a cut with volume above β.
"""

import itertools
import math
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from algograph_core._types import BoolArray, IntArray
from algograph_core.errors import CertificateError
from algograph_core.flow._preflow import return_excess
from algograph_core.flow.combinatorial._framework import State
from algograph_core.flow.combinatorial.push_relabel_basic import discharge
from algograph_core.flow.cuts._sparse_cut_input import degrees
from algograph_core.flow.decomposition import paths_and_cycles
from algograph_core.graphs.network import Network
from algograph_core.run import Run
from algograph_core.trace import Invariant, Step

_FIRST_HEIGHT = 16


class Answer(NamedTuple):
    """A ``cut``, or else ``paths`` that put ``load[e]`` on edge e, and ``fake`` edges."""

    cut: BoolArray | None
    paths: list[tuple[list[int], int]]
    fake: dict[tuple[int, int], int]
    load: IntArray
    level: IntArray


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
            cut = _sparsest_level_cut(network, state.level, balance)
            sparse = cut is not None and conductance(network, cut) < Fraction(11, 10 * c)
            if sparse or state.height > network.n:
                answer = Answer(cut, [], {}, np.zeros(network.m, np.int64), state.level)
                break
        state.height = min(2 * state.height, network.n + 1)

    run.stats["height"] = max(run.stats["height"], state.height)
    invariants = verify(network, A, answer, phi, c, balance)
    run.record("certificate", _describe_end, state, answer, invariants)
    return answer


def conductance(network: Network, S: BoolArray) -> Fraction:
    """Φ(S), for a set with edges on both sides."""
    degree = degrees(network)
    return Fraction(network.cut_capacity(S), int(min(degree[S].sum(), degree[~S].sum())))


def _sparsest_level_cut(network: Network, level: IntArray, balance: int) -> BoolArray | None:
    """Of the sets {v : ℓ(v) > k} with volume above β on both sides, one of least conductance."""
    count, ends = int(level.max()) + 1, np.sort([level[network.tail], level[network.head]], axis=0)
    opened, closed = (np.bincount(end, network.forward, count) for end in ends)
    crossing, below = np.cumsum(opened - closed), np.cumsum(opened + closed)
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


def verify(
    network: Network, A: BoolArray, answer: Answer, phi: float, c: int, balance: int
) -> list[Invariant]:
    """Measure each promise from the answer alone. Raises CertificateError if one is broken."""
    degree, S = degrees(network), answer.cut
    if S is not None:
        smaller = int(min(degree[S].sum(), degree[~S].sum()))
        ratio = network.cut_capacity(S) / smaller if smaller else math.inf
        invariants = [
            Invariant("conductance, against 1.1φ", ratio, "<", max(1.1 * phi, math.ulp(0))),
            Invariant("volume of the smaller side, against β", smaller, ">", balance),
        ]
    else:
        pairs, load = Counter(answer.fake), Counter[tuple[int, int]]()
        for path, amount in answer.paths:
            pairs[path[0], path[-1]] += amount
            for u, v in itertools.pairwise(path):
                load[min(u, v), max(u, v)] += amount
        ends = zip(network.tail.tolist(), network.head.tolist(), strict=True)
        on_edges = np.array([load.pop(edge, 0) for edge in ends], np.int64)
        congestion = float((on_edges / network.forward).max(initial=0))
        (a, b), amounts = np.array(list(pairs), int).reshape(-1, 2).T, np.array([*pairs.values()])
        matched = np.bincount(np.append(a, b), np.tile(amounts, 2), network.n)
        misfits = np.where(A, matched != degree, matched > degree)
        strays = ~A[a] | A[b] | (amounts <= 0)
        invariants = [
            Invariant("congestion, against ⌈1/φ⌉", congestion, "<=", c),
            Invariant("fake edges, against β", sum(answer.fake.values()), "<=", balance),
            Invariant("vertices with a wrong number of partners", int(misfits.sum()), "==", 0),
            Invariant("pairs that do not lead out of A", int(strays.sum()), "==", 0),
            Invariant("steps of a path that are not edges", len(load), "==", 0),
        ]
    for broken in (invariant for invariant in invariants if not invariant.holds):
        raise CertificateError(f"The answer failed its check: {broken.name} is {broken.value}.")
    return invariants


def _describe_end(state: State, answer: Answer, invariants: list[Invariant]) -> Step:
    excess = int(state.excess.sum())
    if answer.cut is None:
        caption = f"The flow splits into {len(answer.paths)} paths, whose ends form the matching."
        caption += f" The excess of {excess} is made up with fake edges." if excess else ""
        return Step(caption, invariants, state.picture())
    caption = (
        f"An excess of {excess} is stuck at the top. The vertices from level "
        f"{state.level[answer.cut].min()} up are a sparse cut."
    )
    return Step(caption, invariants, state.picture(source_side=answer.cut))
