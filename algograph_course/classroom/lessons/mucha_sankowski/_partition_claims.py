"""The invariants of the student's Partition.

A round matches one elementary component. Within it, ``mate`` is held to account whenever the next
class S is taken up, since the split before has then been undone in full.
"""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import networkx as nx

from algograph_core.matching.algebraic.elementary import canonical_partition

from .._shared import kit
from .._shared.past import earlier, first_with
from ._figures import contracted
from ._lenses import name_of, named
from ._partition import Split, match_unused, pairs_in

Pairs = list[tuple[int, int]]


@lru_cache(maxsize=4)
def classes_by_component(G: nx.Graph) -> list[list[set[Any]]]:
    return canonical_partition(G)


def gathered(now: kit.Moment) -> Pairs | None:
    """M, if it gathers the components. A list that is younger than mate does not."""
    return now["M"] if "M" in now and "mate" not in first_with(now, "M") else None


def _taken_up(now: kit.Moment) -> tuple[list[Split], int, set[int]] | None:
    """If this step takes up a class: the splits, its place among them, and the class before."""
    last: set[int] = next((at["S"] for at in earlier(now) if "S" in at), set())
    if now.settled or "S" not in now or not last.isdisjoint(now["S"]):
        return None
    for at in reversed([now, *earlier(now)]):  # the first list, before anything is popped from it
        for k, (_, S, _) in enumerate(at.get("splits", [])):
            if now["S"] == S:
                return at["splits"], k, last
    return None


def _matching_faults(pairs: Pairs, H: nx.Graph, now: kit.Moment) -> Iterator[str]:
    for u, v in pairs:
        if not H.has_edge(u, v):
            yield f"{name_of(now, u)}–{name_of(now, v)} is not an edge"
    for v, count in Counter(v for pair in pairs for v in pair).items():
        if count > 1:
            yield f"{name_of(now, v)} is in {count} pairs"


def _unmatched(pairs: Pairs, vertices: Any, now: kit.Moment) -> list[str]:
    bare = set(vertices).difference(*pairs)
    return [f"{named(now, bare)} {'has' if len(bare) == 1 else 'have'} no partner"] if bare else []


def _one_way(now: kit.Moment) -> Iterator[str]:
    mate = now.get("mate", {})
    for u, v in mate.items():
        if mate.get(v) != u:
            one, other = name_of(now, u), name_of(now, v)
            back = (
                f"that of {other} is {name_of(now, mate[v])}" if v in mate else f"{other} has none"
            )
            yield f"the mate of {one} is {other}, but {back}"


def _undoing(now: kit.Moment) -> list[kit.Invariant]:
    order, ready = list[str](), list[str]()
    if now.get("mate") and (taken := _taken_up(now)):
        splits, k, last = taken
        before, S, small = splits[k]
        if splits[k + 1 :] and (not last or last.isdisjoint(splits[k + 1][1])):
            order.append(f"{named(now, S)} is taken up before {named(now, splits[k + 1][1])}")
        else:
            H = contracted(before, S, set(before).difference(S, *small))
            pairs = [pair for pair in pairs_in(now["mate"]) if pair[0] in splits[0][0]]
            ready += [*_one_way(now), *_matching_faults(pairs, H, now), *_unmatched(pairs, H, now)]
    return [
        kit.claim("The splits are undone last first", order, about=["S"], always=True),
        kit.claim(
            "Before each undoing, mate matches the whole contracted graph",
            ready,
            about=["mate"],
            always=True,
        ),
    ]


def _component_faults(pairs: Pairs, now: kit.Moment) -> Iterator[str]:
    yield from _matching_faults(pairs, now.graph, now)
    covered = set[int]().union(*pairs)
    for part in (set[int]().union(*classes) for classes in classes_by_component(now.graph)):
        if not covered.isdisjoint(part):
            yield from _unmatched(pairs, part, now)


def invariants(now: kit.Moment) -> list[kit.Invariant]:
    mates, found = pairs_in(now.get("mate", {})), []
    if "mate" in now:
        faults = [*_one_way(now), *_component_faults(mates, now)]
        sentence = "A round leaves in mate a perfect matching of its component"
        found += [*_undoing(now), kit.claim(sentence, faults, about=["mate"])]
    if gathered(now) is not None:
        faults = list(_component_faults(now["M"], now))
        for source, pairs in ("mate", mates), ("the last round", now.last_round.get("M", [])):
            lost = (pair for pair in pairs if pair not in now["M"])
            faults += [
                f"it lacks {name_of(now, u)}–{name_of(now, v)}, from {source}" for u, v in lost
            ]
        sentence = "M is a perfect matching of the components so far"
        found.append(kit.claim(sentence, faults, about=["M"]))
    if now.finished:
        unused = ["it is never called"] if match_unused(now.graph, now["match"]) else []
        found += [
            kit.claim("H is matched by match", unused, about=["M"]),
            kit.claim("What it returns matches every component", _left_out(now), about=["M"]),
        ]
    return found


def _left_out(now: kit.Moment) -> list[str]:
    try:
        pairs = pairs_in(now.answer)
    except (TypeError, ValueError):
        return ["it is no list of edges"]
    return [*_matching_faults(pairs, now.graph, now), *_unmatched(pairs, now.graph, now)]


def wrong_vertices(pairs: Pairs, now: kit.Moment) -> set[int]:
    """Those that match has refused, or that are due to be in exactly one of the pairs."""
    if now["match"].refused:
        return set(now["match"].given[-1])
    uses, due = Counter(v for pair in pairs for v in pair), set[int]()
    if now.settled:
        parts = (set[int]().union(*classes) for classes in classes_by_component(now.graph))
        due = due.union(*(part for part in parts if not part.isdisjoint(uses)))
    elif now.get("mate") and (taken := _taken_up(now)):
        splits, k, _ = taken
        before, S, small = splits[k]
        H = contracted(before, S, set(before).difference(S, *small))
        uses = Counter(v for pair in pairs if H.has_edge(*pair) for v in pair)
        due = set(H)
    return {v for v in due if uses[v] != 1}
