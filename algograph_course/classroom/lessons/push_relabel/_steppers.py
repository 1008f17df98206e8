"""Recorded runs of the library's methods."""

from dataclasses import replace

import networkx as nx
import numpy as np

from algograph_core.flow.combinatorial.routing import route
from algograph_core.flow.maximum import maximum_flow

from .._shared import kit
from .._shared.own_graphs import network
from ._networks import (
    as_problem,
    pipes,
    problems,
    rung,
)
from ._pictures import (
    draw_with_heights,
    draw_with_residual,
)


def augmenting_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """Shortest augmenting paths, with the residual graph beside the flow."""
    graphs = {"The pipes": pipes(), "A rung": rung()}
    return kit.Stepper(
        "Augmenting paths", graphs, _augment, draw_with_residual, poster=0.6, prepare=network
    ).on(G)


def framework_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """BasicPushRelabel, with each vertex drawn at its level."""
    height = kit.choice("Height limit h", ["n + 1", "2"])
    return kit.Stepper(
        "Push and relabel",
        problems(),
        _route,
        draw_with_heights,
        poster=0.45,
        prepare=as_problem,
        height=height,
    ).on(G)


def heuristics_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """The tuned method, with none, one or both of its heuristics."""
    return kit.Stepper(
        "Gaps and global relabelling",
        {"The pipes": pipes()},
        _tuned,
        draw_with_heights,
        poster=0.1,
        prepare=as_problem,
        heuristics=kit.choice("Heuristics", ["Both", "Gaps only", "Neither"]),
    ).on(G)


def _augment(G: nx.Graph) -> kit.Trace:
    trace = maximum_flow(
        G, G.graph["source"], G.graph["sink"], method="augmenting-paths", trace=True
    ).trace
    assert trace is not None
    caption = "Nothing flows yet, so the residual graph is the network itself."
    start = kit.Step(caption, state={"flow": np.zeros(G.size(), np.int64)}, number=-1)
    return replace(trace, steps=[start, *trace], total=trace.total + 1)


def _route(G: nx.Graph, height: str) -> kit.Trace | None:
    h = None if height == "n + 1" else int(height)
    return route(G, G.graph["supply"], G.graph["sinks"], height=h, trace=True).trace


def _tuned(G: nx.Graph, heuristics: str) -> kit.Trace | None:
    gaps, search = heuristics != "Neither", heuristics == "Both"
    return maximum_flow(
        G, G.graph["source"], G.graph["sink"], trace=True, gaps=gaps, global_relabels=search
    ).trace
