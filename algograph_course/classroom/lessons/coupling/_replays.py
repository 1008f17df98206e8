"""Recorded runs of the library's ``route_target``, with the paper's constants."""

from dataclasses import replace
from functools import cache
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core.flow.electrical.targets import TargetResult, route_target
from algograph_core.flow.maximum import maximum_flow

from .._shared import kit
from .._shared.coupling_networks import bridge, ladder

_LOWEST = -9  # the foot of the logarithmic axis


def coupling_widget() -> kit.Stepper:
    """Step through augment and fix; enlarge the step or skip the fix and see what breaks."""
    return kit.Stepper(
        "Augment, fix, repeat",
        {"bridge": bridge(), "ladder": ladder()},
        _record,
        _coupling_figure,
        poster=0.62,
        step_scale=kit.choice(
            "Step δ", {"the paper's": 1, "12 times as long": 12, "40 times as long": 40}
        ),
        fix=kit.switch("Fixing step", True),
    )


def certificate_widget() -> kit.Explorer:
    """Choose a target, and see whether the flow reaches it or the embedding refutes it."""
    G = bridge()

    @cache
    def run(F: int) -> Any:
        return route_target(G, "s", "t", F, precondition=False, trace=True)

    target = kit.slider("Target F", [6, 10, 12, 13, 14, 16, 20, 30], 14)
    return kit.Explorer("Routed or refuted", lambda F: _certificate_frame(G, run(F)), F=target)


def _record(G: nx.Graph, **options: Any) -> kit.Trace:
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
            caption = (f"Progress step {count}. " if count > 0 else "") + step.caption
            steps.append(
                replace(step, caption=caption, state={**step.state, "history": history[:]})
            )
    if result.feasible:
        steps[-1] = replace(steps[-1], caption=f"{steps[-1].caption} Rounding does the rest.")
    return kit.Trace(steps, len(steps), result.trace.labels)


def _coupling_figure(scene: kit.Scene, step: kit.Step) -> Figure:
    """The flow, each edge's stretch against its tension, and the violation so far."""
    titles = ["Flow / capacity", "Δ against Φ", "‖γ‖₂ against 1/100"]
    figure, (left, middle, right) = kit.canvas(
        "blank", "blank", "plot", widths=(12, 9, 11), titles=titles, height=3.7, keyed=True
    )
    state = step.state
    capacity = np.rint((state["ahead"] + state["behind"]) / 2)
    over = np.minimum(state["ahead"], state["behind"]) <= 0
    broken = dict.fromkeys(zip(state["tail"][over], state["head"][over], strict=True), kit.RED)
    edges = state["tail"], state["head"], state["flow"].round(1), capacity
    ends = state["s"], state["t"]
    kit.draw_flow(left, scene.layout, *edges, ends=ends, largest=capacity.max(), colour=broken)
    _draw_lengths(middle, state, [str(label) for label in scene.layout.labels])
    _draw_history(right, state["history"])
    kit.key(
        figure,
        {"tension Φ": kit.SKY, "1/100": (kit.RED, "--")},
        {
            "stretch Δ": (kit.INK, "D"),
            "after augmenting": (kit.ORANGE, "^"),
            "after fixing": kit.BLUE,
        },
    )
    return figure


def _certificate_frame(G: nx.Graph, result: TargetResult) -> kit.Frame:
    """The last embedding of a run, beside the two amounts that Lemma 3.1 compares."""
    assert result.trace is not None
    steps = result.trace.of_kind("fix")
    last, network = steps[-1].state, result.network
    titles = ["Each vertex at its place y in the line", "Which ends the run?"]
    figure, (left, right) = kit.canvas("plot", "plot", titles=titles, height=3.5, keyed=True)

    place, y = kit.lay_out(G), last["y"]
    place = replace(place, xy=np.column_stack([y, place.xy[:, 1] - 0.12 * place.xy[:, 0]]))
    side = [network.vertex(v) for v in result.cut or ()]
    cut = [(u in side) != (v in side) for u, v in place.edges]
    low, high = place.xy[:, 1].min(), place.xy[:, 1].max()
    left.set(
        xlim=(-0.1 * y.max(), 1.1 * y.max()), ylim=(low - 0.3, high + 0.3), yticks=[], xlabel="y"
    )
    left.spines["left"].set_visible(False)
    looks: dict[str, Any] = {
        "colour": [kit.RED if c else kit.GREY for c in cut],
        "style": ["--" if c else "-" for c in cut],
    }
    kit.draw_graph(
        left, place, fill=dict.fromkeys(side, kit.PALE_ORANGE), width=2, fit="keep", **looks
    )

    numbers = np.arange(1, len(steps) + 1)
    for name, colour, style in (("missing", kit.BLUE, "-"), ("most_left", kit.RED, "--")):
        amounts = np.maximum([step.state[name] for step in steps], 0.1)
        right.plot(numbers, np.log10(amounts), color=colour, ls=style, lw=2.2)
    right.set_yticks(np.log10([0.5, 2, 10, 100]), ["½", "2", "10", "100"])
    right.set(ylim=(-0.5, 2.3), xlabel="progress steps")
    kit.key(
        figure,
        {
            "missing, (1 − α)F": kit.BLUE,
            "the most that can be left, 2m / (yₜ − yₛ)": (kit.RED, "--"),
        },
    )

    if result.cut is None:
        caption = (
            f"After {len(steps)} steps at most half a unit is missing, and rounding supplies it. "
            f"The target {result.target} is routed."
        )
        return kit.Frame(figure, caption, steps[-1].invariants[:2])
    capacity = nx.cut_size(G, result.cut, weight="capacity")
    caption = (
        f"After {len(steps)} steps more is missing than can be left, so the target {result.target} "
        f"is refuted. Slicing the line gives the dashed cut, of capacity {capacity}."
    )
    return kit.Frame(figure, caption, [steps[-1].invariants[0], result.trace[-1].invariants[-1]])


def _draw_lengths(ax: Axes, state: Any, names: list[str]) -> None:
    """A row an edge, each turned to point along its flow."""
    sign, m = np.where(state["flow"] < 0, -1, 1), len(state["flow"])
    room = np.minimum(state["ahead"], state["behind"])
    tension, stretch = sign * np.where(room > 0, state["tension"], 0), sign * state["stretch"]
    scale = max(np.abs(tension).max(), np.abs(stretch).max(), 1e-9)
    rows = -np.arange(m)
    ax.set(xlim=(-0.55, 1.8), ylim=(0.4 - m, 1.1))
    ax.hlines(rows, 0, 1.05, kit.FAINT, lw=0.8, zorder=0)
    ax.hlines(rows, 0, tension / scale, kit.SKY, lw=13)
    ax.scatter(stretch / scale, rows, 34, kit.INK, marker="D", zorder=3)
    gamma = room * np.abs(stretch - tension)
    ends = zip(state["tail"], state["head"], sign, strict=True)
    labels = ["".join([names[u], names[v]][::way]) for u, v, way in ends]
    values = [f"{g:.4f}" if r > 0 else "over" for g, r in zip(gamma, room, strict=True)]
    colours = [
        kit.INK if g <= 0.01 and r > 0 else kit.RED for g, r in zip(gamma, room, strict=True)
    ]
    spots = [*((-0.28, row) for row in rows), *((1.46, row) for row in rows), (1.46, 0.75)]
    kit.write(
        ax, np.array(spots), [*labels, *values, "γ"], 10.5, [kit.INK] * m + colours + [kit.INK]
    )


def _draw_history(ax: Axes, history: list[tuple[int, bool, float]]) -> None:
    """``history`` has the number of each progress step, whether it is fixed yet, and ‖γ‖₂."""
    count, fixed, gamma = np.array(history, float).reshape(-1, 3).T
    x, y = count - 0.4 * (1 - fixed), np.log10(np.clip(gamma, 10.0**_LOWEST, 5))
    size = 36 if len(history) < 40 else 9
    ax.axhline(-2, color=kit.RED, ls="--", lw=1.6)
    ax.plot(x, y, color=kit.GREY if size > 9 else kit.FAINT, lw=0.8, zorder=1)
    ax.scatter(x[fixed == 0], y[fixed == 0], size, kit.ORANGE, marker="^", zorder=3)
    ax.scatter(x[fixed == 1], y[fixed == 1], size, kit.BLUE, zorder=3)
    ax.set_yticks([-8, -5, -2, 0], ["10⁻⁸", "10⁻⁵", "0.01", "1"])
    ax.set(
        xlim=(0, 1.05 * max(5, count.max(initial=0))),
        ylim=(_LOWEST - 0.4, 1),
        xlabel="progress steps",
    )
    ax.locator_params("x", integer=True, nbins=4)
