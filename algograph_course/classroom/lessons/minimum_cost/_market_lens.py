"""What ``watch`` looks for while the student's market steers its prices.

The prices determine each round, so they alone are needed. A step that is not the right one is
compared with those that the likely slips would give.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from algograph_core._types import FloatArray

from .._shared import kit, roles
from .._shared.circuits import edge_name
from ._centre import arrays, as_flow, carried, central_flow, newton_step, resistances
from ._markets import as_market, on_offer
from ._pictures import draw_plan

_CLOSE = 1e-6
_MET = 1e-4  # as the exercise's judge has it


def _flow(now: kit.Moment, price: FloatArray) -> FloatArray:
    return central_flow(now.graph, now.arguments[1], price)


def _unmet(now: kit.Moment) -> FloatArray:
    N, _, _, d = arrays(now.graph)
    return d - N @ _flow(now, now["p"])


def _same_prices(p: FloatArray, q: FloatArray) -> bool:
    """Only differences of prices matter."""
    return bool(np.ptp(p - q) <= _CLOSE * (1 + np.ptp(q)))


def _wrong_roads(now: kit.Moment) -> list[int]:
    """The flow may be that of the new prices, or still that of the old."""
    if "f" not in now or not now.last_round:
        return []
    old, new = (~(abs(now["f"] - _flow(now, x["p"])) < _CLOSE) for x in (now.last_round, now))
    is_placeholder = now.rounds == 1 and not now.settled
    return [] if is_placeholder or not new.any() else np.flatnonzero(old).tolist()


def _road_faults(now: kit.Moment) -> Iterator[str]:
    for e in _wrong_roads(now):
        (N, c, w, _), p, mu = arrays(now.graph), now.last_round["p"], now.arguments[1]
        r, f = w - N.T @ p, now["f"]
        fault = (
            f"{edge_name(now.graph, e)} has r = {kit.number(r[e])}, so it should carry "
            f"{kit.number(carried(r, c, mu)[e])}, and not {kit.number(f[e])}"
        )
        slips = {
            "It is still the flow of earlier prices": now.last_round.get("f", np.inf),
            "The prices have the wrong sign in r = w + p[u] − p[v]": carried(w + N.T @ p, c, mu),
            "The reduced cost has the wrong sign": carried(-r, c, mu),
        }
        yield ". ".join([fault, *(said for said, x in slips.items() if np.allclose(f, x))][:2])


def _steps(now: kit.Moment) -> tuple[FloatArray, dict[str, FloatArray]]:
    """This round's right change of prices, and those of the likely slips."""
    (N, c, _, d), p, mu = arrays(now.graph), now.last_round["p"], now.arguments[1]

    def step(f: FloatArray, R: FloatArray | None = None) -> FloatArray:
        rise, damping = newton_step(N, resistances(f, c, mu) if R is None else R, d - N @ f, mu)
        return rise / (1 + damping)

    f = _flow(now, p)
    R = resistances(f, c, mu)
    rise, damping = newton_step(N, R, d - N @ f, mu)
    return step(f), {
        "no price moves": 0 * rise,
        "they move the wrong way. Is unmet the demand less what arrives?": -step(f),
        "all of Δp is added, and that overshoots": rise,
        "λ lacks its square root": rise / (1 + damping**2),
        "E is not divided by μ": rise / (1 + damping * mu**0.5),
        "the Laplacian is made of resistances, and not of conductances 1 / R": step(f, 1 / R),
        "the Laplacian leaves out the resistances": step(f, np.ones(len(R))),
        "the flows are still those of p = 0": step(_flow(now, 0 * p)),
        "the prices have the wrong sign in r = w + p[u] − p[v]": step(_flow(now, -p)),
        "the step replaces the prices, and is not added to them": step(f) - p,
    }


def _step_faults(now: kit.Moment) -> Iterator[str]:
    if not now.last_round:
        return
    taken = now["p"] - now.last_round["p"]
    if not taken.any() and (now.finished or not now.settled):
        return  # the round has not come to its step
    right, slips = _steps(now)
    if _same_prices(taken, right):
        return
    if named := [said for said, step in slips.items() if _same_prices(taken, step)]:
        yield "; or ".join(named[:2])
    names, low, high = list(now.graph), (taken - right).argmin(), (taken - right).argmax()
    yield (
        f"the price at {names[high]} gains {kit.number(taken[high] - taken[low])} on that at "
        f"{names[low]}, and should gain {kit.number(right[high] - right[low])}"
    )


def _other_answer(now: kit.Moment) -> Iterator[str]:
    try:
        flow, right = as_flow(now.answer, now.graph), _flow(now, now["p"])
    except (TypeError, ValueError, LookupError):
        yield f"it returns {kit.shown(now.answer, 60)}"
        return
    for e in np.flatnonzero(~(abs(flow - right) < _MET)):
        yield f"{edge_name(now.graph, e)} has {kit.number(flow[e])}, not {kit.number(right[e])}"


def _steering(now: kit.Moment) -> list[kit.Invariant]:
    start = [f"they are {kit.shown(now['p'], 60)}"] if not now.before and np.ptp(now["p"]) else []
    found = [kit.claim("The prices start level", start, about=["p"])]
    if "f" in now:
        name = "Each road carries the flow that solves μ/f − μ/(c − f) = r"
        found.append(kit.claim(name, _road_faults(now), about=["f"]))
    name = "The prices gain Δp / (1 + λ), where the current of Δp delivers what is unmet"
    found.append(kit.claim(name, _step_faults(now), about=["p"]))
    if now.finished:
        unmet = abs(_unmet(now))
        left = f"vertex {list(now.graph)[unmet.argmax()]} is out by {kit.number(unmet.max())}"
        is_met = unmet.max() <= _MET
        found.append(kit.claim("It goes on until every demand is met", [] if is_met else [left]))
        if is_met:
            found.append(kit.claim("It returns the flows of the last prices", _other_answer(now)))
    return found


def _draw(now: kit.Moment) -> Figure:
    G, p, roads = now.graph, now["p"], _wrong_roads(now)
    wrong = []
    if roads:  # shown beside the prices that they answer
        p = now.last_round["p"]
    elif any(_step_faults(now)):
        right = now.last_round["p"] + _steps(now)[0]
        right += np.nan_to_num((p - right).mean())
        wrong = np.flatnonzero(~(abs(p - right) < _CLOSE)).tolist()
    figure, (ax,) = kit.canvas(titles=["Flow / capacity at cost"], width=5, height=3.6, keyed=True)
    draw_plan(
        ax,
        G,
        now.layout,
        now["f"] if "f" in now else _flow(now, p),
        p,
        fill=dict.fromkeys(wrong, kit.RED),
        colour={now.layout.edges[e]: kit.RED for e in roads},
    )
    edges = {"flow": kit.BLUE} | ({"wrong for its price": kit.RED} if roads else {})
    kit.key(figure, edges, {"wrong price": kit.RED} if wrong else {})
    return figure


def _caption(now: kit.Moment) -> str:
    N, _, _, d = arrays(now.graph)
    if not now.before:
        return "The prices are set, and the roads have yet to answer them."
    if "f" in now and np.array_equal(now["p"], now.before["p"]):
        unmet = abs(d - N @ now["f"]).sum()
        met = "meet the demands" if unmet < _CLOSE else f"miss the demands by {unmet:.2g} in all"
        return f"The roads answer the prices. Their flows {met}."
    gains, names = np.round(now["p"] - now.before["p"], 12), list(now.graph)
    if not np.ptp(gains):
        return ""
    return (
        f"The price at vertex {names[gains.argmax()]} gains {np.ptp(gains):.3g} on that at "
        f"{names[gains.argmin()]}."
    )


def _between_the_walls(value: Any, now: kit.Moment) -> FloatArray | None:
    """Only their range tells flows from reduced costs and resistances.

    Flows outside it are not watched, and are found out by the step that they lead to.
    """
    f = roles.edge_vector(value, now)
    return f if ((f > 0) & (f < arrays(now.graph)[1])).all() else None


CENTRING = kit.Lens(
    ("p",),
    ("f",),
    _draw,
    _steering,
    _caption,
    graphs=on_offer(),
    arguments=lambda G: (as_market(G), 1.0),
    whole=("arrays",),
    roles={
        "p": kit.Role("the price at each vertex", roles.vertex_vector),
        "f": kit.Role("the flow on each road", _between_the_walls),
    },
)
