"""What ``watch`` looks for in the student's two searches.

The questions put to ``neighbours`` show what a search can know, however it keeps its variables.
"""

from collections import Counter, deque
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from matplotlib.figure import Figure

from algograph_core.graphs.families import examples

from .._shared import kit
from ._smaller_piece import Neighbours, severed

_ENDS = "uv"
_KEPT = ("seen", "stacks", "seen_u", "seen_v")
_ALL = ("neighbours", *_KEPT)
_SPARE_CALLS = 2  # the budget is 2k + 2


def _two(kinds: Any, value: Any, now: kit.Moment) -> list[set[int]] | None:
    """Two containers of vertices, in a list, a tuple or a dict."""
    both = list(value.values()) if isinstance(value, Mapping) else value
    if not isinstance(both, list | tuple) or len(both) != 2:
        return None
    known = now.arguments[0].adjacent.keys()
    fits = all(isinstance(one, kinds) and set(one) <= known for one in both)
    return [set(one) for one in both] if fits else None


def _seen_from(side: int, value: Any, now: kit.Moment) -> set[int] | None:
    """A set with both ends may rightly be one that the two searches share."""
    ends = now.arguments[1:]
    fits = isinstance(value, set) and ends[side] in value and ends[1 - side] not in value
    return value if fits else None


def _asked(now: kit.Moment, side: int) -> list[int]:
    return [x for x in now["neighbours"].asked if x in now["neighbours"].pieces[side]]


def _known(now: kit.Moment, side: int) -> set[int]:
    """The end of the edge, and all that the answers so far have named on its side."""
    return {now.arguments[1 + side]}.union(*map(now["neighbours"].adjacent.get, _asked(now, side)))


def _seen(now: Mapping[str, Any]) -> list[set[int]]:
    if "seen" in now:
        return now["seen"]
    return [now["seen_u"], now["seen_v"]] if "seen_u" in now and "seen_v" in now else []


def _repeats(now: kit.Moment) -> Iterator[str]:
    for x, count in Counter(now["neighbours"].asked).items():
        if count > (2 if x in now.arguments[1:] else 1):  # the spare calls may go on u and v
            yield f"{x} has been, {count} times"


def _ahead(now: kit.Moment) -> Iterator[str]:
    """The other piece may be no more than what is known of it, and the budget is then broken."""
    for side in 0, 1:
        calls, other = len(_asked(now, side)), len(_known(now, 1 - side))
        if calls > other + _SPARE_CALLS:
            yield (
                f"the search from {_ENDS[side]} has made {calls} calls, while the other piece may "
                f"have just {kit.counted(other, 'vertex', 'vertices')}"
            )


def _seen_faults(now: kit.Moment) -> Iterator[str]:
    (one, other), pieces = _seen(now), now["neighbours"].pieces
    for mine in one, other:
        if all(mine & piece for piece in pieces):
            yield f"{kit.shown(mine)} has vertices of both pieces"
    for piece in pieces:
        if one & piece and other & piece:
            yield f"{kit.shown(one)} and {kit.shown(other)} are in the same piece"
    for x in now["neighbours"].asked:
        if x not in one | other:
            yield f"{x} has been searched, but is in neither set"


def _dropped(now: kit.Moment) -> Iterator[str]:
    found = _known(now, 0) | _known(now, 1)
    for x in sorted(found.difference(now["neighbours"].asked, *now["stacks"])):
        yield f"{x} is on no stack, and has not been searched"


def _ending(now: kit.Moment) -> list[kit.Invariant]:
    neighbours, whole, larger = now["neighbours"], [], []
    answer = set(now.answer) if isinstance(now.answer, set | frozenset | list) else set()
    sides = [side for side in (0, 1) if now.arguments[1 + side] in answer]
    if len(sides) != 1:
        whole.append(f"{kit.shown(now.answer, 60)} is not a set with just one of u and v")
    for side in sides:
        known, other = _known(now, side), len(_known(now, 1 - side))
        whole += [f"{x} has not been searched" for x in sorted(known - set(neighbours.asked))]
        whole += [f"it is wrong about {x}" for x in sorted(known ^ answer)]
        if not whole and other < len(answer):
            larger.append(f"it has {len(answer)} vertices, and the other search has found {other}")
    return [
        kit.claim("It returns a piece that has been searched to the end", whole, about=_ALL),
        kit.claim("The other piece is known to be no smaller", larger, about=_ALL),
    ]


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    calls, budget = len(now["neighbours"].asked), now["neighbours"].budget
    found = [
        kit.claim("No vertex is searched twice", _repeats(now), about=_ALL, always=True),
        kit.claim("The two searches take turns", _ahead(now), about=_ALL, always=True),
        kit.measure(
            "neighbours is called at most 2k + 2 times",
            calls,
            "<=",
            budget,
            about=_ALL,
            always=True,
        ),
    ]
    if now.finished:  # a search may be left in the middle of its turn
        return found + _ending(now)
    if _seen(now):
        sentence = "Each search keeps what it has seen in a set of its own"
        found.append(kit.claim(sentence, _seen_faults(now), about=["seen", "seen_u", "seen_v"]))
    if "stacks" in now:
        sentence = "Every vertex that has been found is searched, or waits its turn"
        found.append(kit.claim(sentence, _dropped(now), about=["stacks"]))
    return found


def _draw(now: kit.Moment) -> Figure:
    neighbours, count = now["neighbours"], Counter(now["neighbours"].asked)
    place = {x: i for i, x in enumerate(neighbours.adjacent)}
    fill = dict.fromkeys(_known(now, 0), kit.PALE_ORANGE) | dict.fromkeys(
        _known(now, 1), kit.PALE_BLUE
    )
    wrong = [x for x in count if count[x] > 1] if any(_repeats(now)) else []
    if any(_ahead(now)) or count.total() > neighbours.budget:
        wrong.append(neighbours.asked[-1])
    if now.settled and not now.finished and "stacks" in now:
        wrong += set(fill).difference(count, *now["stacks"])
    fill |= dict.fromkeys(wrong, kit.RED)
    notes = dict(zip(now.arguments[1:], _ENDS, strict=True))
    notes |= {x: f"×{count[x]}" for x in count if count[x] > 1}
    figure, (ax,) = kit.canvas(width=5, height=3.2, keyed=True)
    kit.draw_graph(
        ax,
        kit.lay_out(neighbours.forest()),
        fill={place[x]: colour for x, colour in fill.items()},
        shape={place[x]: "s" for x in count},
        notes={place[x]: note for x, note in notes.items()},
    )
    marks: dict[str, Any] = {
        "from u": kit.PALE_ORANGE,
        "from v": kit.PALE_BLUE,
        "searched": (kit.WHITE, "s"),
    }
    kit.key(figure, None, marks | ({"wrong": kit.RED} if wrong else {}))
    return figure


def _caption(now: kit.Moment) -> str:
    neighbours, (_, u, v) = now["neighbours"], now.arguments
    if not now.before:
        return f"The edge {u}–{v} is gone, and a search starts from each of its ends."
    if neighbours.asked != now.before["neighbours"].asked:
        x = neighbours.asked[-1]
        end = _ENDS[x in neighbours.pieces[1]]
        found = kit.abridged(list(map(str, neighbours.adjacent[x])), 8) or "none"
        return f"The search from {end} asks for the neighbours of {x}: {found}."
    if new := set[int]().union(*_seen(now)).difference(*_seen(now.before)):
        return f"It marks {kit.listed(map(str, sorted(new)))} as seen."
    if new := set[int]().union(*now.get("stacks", [])).difference(*now.before.get("stacks", [])):
        return f"It stacks {kit.listed(map(str, sorted(new)))}, to be searched later."
    return ""


_COMB = examples.placed(
    {v: (v // 2, -(v % 2)) for v in range(14)},
    [(v, v + 1) for v in range(0, 14, 2)] + [(v, v + 2) for v in range(0, 12, 2)],
)

SEARCHES = kit.Lens(
    ("neighbours",),
    _KEPT,
    _draw,
    _invariants,
    _caption,
    graphs={"A comb": severed(_COMB, 8, 10), "The comb, from the other end": severed(_COMB, 2, 4)},
    roles={
        "neighbours": kit.Role(
            "the function that lists neighbours",
            lambda value, _: value if isinstance(value, Neighbours) else None,
            argument=0,
        ),
        "seen": kit.Role("what each search has seen", partial(_two, set | dict)),
        "stacks": kit.Role("what waits in each search", partial(_two, list | deque)),
        "seen_u": kit.Role("what has been seen from u", partial(_seen_from, 0)),
        "seen_v": kit.Role("what has been seen from v", partial(_seen_from, 1)),
    },
)
