"""Pictures, widgets and exercises for notebook 06: the algorithm of Mucha and Sankowski."""

import math
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField
from algograph_core.classroom import (
    Exercise,
    Explorer,
    Frame,
    Picture,
    Stepper,
    canvas,
    choice,
    draw,
    draw_graph,
    lay_out,
    picture,
    slider,
    small_graphs,
)
from algograph_core.classroom.lessons.mucha_sankowski import _pictures as pictures
from algograph_core.classroom.palette import BLUE, ORANGE
from algograph_core.graphs.families import examples
from algograph_core.graphs.families import matching_families as families
from algograph_core.matching.algebraic.elementary import canonical_partition
from algograph_core.matching.algebraic.elimination.mucha_sankowski import greedy_matching
from algograph_core.matching.algebraic.tutte import random_tutte_matrix
from algograph_core.matching.maximum import maximum_matching
from algograph_core.run import Run
from algograph_core.structures.dynamic_connectivity import DynamicConnectivity
from algograph_core.trace import Invariant, Step, Trace

__all__ = [
    "CLASSES",
    "TIES",
    "classes_widget",
    "connectivity_widget",
    "greedy_against_perfect",
    "kite",
    "run_widget",
]

_Positions = dict[Any, tuple[float, float]]
_FIELD = PrimeField()
_DELETIONS = 7


def kite() -> nx.Graph:
    """Three triangles round a hub, with a square for a tail: two elementary components."""
    body = _wheel()
    tail = {10: (3.1, 0.0), 11: (3.9, 0.8), 12: (4.7, 0.0), 13: (3.9, -0.8)}
    edges = [*body.edges, (6, 10), (10, 11), (11, 12), (12, 13), (13, 10)]
    return examples.placed(dict(body.nodes(data="pos")) | tail, edges)


def greedy_against_perfect(G: nx.Graph) -> Picture:
    """The greedy matching of a graph on 0 to n − 1 beside a perfect one."""
    result = maximum_matching(G, method="mucha-sankowski")
    greedy = greedy_matching(result.graph).tolist()
    figure, panels = canvas("blank", "blank", titles=["Greedy", "Perfect"], height=3.2)
    for ax, M, colour in zip(panels, [greedy, result.edges], [ORANGE, BLUE], strict=True):
        edges = [tuple(edge) for edge in M]
        colours, widths = dict.fromkeys(edges, colour), dict.fromkeys(edges, 4.5)
        draw_graph(ax, lay_out(G), colour=colours, width=widths)
    return picture(figure, "<A greedy matching and a perfect matching>")


def classes_widget() -> Explorer:
    """Pick a vertex of an elementary graph, read its class from N, and remove the class."""
    ladder = nx.ladder_graph(5)
    graphs = {
        "Body of the kite": _wheel(),
        "Clique with a fringe": _fringe(5),
        "Ladder": examples.placed({v: (v % 5, -(v // 5)) for v in ladder}, ladder.edges),
        "Petersen graph": examples.petersen(),
    }

    def frame(G: nx.Graph, u: int) -> Frame:
        N = _FIELD.inverse(random_tutte_matrix(G))
        S = np.flatnonzero(N[u] == 0).tolist()
        parts = sorted(_components(G, S), key=len, reverse=True)
        sizes = ", ".join(str(len(part)) for part in parts)
        caption = f"Row {u} is zero at {', '.join(map(str, S))}. Removing that class leaves " + (
            f"one component, of size {sizes}." if len(S) == 1 else f"components of sizes {sizes}."
        )
        odd = sum(len(part) % 2 for part in parts)
        barrier = Invariant("odd components, against |S|", odd, "==", len(S))
        return Frame(pictures.draw_class(lay_out(G), N, u, S, parts), caption, [barrier])

    controls = {"G": choice("Graph", graphs), "u": slider("Vertex", range(10))}
    return Explorer("Canonical classes", frame, **controls)


def run_widget() -> Stepper:
    """The whole algorithm, on graphs that need Partition and on one that does not."""
    graphs = {
        "Kite": kite(),
        "Clique with a fringe": _fringe(6),
        "Clique with triangles": _triangles(),
        "Petersen graph": examples.petersen(),
    }
    return Stepper(
        "Mucha–Sankowski",
        graphs,
        lambda G: maximum_matching(G, method="mucha-sankowski", trace=True).trace,
        pictures.draw_run,
        poster=0.4,
        interval=1500,
    )


def connectivity_widget() -> Stepper:
    """Tree edges are deleted one after another, and the structure looks for replacements."""
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(6, 3))
    rings: _Positions = {
        v: _polar(1, 72 * v + 36, 3.2 * (v // 5), 1 - 2 * (v // 5)) for v in range(10)
    }
    cliques = [*nx.complete_graph(5).edges, *nx.complete_graph(range(5, 10)).edges, (0, 5), (4, 9)]
    graphs = {
        "Two cliques": examples.placed(rings, cliques),
        "Grid": examples.placed({v: (1.3 * (v // 3), -(v % 3)) for v in grid}, grid.edges),
    }
    title = "Dynamic connectivity: a number on an edge is its level"
    return Stepper(title, graphs, _delete_tree_edges, pictures.draw_levels, poster=0.15)


def _delete_tree_edges(G: nx.Graph) -> Trace | None:
    """Each time, delete the tree edge that is dearest: the one with the most on its small side."""
    structure, run = DynamicConnectivity(G, G.edges), Run(trace=True)
    caption = "The edges have been inserted. All are at level 0, and the thick ones span the graph."
    run.record("start", lambda: Step(caption, [], {"edges": structure.edges()}))
    for _ in range(_DELETIONS):
        forest, promotions = _forest(structure, 0), structure.stats["promotions"]
        u, v = max(forest.edges, key=lambda edge: _smaller_side(forest, edge))
        structure.delete(u, v)
        risen = structure.stats["promotions"] - promotions
        run.record("delete", _describe_deletion, structure, forest, (u, v), risen, len(G))
    return run.trace(list(G))


def _describe_deletion(
    structure: DynamicConnectivity, old: nx.Graph, edge: tuple[int, int], risen: int, n: int
) -> Step:
    new = next((e for e in _forest(structure, 0).edges if not old.has_edge(*e)), None)
    outcome = f"finds {new[0]}–{new[1]}" if new else "finds none, so the component splits"
    caption = f"Delete {edge[0]}–{edge[1]}. The search for a replacement {outcome}. " + (
        f"Edges raised a level to pay for it: {risen}." if risen else "No edge had to rise."
    )
    levels = range(1, structure.stats["top_level"] + 1)
    sizes = (len(C) * 2**i for i in levels for C in _components(_forest(structure, i), []))
    halving = Invariant(
        "most vertices in a tree of level i ≥ 1, times 2^i", max(sizes, default=0), "<=", n
    )
    return Step(
        caption, [halving], {"edges": structure.edges(), "deleted": edge, "replacement": new}
    )


def _forest(structure: DynamicConnectivity, least: int) -> nx.Graph:
    return nx.Graph([(u, v) for u, v, level, tree in structure.edges() if tree and level >= least])


def _smaller_side(forest: nx.Graph, edge: tuple[int, int]) -> int:
    cut = nx.restricted_view(forest, [], [edge])
    return min(len(nx.node_connected_component(cut, v)) for v in edge)


def _components(G: nx.Graph, without: Any) -> list[set[int]]:
    return list(nx.connected_components(nx.restricted_view(G, without, [])))


def _polar(radius: float, degrees: float, x: float = 0, flip: int = 1) -> tuple[float, float]:
    angle = math.radians(degrees)
    return x + flip * radius * math.cos(angle), radius * math.sin(angle)


def _wheel() -> nx.Graph:
    positions: _Positions = {v: _polar(1.15, 60 * v - 30) for v in range(6)}
    positions |= {6 + i: _polar(2, 120 * i) for i in range(3)} | {9: (0.0, 0.0)}
    return examples.placed(positions, families.wheel_of_classes(3).edges)


def _fringe(k: int) -> nx.Graph:
    positions: _Positions = {v: _polar(1, 360 * v / k) for v in range(k)}
    positions |= {k + i: _polar(1.6, 360 * (i + 0.5) / k) for i in range(k)}
    return examples.placed(positions, families.clique_with_fringe(k, d=2).edges)


def _triangles() -> nx.Graph:
    positions: _Positions = {i: _polar(0.8, 90 * i) for i in range(4)}
    for i in range(4):
        corners = [(1.7, 25), (1.7, 65), (2.5, 45)]
        positions |= {4 + 3 * i + j: _polar(r, 90 * i + a) for j, (r, a) in enumerate(corners)}
    return examples.placed(positions, families.clique_with_triangles(4).edges)


def _elementary_graphs() -> list[nx.Graph]:
    even = [G for G in small_graphs(6, connected=True) if 2 * maximum_matching(G).size == len(G)]
    elementary = [G for G in even if len(canonical_partition(G)) == 1]
    larger = [_wheel(), _fringe(5), _triangles(), families.clique_with_fringe(7, 3)]
    rng = np.random.default_rng(0)
    # Other numberings, so that no rule of the form "take the first" is always lucky.
    renumbered = [
        nx.relabel_nodes(G, dict(enumerate(rng.permutation(len(G)).tolist()))) for G in larger * 3
    ]
    return elementary + larger + renumbered


def _graph_of(N: IntArray) -> nx.Graph:
    return nx.Graph(_FIELD.inverse(N) != 0)


def _judge_classes(answer: Any, N: IntArray) -> str | None:
    right: Any = canonical_partition(_graph_of(N))[0]
    found, wanted = (sorted(sorted(map(int, S)) for S in classes) for classes in (answer, right))
    return None if found == wanted else f"You found {found}, but the classes are {wanted}."


def _graphs_with_classes() -> list[tuple[nx.Graph, set[Any]]]:
    return [(G, S) for G in _elementary_graphs() for S in canonical_partition(G)[0] if len(S) > 1]


def _judge_ties(answer: Any, G: nx.Graph, S: set[int]) -> str | None:
    if set(answer.keys()) != S:
        return f"The keys should be the vertices of S, but they are {list(answer)}."
    for s, v in answer.items():
        if v in S or not G.has_edge(s, v):
            return f"{s} is tied to {v}, which is not a neighbour of it outside S."
    for C in _components(G, S):
        if (ties := sum(v in C for v in answer.values())) != 1:
            return f"The component {sorted(C)} has {ties} ties, where it needs exactly one."
    return None


def _draw_inverse(N: IntArray) -> Any:
    return draw(_graph_of(N), height=2.4)


def _draw_class(G: nx.Graph, S: set[int]) -> Any:
    return draw(G, vertices=S, height=2.4)


CLASSES = Exercise(
    lambda: [(_FIELD.inverse(random_tutte_matrix(G)),) for G in _elementary_graphs()],
    _judge_classes,
    _draw_inverse,
)
TIES = Exercise(_graphs_with_classes, _judge_ties, _draw_class)
