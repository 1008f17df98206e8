"""Pictures, widgets and exercises for notebook 13: coupling invariants."""

from dataclasses import replace
from functools import cache
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray
from algograph_core.classroom import (
    Exercise,
    Explorer,
    Picture,
    Stepper,
    canvas,
    choice,
    draw_flow,
    expect,
    key,
    lay_out,
    picture,
    slider,
    switch,
)
from algograph_core.classroom.lessons.coupling import _pictures as pictures
from algograph_core.classroom.palette import BLUE, RED
from algograph_core.flow.electrical.coupling import Coupling, augmentation_step
from algograph_core.flow.electrical.madry import progress_step
from algograph_core.flow.electrical.targets import route_target
from algograph_core.flow.maximum import maximum_flow
from algograph_core.graphs.families.examples import placed
from algograph_core.graphs.network import index_network
from algograph_core.run import Run
from algograph_core.trace import Trace

__all__ = [
    "FIX",
    "VIOLATION",
    "bridge",
    "certificate_widget",
    "coupling_widget",
    "ladder",
    "overload_picture",
    "side_by_side",
    "tangent_widget",
]


def bridge() -> nx.Graph:
    """Wheatstone's bridge with capacities. Its maximum flow of 13 fills three edges."""
    spots = {"s": (-1.2, 0), "a": (0, 1), "b": (0, -1), "t": (1.2, 0)}
    edges = [("s", "a", 12), ("s", "b", 3), ("a", "b", 7), ("a", "t", 3), ("b", "t", 12)]
    return placed(spots, edges)


def ladder() -> nx.Graph:
    """Two rungs between s and t, with the narrowest cut in the middle."""
    spots = {
        "s": (-1.5, 0),
        "a": (-0.6, 1),
        "b": (-0.6, -1),
        "c": (0.6, 1),
        "d": (0.6, -1),
        "t": (1.5, 0),
    }
    pairs = ["sa", "sb", "ab", "ac", "bd", "cd", "ct", "dt"]
    return placed(
        spots, [(*pair, c) for pair, c in zip(pairs, [9, 4, 4, 3, 7, 2, 6, 7], strict=True)]
    )


def side_by_side(m: int) -> nx.Graph:
    """m edges of capacity 20, as m/2 separate paths from s to t. The maximum fills them all."""
    G = nx.Graph((end, v) for v in range(m // 2) for end in "st")
    nx.set_edge_attributes(G, 20, "capacity")
    return G


def overload_picture() -> Picture:
    """The electrical flow of the maximum value on the bridge, beside a maximum flow."""
    G = bridge()
    best = maximum_flow(G, "s", "t")
    network = best.network
    current = Coupling.start(network, 0, 3, best.value).electrical_flow().flow
    titles = [f"{best.value} units of current", f"A flow of {best.value} that fits"]
    figure, panels = canvas("blank", "blank", titles=titles, height=3.1, keyed=True)
    place = lay_out(G)
    place = replace(place, xy=place.xy * (1.5, 1))  # wider, to keep the longer labels apart
    for ax, flow in zip(panels, [current.round(1), best.edge_flow], strict=True):
        over = np.abs(flow) > network.forward
        red = dict.fromkeys(zip(network.tail[over], network.head[over], strict=True), RED)
        edges = network.tail, network.head, flow, network.forward
        draw_flow(ax, place, *edges, ends=(0, 3), largest=12, colour=red)
    key(figure, {"flow / capacity": BLUE, "over capacity": RED})
    return picture(figure, "<An electrical flow that overloads an edge, and a maximum flow>")


def tangent_widget() -> Explorer:
    """Augment one edge along the tangent of Φ, and correct it back to the curve."""
    step = slider("Flow added", [0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3], 0.2)
    return Explorer("The tangent and the curve", pictures.tangent_frame, step=step)


def coupling_widget() -> Stepper:
    """Step through augment and fix; enlarge the step or skip the fix and see what breaks."""
    return Stepper(
        "Augment, fix, repeat",
        {"bridge": bridge(), "ladder": ladder()},
        _record,
        pictures.coupling_figure,
        poster=0.62,
        step_scale=choice(
            "Step δ", {"the paper's": 1, "12 times as long": 12, "40 times as long": 40}
        ),
        fix=switch("Fixing step", True),
    )


def certificate_widget() -> Explorer:
    """Choose a target, and see whether the flow reaches it or the embedding refutes it."""
    G = bridge()

    @cache
    def run(F: int) -> Any:
        return route_target(G, "s", "t", F, precondition=False, trace=True)

    target = slider("Target F", [6, 10, 12, 13, 14, 16, 20, 30], 14)
    return Explorer("Routed or refuted", lambda F: pictures.certificate_frame(G, run(F)), F=target)


def _record(G: nx.Graph, **options: Any) -> Trace:
    """The first three progress steps and four later ones, each with the history before it."""
    target = maximum_flow(G, "s", "t").value
    result = route_target(G, "s", "t", target, precondition=False, trace=True, **options)
    assert result.trace is not None
    total = result.stats["progress_steps"]
    shown = {0, 1, 2, *np.geomspace(min(3, total), total, 5).round().astype(int).tolist()}
    steps, history, count = [], [], 0
    for step in result.trace.of_kind("start", "augment", "fix"):
        count += step.kind == "augment"
        if count:
            history.append((count, step.kind == "fix", step.state["gamma"]))
        if count in shown:
            caption = f"Progress step {count}. " * (count > 0) + step.caption
            steps.append(
                replace(step, caption=caption, state={**step.state, "history": history[:]})
            )
    if result.feasible:
        steps[-1] = replace(steps[-1], caption=f"{steps[-1].caption} Rounding does the rest.")
    return Trace(steps, len(steps), result.trace.labels)


def _loose_pairs() -> list[Coupling]:
    """Couplings just after an augmentation step, with edges facing both ways."""
    graphs = [
        nx.cycle_graph(3),
        nx.cycle_graph(4),
        nx.wheel_graph(5),
        nx.complete_graph(5),
        nx.petersen_graph(),
    ]
    states = []
    for seed, G in enumerate(graphs * 3):
        rng = np.random.default_rng(seed)
        nx.set_edge_attributes(G, {e: int(rng.integers(1, 10)) for e in G.edges}, "capacity")
        state = Coupling.start(index_network(G), 1, len(G) - 1, 100)
        for _ in range(5 + 2 * seed):
            progress_step(state, Run())
        current = state.electrical_flow()
        augmentation_step(state, current, 3 / (33 * state.norm(current.congestion, 4)))
        states.append(state)
    return states


def _arrays(state: Coupling) -> tuple[FloatArray, ...]:
    """The incidence matrix, the capacities, the flow and the embedding."""
    B = np.eye(len(state.y))[state.head] - np.eye(len(state.y))[state.tail]
    return B, np.rint((state.ahead + state.behind) / 2), state.flow, state.y


def _violation(B: FloatArray, c: FloatArray, f: FloatArray, y: FloatArray) -> float:
    return float(np.linalg.norm((c - np.abs(f)) * (B @ y - 1 / (c - f) + 1 / (c + f))))


def _judge_fix(
    answer: Any, B: FloatArray, c: FloatArray, f: FloatArray, y: FloatArray
) -> str | None:
    new_f, new_y = (np.asarray(part, float) for part in answer)
    if not np.all(np.abs(new_f) < c):
        return "Your flow is not strictly within the capacities."
    moved = np.abs(B.T @ (new_f - f))
    if moved.max() > 1e-8:
        return f"The net inflow at vertex {moved.argmax()} has changed by {moved.max():.2g}."
    before, after = _violation(B, c, f, y), _violation(B, c, new_f, new_y)
    if not after <= 10 * before**2:
        return f"‖γ‖₂ went from {before:.2g} to {after:.2g}, but the limit is {10 * before**2:.2g}."
    return None


def _draw_case(B: FloatArray, c: FloatArray, f: FloatArray, y: FloatArray) -> Picture:
    tail, head = B.argmin(axis=1), B.argmax(axis=1)
    G = nx.empty_graph(len(y))
    G.add_edges_from(zip(tail.tolist(), head.tolist(), strict=True))
    figure, (ax,) = canvas(height=2.6)
    draw_flow(ax, lay_out(G), tail, head, f.round(2), c)
    return picture(figure, "<The flow and the capacities>")


def _cases() -> list[tuple[FloatArray, ...]]:
    return [_arrays(state) for state in _loose_pairs()]


VIOLATION = Exercise(_cases, expect(_violation, 1e-9), _draw_case)
FIX = Exercise(_cases, _judge_fix, _draw_case)
