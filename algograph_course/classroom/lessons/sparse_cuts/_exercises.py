"""The cases and judges of the exercises of notebook 10."""

import itertools
import random
from collections import Counter
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from .._shared import kit
from ._paths import Paths, paths_figure
from ._pictures import loads


def _embeddings() -> list[tuple[nx.Graph, list[tuple[list[int], int]]]]:
    """Shortest paths between random pairs, so that some edges are used both ways."""
    rng, cases = np.random.default_rng(0), []
    for G in kit.small_graphs(5, connected=True)[1:]:
        ends = [rng.permutation(len(G))[:2].tolist() for _ in G]
        cases.append((G, [(nx.shortest_path(G, *e), int(rng.integers(1, 4))) for e in ends]))
    return cases


def _judge_congestion(answer: Any, G: nx.Graph, paths: Any) -> str | None:
    ((edge, most),) = loads(paths).most_common(1)
    if answer - most == 0:
        return None
    u, v = sorted(edge)
    said = f"Your function returned {kit.shown(answer)}, but {most} pairs go through {u}–{v}."
    one_way = Counter(e for path, k in paths for e in itertools.pairwise(path) for _ in range(k))
    slips = {
        "Both directions load the same edge.": max(one_way.values()),
        "A path counts once for each pair on it.": max(loads((p, 1) for p, _ in paths).values()),
    }
    explained = [advice for advice, value in slips.items() if value == answer]
    return f"{said} {explained[0]}" if len(explained) == 1 else said


def _draw_congestion(_: Any, G: nx.Graph, paths: Any) -> Figure:
    layout, load = kit.lay_out(G), loads(paths)
    amounts = [load[frozenset(edge)] for edge in layout.edges]
    figure, (ax,) = kit.canvas(titles=["Pairs through each edge"], width=5, height=3, keyed=True)
    colours = [kit.RED if x == max(amounts) else kit.GREY for x in amounts]
    kit.draw_graph(ax, layout, colour=colours, width=2.4, edge_labels=list(map(str, amounts)))
    kit.key(figure, {"the most": kit.RED})
    return figure


def _levelled() -> list[tuple[nx.Graph, dict[int, int]]]:
    rng, cases = np.random.default_rng(0), []
    for G in kit.small_graphs(6, connected=True)[1:]:
        levels = rng.permutation([0, *rng.integers(5, size=len(G) - 2).tolist(), 5])
        cases.append((G, dict(enumerate(levels.tolist()))))
    return cases


def _judge_level_cut(answer: Any, G: nx.Graph, level: dict[int, int]) -> str | None:
    cuts = [{v for v in G if level[v] >= k} for k in range(1, max(level.values()) + 1)]
    if set(answer) not in cuts:
        return f"{set(answer)} is not the set of all vertices from some level k ≥ 1 upwards."
    found, best = nx.conductance(G, set(answer)), min(nx.conductance(G, S) for S in cuts)
    if found > best + 1e-12:
        return f"Your cut has conductance {found:.3g}, but another level cut has {best:.3g}."
    return None


def _pairings() -> list[tuple[Any, ...]]:
    """Degree matchings, as they are and with one pair added, dropped or misplaced."""
    rng, cases = random.Random(0), []
    for G in kit.small_graphs(5, connected=True)[2:]:
        A = {min(G, key=G.degree), *[v for v in list(G)[:1] if len(G) > 4]}
        ends = [[v for v in G if (v in A) == side for _ in G[v]] for side in (True, False)]
        rng.shuffle(ends[1])
        pairs = list(zip(*ends, strict=False))
        b = min(set(G) - A, key=G.degree)
        variants = [pairs, pairs[1:], [*pairs, pairs[0]], [(a, b) for a, _ in pairs]]
        variants.append([(pairs[0][0], max(A)), *pairs[1:]])
        cases += [(G, A, dict(Counter(variant))) for variant in variants]
    # Here every count is right, but a pair lies within A, or outside it, or is turned round.
    misplaced = [{(0, 1): 2}, {(0, 2): 2, (1, 3): 2, (4, 5): 1}, {(2, 0): 2, (1, 3): 2}]
    return cases + [(nx.cycle_graph(6), {0, 1}, pairs) for pairs in misplaced]


def _matching_faults(G: nx.Graph, A: Any, pairs: Any) -> dict[Any, str]:
    """Each vertex at which this is no degree matching, with the reason."""
    H = nx.MultiGraph(list(Counter(pairs).elements()))
    H.add_nodes_from(G)
    faults = {a: f"the pair {a, b} starts outside A" for a, b in pairs if a not in A}
    faults |= {b: f"the pair {a, b} ends inside A" for a, b in pairs if b in A}
    for v, d in G.degree:
        if H.degree[v] > d or (v in A and H.degree[v] < d):
            where, partners = "in" if v in A else "outside", kit.counted(H.degree[v], "partner")
            faults.setdefault(v, f"vertex {v}, {where} A, has degree {d} and {partners}")
    return faults


def _judge_matching(answer: Any, G: nx.Graph, A: Any, pairs: Any) -> str | None:
    if answer not in (True, False):
        raise TypeError("The answer is neither true nor false.")
    reason = next(iter(_matching_faults(G, A, pairs).values()), None)
    if answer and reason:
        return f"You call this a degree matching, but {reason}."
    if not answer and not reason:
        return (
            "You say that this is no degree matching. But, counting repeats, each vertex of A has "
            "as many partners as its degree, and no other vertex has more."
        )
    return None


def _draw_matching(_: Any, G: nx.Graph, A: Any, pairs: Any) -> Figure:
    H, faults = nx.MultiGraph(list(Counter(pairs).elements())), _matching_faults(G, A, pairs)
    H.add_nodes_from(G)
    figure, (ax,) = kit.canvas(titles=["Partners / degree"], width=5, height=3.2, keyed=True)
    kit.draw_graph(
        ax,
        kit.lay_out(G),
        shape=dict.fromkeys(A, "s"),
        fill=dict.fromkeys(faults, kit.RED),
        notes=[f"{H.degree[v]}/{d}" for v, d in G.degree],
    )
    kit.key(figure, {}, {"A": (kit.WHITE, "s"), **({"breaks the rule": kit.RED} if faults else {})})
    return figure


def flows() -> list[tuple[nx.DiGraph, dict[Any, Any]]]:
    """Random flows, many with cycles. Each graph has just the arcs that carry something."""
    rng, cases = random.Random(0), []
    for G in kit.small_graphs(6, connected=True)[1::2]:
        D = nx.empty_graph(G, nx.DiGraph)
        D.add_weighted_edges_from(((*rng.sample(e, 2), rng.randint(1, 3)) for e in G.edges), "flow")
        cases.append((D, {u: {v: D[u][v]["flow"] for v in D[u]} for u in D}))
    return cases


def _draw_flow(G: nx.Graph, _: Any) -> Any:
    return kit.draw(G, edge_label="flow", height=2.4)


def _judge_paths(answer: Any, G: nx.DiGraph, flow: Any) -> str | None:
    found = Paths(G, flow, answer)
    for lead, faults in [
        ("A path must follow arcs and repeat no vertex:", found.off_the_flow()),
        ("A path must lead from a sender to a receiver, but", found.wrong_ends()),
        ("Every amount must be positive, but", found.idle()),
        ("Together,", found.overloads()),
        ("Together the paths are wrong at an end:", found.miscounts(found.overshot())),
        ("Something is left over:", found.miscounts(found.unsettled())),
    ]:
        for fault in faults:
            return f"{lead} {fault}."
    return None


def _draw_paths(answer: Any, G: nx.DiGraph, flow: Any) -> Figure:
    return paths_figure(kit.lay_out(G), Paths(G, flow, answer), finished=True)


def _audit_paths(work: kit.Work) -> str | None:
    if work.calls["paths_and_cycles"] and work.calls["read_flow"]:
        return "Your function hands the work to ag.decompose_flow. Find the paths yourself."
    return None


CONGESTION = kit.Exercise(_embeddings, _judge_congestion, draw_answer=_draw_congestion)
LEVEL_CUT = kit.Exercise(_levelled, _judge_level_cut)
DEGREE_MATCHING = kit.Exercise(_pairings, _judge_matching, draw_answer=_draw_matching)
DECOMPOSE = kit.Exercise(flows, _judge_paths, _draw_flow, _draw_paths, _audit_paths)
