"""What ``watch`` looks for in the cut player."""

import random
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit
from ._graphs import barbell, expander, without_strays
from ._parts import written
from ._pictures import draw_values


def _draw_values(now: kit.Moment) -> Figure:
    title = f"The values x. Matchings so far: {len(now['matchings'])}"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=4.8, keyed=True)
    fresh = now["x"] == now.before.get("x")  # or A is still the last round's
    A = [i for i, v in enumerate(now.graph) if fresh and v in now.get("A", ())]
    draw_values(ax, now.layout.labels, [now["x"][v] for v in now.graph], A)
    kit.key(figure, vertices={"A": (kit.PALE_BLUE, "s")})
    return figure


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    G, volume = now.graph, nx.volume(now.graph, now.get("A", ()))
    strays = (f"{v} has {kit.number(x)}" for v, x in now["x"].items() if not 0 <= x <= 1)
    return [
        kit.measure("A has at most half of the volume", volume, "<=", G.size(), about=["A"]),
        kit.claim("Every value stays between 0 and 1", strays, about=["x"]),
    ]


def _caption(now: kit.Moment) -> str:
    before: Any = now.before
    values = now["x"].values()
    spread = f"They lie between {min(values):.2f} and {max(values):.2f}."
    if len(now["matchings"]) > len(before.get("matchings", ())):
        return f"The matching player routes A, and H gains matching {len(now['matchings'])}."
    if now["x"] == before.get("x"):
        return f"She names the low half: A is {written(now.get('A', ()))}."
    if before and now.calls["averaged"] > before.calls["averaged"]:
        return f"She averages the values through a matching. {spread}"
    return f"She draws fresh values. {spread}"


VALUES = kit.Lens(
    ("matchings", "x"),
    ("A",),
    _draw_values,
    _invariants,
    _caption,
    graphs={"Barbell": barbell(), "Expander": expander()},
    arguments=lambda G: (without_strays(G), 1 / 8, 5, random.Random(1)),
    whole=("averaged", "low_half"),
    poster=0.8,
)
