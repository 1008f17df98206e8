"""Captions and invariants of the two players. Those of ``verify`` are checked on every answer."""

import itertools
import math
from collections import Counter
from typing import Any

import numpy as np

from algograph_core._types import BoolArray, FloatArray
from algograph_core.errors import CertificateError
from algograph_core.flow.combinatorial._framework import State
from algograph_core.flow.cuts._embedding import Answer, Embedding
from algograph_core.flow.cuts._sparse_cut_input import conductance, degrees
from algograph_core.graphs.network import Network
from algograph_core.trace import Invariant, Step


def verify(
    network: Network, A: BoolArray, answer: Answer, phi: float, c: int, balance: int
) -> list[Invariant]:
    """Measure each promise from the answer alone. Raises CertificateError if one is broken."""
    degree, S = degrees(network), answer.cut
    if S is not None:
        smaller = int(min(degree[S].sum(), degree[~S].sum()))
        ratio = network.cut_capacity(S) / smaller if smaller else math.inf
        invariants = [
            Invariant(
                "The cut's conductance is below 1.1φ", ratio, "<", max(1.1 * phi, math.ulp(0))
            ),
            Invariant("Each side has a volume above β", smaller, ">", balance),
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
            Invariant("The congestion is at most ⌈1/φ⌉", congestion, "<=", c),
            Invariant("There are at most β fake edges", sum(answer.fake.values()), "<=", balance),
            Invariant("Each vertex's partners fit its degree", int(misfits.sum()), "==", 0),
            Invariant("Every pair joins A to the rest", int(strays.sum()), "==", 0),
            Invariant("Every path runs along edges of the graph", len(load), "==", 0),
        ]
    for broken in (invariant for invariant in invariants if not invariant.holds):
        raise CertificateError(f"The answer failed the check “{broken.name}”, with {broken.value}.")
    return invariants


def describe_end(state: State, answer: Answer, invariants: list[Invariant]) -> Step:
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


def describe_round(H: Embedding, x: FloatArray, A: BoolArray, answer: Answer, phi: float) -> Step:
    played = len(H.laplacians)
    bound = H.expansion() / H.congestion()
    caption = f"Round {played}: the matching player joins A to the rest. "
    if bound > 0:
        caption += f"H now proves that every cut has conductance at least {bound:.3g}."
    else:
        caption += "H is not yet connected, so it proves nothing."
    allowed = played * math.ceil(1 / max(phi, 1e-18))
    invariants = [
        Invariant("Each round adds at most ⌈1/φ⌉ to the congestion", H.congestion(), "<=", allowed),
        Invariant(
            "The proved bound is at most the conductance of this round's cut",
            bound,
            "<=",
            float(conductance(H.network, A)),
        ),
    ]
    pairs = [(path[0], path[-1], amount) for path, amount in answer.paths]
    return Step(caption, invariants, _state(H, x, A, pairs=pairs))


def describe_cut(H: Embedding, x: FloatArray, A: BoolArray, cut: BoolArray, phi: float) -> Step:
    found = float(conductance(H.network, cut))
    caption = (
        f"Round {len(H.laplacians) + 1}: A cannot be joined to the rest. The matching player gives "
        f"up a cut of conductance {found:.3g}."
    )
    invariants = [Invariant("The cut's conductance is below 1.1φ", found, "<", 1.1 * phi)]
    return Step(caption, invariants, _state(H, x, A, cut=cut))


def _state(H: Embedding, x: FloatArray, A: BoolArray, **more: Any) -> dict[str, Any]:
    measures = {"expansion": H.expansion(), "congestion": H.congestion()}
    return {"values": x, "A": A, "load": H.load, **measures, **more}
