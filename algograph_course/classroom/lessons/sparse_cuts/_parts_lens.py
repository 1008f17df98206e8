"""What ``watch`` looks for while the student's code splits a graph, by a loop or by recursion."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit
from .._shared.own_graphs import simple
from ._parts import Part, Rule, parts_figure, written
from ._spectral_exercises import planted, snake


def _read_parts(value: Any, now: kit.Moment) -> list[Part] | None:
    """Sets or lists of vertices, or subgraphs. A pair in a tuple is taken for an edge."""
    if isinstance(value, Mapping | nx.Graph | Iterator):
        return None
    if not all(isinstance(part, set | frozenset | list | nx.Graph) for part in value):
        return None
    parts = list(map(frozenset, value))
    return parts if all(part <= set(now.graph) for part in parts) else None


def _read_graph(value: Any, _: kit.Moment) -> list[Any] | None:
    return list(value) if isinstance(value, nx.Graph) else None


def _first(now: Any, name: str) -> list[Part] | None:
    """What a variable held when it first appeared."""
    found = None
    while now:
        found, now = now.get(name, found), now.before
    return found


def _finished(now: Any) -> list[Part] | None:
    """A list of finished parts starts empty. Any other list of sets is something else."""
    if now.returning:
        with suppress(TypeError):
            return _read_parts(now.answer, now)
    return now.get("parts") if _first(now, "parts") == [] else None


def _waiting(now: Any) -> list[Part] | None:
    """A list of waiting parts starts with the whole graph, or with its components."""
    if "waiting" not in now or now.returning:
        return None
    whole = frozenset(now.graph)
    starts = [{whole}, set(Rule(*now.arguments).components(whole))]
    return now["waiting"] if set(_first(now, "waiting") or ()) in starts else None


def _lost(now: kit.Moment) -> set[Any]:
    """The vertices that this call was given, or that its last round held, and that are gone."""
    finished, waiting = _finished(now), _waiting(now)
    if now.returning:
        return set(now.call[0]).difference(*finished or ())
    last: Any = now.last_round
    if finished is None or waiting is None or not last or last.call is not now.call:
        return set()
    held = set[Any]().union(*_finished(last) or (), *_waiting(last) or ())
    return held.difference(*finished, *waiting)


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    rule, finished, waiting = Rule(*now.arguments), _finished(now), _waiting(now)
    given = [frozenset(now.call[0])] if len(now.call[0]) < len(now.graph) else []
    if finished is None and not given and not now.returning:
        return []  # nothing has been seen yet, so nothing is vouched for
    parts = finished or []
    after_every_line = {
        "No part is empty, and no vertex is in two": rule.overlaps(parts),
        "Every finished part is connected": rule.disconnected(parts),
        "No finished part has a sweep cut under φ": rule.unsplit(parts),
    }
    claims = [
        kit.claim(sentence, faults, about=["parts"], always=True)
        for sentence, faults in after_every_line.items()
    ]
    cuts = rule.miscut([*parts, *(waiting or ()), *given])
    sentence = "Every split is at the best sweep cut, and that is under φ"
    claims.append(kit.claim(sentence, cuts, always=True))
    gone = [f"{written(lost)} went missing"] if (lost := _lost(now)) else []
    if now.returning:
        claims.append(kit.claim("Every vertex ends in a finished part", gone, about=["parts"]))
    elif waiting is not None:
        sentence = "Every vertex is finished or waiting"
        claims.append(kit.claim(sentence, gone, about=["parts", "waiting"]))
    return claims


def _draw(now: kit.Moment) -> Figure:
    waiting = _waiting(now) or [frozenset(now.call[0])]
    lost = _lost(now) if now.settled else ()
    return parts_figure(now.layout, Rule(*now.arguments), _finished(now) or [], waiting, lost)


def _caption(now: kit.Moment) -> str:
    before: Any = now.before
    if not before:
        return f"It starts with the whole graph, and φ = {now.arguments[1]:.3g}."
    if now.returning:
        count = kit.counted(len(_finished(now) or ()), "part")
        return f"The call on {written(now.call[0])} returns {count}."
    if now.call is not before.call:
        return f"It turns to {written(now.call[0])}."
    old, new = _waiting(before) or [], _waiting(now) or []
    if done := [part for part in _finished(now) or () if part not in (_finished(before) or ())]:
        return f"Finished: {kit.listed(map(written, done))}."
    if added := [part for part in new if part not in old]:
        return f"Now waiting: {kit.listed(map(written, added))}."
    if taken := [part for part in old if part not in new]:
        return f"It turns to {written(taken[0])}."
    if listed := now.get("parts") or now.get("waiting"):
        return f"It has the pieces {kit.listed(map(written, listed))}."
    return ""


PARTS = kit.Lens(
    ("G",),
    ("parts", "waiting"),
    _draw,
    _invariants,
    _caption,
    graphs={"Four cliques": planted()[-2][0], "A path of sixteen": (snake(16), 0.4)},
    arguments=lambda G: (simple(G), 0.1),
    whole=("smoothest", "sweep"),
    roles={
        "G": kit.Role("the graph to be split", _read_graph, argument=0),
        "parts": kit.Role("the finished parts", _read_parts),
        "waiting": kit.Role("the parts that are waiting", _read_parts),
    },
    returns=True,
)
