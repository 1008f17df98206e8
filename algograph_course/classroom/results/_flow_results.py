"""How the results of flow algorithms are shown."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap, Normalize

from algograph_core._types import Label
from algograph_core.flow.approximate import ApproximateFlow
from algograph_core.flow.combinatorial.routing import RouteResult
from algograph_core.flow.electrical.currents import ElectricalFlow
from algograph_core.flow.electrical.targets import TargetResult
from algograph_core.flow.maximum import FlowResult
from algograph_core.graphs._cautions import cautions
from algograph_core.graphs.network import Network
from algograph_course.classroom._text import number
from algograph_course.classroom.palette import BLUE, PALE_ORANGE, PURPLE, RED, WHITE
from algograph_course.classroom.pictures._looks import CUT_DASHES
from algograph_course.classroom.pictures._sizes import first_few
from algograph_course.classroom.pictures.layout import Layout
from algograph_course.classroom.pictures.networks import draw_flow
from algograph_course.classroom.results._cautioned import cautioned
from algograph_course.classroom.results._report import Report, layout_of

_CUT = (RED, CUT_DASHES)


def _network_report(
    headline: str,
    network: Network,
    flow: Any,
    given: Any,
    ends: Sequence[Label] = (),
    side: Iterable[int] = (),
    in_user_units: bool = False,
) -> Report:
    """A flow on a network, with the edges that leave ``side`` marked."""
    inside = np.zeros(network.n, np.bool_)
    inside[list(side)] = True
    leaving = inside[network.tail] != inside[network.head]
    cut = np.flatnonzero(leaving & (inside[network.tail] | (not network.directed)))

    def draw(ax: Axes, layout: Layout) -> None:
        amounts = flow if in_user_units else [network.to_user(f) for f in flow.tolist()]
        limits = zip(network.forward.tolist(), network.unbounded, strict=True)
        capacities = [np.inf if unbounded else network.to_user(c) for c, unbounded in limits]
        marks: dict[str, Any] = {"side": np.flatnonzero(inside), "ends": map(network.vertex, ends)}
        draw_flow(ax, layout, network.tail, network.head, amounts, capacities, **marks)

    def rows() -> Iterable[tuple[str, str]]:
        yield "vertices", f"{network.n:,}"
        yield "edges", f"{network.m:,}, of which {np.count_nonzero(flow):,} carry flow"
        if inside.any():
            link = "→" if network.directed else "–"
            names = (
                f"{network.name(network.tail[e])} {link} {network.name(network.head[e])}"
                for e in cut
            )
            yield "edges of the cut", first_few(names, len(cut))
            yield (
                "source side",
                first_few(map(network.name, np.flatnonzero(inside)), int(inside.sum())),
            )

    return Report(
        headline,
        layout_of(network.labels, network.tail, network.head, given, network.directed, ends),
        draw,
        rows,
        {"flow": BLUE} | ({"cut": _CUT} if len(cut) else {}),
        ({"source side": PALE_ORANGE} if inside.any() else {})
        | ({"source and sink": (WHITE, "s")} if ends else {}),
    )


def _maximum(result: FlowResult) -> Report:
    report = _network_report(
        f"Maximum flow of {result.value} from {result.source} to {result.sink}, proved by a cut",
        result.network,
        result.edge_flow,
        result._input,
        (result.source, result.sink),
        np.flatnonzero(result.on_source_side),
    )
    return cautioned(report, result.cautions)


def _approximate(result: ApproximateFlow) -> Report:
    network = result.network
    report = _network_report(
        f"A flow of {number(result.value)}; "
        f"the cut shows that none exceeds {number(result.cut_capacity)}",
        network,
        result.edge_flow,
        result._input,
        (result.source, result.sink),
        map(network.vertex, result.source_side),
        in_user_units=True,
    )
    return cautioned(report, cautions(result._input, "flow"))


def _route(result: RouteResult) -> Report:
    left = sum(result.excess.values())
    headline = (
        "All the supply is routed" if result.feasible else f"{left} of the supply is stranded"
    )
    side = map(result.network.vertex, result.cut or ())
    return _network_report(headline, result.network, result.state.flow, result._input, (), side)


def _target(result: TargetResult) -> Report:
    network, ends = result.network, (result.source, result.sink)
    return _network_report(
        f"The target {result.target} from {result.source} to {result.sink} is {result.outcome}",
        network,
        np.zeros(network.m, np.int64) if result.edge_flow is None else result.edge_flow,
        result._input,
        ends,
        map(network.vertex, result.cut or ()),
    )


def _electrical(result: ElectricalFlow) -> Report:
    network, ends = result.network, (result.source, result.sink)

    def draw(ax: Axes, layout: Layout) -> None:
        potentials = np.nan_to_num(result.vertex_potentials)
        shades = LinearSegmentedColormap.from_list("", [WHITE, PURPLE])(Normalize()(potentials))
        looks: dict[str, Any] = {"ends": map(network.vertex, ends), "fill": np.asarray(shades)}
        draw_flow(ax, layout, network.tail, network.head, result.edge_flow, **looks)

    def rows() -> Iterable[tuple[str, object]]:
        yield from (("vertices", f"{network.n:,}"), ("resistors", f"{network.m:,}"))
        yield from (("energy", result.energy), ("solver", result.solver))

    report = Report(
        f"A current of {number(result.value)} from {result.source} to {result.sink}: "
        f"effective resistance {number(result.resistance)}",
        layout_of(network.labels, network.tail, network.head, result._input, ends=ends),
        draw,
        rows,
        {"current": BLUE},
        {"high potential": PURPLE, "low potential": WHITE},
    )
    return cautioned(report, cautions(result._input, "electrical"))


REPORTS: dict[type, Callable[[Any], Report]] = {
    FlowResult: _maximum,
    ApproximateFlow: _approximate,
    RouteResult: _route,
    TargetResult: _target,
    ElectricalFlow: _electrical,
}
