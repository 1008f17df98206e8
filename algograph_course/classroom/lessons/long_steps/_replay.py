"""A recorded run of the library's long steps."""

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.flow.maximum import maximum_flow
from algograph_core.graphs.families.generators import grid_network
from algograph_core.graphs.network import index_network

from .._shared import kit
from .._shared.coupling_networks import bridge, ladder, two_way


def long_step_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """Replay the long steps: the flow, and how fast the gap closes."""
    graphs = {
        "ladder": ladder(),
        "bridge": bridge(),
        "grid": grid_network(3, 4, largest=999, seed=1),
    }
    for name in ("ladder", "bridge"):
        for _, _, data in graphs[name].edges(data=True):
            data["capacity"] *= 100
    return kit.Stepper(
        "Long steps", graphs, _record_long_steps, _long_step_figure, poster=0.5, prepare=two_way
    ).on(G)


def _record_long_steps(G: nx.Graph) -> kit.Trace:
    s, *_, t = G
    trace = maximum_flow(G, s, t, method="electrical", trace=True).trace
    assert trace is not None
    return trace


def _long_step_figure(scene: kit.Scene, step: kit.Step) -> Figure:
    network = index_network(scene.graph)
    titles = ["Flow / capacity", "At most this much is left"]
    figure, (left, right) = kit.canvas("blank", "plot", widths=(3, 2), titles=titles, height=3.7)
    side = np.flatnonzero(step.state.get("source_side", ())).tolist()
    edges = network.tail, network.head, step.state["flow"].round(), network.forward
    kit.draw_flow(
        left,
        scene.layout,
        *edges,
        side=side,
        ends=(0, network.n - 1),
        largest=network.forward.max(),
    )

    gaps = np.log10([max(s.state["gap"], 0.01) for s in scene.trace.of_kind("step")])
    right.axhline(0, color=kit.GREY, ls="--", lw=1.4)
    right.plot(gaps[: step.number + 1], color=kit.BLUE, marker="o", lw=2)
    right.set_yticks(range(-2, 4), [kit.number(10.0**k) for k in range(-2, 4)])
    right.set(
        xticks=range(len(gaps)),
        xlim=(-0.3, len(gaps) - 0.7),
        ylim=(-2.3, 3.5),
        xlabel="factorisations",
    )
    return figure
