"""Pictures, widgets and exercises for notebook 10: sparse cuts."""

import itertools
import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core.classroom import (
    Exercise,
    Explorer,
    Frame,
    Layout,
    Picture,
    Scene,
    Stepper,
    canvas,
    choice,
    draw_graph,
    expect,
    key,
    lay_out,
    picture,
    slider,
    small_graphs,
)
from algograph_core.classroom.palette import (
    BLUE,
    GREY,
    ORANGE,
    PALE_BLUE,
    PALE_ORANGE,
    PURPLE,
    RED,
    WHITE,
)
from algograph_core.classroom.pictures._looks import CUT_DASHES
from algograph_core.flow.cuts.cut_matching import cut_matching_game
from algograph_core.flow.cuts.sparse_cut import CutOrMatching, sparse_cut_or_matching
from algograph_core.graphs.families import examples
from algograph_core.trace import Step, Trace

__all__ = [
    "CONGESTION",
    "LEVEL_CUT",
    "balance_widget",
    "barbell",
    "expander",
    "gallery",
    "game_widget",
    "threshold_widget",
    "two_squares",
]

_RADIUS = 10


def barbell() -> nx.Graph:
    """Sixteen vertices of degree 4, in two groups joined by two edges."""
    places = _ring(range(8), -1.5, turn=22.5) | _ring(range(8, 16), 1.5, turn=202.5)
    G = examples.placed(places, [(0, 15), (7, 8)])
    for first in (0, 8):
        G.add_edges_from((first + i, first + (i + j) % 8) for i in range(8) for j in (1, 3))
        G.remove_edge(first, first + 7)
    return G


def expander() -> nx.Graph:
    """Sixteen vertices of degree 4 on a ring, each also joined to those six places away."""
    return examples.placed(_ring(range(16), 0), sorted(nx.circulant_graph(16, [1, 6]).edges))


def two_squares() -> nx.Graph:
    """Two complete graphs on four vertices, joined by one edge."""
    places = _ring([3, 0, 1, 2], -1.7) | _ring([4, 5, 6, 7], 1.7, turn=180)
    return examples.placed(dict(sorted(places.items())), nx.barbell_graph(4, 0).edges)


def gallery() -> Picture:
    """The barbell beside the expander."""
    titles = ["The barbell", "The expander"]
    figure, panels = canvas("blank", "blank", titles=titles, widths=(3, 2), height=3.3)
    for ax, G in zip(panels, (barbell(), expander()), strict=True):
        draw_graph(ax, lay_out(G))
    return picture(figure, "<Two graphs with the same degrees>")


def threshold_widget() -> Explorer:
    """A cut or an embedded matching, as φ moves."""
    graphs = {"Barbell": barbell(), "Expander": expander()}
    return Explorer(
        "Cut or matching",
        lambda graph, phi: _answer_frame(graphs[graph], range(8), phi, 0),
        graph=choice("Graph", list(graphs)),
        phi=slider("φ", {f"1/{c}" if c > 1 else "1": 1 / c for c in (1, 2, 3, 8, 15, 16)}, 1 / 8),
    )


def balance_widget() -> Explorer:
    """A small whisker hides the large cut, until β allows it to be written off."""
    G = barbell()
    whisker = {16: (-3.3, 0.0), 17: (-4.1, 0.5), 18: (-4.1, -0.5)}
    G.update(examples.placed(whisker, [(16, 17), (17, 18), (16, 18)]))
    G.add_edge(3, 16)
    A = [16, 17, 18, 1, 5, 12]
    return Explorer(
        "Balance and fake edges",
        lambda phi, balance: _answer_frame(G, A, phi, balance),
        phi=choice("φ", {"1/5": 1 / 5, "1/3": 1 / 3}, 1 / 3),
        balance=slider("β", range(6), 3),
    )


def game_widget() -> Stepper:
    """The rounds of the cut–matching game."""

    def record(G: nx.Graph) -> Trace | None:
        return cut_matching_game(G, 1 / 8, seed=4, trace=True).trace

    graphs = {"Expander": expander(), "Barbell": barbell()}
    return Stepper("The cut–matching game", graphs, record, _draw_round, poster=0.4)


def _answer_frame(G: nx.Graph, A: Iterable[int], phi: float, balance: int) -> Frame:
    result = sparse_cut_or_matching(G, A, phi, balance=balance, trace=True)
    assert result.trace is not None
    place, last, c = lay_out(G), result.trace[-1], math.ceil(1 / phi - 1e-9)
    shape = dict.fromkeys(result.A, "s")
    titles = ["The paths, with the greatest load", "The matching: wider means more pairs"]
    titles = titles if result.cut is None else ["The sparse cut", "Where the vertices ended"]
    second = "blank" if result.cut is None else "plot"
    figure, (left, right) = canvas(
        "blank", second, titles=titles, widths=(4, 3), height=3.7, keyed=True
    )
    if result.cut is None:
        load = _loads(result.paths)
        _draw_loads(left, place, [load[frozenset(e)] for e in place.edges], c, shape=shape)
        _draw_pairs(right, result)
    else:
        _draw_cut(left, place, result.cut, shape=shape)
        _draw_levels(right, result.levels, result.cut)
    edges: dict[str, Any] = {
        "paths and pairs": BLUE,
        "fake pair": (PURPLE, ":"),
        "cut": (RED, CUT_DASHES),
    }
    key(figure, edges, {"A": (WHITE, "s"), "S": PALE_ORANGE})
    caption = f"A supplies {nx.volume(G, result.A)}, and each edge may carry {c}. {last.caption}"
    return Frame(figure, caption, last.invariants)


def _draw_pairs(ax: Axes, result: CutOrMatching) -> None:
    """A in one row and its partners in another, with the multiplicities as widths."""
    pairs: list[Any] = [*result.matching.items(), *result.fake.items()]
    rows = [sorted({pair[side] for pair, _ in pairs}) for side in (0, 1)]
    labels = [*rows[0], *rows[1]]
    xy = [((i + 0.5) / len(row), -y) for y, row in enumerate(rows) for i in range(len(row))]
    real, fake = len(result.matching), len(result.fake)
    draw_graph(
        ax,
        Layout(np.array(xy), labels, [(labels.index(a), labels.index(b)) for (a, b), _ in pairs]),
        colour=[BLUE] * real + [PURPLE] * fake,
        style=["-"] * real + [":"] * fake,
        width=[0.6 + amount for _, amount in pairs],
        shape=dict.fromkeys(range(len(rows[0])), "s"),
        radius=_RADIUS,
        fit="stretch",
    )


def _draw_loads(ax: Axes, place: Layout, load: Any, most: float, **looks: Any) -> None:
    """The greatest load is written only on the tallest edges that bear it, which have space."""
    heights = [round(abs(place.xy[u, 1] - place.xy[v, 1]), 6) for u, v in place.edges]
    ranks = list(zip(load, heights, strict=True))
    draw_graph(
        ax,
        place,
        colour=[BLUE if x else GREY for x in load],
        width=[1.3 + 4 * x / most if x else 0.8 for x in load],
        edge_labels=[str(rank[0]) if rank == max(ranks) else None for rank in ranks],
        radius=_RADIUS,
        **looks,
    )


def _draw_cut(ax: Axes, place: Layout, S: Any, **looks: Any) -> None:
    crossing = [(u, v) for u, v in place.edges if (u in S) != (v in S)]
    draw_graph(
        ax,
        place,
        colour=dict.fromkeys(crossing, RED),
        width=dict.fromkeys(crossing, 3),
        style=dict.fromkeys(crossing, CUT_DASHES),
        fill=dict.fromkeys(S, PALE_ORANGE),
        radius=_RADIUS,
        **looks,
    )


def _draw_levels(ax: Axes, levels: dict[Any, int], S: Any) -> None:
    fills = [PALE_ORANGE if v in S else WHITE for v in levels]
    ax.scatter(list(levels), list(levels.values()), 70, fills, edgecolors="k", linewidths=0.8)
    ax.axhline(min(levels[v] for v in S) - 0.5, color=RED, linestyle=CUT_DASHES)
    ax.set(xlabel="vertex", ylabel="level", ylim=(-1, max(levels.values()) + 1))


def _draw_round(scene: Scene, step: Step) -> Figure:
    titles = ["G, with the load so far", "H, the union of the matchings"]
    figure, (left, right) = canvas("blank", "blank", titles=titles, height=3.6, keyed=True)
    state, place = step.state, scene.layout
    A = np.flatnonzero(state["A"]).tolist()
    shape = dict.fromkeys(A, "s")
    if "cut" in state:
        _draw_cut(left, place, np.flatnonzero(state["cut"]).tolist(), shape=shape)
    else:
        fill = dict.fromkeys(A, PALE_BLUE)
        _draw_loads(left, place, state["load"], state["load"].max(), shape=shape, fill=fill)

    def pairs(of: Step) -> list[tuple[int, int]]:
        return [(min(a, b), max(a, b)) for a, b, _ in of.state.get("pairs", [])]

    H, new = Counter(pair for s in scene.until(step) for pair in pairs(s)), set(pairs(step))
    draw_graph(
        right,
        replace(place, edges=list(H)),
        colour=[ORANGE if pair in new else GREY for pair in H],
        width=[2.8 if pair in new else min(0.5 + 0.3 * count, 2) for pair, count in H.items()],
        shape=shape,
        radius=_RADIUS,
    )
    edges: dict[str, Any] = {
        "load": BLUE,
        "this round's matching": ORANGE,
        "cut": (RED, CUT_DASHES),
    }
    key(figure, edges, {"this round's A": (PALE_BLUE, "s")})
    return figure


def _ring(vertices: Iterable[int], x: float, turn: float = 0) -> dict[int, tuple[float, float]]:
    vertices = list(vertices)
    angles = np.radians(turn + 360 * np.arange(len(vertices)) / len(vertices))
    return {v: (x + math.cos(a), math.sin(a)) for v, a in zip(vertices, angles, strict=True)}


def _loads(paths: Iterable[tuple[list[Any], int]]) -> Counter[frozenset[Any]]:
    load: Counter[frozenset[Any]] = Counter()
    for path, amount in paths:
        load.update(dict.fromkeys(map(frozenset, itertools.pairwise(path)), amount))
    return load


def _embeddings() -> list[tuple[nx.Graph, list[tuple[list[int], int]]]]:
    """Shortest paths between random pairs, so that some edges are used both ways."""
    rng, cases = np.random.default_rng(0), []
    for G in small_graphs(5, connected=True)[1:]:
        ends = [rng.permutation(len(G))[:2].tolist() for _ in G]
        cases.append((G, [(nx.shortest_path(G, *e), int(rng.integers(1, 4))) for e in ends]))
    return cases


def _levelled() -> list[tuple[nx.Graph, dict[int, int]]]:
    rng, cases = np.random.default_rng(0), []
    for G in small_graphs(6, connected=True)[1:]:
        levels = rng.permutation([0, *rng.integers(5, size=len(G) - 2).tolist(), 5])
        cases.append((G, dict(enumerate(levels.tolist()))))
    return cases


def _judge_level_cut(answer: Any, G: nx.Graph, level: dict[int, int]) -> str | None:
    cuts = [{v for v in G if level[v] >= k} for k in range(1, max(level.values()) + 1)]
    if set(answer) not in cuts:
        return f"{set(answer)} is not the set of all vertices from some level k ≥ 1 upwards."
    found, best = nx.conductance(G, set(answer)), min(nx.conductance(G, S) for S in cuts)
    if found > best + 1e-12:
        return f"Your cut has conductance {found:.3g}, but another level cut has {best:.3g}."
    return None


CONGESTION = Exercise(_embeddings, expect(lambda G, paths: max(_loads(paths).values())))
LEVEL_CUT = Exercise(_levelled, _judge_level_cut)
