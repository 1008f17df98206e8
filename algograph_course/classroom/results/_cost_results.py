"""How a minimum-cost flow is shown."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from algograph_core.flow.cost import CostResult
from algograph_course.classroom._text import number
from algograph_course.classroom.palette import BLUE, PALE_GREEN, PALE_ORANGE
from algograph_course.classroom.pictures._sizes import first_few
from algograph_course.classroom.pictures.layout import Layout
from algograph_course.classroom.pictures.networks import draw_flow
from algograph_course.classroom.results._report import Report, layout_of

_MOST_LABELLED = 40


def _cheapest(result: CostResult) -> Report:
    given = result._given
    arcs, amount, price = given.arcs, given.amounts.to_user, given.costs.to_user
    proper = np.flatnonzero(arcs.tail != arcs.head)
    tail, head = arcs.tail[proper], arcs.head[proper]

    def label(e: Any) -> str:
        limit = "" if given.unbounded[e] else f"/{number(amount(arcs.capacity[e]))}"
        return f"{number(amount(result._flow[e]))}{limit} at {number(price(arcs.cost[e]))}"

    def draw(ax: Axes, layout: Layout) -> None:
        traders = np.flatnonzero(arcs.demand).tolist()
        looks: dict[str, Any] = {
            "edge_labels": list(map(label, proper)) if len(proper) <= _MOST_LABELLED else None,
            "notes": [f"p = {number(p)}" for p in result.potentials.values()],
            "fill": {v: PALE_ORANGE if arcs.demand[v] < 0 else PALE_GREEN for v in traders},
            "shape": {v: "s" for v in traders if arcs.demand[v] < 0},
        }
        draw_flow(ax, layout, tail, head, list(map(amount, result._flow[proper])), **looks)

    def rows() -> Iterable[tuple[str, object]]:
        yield "vertices", f"{arcs.n:,}"
        yield "arcs", f"{len(arcs.tail):,}, of which {np.count_nonzero(result._flow):,} carry flow"
        prices = (f"{v}: {number(p)}" for v, p in result.potentials.items())
        yield "potentials", first_few(prices, arcs.n)
        yield "electrical steps", result.stats["factorisations"]
        yield "finishing paths", result.stats["finishing_augmentations"]

    return Report(
        f"Minimum cost {result.cost}, proved by the potentials p",
        layout_of(given.labels, tail, head, result._input, directed=True),
        draw,
        rows,
        {"flow/capacity at unit cost": BLUE},
        {"supply": (PALE_ORANGE, "s"), "demand": PALE_GREEN},
    )


REPORTS: dict[type, Callable[[Any], Report]] = {CostResult: _cheapest}
