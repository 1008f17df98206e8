"""What ``watch`` looks for in the lecture's long steps. The student's are in ``_market_lens``."""

from collections.abc import Iterator

import numpy as np
from matplotlib.figure import Figure

from .._shared import kit
from .._shared.circuits import edge_name
from ._centre import arrays, bound
from ._markets import as_market, on_offer
from ._pictures import draw_plan, short


def _outside(now: kit.Moment) -> Iterator[tuple[int, str]]:
    for e, (f, c) in enumerate(zip(now["f"], arrays(now.graph)[1], strict=True)):
        if not 0 < f < c:
            yield e, f"carries {kit.number(f)} of {kit.number(c)}"


def _not_positive(now: kit.Moment) -> Iterator[tuple[int, str]]:
    for name in ("loss", "gain"):
        for e in np.flatnonzero(~(now[name] > 0)).tolist():
            yield e, f"has a {name} of {kit.number(now[name][e])}"


def _mispriced(now: kit.Moment) -> Iterator[tuple[int, str]]:
    N, _, w, _ = arrays(now.graph)
    reduced, split = w - N.T @ now["p"], now["loss"] - now["gain"]
    for e in np.flatnonzero(~(abs(reduced - split) < 1e-5)).tolist():
        yield e, f"has r = {kit.number(reduced[e])}, but ℓ − g = {kit.number(split[e])}"


_FAULTS = {
    "No road is empty or full": _outside,
    "Every loss and every gain is positive": _not_positive,
    "Each reduced cost is the loss less the gain": _mispriced,
}


def _inside_and_priced(now: kit.Moment) -> list[kit.Invariant]:
    return [
        kit.claim(name, (f"{edge_name(now.graph, e)} {fault}" for e, fault in faults(now)))
        for name, faults in _FAULTS.items()
    ]


def _draw(now: kit.Moment) -> Figure:
    wrong = {now.layout.edges[e]: kit.RED for faults in _FAULTS.values() for e, _ in faults(now)}
    figure, (ax,) = kit.canvas(titles=["Flow / capacity at cost"], width=5, height=3.4)
    draw_plan(ax, now.graph, now.layout, now["f"], now["p"], colour=wrong)
    return figure


def _caption(now: kit.Moment) -> str:
    N, _, w, d = arrays(now.graph)
    unmet = np.abs(d - N @ now["f"]).sum()
    met = "meets the demands" if unmet < 1e-6 else f"misses the demands by {unmet:.2g} in all"
    return (
        f"The flow {met}, and costs {short(w @ now['f'])}. The prices prove that no plan costs "
        f"less than {short(bound(now.graph, now['p']))}."
    )


STEPS = kit.Lens(
    ("f", "p", "loss", "gain"),
    (),
    _draw,
    _inside_and_priced,
    _caption,
    graphs=on_offer(),
    arguments=lambda G: (as_market(G),),
)
