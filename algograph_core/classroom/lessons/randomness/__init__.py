"""Pictures, widgets and exercises for notebook 02: random values, and proofs that they worked."""

from collections.abc import Iterable
from functools import cache
from typing import Any

import networkx as nx
import numpy as np

from algograph_core.algebra.field import PrimeField
from algograph_core.classroom import (
    Exercise,
    Explorer,
    Frame,
    Picture,
    canvas,
    choice,
    draw_graph,
    draw_matrix,
    expect,
    key,
    lay_out,
    picture,
    slider,
    small_graphs,
)
from algograph_core.classroom.palette import (
    FAINT,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREEN,
    PAPER,
    RED,
    YELLOW,
)
from algograph_core.graphs.families import examples
from algograph_core.matching.maximum import maximum_matching
from algograph_core.trace import Invariant

__all__ = [
    "ALLOWED_EDGES",
    "MISSABLE",
    "allowed_picture",
    "barrier_widget",
    "failure_widget",
]

_PRIMES = (3, 5, 7, 11, 17, 31, 61, 127)
_DRAWS = 400


def failure_widget() -> Explorer:
    """How often a random Tutte matrix is singular although there is a perfect matching."""
    graphs = {
        "Petersen graph": examples.petersen(),
        "Four diamonds in a row": _diamond_chain(4),
        "Bridged triangles": examples.bridged_triangles(),
    }

    @cache
    def singular(name: str, p: int) -> np.ndarray:
        G, field = graphs[name], PrimeField(p)
        upper = np.triu(nx.to_numpy_array(G, dtype=int))
        draws = upper * np.random.default_rng(p).integers(1, p, (_DRAWS, *upper.shape))
        return np.array([field.det(half - half.T) == 0 for half in draws])

    def draw(name: str, p: int) -> Frame:
        G, failed = graphs[name], singular(name, p)
        titles = [name, f"{_DRAWS} draws modulo {p}", "Share of draws that fail"]
        figure, (left, middle, right) = canvas(
            "blank", "blank", "plot", widths=(5, 5, 8), titles=titles, height=3.3, keyed=True
        )
        draw_graph(left, lay_out(G))
        grid = failed.reshape(20, -1)
        draw_matrix(middle, grid, fill=np.where(grid, RED, FAINT), entries=False)
        at = np.arange(len(_PRIMES))
        right.plot(at, [min(len(G) / 2 / (q - 1), 1) for q in _PRIMES], "--", color=INK)
        rates = [singular(name, q).mean() for q in _PRIMES]
        right.bar(at, rates, color=[RED if q == p else GREY for q in _PRIMES])
        right.set_xticks(at, map(str, _PRIMES))
        right.set(xlabel="prime p", ylim=(0, 1.05))
        key(
            figure,
            {"Schwartz–Zippel bound": (INK, "--")},
            {"singular": (RED, "s"), "invertible": (FAINT, "s")},
        )
        bound = min(len(G) / 2 / (p - 1), 1)
        caption = (
            f"The graph has a perfect matching. Modulo {p}, the test missed it in "
            f"{failed.sum() or 'none'} of {_DRAWS} draws."
        )
        return Frame(figure, caption, [Invariant("share that failed", failed.mean(), "<=", bound)])

    controls = {"name": choice("Graph", graphs.keys()), "p": slider("Prime p", _PRIMES, 5)}
    return Explorer("How often does the test fail?", draw, **controls)


def allowed_picture(G: nx.Graph, N: Any) -> Picture:
    """The zero pattern of N = T⁻¹ beside the edges that it allows, for G on 0 to n − 1."""
    place, edge = lay_out(G), nx.to_numpy_array(G) != 0
    figure, (left, right) = canvas(
        "blank", "blank", titles=["G", "Where N is not zero"], height=3.1, keyed=True
    )
    allowed = [N[u, v] != 0 for u, v in place.edges]
    draw_graph(
        left,
        place,
        colour=[GREEN if yes else GREY for yes in allowed],
        width=[4 if yes else 1.4 for yes in allowed],
        style=["-" if yes else "--" for yes in allowed],
    )
    fill = np.where(N != 0, np.where(edge, GREEN, PALE_GREEN), PAPER)
    draw_matrix(right, np.where(N != 0, "∗", np.where(edge, "0", "")), rows=list(G), fill=fill)
    key(
        figure,
        {"allowed": GREEN, "in no perfect matching": (GREY, "--")},
        {"nonzero, but not an edge": (PALE_GREEN, "s")},
    )
    return picture(figure, "<The allowed edges and the pattern of the inverse>")


def barrier_widget() -> Explorer:
    """Remove vertices, count odd components, and try to meet the size of a maximum matching."""
    G = examples.mixed_parts()
    place, size = lay_out(G), maximum_matching(G).size

    def draw(**picks: int) -> Frame:
        U = set(picks.values()) - {-1}
        parts = list(nx.connected_components(G.subgraph(set(G) - U)))
        odd = [part for part in parts if len(part) % 2]
        in_odd = set().union(*odd)
        figure, (ax,) = canvas(height=3.5, keyed=True)
        draw_graph(
            ax,
            place,
            fill=[RED if v in U else YELLOW if v in in_odd else PALE_BLUE for v in G],
            shape=["s" if v in U else "h" if v in in_odd else "o" for v in G],
            colour=[FAINT if U & set(edge) else INK for edge in place.edges],
        )
        key(
            figure,
            vertices={
                "U": (RED, "s"),
                "in an odd component": (YELLOW, "h"),
                "in an even one": PALE_BLUE,
            },
        )
        bound = (len(G) + len(U) - len(odd)) // 2
        verdict = "is tight: U is a barrier" if bound == size else "is true, but proves too little"
        caption = (
            f"No matching has more than ({len(G)} + {len(U)} − {len(odd)}) / 2 = {bound} edges. "
            f"The largest has {size}, so this bound {verdict}."
        )
        return Frame(figure, caption, [Invariant("size of a maximum matching", size, "<=", bound)])

    options = {"nothing": -1} | {str(v): v for v in G}
    first, second = choice("Remove", options, 2), choice("and", options)
    return Explorer("Find a barrier", draw, first=first, second=second)


def _diamond_chain(k: int) -> nx.Graph:
    """Each diamond has a factor of the Pfaffian to itself, and so its own chance to vanish."""
    positions, edges = {}, []
    for i in range(k):
        row, way = divmod(i, 2)[0], 1 - 2 * (i // 2 % 2)
        for v, (x, y) in examples.diamond().nodes(data="pos"):
            positions[4 * i + v] = way * (x + 4.4 * (i % 2) - 2.2), y - 3.4 * row
        edges += [(4 * i + u, 4 * i + v) for u, v in examples.diamond().edges]
    return examples.placed(positions, edges + [(4 * i - 1, 4 * i) for i in range(1, k)])


def _size(G: nx.Graph, without: Iterable[int] = ()) -> int:
    return len(nx.max_weight_matching(nx.Graph(G.subgraph(set(G) - set(without)))))


def _judge_allowed(answer: Any, G: nx.Graph) -> str | None:
    given = {frozenset(edge) for edge in answer}
    right = {frozenset(edge) for edge in G.edges if _size(G, edge) == len(G) // 2 - 1}
    for edge in sorted(map(sorted, given ^ right)):
        u, v = edge
        if frozenset(edge) in right:
            return f"The edge {u}–{v} is in a perfect matching, but you left it out."
        return f"You returned {u}–{v}, which is " + (
            "in no perfect matching." if G.has_edge(u, v) else "not an edge."
        )
    return None


ALLOWED_EDGES = Exercise(
    lambda: [(G,) for G in small_graphs(6) if 2 * _size(G) == len(G)], _judge_allowed
)
MISSABLE = Exercise(
    lambda: [(G,) for G in small_graphs(6)],
    expect(lambda G: {v for v in G if _size(G, [v]) == _size(G)}),
)
