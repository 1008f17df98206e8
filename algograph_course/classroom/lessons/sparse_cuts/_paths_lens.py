"""What ``watch`` looks for while the student's code takes paths out of a flow."""

import math
import numbers
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from matplotlib.figure import Figure

from .._shared import kit, roles
from ._exercises import flows
from ._paths import Paths, paths_figure, route


def _read_paths(value: Any, now: kit.Moment) -> list[tuple[list[Any], Any]] | None:
    """A list of (path, amount), or a dict from paths to amounts."""
    found = []
    for path, amount in value.items() if isinstance(value, Mapping) else value:
        if not isinstance(amount, numbers.Real) or not set(path) <= set(now.graph):
            return None
        found.append((list(path), amount))
    # Amounts by arc look like paths of one arc each.
    by_arc = isinstance(value, Mapping) and found and all(len(path) == 2 for path, _ in found)
    return None if by_arc else found


def _read_sends(value: Any, now: kit.Moment) -> dict[Any, Any] | None:
    """A search's distances and parents are numbers by vertex too, but only for some vertices."""
    if (
        not isinstance(value, Mapping)
        or not value
        or (sends := roles.by_vertex(value, now)) is None
    ):
        return None
    is_complete = len(value) == len(sends) and all(map(math.isfinite, sends.values()))
    return sends if is_complete or min(sends.values()) < 0 else None


def _found(now: kit.Moment) -> Paths:
    G, flow = now.arguments
    if now.finished:
        with suppress(TypeError, ValueError):
            if (returned := _read_paths(now.answer, now)) is not None:
                return Paths(G, flow, returned)
    return Paths(G, flow, now["paths"])


def _stale(now: kit.Moment) -> Iterator[str]:
    """Either sign may mean sending. Totals that never change may have a tally beside them."""
    G, flow = now.arguments
    found, sends = Paths(G, flow, now["paths"]), now["sends"]
    views = [{v: sign * x for v, x in sends.items()} for sign in (1, -1)]
    if found.owed in views or found.net in views:
        return
    nearest = max(views, key=lambda view: sum(view[v] == found.owed[v] for v in G))
    sign = 1 if nearest is views[0] else -1
    v = next(v for v in G if nearest[v] != found.owed[v])
    maker = "the flow, less the paths so far," if found.paths else "the flow"
    held, right = kit.number(sends[v]), kit.number(sign * found.owed[v])
    yield f"it is {held} at {v}, but {maker} makes it {right}"


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    found = _found(now)
    after_every_line = {
        "Every path follows arcs, and repeats no vertex": found.off_the_flow(),
        "Every path leads from a sender to a receiver": found.wrong_ends(),
        "Every amount is positive": found.idle(),
        "The paths stay within the flow on every arc": found.overloads(),
        "No vertex sends or receives more than it should": found.miscounts(found.overshot()),
    }
    claims = [
        kit.claim(sentence, faults, about=["paths"], always=True)
        for sentence, faults in after_every_line.items()
    ]
    if "sends" in now:
        sentence = "What each vertex has left to send or receive is up to date"
        claims.append(kit.claim(sentence, _stale(now), about=["sends"]))
    if now.finished:
        sentence = "It goes on until the paths account for all that is sent"
        claims.append(kit.claim(sentence, found.miscounts(found.unsettled()), about=["paths"]))
    return claims


def _draw(now: Any) -> Figure:
    if "paths" not in now and now.before:  # it has stopped holding paths
        return _draw(now.before)
    return paths_figure(now.layout, _found(now), now.finished)


def _caption(now: kit.Moment) -> str:
    found = _found(now)
    left = sum(x for x in found.owed.values() if x > 0)
    if not found.paths and not now.before:
        return f"No path yet, and the senders have {left} to send."
    if found.paths and now["paths"] != now.before.get("paths"):
        path, amount = found.paths[-1]
        return f"It takes {amount} along {route(path)}, which leaves {left} to send."
    old, new = now.before.get("sends", {}), now.get("sends", {})
    if len(changed := [v for v in new if new[v] != old.get(v, new[v])]) == 1:
        v = changed[0]
        return f"It notes that vertex {v} has {abs(new[v])} left to send or receive."
    return ""


PATHS = kit.Lens(
    ("paths",),
    ("sends",),
    _draw,
    _invariants,
    _caption,
    graphs={"A flow": flows()[30]},
    roles={
        "paths": kit.Role("the paths so far, each with its amount", _read_paths),
        "sends": kit.Role("what each vertex has left to send", _read_sends),
    },
)
