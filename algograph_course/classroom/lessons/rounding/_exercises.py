"""The cases and judges of the lecture's exercises."""

import math
import random
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import networkx as nx
import numpy as np

from .._shared import kit
from ._cycles import least_room, turned
from ._flows import Edge, closed, eighths, gains


def _flows() -> list[tuple[nx.DiGraph, Any, Any]]:
    """Sums of paths from 0 to n − 1, in halves down to sixteenths. Some edges are opposite."""
    cases: list[tuple[nx.DiGraph, Any, Any]] = [(eighths(), "s", "t")]
    for seed in range(80):
        rng, n = random.Random(seed), 3 + seed // 16
        G, parts = nx.empty_graph(n, nx.DiGraph), 2 ** rng.randint(1, 4)
        for _ in range(rng.randint(1, n + 1)):
            inner, x = rng.sample(range(1, n - 1), rng.randint(0, n - 2)), rng.randint(1, parts + 2)
            for u, v in nx.utils.pairwise([0, *inner, n - 1]):
                G.add_edge(u, v, flow=G.get_edge_data(u, v, {"flow": 0})["flow"] + x / parts)
        cases.append((G, 0, n - 1))
    return cases


def _cycles() -> list[tuple[dict[Edge, Fraction], dict[Edge, int]]]:
    cases = []
    for G, stops in _circulations():
        flow = {(u, v): Fraction(x) for u, v, x in G.edges(data="flow")}
        steps = nx.utils.pairwise(stops, cyclic=True)
        cycle = dict((e, 1) if e in flow else (e[::-1], -1) for e in steps)
        cases += [(flow, cycle), (flow, turned(cycle))]
    return cases


def _priced_cycles() -> list[tuple[Any, ...]]:
    rng = random.Random(0)
    return [(flow, cycle, {e: rng.randint(1, 9) for e in flow}) for flow, cycle in _cycles()]


def _judge_cheaper(answer: Any, flow: Any, cycle: Any, cost: Any) -> str | None:
    if (way := dict(answer)) not in (cycle, turned(cycle)):
        return f"Return the cycle as it is, or with every sign changed. You gave {way}."
    if (rise := sum(sign * cost[e] for e, sign in way.items())) > 0:
        return f"Each unit pushed your way round raises the cost by {rise}."
    return None


def _fair_chance(flow: Any, cycle: Any) -> float:
    ahead, back = least_room(flow, cycle), least_room(flow, turned(cycle))
    return float(back / (ahead + back))


def _last_bits() -> list[tuple[Any, ...]]:
    flows = sorted((closed(G, (t, s)) for G, s, t in _flows()), key=len)
    units = [Fraction(1, max(2, *(x.denominator for x in flow.values()))) for flow in flows]
    return [(flow, unit, list(flow)[-1]) for flow, unit in zip(flows, units, strict=True)]


def _judge_bit(answer: Any, flow: Any, unit: Fraction, up: Edge) -> str | None:
    for (u, v), x in flow.items():
        odd = bool(x % (2 * unit))
        if abs(answer[u, v] - x) != unit * odd:
            rule = f"is odd, so it must move by {unit}" if odd else "is not odd, so it must stay"
            return f"{u}→{v} {rule}. It went from {x} to {answer[u, v]}."
    if answer[up] < flow[up]:
        return f"The edge {up[0]}→{up[1]} must not fall, but went from {flow[up]} to {answer[up]}."
    return _imbalance({edge: answer[edge] for edge in flow})


def _judge_rounding(answer: Any, G: nx.DiGraph, s: Any, t: Any) -> str | None:
    start = closed(G, (t, s))
    flow: dict[Edge, Any] = {}
    for key, x in answer.items():  # flow[u][v] and flow[u, v] will both do
        flow |= {(key, v): x[v] for v in x} if isinstance(x, Mapping) else {key: x}
    flow.setdefault((t, s), -gains(flow)[s])
    for (u, v), x in start.items():
        if flow[u, v] not in (math.floor(x), math.ceil(x)):
            return f"{u}→{v} went from {x} to {flow[u, v]}, which is not its floor or its ceiling."
    if flow[t, s] < start[t, s]:
        return f"The value fell from {start[t, s]} to {flow[t, s]}. It must be rounded up."
    return _imbalance({edge: flow[edge] for edge in start})


def _imbalance(flow: Mapping[Edge, Any]) -> str | None:
    for v, gain in gains(flow).items():
        if gain:
            return (
                f"Vertex {v} receives {abs(gain)} {'more' if gain > 0 else 'less'} than it sends."
            )
    return None


def _draw_flow(flow: Mapping[Edge, Any], *_: Any) -> kit.Picture:
    return _draw_case(nx.DiGraph([(u, v, {"flow": float(x)}) for (u, v), x in flow.items()]))


def _circulations() -> list[tuple[nx.DiGraph, list[int]]]:
    """Sums of flows round cycles, each with one of its fractional cycles."""
    rng, cases = np.random.default_rng(0), []
    for shape in kit.small_graphs(5, connected=True) * 2:
        G = nx.DiGraph()
        G.add_nodes_from(shape)
        net = dict.fromkeys(((u, v) for u in shape for v in shape[u]), Fraction(0))
        for cycle in nx.cycle_basis(shape):
            amount = Fraction(int(rng.integers(-7, 8)), 4)
            for u, v in nx.utils.pairwise(cycle, cyclic=True):
                net[u, v] += amount
                net[v, u] -= amount
        G.add_weighted_edges_from(((*e, float(x)) for e, x in net.items() if x > 0), weight="flow")
        if cycles := nx.cycle_basis(_fractional_part(G)):
            cases.append((G, max(cycles, key=len)))
    return cases


def _fractional_part(G: nx.DiGraph) -> nx.Graph:
    return nx.Graph([(u, v) for u, v, x in G.edges(data="flow") if x % 1])


def _least_room(G: nx.DiGraph, cycle: list[int]) -> float:
    flow = nx.get_edge_attributes(G, "flow")
    signed = [flow.get((u, v)) or -flow[v, u] for u, v in nx.utils.pairwise(cycle, cyclic=True)]
    return min(math.ceil(x) - x for x in signed)


def _judge_cycle(answer: Any, G: nx.DiGraph) -> str | None:
    cycle, fractional = list(answer), _fractional_part(G)
    if len(cycle) < 3 or len(set(cycle)) < len(cycle):
        return f"A cycle lists at least three vertices, each once. You gave {cycle}."
    for u, v in nx.utils.pairwise(cycle, cyclic=True):
        if not fractional.has_edge(u, v):
            return f"In your cycle {cycle}, no fractional edge joins {u} and {v}."
    return None


def _draw_case(G: nx.DiGraph, *_: Any) -> Any:
    return kit.draw(G, edge_label="flow", title="The flow", height=2.6)


FRACTIONAL_CYCLE = kit.Exercise(
    lambda: [(G,) for G, _ in _circulations()], _judge_cycle, _draw_case
)
PUSH_ROUND = kit.Exercise(
    lambda: [(G, way) for G, cycle in _circulations() for way in (cycle, cycle[::-1])],
    kit.expect(_least_room, tolerance=1e-9),
    _draw_case,
)
CHEAPER_WAY = kit.Exercise(_priced_cycles, _judge_cheaper, _draw_flow)
FAIR_CHANCE = kit.Exercise(_cycles, kit.expect(_fair_chance, tolerance=1e-9), _draw_flow)
CLEAR_BIT = kit.Exercise(_last_bits, _judge_bit, _draw_flow)
ROUND_BY_BITS = kit.Exercise(_flows, _judge_rounding, _draw_case)
