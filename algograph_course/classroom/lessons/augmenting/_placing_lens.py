"""What ``watch`` looks for while the student's allocator places one student after another."""

from collections.abc import Iterator, Mapping
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit, roles
from ._allocation import Placed, allocation_figure, loads, moves_along, overfull, way_in
from ._graphs import left_of, two_columns, two_sided
from ._moments import first_round, so_far


def _read_placed(value: Any, now: kit.Moment) -> Placed | None:
    """Each student's project, each project's students, or a list of pairs."""
    _, students, places = now.arguments
    if not isinstance(value, Mapping):
        pairs = list(value)
    elif all(isinstance(x, list | set) for x in value.values()) and value.keys() <= places.keys():
        pairs = [(u, v) for v, holders in value.items() for u in holders]
    else:
        pairs = [(u, v) for u, v in value.items() if v is not None]
    return roles.pairs(pairs, now) if all(u in students for u, _ in pairs) else None


def _read_load(value: Any, now: kit.Moment) -> dict[Any, int] | None:
    """A count or a list of students for each project. The places as given are no count."""
    places = now.arguments[2]
    counts = {v: len(x) if isinstance(x, list | set) else x for v, x in value.items()}
    whole = all(type(x) is int for x in counts.values())
    return counts if whole and value != places and value.keys() <= places.keys() else None


def _read_student(value: Any, now: kit.Moment) -> Any:
    return value if value in now.arguments[1] else None


def _read_reached(value: Any, now: kit.Moment) -> set[Any] | None:
    """A set of vertices, or a dict that says how each project was reached."""
    _, students, places = now.arguments
    if isinstance(value, Mapping):
        counts = [x for x in value.values() if type(x) is int and x not in students]
        if len(counts) == len(value) > 0:
            return None
    elif not isinstance(value, set):
        return None
    return set(value) & places.keys() if all(v in now.graph for v in value) else None


def _missed(now: kit.Moment) -> Any:
    """An augmenting path that should have been flipped by now.

    A round that searches for a student and places nobody has given up on them. Rounds before any
    search may be a greedy start, which leaves the hard cases for later.
    """
    (G, students, places), placed, last = now.arguments, now["placed"], now.last_round
    if now.finished:
        return way_in(G, places, placed, students)
    if not now.settled or "placed" not in last or len(placed) > len(last["placed"]):
        return None
    newcomer = now.get("newcomer")
    if newcomer in (None, last.get("newcomer")) or not any("reached_by" in x for x in so_far(now)):
        return None
    return way_in(G, places, placed, [newcomer])


def _missed_in_words(now: kit.Moment) -> Iterator[str]:
    if path := _missed(now):
        stale = now.last_round.get("reached_by", set()).intersection(path)
        if stale and "reached_by" in first_round(now):
            yield f"{moves_along(path)}. Is {min(stale)} still marked from an earlier search?"
        else:
            yield moves_along(path)


def _miscounted(now: kit.Moment) -> Iterator[str]:
    """The count may be of the students there, or of the places left."""
    places, load, count = now.arguments[2], loads(now["placed"]), now["load"]
    as_taken = [v for v in places if count.get(v, 0) != load[v]]
    as_left = [v for v in places if count.get(v) != places[v] - load[v]]
    for v in min(as_taken, as_left, key=len):
        yield f"project {v} has {load[v]} of {places[v]}, but its count is {count.get(v, 0)}"


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    (G, _, places), placed = now.arguments, now["placed"]
    load, students = loads(placed), [u for u, _ in placed]
    earlier = now.last_round.get("placed", ())
    dropped = [f"{u} has lost theirs" for u, _ in earlier if u not in students]
    doubled = [f"{u} has more than one" for u in students if students.count(u) > 1]
    found = [
        kit.claim(
            "Every student is on a project from their own list",
            (f"{u} did not ask for {v}" for u, v in placed if not G.has_edge(u, v)),
            about=["placed"],
            always=True,
        ),
        kit.claim(
            "No project has more students than places",
            (f"{v} has {load[v]}, and places for {places[v]}" for v in overfull(places, placed)),
            about=["placed"],
        ),
        kit.claim("A student who is placed keeps one place", dropped + doubled, about=["placed"]),
    ]
    if "load" in now and "load" in first_round(now):
        sentence = "The count at each project is up to date"
        found.append(kit.claim(sentence, _miscounted(now), about=["load", "placed"]))
    sentence = "A student is left out only if they have no augmenting path"
    found.append(kit.claim(sentence, _missed_in_words(now), about=["placed"]))
    if now.finished:
        given = dict(now.answer) if isinstance(now.answer, Mapping | list) else None
        same = given is not None and {u: v for u, v in given.items() if v is not None} == dict(
            placed
        )
        faults = [] if same else [f"it returns {kit.shown(now.answer, 60)}"]
        found.append(kit.claim("It returns each student's project", faults, about=["placed"]))
    return found


def _draw(now: kit.Moment) -> Figure:
    G, _, places = now.arguments
    reached = now.get("reached_by", ())
    return allocation_figure(G, places, now["placed"], missed=_missed(now), reached=reached)


def _caption(now: kit.Moment) -> str:
    if not now.before:
        return f"It starts with {kit.counted(len(now['placed']), 'student')} placed."
    old, new = dict(now.before.get("placed", ())), dict(now["placed"])
    said = [f"{u} leaves project {v}." for u, v in old.items() if u not in new]
    for u, v in new.items():
        if u not in old:
            said.append(f"{u} takes a place at project {v}.")
        elif old[u] != v:
            said.append(f"{u} moves from project {old[u]} to project {v}.")
    if said:
        return " ".join(said)
    if now.get("newcomer") not in (None, now.before.get("newcomer")):
        return f"It is the turn of {now['newcomer']}."
    if now.get("load") != now.before.get("load"):
        return "The count at each project is brought up to date."
    if "reached_by" not in now:
        return ""
    if not (fresh := now["reached_by"] - now.before.get("reached_by", set())):
        return "" if now["reached_by"] else "A search begins, with no project reached."
    v, places = min(fresh, key=str), now.arguments[2]
    state = "has a spare place" if loads(now["placed"])[v] < places[v] else "is full"
    return f"The search reaches project {v}, which {state}."


def _with_places(G: nx.Graph) -> tuple[Any, ...]:
    students = left_of(G := two_sided(G))
    return G, students, {v: 2 for v in G if v not in students}


# To place e, the second student of each of two full projects must move on.
_CHAIN = two_columns({"a": [1], "b": [1, 2], "c": [2], "d": [2, 3], "e": [1], "f": [1, 2]})
_UNEVEN = two_columns({"a": [1, 2, 3], "b": [2, 4], "c": [3, 4], "d": [1, 2], "e": [3], "f": [3]})

PLACING = kit.Lens(
    ("placed",),
    ("load", "newcomer", "reached_by"),
    _draw,
    _invariants,
    _caption,
    graphs={
        "Two places each": _CHAIN,
        "One project is closed": (_UNEVEN, list("abcdef"), {1: 0, 2: 1, 3: 3, 4: 2}),
    },
    arguments=_with_places,
    roles={
        "placed": kit.Role("each student's project so far", _read_placed),
        "load": kit.Role("a count for each project", _read_load),
        "newcomer": kit.Role("the student whose turn it is", _read_student),
        "reached_by": kit.Role("the projects that the search has reached", _read_reached),
    },
)
