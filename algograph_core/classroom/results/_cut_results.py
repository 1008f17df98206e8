"""How a sparse cut, or the embedding that stands in its place, is shown."""

import itertools
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from matplotlib.axes import Axes

from algograph_core.classroom.palette import BLUE, GREY, PALE_ORANGE, RED, WHITE
from algograph_core.classroom.pictures._looks import CUT_DASHES
from algograph_core.classroom.pictures._sizes import first_few
from algograph_core.classroom.pictures.drawing import draw_graph
from algograph_core.classroom.pictures.layout import Layout
from algograph_core.classroom.results._report import Report, layout_of
from algograph_core.flow.cuts.cut_matching import GameResult
from algograph_core.flow.cuts.sparse_cut import CutOrMatching


def _report(result: CutOrMatching | GameResult) -> Report:
    network = result.network
    pairs = list(zip(network.tail.tolist(), network.head.tolist(), strict=True))
    side = set(map(network.vertex, result.cut or ()))
    A = list(map(network.vertex, result.A)) if isinstance(result, CutOrMatching) else []
    crossing = [(u, v) for u, v in pairs if (u in side) != (v in side)]

    def draw(ax: Axes, layout: Layout) -> None:
        looks = _cut_looks(side, crossing) if side else _load_looks(result, pairs)
        draw_graph(ax, replace(layout, edges=pairs), shape=dict.fromkeys(A, "s"), **looks)

    def rows() -> Iterable[tuple[str, str]]:
        yield "vertices", f"{network.n:,}"
        yield "edges", f"{network.m:,}"
        if side:
            names = (f"{network.name(u)} – {network.name(v)}" for u, v in crossing)
            yield "one side", first_few(map(network.name, sorted(side)), len(side))
            yield "edges of the cut", first_few(names, len(crossing))
        else:
            yield "paths", f"{len(result.paths):,}, with congestion {result.congestion:g}"

    return Report(
        repr(result).strip("<>"),
        layout_of(network.labels, network.tail, network.head, result._input),
        draw,
        rows,
        {"cut": (RED, CUT_DASHES)} if side else {"paths: wider means more": BLUE},
        ({"one side": PALE_ORANGE} if side else {}) | ({"A": (WHITE, "s")} if A else {}),
    )


def _cut_looks(side: set[int], crossing: list[tuple[int, int]]) -> dict[str, Any]:
    edges = {"colour": RED, "width": 3, "style": CUT_DASHES}
    looks = {name: dict.fromkeys(crossing, look) for name, look in edges.items()}
    return {**looks, "fill": dict.fromkeys(side, PALE_ORANGE)}


def _load_looks(result: CutOrMatching | GameResult, pairs: list[tuple[int, int]]) -> dict[str, Any]:
    load: Counter[frozenset[int]] = Counter()
    for path, amount in result.paths:
        for edge in itertools.pairwise(map(result.network.vertex, path)):
            load[frozenset(edge)] += amount
    loads, most = [load[frozenset(pair)] for pair in pairs], max(load.values(), default=1)
    return {
        "colour": [BLUE if x else GREY for x in loads],
        "width": [1.3 + 4 * x / most if x else 0.8 for x in loads],
    }


REPORTS: dict[type, Callable[[Any], Report]] = {CutOrMatching: _report, GameResult: _report}
