"""Pictures, the widget and the exercise for notebook 00: a first look."""

import itertools

import networkx as nx
import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch

from algograph_core.classroom import (
    Exercise,
    Picture,
    Scene,
    Stepper,
    canvas,
    draw_graph,
    draw_matching,
    expect,
    key,
    lay_out,
    picture,
    small_graphs,
)
from algograph_core.classroom.palette import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    PALE_BLUE,
    PALE_GREEN,
    PALE_ORANGE,
    PAPER,
    RED,
)
from algograph_core.graphs.families import examples
from algograph_core.matching.maximum import maximum_matching
from algograph_core.trace import Step

__all__ = ["IS_MATCHING", "course_map", "matching_stepper"]

# Number: name, column, row, and the notebooks that it builds on.
_MAP = {
    1: ("Tutte\nmatrix", 0, 0.5, []),
    2: ("Randomness,\ncertificates", 1, 0.5, [1]),
    3: ("Sherman–\nMorrison", 2, 0, [2]),
    4: ("Harvey", 3, 0, [3]),
    5: ("Elimination", 2, 1, [2]),
    6: ("Mucha–\nSankowski", 3, 1, [5]),
    7: ("Augmenting\npaths", 2, 2, [2]),
    8: ("Push–\nrelabel", 0, 3.7, []),
    9: ("Dynamic\ntrees", 1, 3.7, [8]),
    10: ("Sparse\ncuts", 1, 2.7, [8]),
    11: ("Electrical\nflows", 1, 4.7, [8]),
    12: ("Multiplicative\nweights", 2, 5.5, [11]),
    13: ("Coupling", 2, 4.5, [11]),
    14: ("Flow\nrounding", 2, 3.5, [9]),
    15: ("Beyond the\nbasic step", 3, 4, [13, 14]),
    16: ("The race", 4, 2, [4, 6, 7, 15]),
    17: ("Your own\ngraph", 4, 5.5, []),
}
_STRANDS = {
    "matchings": (PALE_BLUE, [1, 2, 3, 4, 5, 6, 7]),
    "combinatorial flows": (PALE_ORANGE, [8, 9, 10, 14]),
    "electrical flows": (PALE_GREEN, [11, 12, 13, 15]),
}


def course_map() -> Picture:
    """Which notebook builds on which."""
    figure, (ax,) = canvas(height=4.9, keyed=True)
    ax.set(xlim=(-0.45, 4.45), ylim=(6.05, -0.55))
    for number, (name, x, y, needs) in _MAP.items():
        colour = next((shade for shade, members in _STRANDS.values() if number in members), PAPER)
        ax.fill(
            [x - 0.4, x + 0.4, x + 0.4, x - 0.4], [y - 0.4] * 2 + [y + 0.4] * 2, fc=colour, ec=GREY
        )
        ax.text(x - 0.36, y, f"{number:02}", va="center", size=11, weight="bold", color=INK)
        ax.text(x - 0.18, y, name, va="center", size=9.5, color=INK)
        for i, (_, x0, y0, _) in enumerate(_MAP[need] for need in needs):
            end = x - 0.4, y + 0.18 * (i - (len(needs) - 1) / 2)
            ax.add_patch(
                FancyArrowPatch(
                    (x0 + 0.4, y0), end, arrowstyle="-|>", mutation_scale=11, color=GREY
                )
            )
    key(figure, vertices={name: (shade, "s") for name, (shade, _) in _STRANDS.items()})
    return picture(figure, "<Map of the course>")


def matching_stepper() -> Stepper:
    """Matching by elimination, seen from the graph alone."""
    graphs = {
        "Florentine marriages": examples.florentine_marriages(),
        "Petersen graph": examples.petersen(),
        "Three triangles": examples.three_triangles(),
    }
    return Stepper(
        "A matching found by linear algebra",
        graphs,
        lambda G: maximum_matching(G, method="gaussian", trace=True).trace,
        _draw_step,
        poster=0.6,
    )


def _draw_step(scene: Scene, step: Step) -> Figure:
    mate, newest, barrier = np.full(len(scene.graph), -1), [], []
    if step.kind == "certificate":
        mate, barrier = step.state["mate"], step.state["barrier"]
    elif step.kind == "match":
        ids, partner = step.state["graph"].ids, step.state["mate"]
        mate[ids] = np.where(partner >= 0, ids[partner], -1)
        newest = [tuple(ids[list(step.state["edge"])])]
    figure, (ax,) = canvas(height=4, keyed=True)
    draw_matching(ax, scene.layout, mate, barrier, colour=dict.fromkeys(newest, ORANGE))
    key(figure, {"matched": BLUE, "just matched": ORANGE}, {"barrier": (RED, "s")})
    return figure


def _edge_lists() -> list[tuple[nx.Graph, list[tuple[int, int]]]]:
    rng, cases = np.random.default_rng(0), []
    for G in small_graphs(5):
        pairs = list(nx.complete_graph(len(G)).edges)
        for size in (0, 1, 2, 2, 2)[: 1 + len(pairs)]:
            cases.append((G, [pairs[i] for i in rng.choice(len(pairs), size, replace=False)]))
    # Three pairs, so that the two which clash need not stand side by side.
    path = nx.path_graph(6)
    return cases + [(path, list(pairs)) for pairs in itertools.permutations(path.edges, 3)]


def _draw_pairs(G: nx.Graph, pairs: list[tuple[int, int]]) -> Picture:
    strays = [pair for pair in pairs if not G.has_edge(*pair)]
    figure, (ax,) = canvas(height=2.2, keyed=True)
    draw_graph(
        ax,
        lay_out(nx.compose(G, nx.Graph(strays))),
        colour=dict.fromkeys(pairs, BLUE) | dict.fromkeys(strays, RED),
        width=dict.fromkeys(pairs, 4),
        style=dict.fromkeys(strays, "--"),
    )
    key(figure, {"a pair that is an edge": BLUE, "a pair that is not": (RED, "--")})
    return picture(figure, "<A graph and some pairs of its vertices>")


IS_MATCHING = Exercise(
    _edge_lists, expect(lambda G, pairs: nx.is_matching(G, set(pairs))), _draw_pairs
)
