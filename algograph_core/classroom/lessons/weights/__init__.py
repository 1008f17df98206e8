"""Pictures, widgets and exercises for notebook 12: multiplicative weights."""

from functools import cache
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from algograph_core.classroom import (
    Exercise,
    Explorer,
    Frame,
    Layout,
    Picture,
    Scene,
    Stepper,
    canvas,
    draw_flow,
    draw_graph,
    expect,
    key,
    lay_out,
    picture,
    slider,
    small_graphs,
)
from algograph_core.classroom.palette import BLUE, GREEN, GREY, INK, ORANGE, PALE_GREEN, PURPLE, RED
from algograph_core.classroom.pictures._looks import CUT_DASHES
from algograph_core.flow.approximate import approximate_maximum_flow
from algograph_core.flow.electrical.currents import electrical_flow
from algograph_core.graphs.families.examples import placed
from algograph_core.graphs.families.parallel_paths import k_paths
from algograph_core.trace import Step, Trace

__all__ = [
    "REWEIGH",
    "THRESHOLD_CUT",
    "deletion_widget",
    "oracle_race",
    "overload",
    "roads",
    "rounds_widget",
]


def roads() -> nx.Graph:
    """A small undirected network with mixed capacities."""
    points = {"s": (0, 0), "a": (1.2, 0.8), "b": (1.2, -0.8), "c": (3, 0.8), "d": (3, -0.8)}
    ends = "sa", "sb", "ab", "ac", "bc", "bd", "cd", "ct", "dt"
    edges = [(*pair, c) for pair, c in zip(ends, (6, 3, 3, 2, 1, 4, 2, 5, 3), strict=True)]
    return placed(points | {"t": (4.2, 0)}, edges)


def overload(k: int) -> Picture:
    """The maximum flow of the k-paths graph beside the electrical flow of the same value."""
    G = k_paths(k)
    result = electrical_flow(G, "s", "t", current=k + 1)
    titles = [f"A maximum flow, of value {k + 1}", f"A current of {k + 1}"]
    figure, panels = canvas("blank", "blank", titles=titles, height=3.2, keyed=True)
    for ax, flow in zip(panels, (np.sign(result.edge_flow), result.edge_flow), strict=True):
        _draw_load(ax, _layout(G), flow, [1] * len(flow), (k + 1) / 2)
    key(figure, {"within its capacity": BLUE, "overloaded": (ORANGE, "--")})
    return picture(figure, "<A maximum flow and an electrical flow>")


def rounds_widget() -> Stepper:
    """Each round's current, the weights behind it, the average so far, and the two bounds."""
    graphs = {"Roads": roads(), "Four paths and a shortcut": k_paths(4), "Ladder": _ladder()}
    return Stepper("Multiplicative weights, round by round", graphs, _record, _draw_round)


def oracle_race(G: nx.Graph, eps: float) -> Picture:
    """The width of each round, and the best flow so far, under both oracles."""
    titles = ["Width of the round", "Best feasible value so far"]
    figure, (left, right) = canvas("plot", "plot", titles=titles, height=3.3, keyed=True)
    looks = {"electrical": (BLUE, "-"), "shortest-path": (PURPLE, "--")}
    for oracle, (colour, style) in looks.items():
        rounds = _record(G, eps=eps, oracle=oracle).of_kind("round")
        xs = np.arange(1, len(rounds) + 1)
        left.plot(xs, [step.state["congestion"].max() for step in rounds], style, color=colour)
        right.plot(xs, [step.state["value"] for step in rounds], style, color=colour)
    right.axhline(rounds[-1].state["cut"], color=RED, ls=":")
    for ax in (left, right):
        ax.set(xlabel="round", ylim=(0, 1.08 * rounds[-1].state["cut"]))
    key(figure, looks | {"minimum cut": (RED, ":")})
    return picture(figure, "<The two oracles, round by round>")


def deletion_widget() -> Explorer:
    """The load on the k-paths graph's direct edge, with and without deletion."""
    eps = 0.2

    @cache
    def loads(k: int, delete: bool) -> tuple[list[float], bool]:
        steps = _record(k_paths(k), eps=eps, delete_edges=delete).of_kind("round", "delete")
        return [step.state["congestion"][0] for step in steps], steps[0].kind == "delete"

    def frame(k: int) -> Frame:
        (plain, _), (pruned, deleted) = loads(k, False), loads(k, True)
        G, width = k_paths(k), (k * k + 1) ** (1 / 3)
        titles = [f"{k} paths and the direct edge", "Congestion of the direct edge"]
        figure, (left, right) = canvas("blank", "plot", titles=titles, widths=(4, 5), keyed=True)
        direct: Any = {
            "colour": {(0, 1): ORANGE},
            "width": {(0, 1): 3.5},
            "shape": {0: "s", 1: "s"},
        }
        draw_graph(left, lay_out(G), names=False, radius=2.5, fit="stretch", **direct)
        right.plot(range(1, len(plain) + 1), plain, "o-", color=BLUE)
        right.plot(range(1, len(pruned) + 1), pruned, "x--", color=GREEN, ms=9)
        right.axhline(width, color=GREY, ls=":")
        right.set(xlabel="Laplacian solves", xlim=(0.5, 12.5), ylim=(-0.4, 9))
        key(figure, {"weights alone": BLUE, "with deletion": (GREEN, "--"), "m^(1/3)": (GREY, ":")})
        if deleted:
            outcome = f"It is deleted, and the run takes {len(pruned)} solves, not {len(plain)}."
        elif plain[0] <= width:
            outcome = "That is within the limit, so nothing is deleted."
        else:
            outcome = f"But it is 1/{k + 1} of the cut, more than the ε/2 we may lose, so it stays."
        start = f"The direct edge starts at {plain[0]:.3g}, against a limit of {width:.3g}."
        return Frame(figure, f"{start} {outcome}")

    return Explorer(
        f"Deleting the direct edge, at ε = {eps}", frame, k=slider("k", range(4, 17, 2), 12)
    )


def _ladder() -> nx.Graph:
    points = {name: (1 + i // 2, 0.7 * (-1) ** i) for i, name in enumerate("abcdef")}
    ends = "sa", "sb", "ab", "ac", "bd", "cd", "ce", "df", "ef", "et", "ft"
    edges = [(*pair, c) for pair, c in zip(ends, (5, 5, 2, 5, 1, 4, 1, 5, 2, 4, 4), strict=True)]
    return placed({"s": (0, 0), **points, "t": (4, 0)}, edges)


def _record(G: nx.Graph, eps: float = 0.05, **options: Any) -> Trace:
    trace = approximate_maximum_flow(G, "s", "t", eps=eps, trace=True, **options).trace
    assert trace is not None
    return trace


def _layout(G: nx.Graph) -> Layout:
    """Only letters are worth showing as names."""
    place = lay_out(G)
    labels = [label if isinstance(label, str) else "" for label in place.labels]
    return Layout(place.xy, labels, place.edges, give=2)


def _written(place: Layout, texts: list[str]) -> list[str | None]:
    """All the edges of a long path carry the same, so only its second is labelled."""
    second = {v for u, v in place.edges if place.labels[u] == "s" and not place.labels[v]}
    unnamed = [not (place.labels[u] and place.labels[v]) for u, v in place.edges]
    return [
        None if plain and u not in second else text
        for (u, _), plain, text in zip(place.edges, unnamed, texts, strict=True)
    ]


def _draw_load(
    ax: Axes, place: Layout, flow: Any, capacity: Any, largest: float, **looks: Any
) -> None:
    loads = list(zip(np.abs(flow), capacity, strict=True))
    over = [edge for edge, (f, c) in zip(place.edges, loads, strict=True) if f > c + 0.005]
    looks |= {"colour": dict.fromkeys(over, ORANGE), "style": dict.fromkeys(over, CUT_DASHES)}
    looks["edge_labels"] = _written(place, [f"{round(f, 2):g}/{c}" for f, c in loads])
    tail, head = np.transpose(place.edges)
    ends = [place.labels.index(end) for end in "st"]
    draw_flow(ax, place, tail, head, flow, ends=ends, largest=largest, radius=9, **looks)


def _draw_round(scene: Scene, step: Step) -> Figure:
    place, done = _layout(scene.graph), step.kind == "certificate"
    rounds = [earlier.state for earlier in scene.until(step) if earlier.kind == "round"]
    state, now = rounds[-1], len(rounds)
    capacity = [c for *_, c in scene.graph.edges(data="capacity")]
    largest = max(*capacity, *np.abs(rounds[0]["flow"]))
    since = f"The average since round {now - state['averaged'] + 1}"
    titles = [f"Weights in round {now} (mean 1)", "The answer and its cut" if done else since]
    titles += ["The current that they give", "Value when scaled to fit"]
    figure, (weights, average, current, values) = canvas(
        ("blank", "blank"), ("blank", "plot"), titles=titles, height=5.2, keyed=True
    )
    relative = state["weights"] * len(capacity)
    looks: dict[str, Any] = {"shape": {place.labels.index(end): "s" for end in "st"}, "radius": 9}
    texts = _written(place, [f"{w:.2f}" for w in relative])
    draw_graph(
        weights, place, width=0.4 + 2 * relative**1.2, colour=INK, edge_labels=texts, **looks
    )
    _draw_load(current, place, state["flow"], capacity, largest)
    side = np.flatnonzero(step.state["source_side"]) if done else ()
    _draw_load(
        average, place, step.state["flow" if done else "average"], capacity, largest, side=side
    )
    _draw_values(values, rounds, len(scene.trace) - 1)
    edges: Any = {"flow/capacity": BLUE, "overloaded": (ORANGE, "--"), "cut": (RED, "--")}
    marks: Any = {"latest": (PURPLE, "^"), "average": BLUE, "close enough": (PALE_GREEN, "s")}
    key(figure, edges, marks)
    return figure


def _draw_values(ax: Axes, rounds: list[Any], total: int) -> None:
    xs, cuts = range(1, len(rounds) + 1), [seen["cut"] for seen in rounds]
    latest = [seen["cut"] / seen["congestion"].max() for seen in rounds]
    average = [seen["average_value"] / seen["average_congestion"].max() for seen in rounds]
    ax.axhspan(0.95 * cuts[-1], cuts[-1], color=PALE_GREEN)
    ax.plot(xs, cuts, "_--", color=RED)
    ax.plot(xs, latest, "^-", color=PURPLE, ms=5)
    ax.plot(xs, average, "o-", color=BLUE, ms=4)
    ax.set(xlabel="round", xlim=(0.5, total + 0.5), ylim=(0.93 * latest[0], 1.04 * cuts[0]))
    ax.xaxis.set_major_locator(MaxNLocator(4, integer=True))


def _updates() -> list[tuple[Any, ...]]:
    rng = np.random.default_rng(0)
    return [
        (rng.integers(1, 5, m) / 2, rng.choice([-4.0, -1, 2, 3], m), rng.integers(1, 4, m), rate)
        for m in range(1, 7)
        for rate in (0.5, 0.25, 0.1)
    ]


def _reweighed(weights: Any, flow: Any, capacity: Any, rate: float) -> Any:
    congestion = np.abs(flow) / capacity
    return weights * (1 + rate * congestion / congestion.max())


def _landscapes() -> list[tuple[nx.Graph, dict[Any, float]]]:
    rng, cases = np.random.default_rng(0), []
    for G in small_graphs(5, connected=True)[1:]:
        nx.set_edge_attributes(G, {e: int(rng.integers(1, 7)) for e in G.edges}, "capacity")
        potentials = electrical_flow(G, 0, len(G) - 1, conductance="capacity").potentials
        cases.append((G, {v: round(abs(phi), 2) for v, phi in potentials.items()}))
    return cases


def _best_threshold(G: nx.Graph, potentials: dict[int, float]) -> int:
    sides = ({v for v in G if potentials[v] >= x} for x in sorted(set(potentials.values()))[1:])
    return min(nx.cut_size(G, side, weight="capacity") for side in sides)


REWEIGH = Exercise(_updates, expect(_reweighed, tolerance=1e-9))
THRESHOLD_CUT = Exercise(_landscapes, expect(_best_threshold))
