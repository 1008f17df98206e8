"""What ``watch`` looks for as a rota becomes a network, a flow, an embedding and a cut.

The code has few rounds, so each stage is judged as soon as a later one uses it.
"""

import numbers
from collections.abc import Collection, Iterator, Mapping
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.errors import InputError

from .._shared import kit
from .._shared.ready_solvers import solvers_among
from ._networks import rota
from ._rota import SLACK, columns, cover_faults, cover_from, most_shifts, network_of, shift_faults

Arc = tuple[Any, Any]


def _network(now: kit.Moment) -> nx.Graph:
    return now.get("H", nx.DiGraph())


def _ends(now: kit.Moment) -> Arc:
    """The source and the sink. Under other names, the source is the one joined to nurses."""
    H, nurses = _network(now), now.arguments[1]
    ends = ["s", "t"]
    for end in (v for v in H if v not in now.graph and v not in ("s", "t")):
        is_source = any(v in nurses for v in nx.all_neighbors(H, end))
        ends[0 if is_source else 1] = end
    return ends[0], ends[1]


def _in_use(now: kit.Moment) -> bool:
    return now.finished or any(now.calls[x] for x in ("gadgets", "directed_flow", "follow_path"))


def _wanted(now: kit.Moment) -> nx.Graph:
    s, t = _ends(now)
    return nx.relabel_nodes(network_of(*now.arguments), {"s": s, "t": t})


def _stray_arcs(now: kit.Moment) -> dict[Arc, str]:
    H, wanted = _network(now), _wanted(now)
    if not H.is_directed():
        return dict.fromkeys(H.edges, "the network is undirected")
    return {
        (v, w): f"{v}→{w} points the wrong way" if wanted.has_edge(w, v) else f"{v}→{w} does not"
        for v, w in H.edges
        if not wanted.has_edge(v, w)
    }


def _wrong_capacities(now: kit.Moment) -> dict[Arc, str]:
    b, wanted, found = now.arguments[2], _wanted(now), {}
    for v, w, c in _network(now).edges(data="capacity"):
        if not wanted.has_edge(v, w) or (c is None and not _in_use(now)):
            continue
        if c is None or not np.isfinite(c):
            found[v, w] = f"{v}→{w} has no finite capacity"
        elif (limit := wanted[v][w].get("capacity", c)) != c:
            found[v, w] = f"{v}→{w} has {c:g}, and the limit is {limit}"
        elif v in now.graph and w in now.graph and c <= min(b[v], b[w]):
            found[v, w] = f"{v}→{w} has only {c:g}, so it can fill, and a minimum cut may cross it"
    return found


def _missing_arcs(now: kit.Moment) -> dict[Arc, str]:
    """A vertex with no edge needs no arc."""
    H, idle = _network(now), set(nx.isolates(now.graph))
    arcs = [arc for arc in _wanted(now).edges if idle.isdisjoint(arc)] if _in_use(now) else []
    return {(v, w): f"{v}→{w} is not there" for v, w in arcs if not H.has_edge(v, w)}


def _leaving(now: kit.Moment, S: Collection[Any]) -> float:
    arcs = _network(now).edges(data="capacity", default=np.inf)
    return float(sum(c for v, w, c in arcs if v in S and w not in S))


def _flow_faults(now: kit.Moment, best: int) -> Iterator[str]:
    if "flow" not in now or not (now.calls["directed_flow"] or now.finished):
        return
    flow, (s, _) = now["flow"], _ends(now)
    for v in now.graph:
        pile = sum(x if v == head else -x for (tail, head), x in flow.items() if v in (tail, head))
        if abs(pile) > SLACK:
            yield f"vertex {v} has a pile of {pile:.2g}"
    if (value := sum(x for (v, _), x in flow.items() if v == s)) <= best - 1:
        yield f"its value is {value:.3g}, and {best} can get through"


def _embedding_faults(now: kit.Moment, best: int) -> Iterator[str]:
    y, (s, t) = now.get("y", {}), _ends(now)
    if not {s, t} <= y.keys():
        return
    slices = [{v for v in y if y[v] <= h} for h in y.values() if y[s] <= h < y[t]]
    if not slices:
        yield f"{t} is not to the right of {s}"
    elif (least := min(_leaving(now, S) for S in slices)) > best:
        yield f"the best has {least:g}, not {best}. Is it the last embedding, and of the gadgets?"


def _slice_faults(now: kit.Moment, cover: Collection[Any], best: int) -> Iterator[str]:
    """``S`` may run through all the slices, so it is judged only if the cover came from it."""
    S, (s, t) = now.get("S"), _ends(now)
    if S is None or set(cover) != cover_from(now.graph, now.arguments[1], S):
        return
    if s not in S or t in S:
        yield f"{kit.shown(S)} does not have {s} without {t}"
    elif (capacity := _leaving(now, S)) > best:
        yield f"the arcs that leave {kit.shown(S)} add up to {capacity:g}, and the least is {best}"


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    G, _, b = now.arguments
    best, used = most_shifts(*now.arguments), _in_use(now)
    network = {
        "Every arc runs from s to a nurse, along an edge to a ward, or on to t": _stray_arcs(now),
        "The arcs at s and t have the limits b, and the others cannot fill": _wrong_capacities(now),
        "No arc is missing when the network is solved": _missing_arcs(now),
    }
    borrowed = (f"it calls {solver}" for solver in solvers_among(now.calls))
    stages = [
        ("It uses no solver but follow_path", borrowed, "flow"),
        ("The flow is less than 1 short of the maximum", _flow_faults(now, best), "flow"),
        ("Some slice of the embedding is a minimum cut", _embedding_faults(now, best), "y"),
        ("The shifts keep to the edges and limits", shift_faults(_shifts(now), G, b), "shifts"),
    ]
    return [
        *(kit.claim(x, faults.values(), about=["H"], always=used) for x, faults in network.items()),
        *(kit.claim(x, faults, about=[name], always=True) for x, faults, name in stages),
        *(_on_return(now, best) if now.finished else []),
    ]


def _has_answered(now: kit.Moment) -> bool:
    two = isinstance(now.answer, tuple | list) and len(now.answer) == 2
    return now.finished and two and isinstance(now.answer[0], Mapping)


def _shifts(now: kit.Moment) -> Any:
    return now.answer[0] if _has_answered(now) else now.get("shifts", {})


def _on_return(now: kit.Moment, best: int) -> list[kit.Invariant]:
    if not _has_answered(now):
        fault = f"it returns {kit.shown(now.answer, 60)}"
        return [kit.claim("It returns the shifts, and then the cover", [fault], about=["shifts"])]
    (G, nurses, b), (shifts, cover) = now.arguments, now.answer
    turned = (f"{(v, w)} does not" for v, w in shifts if v not in nurses)
    filled, allowed = round(sum(shifts.values()), 6), sum(b[v] for v in cover if v in G)
    return [
        kit.claim(
            "The slice chosen is a minimum cut", _slice_faults(now, cover, best), about=["S"]
        ),
        kit.claim("Each key of the shifts has its nurse first", turned, about=["shifts"]),
        kit.claim("The cover touches every edge", (f"it {x}" for x in cover_faults(cover, G))),
        kit.measure("The cover's limits add up to the minimum cut", allowed, "==", best),
        kit.measure("The shifts are almost the most", filled, ">", best - 1, about=["shifts"]),
    ]


def _draw(now: kit.Moment) -> Figure:
    H, (s, t), flow = _network(now), _ends(now), now.get("flow", {})
    labels, S = [*now.graph, s, t], now.get("S", ())
    wrong, missing = _stray_arcs(now) | _wrong_capacities(now), _missing_arcs(now)
    texts, colours = [], []
    for v, w, c in H.edges(data="capacity", default="?"):
        texts.append(f"{flow[v, w]:.1f}/{kit.number(c)}" if (v, w) in flow else kit.number(c))
        colours.append(kit.RED if (v, w) in wrong else kit.BLUE if (v, w) in flow else kit.GREY)
    arcs = [(labels.index(v), labels.index(w)) for v, w in [*H.edges, *missing]]
    xy = np.vstack([columns(now.graph, now.arguments[1]), (0, 0.5), (3, 0.5)])
    title = "Flow / capacity" if flow else "The network and its capacities"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=3.6, keyed=True)
    kit.draw_graph(
        ax,
        kit.Layout(xy, labels, arcs, directed=H.is_directed()),
        colour=colours + [kit.RED] * len(missing),
        style=["-"] * len(texts) + [":"] * len(missing),
        width=2,
        edge_labels=texts + [None] * len(missing),
        fill=[kit.PALE_ORANGE if v in S else kit.WHITE for v in labels],
        shape=["s" if v in (s, t) else "o" for v in labels],
        fit="stretch",
    )
    lines: dict[str, Any] = {"wrong": kit.RED} if wrong else {}
    lines |= {"missing": (kit.RED, ":")} if missing else {}
    kit.key(figure, lines, {"the slice": kit.PALE_ORANGE} if S else {})
    return figure


def _caption(now: kit.Moment) -> str:
    H, (s, _) = _network(now), _ends(now)
    new = {x for x in ("flow", "y", "S", "shifts") if x in now and now[x] != now.before.get(x)}
    if added := [f"{v}→{w}" for v, w in H.edges if (v, w) not in now.before.get("H", H).edges]:
        return f"It adds {kit.abridged(added, 6)} to the network."
    if "flow" in new:
        return f"The flow has value {sum(x for (v, _), x in now['flow'].items() if v == s):.2f}."
    if "y" in new:
        places = [f"{v} at {now['y'][v]:.3g}" for v in sorted(now["y"], key=now["y"].get)]
        return f"The embedding puts {kit.abridged(places, 8)}."
    if "S" in new:
        return f"The arcs that leave {kit.shown(now['S'])} add up to {_leaving(now, now['S']):g}."
    if "shifts" in new:
        return f"The shifts add up to {sum(now['shifts'].values()):.2f}."
    return "" if now.before else f"The network starts with {kit.counted(H.size(), 'arc')}."


def _read_network(value: Any, now: kit.Moment) -> nx.Graph | None:
    """An undirected one is a likely mistake, and is told from G by its vertices."""
    ends = [v for v in value if v not in now.graph]
    like_G = not value.is_directed() and len(value) and not ends
    return None if like_G or len(ends) > 2 else value


def _outside(vertices: Collection[Any], now: kit.Moment) -> int:
    return sum(v not in now.graph for v in set(vertices))


def _read_amounts(value: Any, now: kit.Moment, ends: int) -> dict[Arc, Any] | None:
    """Numbers by pair. Besides those of G, the pairs hold just so many vertices."""
    pairs = all(isinstance(arc, tuple) and len(arc) == 2 for arc in value)
    numeric = all(isinstance(x, numbers.Real) for x in value.values())
    fits = pairs and numeric and _outside([v for arc in value for v in arc], now) == ends
    return dict(value) if fits else None


def _read_places(value: Any, now: kit.Moment) -> dict[Any, float] | None:
    numeric = all(isinstance(x, float) for x in value.values())
    return dict(value) if numeric and len(value) > 2 and _outside(value, now) == 2 else None


def _read_side(value: Any, now: kit.Moment) -> set[Any] | None:
    if isinstance(value, Mapping | nx.Graph | str) or any(isinstance(v, float) for v in value):
        return None
    return set(value) if _outside(value, now) in (1, 2) else None


def _as_rota(G: nx.Graph) -> tuple[Any, ...]:
    """The nurses are the side of the first vertex, and a limit is a vertex's ``b``, or 1."""
    if G.is_directed() or not G.size() or not nx.is_bipartite(G) or "s" in G or "t" in G:
        raise InputError("A rota needs an undirected bipartite graph, with no vertex 's' or 't'.")
    side = nx.bipartite.color(G)
    nurses = {v for v in G if side[v] == side[next(iter(G))]}
    return G, nurses, dict(G.nodes(data="b", default=1))


def _hospital() -> nx.Graph:
    G = rota()
    limits = {"Ada": 4, "Bo": 3, "Cy": 3, "east": 3, "west": 3, "night": 4}
    nx.set_node_attributes(G, limits, "b")
    return G


ROTA = kit.Lens(
    ("H",),
    ("flow", "y", "S", "shifts"),
    _draw,
    _invariants,
    _caption,
    graphs={"The hospital": _hospital()},
    arguments=_as_rota,
    poster=1,
    whole=("gadgets", "merged", "read_back", "find_path", "directed_flow"),
    roles={
        "H": kit.Role("the rota's network", _read_network),
        "flow": kit.Role("the flow on its arcs", lambda x, now: _read_amounts(x, now, ends=2)),
        "y": kit.Role("the embedding", _read_places),
        "S": kit.Role("a slice", _read_side),
        "shifts": kit.Role("the shifts", lambda x, now: _read_amounts(x, now, ends=0)),
    },
)
