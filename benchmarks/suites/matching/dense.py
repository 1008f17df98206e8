"""Our matching methods beside four libraries, on D and on a sparse graph."""

from collections.abc import Callable, Hashable
from functools import partial

import networkx as nx
import numpy as np

import algograph_core as ag
from algograph_core.graphs.families.generators import random_graph
from algograph_course.classroom.lessons.race._entrants import (
    MATCHING_PEERS,
    Entrant,
    matching_number,
    our_matching,
)
from benchmarks.harness.compiled import BOOST, LEMON
from benchmarks.harness.measure import race, ratio
from benchmarks.harness.report import Section, Target, standings
from benchmarks.harness.settings import Settings


def run(settings: Settings) -> Section:
    n, m = settings.dense
    D = random_graph(n, m)
    ours = map(our_matching, ["blossom", "mucha-sankowski", "gaussian", "harvey"])
    results = race([*ours, LEMON, BOOST, *MATCHING_PEERS], D, matching_number(D), settings.budget)
    yield standings(f"Matching on D: {n:,} vertices, {m:,} edges", results)
    for method, peer, must, aim in [
        ("mucha-sankowski", "networkx", 4, None),
        ("harvey", "networkx", 0.5, 1),
        ("blossom", "rustworkx", 2, 5),
    ]:
        speed = ratio(results, peer, method)
        yield Target(f"{method} on D: speed over {peer}", speed, "≥", must, aim)
    for peer in "rustworkx", "Boost":
        speed = ratio(results, peer, "mucha-sankowski")
        yield Target(f"mucha-sankowski on D: speed over {peer}", speed, "≥", None, 1)

    stored = [
        _blossom_from("one int object a vertex", lambda G: G),
        _blossom_from("a new int object at each end of each edge", _with_fresh_ints),
        _blossom_from("one string a vertex", partial(_relabelled, label=str)),
        _blossom_from("a SciPy matrix", nx.to_scipy_sparse_array),
    ]
    results = race([*stored, MATCHING_PEERS[1]], D, matching_number(D), settings.budget)
    yield standings("Blossom on D, by how the graph is stored", results)

    n, m = settings.pick((5000, 7500), (60, 90))
    G = random_graph(n, m)
    results = race(
        [our_matching("blossom"), LEMON, BOOST, MATCHING_PEERS[1]],
        G,
        matching_number(G),
        settings.budget,
    )
    yield standings(f"Matching on a sparse graph: {n:,} vertices, {m:,} edges", results)
    speed = ratio(results, "rustworkx", "blossom")
    yield Target("blossom on the sparse graph: speed over rustworkx", speed, "≥", 10, 50)


def _blossom_from(name: str, convert: Callable[[nx.Graph], object]) -> Entrant:
    return Entrant(
        name, lambda G: partial(ag.maximum_matching, convert(G)), lambda _, result: result.size
    )


def _relabelled(G: nx.Graph, label: Callable[[int], Hashable]) -> nx.Graph:
    return nx.relabel_nodes(G, {v: label(v) for v in G})


def _with_fresh_ints(G: nx.Graph) -> nx.Graph:
    """As when the edges come from an array, in no order: the labels are strewn over the heap."""
    H = nx.empty_graph(len(G))
    H.add_edges_from(np.random.default_rng(0).permutation(np.array(G.edges)).tolist())
    return H
