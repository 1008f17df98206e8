"""What ``watch`` looks for in long steps: the rooms u, the embedding y and the prices z."""

from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.errors import InputError

from .._shared import kit
from .._shared.coupled_pairs import (
    capacities,
)
from .._shared.coupling_networks import bridge, ladder, two_way
from .._shared.line_picture import draw_line
from ._exercises import one_way
from ._pictures import KEY, decades, draw_products


def _arrays(now: kit.Moment) -> tuple[Any, ...]:
    return tuple(np.asarray(now[name], float) for name in "uyz")


def _draw(now: kit.Moment) -> Figure:
    u, y, z = _arrays(now)
    titles = ["The vertices on their line", "The products ûz"]
    figure, (top, bottom) = kit.canvas(
        ("plot", "plot"), titles=titles, width=5, height=5.6, keyed=True
    )
    draw_line(top, now.layout, y, 1)
    draw_products(bottom, now.layout, u * z, decades(np.tile(capacities(now.graph), 2)))
    kit.key(figure, {"mean": (kit.INK, "--")}, KEY)
    return figure


def _inside(now: kit.Moment) -> list[kit.Invariant]:
    u, y, z = _arrays(now)
    tail, head = np.transpose(now.layout.edges)
    slip = np.abs(y[head] - y[tail] - z[0] + z[1]).max()
    return [
        kit.Invariant("smallest room", float(f"{u.min():.3g}"), ">", 0),
        kit.Invariant("smallest price", float(f"{z.min():.3g}"), ">", 0),
        kit.Invariant("largest |Δ − z⁺ + z⁻|", round(float(slip), 6), "==", 0),
    ]


def _caption(now: kit.Moment) -> str:
    u, _, z = _arrays(now)
    return f"The products add up to {(u * z).sum():.2g}."


def _one_way(G: nx.Graph) -> tuple[nx.Graph]:
    if not G.is_directed():
        raise InputError("This exercise is about directed graphs.")
    return (G,)


STEPS = kit.Lens(
    ("u", "y", "z"),
    draw=_draw,
    invariants=_inside,
    caption=_caption,
    graphs={"The bridge": bridge(), "A ladder": ladder()},
    arguments=lambda G: (two_way(G),),
    poster=0.4,
    whole=("start", "newton", "reach", "mehrotra"),
)
ONE_WAY = replace(STEPS, graphs={"A one-way ladder": one_way(ladder())}, arguments=_one_way)
