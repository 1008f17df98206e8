"""What ``watch`` looks for in the lecture's long steps, and in the student's centring."""

import numpy as np
from matplotlib.figure import Figure

from .._shared import kit
from ._centre import arrays, bound
from ._markets import as_market, on_offer
from ._pictures import draw_plan, short


def _draw(now: kit.Moment) -> Figure:
    figure, (ax,) = kit.canvas(titles=["Flow / capacity at cost"], width=5, height=3.4)
    draw_plan(ax, now.graph, now.layout, now["f"], now["p"])
    return figure


def _caption(now: kit.Moment) -> str:
    N, _, w, d = arrays(now.graph)
    unmet = np.abs(d - N @ now["f"]).sum()
    met = "meets the demands" if unmet < 1e-6 else f"misses the demands by {unmet:.2g} in all"
    return (
        f"The flow {met}, and costs {short(w @ now['f'])}. The prices prove that no plan costs "
        f"less than {short(bound(now.graph, now['p']))}."
    )


def _inside(now: kit.Moment) -> list[kit.Invariant]:
    room = np.minimum(now["f"], arrays(now.graph)[1] - now["f"]).min()
    return [kit.Invariant("least of f and c − f", float(f"{room:.2g}"), ">", 0)]


def _inside_and_priced(now: kit.Moment) -> list[kit.Invariant]:
    N, _, w, _ = arrays(now.graph)
    slip = np.abs(w - N.T @ now["p"] - now["loss"] + now["gain"]).max()
    least = min(now["loss"].min(), now["gain"].min())
    return [
        *_inside(now),
        kit.Invariant("least of ℓ and g", float(f"{least:.2g}"), ">", 0),
        kit.Invariant("largest |r − ℓ + g|", round(float(slip), 5), "==", 0),
    ]


STEPS = kit.Lens(
    ("f", "p", "loss", "gain"),
    (),
    _draw,
    _inside_and_priced,
    _caption,
    graphs=on_offer(),
    arguments=lambda G: (as_market(G),),
)
CENTRING = kit.Lens(
    ("f", "p"),
    (),
    _draw,
    _inside,
    _caption,
    graphs=on_offer(),
    arguments=lambda G: (as_market(G), 1.0),
)
