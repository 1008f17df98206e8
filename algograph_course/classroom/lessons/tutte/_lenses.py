"""What ``watch`` looks for in the lecture's recursion."""

import re
from typing import Any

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
    ours, theirs = _summands(pfaffian(block)), _summands(now["total"])
    faults = [f"{_plain(x)} has the wrong sign" for x in theirs if -x in ours]
    faults += [f"{_plain(x)} does not belong" for x in theirs if x not in ours]
    faults += [f"{_plain(x)} is missing" for x in ours if x not in theirs]
    sentence = "The total holds the Pfaffian's terms for each partner of u tried so far"
    return [kit.claim(sentence, faults, about=["total"])]


def _plain(term: Any) -> str:
    """Such as −x01 x23."""
    return re.sub(r"[_{},]", "", str(term)).replace("*", " ").replace("-", "−")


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
