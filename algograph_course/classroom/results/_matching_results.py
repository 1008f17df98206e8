"""How the results of matching algorithms are shown."""

from collections.abc import Callable
from typing import Any

import networkx as nx
from matplotlib.axes import Axes

from algograph_core._types import GraphLike, Label
from algograph_core._words import counted
from algograph_core.flow.b_matching import BMatchingResult
from algograph_core.graphs.indexed import index_graph
from algograph_core.matching.algebraic.gallai_edmonds import GallaiEdmonds
from algograph_core.matching.certificate import odd_components
from algograph_core.matching.maximum import MatchingResult
from algograph_course.classroom.palette import BLUE, PALE_BLUE, RED, WHITE, YELLOW
from algograph_course.classroom.pictures._sizes import first_few, shape_rows
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.layout import Layout
from algograph_course.classroom.pictures.matchings import draw_matching
from algograph_course.classroom.results._cautioned import cautioned
from algograph_course.classroom.results._report import Report, layout_of


def _matching(result: MatchingResult) -> Report:
    graph = result.graph
    barrier = [v for v, label in enumerate(graph.labels) if label in result.barrier]
    free, odd = graph.n - 2 * result.size, odd_components(graph, barrier)
    parts = counted(odd, "odd component")
    if not free:
        proof = "every vertex is matched"
    elif barrier:
        proof = f"removing a barrier of {len(barrier):,} leaves {parts}"
    else:
        proof = f"the graph has {parts}"

    def rows() -> list[tuple[str, str]]:
        pairs = ((u, v) for u, v in enumerate(result.mate.tolist()) if u < v)
        names = (f"{graph.name(u)} – {graph.name(v)}" for u, v in pairs)
        return [
            ("matched edges", first_few(names, result.size)),
            ("unmatched vertices", f"{free:,}"),
            ("barrier", first_few(map(graph.name, barrier), len(barrier))),
            *shape_rows(graph),
        ]

    report = Report(
        f"Maximum matching of size {result.size:,}: {proof}",
        layout_of(graph.labels, graph.edges[:, 0], graph.edges[:, 1], result._input),
        lambda ax, layout: draw_matching(ax, layout, result.mate, barrier),
        rows,
        {"matching": BLUE},
        {"matched": PALE_BLUE}
        | ({"unmatched": WHITE} if free else {})
        | ({"barrier": (RED, "s")} if barrier else {}),
    )
    return cautioned(report, result.cautions)


def _gallai_edmonds(result: GallaiEdmonds) -> Report:
    parts = {"D": result.D, "A": result.A, "C": result.C}
    looks = {"D": (YELLOW, "h"), "A": (RED, "s"), "C": (PALE_BLUE, "o")}
    words = {"D": "D: can be left unmatched", "A": "A: their other neighbours", "C": "C: the rest"}
    part_of = {label: name for name, part in parts.items() for label in part}

    def draw(ax: Axes, layout: Layout) -> None:
        fill, shape = ([looks[part_of[label]][i] for label in layout.labels] for i in (0, 1))
        draw_graph(ax, layout, fill=fill, shape=shape)

    return Report(
        "The Gallai–Edmonds decomposition",
        _layout_if_it_has(result._input, set(part_of), exactly=True),
        draw,
        lambda: [
            (words[k], first_few(sorted(map(str, part)), len(part))) for k, part in parts.items()
        ],
        vertex_key={words[name]: looks[name] for name in parts},
    )


def _b_matching(result: BMatchingResult) -> Report:
    def draw(ax: Axes, layout: Layout) -> None:
        at = {label: v for v, label in enumerate(layout.labels)}
        times = {(at[u], at[v]): k for (u, v), k in result.edges.items()}
        cover = [at[label] for label in result.cover]
        draw_graph(
            ax,
            layout,
            colour=dict.fromkeys(times, BLUE),
            width=dict.fromkeys(times, 4.5),
            edge_labels={edge: f"× {k}" for edge, k in times.items() if k > 1},
            fill=dict.fromkeys(cover, RED),
            shape=dict.fromkeys(cover, "s"),
        )

    chosen = [f"{u} – {v} × {k}" for (u, v), k in result.edges.items()]
    return Report(
        f"Maximum b-matching of size {result.size:,}",
        _layout_if_it_has(result._input, result.cover.union(*result.edges)),
        draw,
        lambda: [("chosen edges", first_few(chosen, len(chosen)))],
        {"chosen": BLUE},
        {"cover": (RED, "s")},
    )


def _layout_if_it_has(G: GraphLike, labels: set[Label], exactly: bool = False) -> Layout | None:
    """For a result that keeps no graph of its own: the user's, unless it no longer fits."""
    graph = index_graph(nx.Graph() if G is None else G)
    if not labels <= set(graph.labels) or (exactly and len(labels) != graph.n):
        return None
    return layout_of(graph.labels, graph.edges[:, 0], graph.edges[:, 1], G)


REPORTS: dict[type, Callable[[Any], Report]] = {
    BMatchingResult: _b_matching,
    MatchingResult: _matching,
    GallaiEdmonds: _gallai_edmonds,
}
