"""What ``watch`` looks for in the lecture's recursion, and in the student's elimination."""

from fractions import Fraction
from typing import Any

import networkx as nx
import numpy as np
import sympy
from matplotlib.figure import Figure

from algograph_core.algebra.pfaffian import pfaffian
from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import tutte_matrix

from .._shared import kit
from .._shared.pfaffian_terms import numbered, on_a_circle, six_vertices

_MOST_SHOWN = 3  # terms


def _summands(polynomial: Any) -> list[Any]:
    return [term for term in sympy.expand(polynomial).as_ordered_terms() if term != 0]


def _draw_call(now: kit.Moment) -> Figure:
    T, rest = now.arguments[0], now["rest"]
    edges = [(u, v) for u in range(T.shape[0]) for v in range(u, T.shape[0]) if T[u, v] != 0]
    tried = [edge for edge in edges if edge == (now.get("u"), now.get("v")) and not now.finished]
    gone = [edge for edge in edges if not set(edge) <= set(rest)]
    figure, (ax,) = kit.canvas(titles=["The vertices of this call"], width=5, height=4, keyed=True)
    ax.set(xlim=(-2.1, 2.1), ylim=(-1.65, 1.2))
    kit.draw_graph(
        ax,
        on_a_circle(T.shape[0], edges),
        fill=dict.fromkeys(rest, kit.PALE_BLUE),
        rim={v: kit.FAINT for v in range(T.shape[0]) if v not in rest},
        colour=dict.fromkeys(gone, kit.FAINT) | dict.fromkeys(tried, kit.ORANGE),
        width=dict.fromkeys(tried, 4),
        fit="keep",
    )
    if "total" in now:
        found = _summands(now["total"])
        text = sympy.latex(sum(found[:_MOST_SHOWN])).replace(",", "")
        if len(found) > _MOST_SHOWN:
            text += r" + \cdots"
        kit.write(ax, [(0, -1.45)], [f"total = ${text}$"], 13, kit.INK, math=True)
    kit.key(figure, {"u–v": kit.ORANGE}, {"in rest": kit.PALE_BLUE, "already paired": kit.WHITE})
    return figure


def _partial_sum(now: kit.Moment) -> list[kit.Invariant]:
    """The total holds the terms in which u's partner has been tried, and no others."""
    if "total" not in now:
        return []
    rest = now["rest"]
    block = now.arguments[0].extract(rest, rest)
    for j in range(rest.index(now.get("v", rest[0])) + 1, len(rest)):
        block[0, j] = block[j, 0] = 0
    wrong = len(_summands(now["total"] - pfaffian(block)))
    return [
        kit.Invariant("terms in total − (those of Pf that pair u with v or before)", wrong, "==", 0)
    ]


def _tell_call(now: kit.Moment) -> str:
    rest, before = now["rest"], now.before.get("rest")
    if not rest:
        return "No vertex is left. The pairs chosen on the way here are a perfect matching."
    if before is None or len(rest) < len(before):
        return f"A call begins on the vertices {', '.join(map(str, rest))}."
    if "v" not in now:
        return f"Vertex {now['u']} needs a partner."
    edge = f"{now['u']}–{now['v']}"
    if len(rest) > len(before):
        return f"Back from the call that looked for the matchings with {edge}."
    if now["total"] != now.before.get("total"):
        sign = "minus" if rest.index(now["v"]) % 2 == 0 else "plus"
        return (
            f"The terms with {edge} join the total. By the place of v in rest, the sign is {sign}."
        )
    return f"Try {edge}." if now.arguments[0][now["u"], now["v"]] != 0 else f"{edge} is no edge."


def _draw_elimination(now: kit.Moment) -> Figure:
    n, A = len(now.arguments[0]), np.array(now["A"], object)
    done = n - len(A)
    cells, fill = np.full((n, n), "", object), np.full((n, n), kit.FAINT, object)
    if len(A):
        before = np.array(now.before.get("A", A), object)
        changed = before != A if before.shape == A.shape else False
        cells[done:, done:] = A
        fill[done:, done:] = np.where(
            changed, kit.PALE_ORANGE, np.where(A != 0, kit.PALE_BLUE, kit.PAPER)
        )
    title = f"A, with product = {kit.number(now['product'])}"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=3.8, keyed=True)
    kit.draw_matrix(ax, cells, fill=fill)
    kit.key(figure, vertices={"just changed": (kit.PALE_ORANGE, "s"), "cut off": (kit.FAINT, "s")})
    return figure


def exact_pfaffian(A: Any) -> Any:
    return Fraction(str(pfaffian(sympy.Matrix(A)))) if len(A) else 1


def _kept(now: kit.Moment) -> list[kit.Invariant]:
    A = np.array(now["A"], object)
    skew = kit.Invariant("entries with A[u, v] ≠ −A[v, u]", int(np.sum(A != -A.T)), "==", 0)
    if not skew.holds:
        return [skew]
    held = round(float(now["product"] * exact_pfaffian(A)), 9)
    start = round(float(exact_pfaffian(now.arguments[0])), 9)
    return [skew, kit.Invariant("product · Pf A = the Pfaffian at the start", held, "==", start)]


def with_fractions(G: nx.Graph, seed: int = 0) -> Any:
    """A skew-symmetric matrix with a small whole number, as a Fraction, on each edge."""
    values = np.random.default_rng(seed).integers(1, 4, (len(G), len(G)))
    upper = np.triu(nx.to_numpy_array(G, dtype=int, weight=None) * values)
    return np.array([[Fraction(x) for x in row] for row in (upper - upper.T).tolist()], object)


EXPANSION = kit.Lens(
    ("rest",),
    ("u", "v", "total"),
    _draw_call,
    _partial_sum,
    _tell_call,
    graphs={"The diamond": examples.diamond(), "Six vertices": six_vertices()},
    arguments=lambda G: (tutte_matrix(numbered(G)), list(range(len(G)))),
    poster=0.9,
)
SHRINKING = kit.Lens(
    ("A", "product"),
    (),
    _draw_elimination,
    _kept,
    graphs={"The prism": examples.prism(), "Six vertices": six_vertices()},
    arguments=lambda G: (with_fractions(numbered(G)),),
)
