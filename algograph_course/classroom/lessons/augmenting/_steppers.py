"""Recorded runs of the library's methods."""

import networkx as nx

from algograph_core.graphs.families import examples
from algograph_core.matching.combinatorial.random_walk import expected_samples
from algograph_core.matching.maximum import maximum_matching

from .._shared import kit
from .._shared.own_graphs import simple
from . import _pictures as pictures
from ._graphs import (
    classes,
    flower,
    nested_flowers,
    regular_bipartite,
    two_columns,
    two_sided,
)


def phases_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """Hopcroft–Karp, with the graph beside its layers."""
    return kit.Stepper(
        "Hopcroft–Karp, phase by phase",
        classes(),
        lambda G: maximum_matching(G, method="hopcroft-karp", trace=True).trace,
        pictures.draw_phase,
        poster=0.73,
        prepare=two_sided,
    ).on(G)


def blossom_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """Edmonds's algorithm, with the graph beside the tree in which blossoms are single vertices."""
    graphs = {
        "A short flower": flower(),
        "A blossom in a blossom": nested_flowers(),
        "No perfect matching": examples.three_triangles(),
    }
    return kit.Stepper(
        "Grow, shrink, augment",
        graphs,
        lambda G: maximum_matching(G, trace=True, tuned=False).trace,
        pictures.draw_search,
        poster=0.75,
        prepare=simple,
    ).on(G)


def walk_widget(G: nx.Graph | None = None) -> kit.Stepper:
    """The random walk, one sampled edge a step, beside its running count of samples."""
    ring = {u: [(i + shift) % 6 + 1 for shift in (-1, 0, 1)] for i, u in enumerate("abcdef")}
    complete = dict.fromkeys("abcde", range(1, 6))
    graphs = {"Degree 3": two_columns(ring), "Complete": two_columns(complete)}

    def record(G: nx.Graph, seed: int) -> kit.Trace | None:
        return maximum_matching(G, method="random-walk", seed=seed, trace=True).trace

    seeds = kit.choice("Seed", [6, 5])
    return kit.Stepper(
        "One sample at a time",
        graphs,
        record,
        pictures.draw_walk,
        poster=0.7,
        prepare=two_sided,
        seed=seeds,
    ).on(G)


def samples_plot(k: int, d: int, runs: int = 200) -> kit.Picture:
    """The samples of many runs as a histogram, against their predicted mean and the edge count."""
    graph = maximum_matching(regular_bipartite(k, d)).graph
    results = (maximum_matching(graph, method="random-walk", seed=seed) for seed in range(runs))
    counts = [result.stats["samples"] for result in results]
    figure, (ax,) = kit.canvas("plot", height=2.8)
    pictures.draw_samples(ax, counts, float(expected_samples(k, d).sum()), graph.m)
    return kit.picture(
        figure, f"<A histogram of the samples in {runs} runs, beside the number of edges>"
    )
