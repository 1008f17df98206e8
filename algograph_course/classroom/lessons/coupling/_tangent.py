"""One edge: a step along the tangent of Φ, and the correction back to the curve."""

import numpy as np

from algograph_core.flow.electrical.coupling import Coupling
from algograph_core.graphs.network import Network

from .._shared import kit


def tangent_widget() -> kit.Explorer:
    """Augment one edge along the tangent of Φ, and correct it back to the curve."""
    step = kit.slider("Flow added", [0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3], 0.2)
    return kit.Explorer("The tangent and the curve", _tangent_frame, step=step)


def _tangent_frame(step: float) -> kit.Frame:
    """One edge of capacity 1, half full, after ``step`` more flow and then Newton's correction."""
    state = Coupling.start(Network.from_arrays(2, [0], [1], [1], [1]), 0, 1, 1)
    state.push(np.array([0.5]))
    state.y[1] = state.tension[0]
    start, slope = (0.5, state.y[1]), state.resistance[0]
    state.push(np.array([step]))
    state.y[1] += slope * step
    f, stretch, tension = state.flow[0], state.y[1], state.tension[0]
    theta, before = (stretch - tension) / state.resistance[0], state.violation[0]
    state.push(np.array([theta]))

    titles = ["One edge of capacity 1", "The end of the step, enlarged"]
    figure, panels = kit.canvas("plot", "plot", titles=titles, height=3.5, keyed=True)
    flows = np.linspace(0, 0.9, 400)
    for ax in panels:
        ax.plot(flows, 1 / (1 - flows) - 1 / (1 + flows), color=kit.BLUE, lw=2.2)
        ax.plot([start[0], f], [start[1], stretch], color=kit.ORANGE, lw=2.6)
        ax.plot([f, f], [stretch, tension], color=kit.RED, lw=2.2, ls=":")
        ax.plot([f, f + theta], [stretch, stretch], color=kit.INK, lw=1.8, ls="--")
        ax.scatter(
            [start[0], f, f + theta],
            [start[1], stretch, stretch],
            45,
            [kit.WHITE, kit.ORANGE, kit.INK],
            edgecolors=kit.INK,
            zorder=3,
        )
        ax.set_xlabel("flow f")
    panels[0].set(xlim=(0, 1), ylim=(0, 5), ylabel="length")
    gap = tension - stretch
    panels[1].set(
        xlim=(f + 2.6 * theta, f - theta), ylim=(stretch - 1.2 * gap, tension + 0.6 * gap)
    )
    panels[1].locator_params(nbins=3)
    kit.key(
        figure,
        {
            "the slope Φ(f)": kit.BLUE,
            "augment": kit.ORANGE,
            "Φ − Δ": (kit.RED, ":"),
            "correct by θ": (kit.INK, "--"),
        },
    )
    caption = (
        f"Adding {step:g} of flow moves the pair (f, Δ) along the tangent, and the curve bends "
        f"away: γ = {before:.2g}. Changing the flow by θ = −{-theta:.2g} comes back "
        f"almost to the curve: γ = {state.violation[0]:.2g}."
    )
    squared = kit.measure(
        "The correction leaves at most the square of γ", state.violation[0], "<=", before**2
    )
    return kit.Frame(figure, caption, [squared])
