"""Push–relabel from a SciPy matrix, beside SciPy, igraph and OR-tools."""

from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

import networkx as nx

import algograph_core as ag
from algograph_core.graphs.families.generators import grid_network, random_network
from algograph_course.classroom.lessons.race._entrants import FLOW_PEERS, flow_value, our_flow
from benchmarks.harness.measure import Series
from benchmarks.harness.report import Section, Target, figure, grid
from benchmarks.harness.settings import Settings

_OURS = "push-relabel"


def run(settings: Settings) -> Section:
    compiled = FLOW_PEERS[1:]
    series = Series([our_flow(_OURS, from_matrix=True), *compiled], flow_value, settings.budget / 2)
    races = {name: series.race(G) for name, G in _networks(settings)}
    peers = [peer.name for peer in compiled if peer.installed]
    behind = [r[_OURS].seconds / min(r[peer].seconds for peer in peers) for r in races.values()]
    means = {
        peer: geometric_mean(r[_OURS].seconds / r[peer].seconds for r in races.values())
        for peer in peers
    }
    each = ", ".join(f"{figure(mean)} × {peer}'s" for peer, mean in means.items())
    note = f"In the geometric mean our time is {each}."
    yield grid("Push–relabel from a SciPy matrix", "network", races, note)
    files = "" if settings.dimacs else " (no DIMACS files)"
    mean = geometric_mean(behind) if len(peers) == len(compiled) else None
    yield Target(f"push-relabel from a matrix{files}: time over the best peer", mean, "≤", 1.5, 1)


def _networks(settings: Settings) -> Iterator[tuple[str, nx.Graph]]:
    yield "D", random_network(*settings.dense, largest=2, directed=False)
    yield "D, directed", random_network(*settings.dense, largest=2)
    for side in settings.pick((100, 300), (4, 8)):
        yield f"grid {side} × {side}, corner to corner", grid_network(side, side, largest=100)
    for side in settings.pick((100, 200), (4, 8)):
        yield f"grid {side} × {side}, side to side", _side_to_side(side)
    for path in settings.dimacs:
        yield path.name, _read(path)


def _side_to_side(side: int) -> nx.Graph:
    """A grid whose minimum cut runs right across it, and not just round a corner."""
    G, s, t = grid_network(side, side, largest=100), side * side, side * side + 1
    G.add_edges_from(((s, side * row) for row in range(side)), capacity=1000)
    G.add_edges_from(((t, side * row + side - 1) for row in range(side)), capacity=1000)
    G.graph.update(source=s, sink=t)
    return G


def _read(path: Path) -> nx.Graph:
    G = ag.read_graph(path)
    if not {"source", "sink"} <= set(G.graph):
        raise ag.InputError(f"{path.name} names no source and sink.")
    if not all(isinstance(c, int) and c < 2**31 for _, _, c in G.edges(data="capacity")):
        raise ag.InputError(f"{path.name} has a capacity that SciPy's 32-bit integers cannot hold.")
    number = {v: i for i, v in enumerate(G)}
    H = nx.relabel_nodes(G, number)
    H.graph.update(source=number[G.graph["source"]], sink=number[G.graph["sink"]])
    return H
