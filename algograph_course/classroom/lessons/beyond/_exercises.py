"""The cases and judges of the exercises on gadgets."""

import itertools
from collections import Counter
from dataclasses import replace
from functools import partial
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.graphs.families.generators import random_network

from .._shared import kit

Edges = list[tuple[Any, Any, Any]]


def _digraphs() -> list[tuple[nx.Graph, int, int]]:
    sizes = [(n, m) for n in (2, 3, 4, 5) for m in (1, n, 2 * n - 2)]
    return [
        (random_network(n, m, largest=5, seed=seed), 0, n - 1)
        for n, m in sizes
        for seed in range(3)
    ]


def _wrong_cut(edges: Edges, G: nx.Graph, s: int, t: int) -> tuple[set[int], str] | None:
    total, inner = int(G.size("capacity")), sorted(set(G) - {s, t})
    for chosen in itertools.product([False, True], repeat=len(inner)):
        S = {s, *itertools.compress(inner, chosen)}
        before = sum(c for u, v, c in G.edges(data="capacity") if u in S and v not in S)
        after = sum(c for u, v, c in edges if (u in S) != (v in S))
        if after != 2 * before + total:
            right = f"2x + K = 2 × {before} + {total}"
            return S, f"Your cut {kit.shown(S)} has capacity {after}, not {right}."
    return None


def _judge_undirected(answer: Any, G: nx.Graph, s: int, t: int) -> str | None:
    for u, v, c in answer:
        if u not in G or v not in G or c < 0:
            return f"The edge {(u, v, c)} needs two vertices of G and a capacity of at least 0."
    wrong = _wrong_cut(list(answer), G, s, t)
    return wrong[1] if wrong else None


def _judge_merged(answer: Any, G: nx.Graph, s: int, t: int) -> str | None:
    edges = list(answer)
    for ends, times in Counter(frozenset((v, w)) for v, w, _ in edges).items():
        if len(ends) == 1:
            return f"There is a loop at {min(ends)}. It crosses no cut, so leave it out."
        if times > 1:
            return f"{times} edges join {min(ends)} and {max(ends)}, counting both directions."
    if not (complaint := _judge_undirected(edges, G, s, t)):
        return None
    arcs = G.edges(data="capacity")
    gadgets = [edge for v, w, c in arcs for edge in ((v, w, c), (s, w, c), (v, t, c))]
    for v, w, c in edges:
        parts = [x for *ends, x in gadgets if set(ends) == {v, w}]
        if c in parts and c < sum(parts):
            together = " + ".join(map(str, parts))
            return f"{complaint} The parallel edges {v}–{w} have {together}, and you keep only {c}."
    return complaint


def _draw(answer: Any, G: nx.Graph, s: int, t: int, merged: bool) -> Figure:
    """The loops and parallel edges, or else the cut that has the wrong capacity."""
    edges, layout = list(answer), kit.lay_out(G)
    times = Counter(frozenset((v, w)) for v, w, _ in edges)
    lines = [(v, w, c) for v, w, c in edges if v != w]
    if merged and any(len(ends) == 1 or count > 1 for ends, count in times.items()):
        red, what = [times[frozenset((v, w))] > 1 for v, w, _ in lines], "parallel"
        marked, mark, fill = {v for v, w, _ in edges if v == w}, "has a loop", kit.RED
    else:
        marked, _ = _wrong_cut(edges, G, s, t) or (set(), "")
        red, what = [(v in marked) != (w in marked) for v, w, _ in lines], "the wrong cut"
        mark, fill = "the side of s", kit.PALE_ORANGE
    figure, (ax,) = kit.answer_canvas()
    kit.draw_graph(
        ax,
        replace(layout, edges=[(v, w) for v, w, _ in lines], directed=False),
        colour=[kit.RED if x else kit.GREY for x in red],
        edge_labels=[kit.number(c) for *_, c in lines],
        fill=dict.fromkeys(marked, fill),
        shape={s: "s", t: "s"},
    )
    kit.key(figure, {what: kit.RED} if any(red) else {}, {mark: fill} if marked else {})
    return figure


UNDIRECT = kit.Exercise(_digraphs, _judge_undirected, draw_answer=partial(_draw, merged=False))
MERGED = kit.Exercise(_digraphs, _judge_merged, draw_answer=partial(_draw, merged=True))
