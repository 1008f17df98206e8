"""What ``watch`` looks for in the lecture's long steps, and in the student's centring."""

import numpy as np
from matplotlib.figure import Figure

from algograph_core.classroom import Lens, Moment, canvas
from algograph_core.classroom.lessons.minimum_cost._centre import arrays, bound
from algograph_core.classroom.lessons.minimum_cost._markets import as_market, on_offer
from algograph_core.classroom.lessons.minimum_cost._pictures import draw_plan, short
from algograph_core.trace import Invariant


def _draw(now: Moment) -> Figure:
    figure, (ax,) = canvas(titles=["Flow / capacity at cost"], width=5, height=3.4)
    draw_plan(ax, now.graph, now.layout, now["f"], now["p"])
    return figure


def _caption(now: Moment) -> str:
    N, _, w, d = arrays(now.graph)
    unmet = np.abs(d - N @ now["f"]).sum()
    met = "meets the demands" if unmet < 1e-6 else f"misses the demands by {unmet:.2g} in all"
    return (
        f"The flow {met}, and costs {short(w @ now['f'])}. The prices prove that no plan costs "
        f"less than {short(bound(now.graph, now['p']))}."
    )


def _inside(now: Moment) -> list[Invariant]:
    room = np.minimum(now["f"], arrays(now.graph)[1] - now["f"]).min()
    return [Invariant("least of f and c − f", float(f"{room:.2g}"), ">", 0)]


def _inside_and_priced(now: Moment) -> list[Invariant]:
    N, _, w, _ = arrays(now.graph)
    slip = np.abs(w - N.T @ now["p"] - now["loss"] + now["gain"]).max()
    least = min(now["loss"].min(), now["gain"].min())
    return [
        *_inside(now),
        Invariant("least of ℓ and g", float(f"{least:.2g}"), ">", 0),
        Invariant("largest |r − ℓ + g|", round(float(slip), 5), "==", 0),
    ]


STEPS = Lens(
    ("f", "p", "loss", "gain"),
    (),
    _draw,
    _inside_and_priced,
    _caption,
    graphs=on_offer(),
    arguments=lambda G: (as_market(G),),
)
CENTRING = Lens(
    ("f", "p"),
    (),
    _draw,
    _inside,
    _caption,
    graphs=on_offer(),
    arguments=lambda G: (as_market(G), 1.0),
)
