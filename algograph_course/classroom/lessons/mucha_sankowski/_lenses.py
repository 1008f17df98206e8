"""What ``watch`` looks for in notebook 06's shrinking."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit
from ._figures import draw_within
from ._game import classes_of, inherited
from ._graphs import elementary, with_classes

_MOST_NAMED = 10


def numbered(G: nx.Graph) -> nx.Graph:
    return nx.convert_node_labels_to_integers(G, label_attribute="label")


def name_of(now: kit.Moment, v: int) -> Any:
    """The reader's own name for a vertex."""
    return now.graph.nodes[v].get("label", v) if v in now.graph else v


def named(now: kit.Moment, vertices: Iterable[int]) -> str:
    names = [str(name_of(now, v)) for v in sorted(vertices)]
    return names[0] if len(names) == 1 else f"{{{kit.abridged(names, _MOST_NAMED)}}}"


def layout_of(now: kit.Moment, more_edges: Sequence[Any] = ()) -> kit.Layout:
    labels = [name_of(now, v) for v in now.graph]
    return replace(now.layout, labels=labels, edges=[*now.layout.edges, *more_edges])


def _draw_shrinking(now: kit.Moment) -> Figure:
    H = now["H"]
    merged = {min(S): kit.ORANGE for _, S, _ in now["splits"] if min(S) in H}
    S = [v for v in now.get("S", ()) if v in H]
    squares = merged | dict.fromkeys(S if len(S) > 1 else (), kit.RED)
    figure, (ax,) = kit.canvas(titles=["H"], width=5, keyed=True)
    draw_within(ax, layout_of(now), H, squares, squares)
    kit.key(figure, None, {"the class S": (kit.RED, "s"), "contracted": (kit.ORANGE, "s")})
    return figure


def _still_elementary(now: kit.Moment) -> list[kit.Invariant]:
    H = now["H"]
    missed = len(H) - 2 * len(nx.max_weight_matching(H))
    faults = [f"a maximum one misses {missed} of its {len(H)} vertices"] if missed else []
    found = [kit.claim("H has a perfect matching", faults, about=["H"])]
    if not missed:
        found.append(inherited(classes_of(now.graph), H, layout_of(now).labels))
    if now.finished and not missed:
        large = (f"{named(now, S)} is left" for S in classes_of(H) if len(S) > 1)
        found.append(kit.claim("In the end every class is a single vertex", large, about=["H"]))
    return found


def _caption(now: kit.Moment) -> str:
    H, S = now["H"], now.get("S", set())
    if not now.before:
        return f"H starts as the whole graph, with {len(H)} vertices."
    if len(now["splits"]) > len(now.before["splits"]):
        aside = kit.listed(named(now, C) for C in now["splits"][-1][2] or [()])
        return f"The split is noted, to be undone later. It set aside {aside}."
    if set(H) != set(now.before["H"]):
        return f"H keeps one component, with {named(now, S)} contracted, and has {len(H)} vertices."
    if now.before.get("S") == S:
        return ""
    if len(S) > 1:
        return f"The next class is S = {named(now, S)}."
    left = f"only {named(now, S)}" if S else "nothing"
    return f"The next class has {left} in H, so it needs no split."


SHRINKING = kit.Lens(
    ("H", "splits"),
    ("S",),
    _draw_shrinking,
    _still_elementary,
    _caption,
    graphs=dict(list(with_classes().items())[:2]),
    arguments=lambda G: (numbered(elementary(G)),),
    poster=0.35,
    whole=("split", "classes"),
)
