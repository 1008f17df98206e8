"""Recorded runs of the library's methods."""

import networkx as nx

from algograph_core.classroom import Picture, Stepper, canvas, choice, picture
from algograph_core.classroom.lessons._own import simple
from algograph_core.classroom.lessons.augmenting import _pictures as pictures
from algograph_core.classroom.lessons.augmenting._graphs import (
    classes,
    flower,
    nested_flowers,
    regular_bipartite,
    two_columns,
    two_sided,
)
from algograph_core.graphs.families import examples
from algograph_core.matching.combinatorial.random_walk import expected_samples
from algograph_core.matching.maximum import maximum_matching
from algograph_core.trace import Trace


def phases_widget(G: nx.Graph | None = None) -> Stepper:
    """Hopcroft–Karp, with the graph beside its layers."""
    return Stepper(
        "Hopcroft–Karp, phase by phase",
        classes(),
        lambda G: maximum_matching(G, method="hopcroft-karp", trace=True).trace,
        pictures.draw_phase,
        poster=0.73,
        prepare=two_sided,
    ).on(G)


def blossom_widget(G: nx.Graph | None = None) -> Stepper:
    """Edmonds's algorithm, with the graph beside the tree in which blossoms are single vertices."""
    graphs = {
        "A short flower": flower(),
        "A blossom in a blossom": nested_flowers(),
        "No perfect matching": examples.three_triangles(),
    }
    return Stepper(
        "Grow, shrink, augment",
        graphs,
        lambda G: maximum_matching(G, trace=True, tuned=False).trace,
        pictures.draw_search,
        poster=0.75,
        prepare=simple,
    ).on(G)


def walk_widget(G: nx.Graph | None = None) -> Stepper:
    """The random walk, one sampled edge a step, beside its running count of samples."""
    ring = {u: [(i + shift) % 6 + 1 for shift in (-1, 0, 1)] for i, u in enumerate("abcdef")}
    complete = dict.fromkeys("abcde", range(1, 6))
    graphs = {"Degree 3": two_columns(ring), "Complete": two_columns(complete)}

    def record(G: nx.Graph, seed: int) -> Trace | None:
        return maximum_matching(G, method="random-walk", seed=seed, trace=True).trace

    seeds = choice("Seed", [6, 5])
    return Stepper(
        "One sample at a time",
        graphs,
        record,
        pictures.draw_walk,
        poster=0.7,
        prepare=two_sided,
        seed=seeds,
    ).on(G)


def samples_plot(k: int, d: int, runs: int = 200) -> Picture:
    """The samples of many runs as a histogram, against their predicted mean and the edge count."""
    graph = maximum_matching(regular_bipartite(k, d)).graph
    results = (maximum_matching(graph, method="random-walk", seed=seed) for seed in range(runs))
    counts = [result.stats["samples"] for result in results]
    figure, (ax,) = canvas("plot", height=2.8)
    pictures.draw_samples(ax, counts, float(expected_samples(k, d).sum()), graph.m)
    return picture(
        figure, f"<A histogram of the samples in {runs} runs, beside the number of edges>"
    )
