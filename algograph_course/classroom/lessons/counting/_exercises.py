"""The cases and judges of the lecture's exercises."""

import itertools
import math
import random
from functools import cache
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from algograph_core.graphs.families.examples import bridged_triangles, diamond, naphthalene, prism
from algograph_course.classroom.exercises._attempt import Overtime

from .._shared import kit
from .._shared.planar_graphs import (
    Matching,
    aztec_diamond,
    board,
    perfect_matchings,
)
from ._dictionary import chances, count_on, first_wrong_pair, pairs_of
from ._pictures import chances_figure
from ._plane import signed_matrix

_TOO_MANY_TO_LIST = 10**6


def _graphs() -> list[nx.Graph]:
    return [board(2, 2), diamond(), bridged_triangles(), prism(), board(3, 2), naphthalene()]


def _squares() -> list[tuple[Any, ...]]:
    graphs = [*_graphs(), board(4, 3), board(4, 4), aztec_diamond(3), board(6, 6)]
    return [(G, signed_matrix(G), u) for G in graphs for u in random.Random(0).sample(list(G), 4)]


def _judge_partner(answer: Any, G: nx.Graph, K: Any, u: int) -> str | None:
    holding = {v: _count(G, frozenset(G) - {u, v}) for v in G[u]}
    if (v := int(answer)) not in holding:
        return f"Your function returned {answer}, which is not a neighbour of {u}."
    if holding[v] == holding[best := max(holding, key=holding.__getitem__)]:
        return None
    return (
        f"Your function returned {v}, but {u}–{v} is in {holding[v]:,} of the perfect matchings, "
        f"and {u}–{best} is in {holding[best]:,}."
    )


def _draw_partner(answer: Any, G: nx.Graph, K: Any, u: int) -> Figure:
    wrong = [(u, int(answer))] if int(answer) in G else []
    return chances_figure(kit.lay_out(G), chances(G, K), [], wrong, "The chances, in %")


def _edge_pairs() -> list[tuple[Any, ...]]:
    signed = [(G, signed_matrix(G)) for G in _graphs()[:5]]
    return [(G, K, e, f) for G, K in signed for e, f in itertools.permutations(G.edges, 2)]


def _judge_both(answer: Any, G: nx.Graph, K: Any, e: Any, f: Any) -> str | None:
    has_e, has_f = np.transpose([(e in M, f in M) for M in perfect_matchings(G)])
    if abs(answer - (right := np.mean(has_e & has_f))) <= 1e-6:
        return None
    said = (
        f"Your function returned {kit.shown(answer)}, but {(has_e & has_f).sum()} of the "
        f"{len(has_e)} perfect matchings hold both edges, which makes {right:.3g}."
    )
    if math.isnan(answer):
        return f"{said} An edge with probability 0 cannot be placed: that divides by 0."
    if math.isclose(answer, has_e.mean() * has_f.mean()):
        return f"{said} Yours is the product of their two chances, but they are not independent."
    return said


def _draw_both(_: Any, G: nx.Graph, K: Any, e: Any, f: Any) -> Figure:
    title = "The chances in %, once {}–{} is placed".format(*e)
    return chances_figure(kit.lay_out(G), chances(G, K, [e]), [e], [], title)


def _scrambled(G: nx.Graph) -> nx.Graph:
    """The same graph, with each vertex's neighbours listed from the largest down."""
    H = nx.Graph()
    H.add_nodes_from(G.nodes(data=True))
    H.add_edges_from(sorted(G.edges, reverse=True))
    return H


def _ranks() -> list[tuple[Any, ...]]:
    graphs = [*_graphs(), _scrambled(board(2, 2)), _scrambled(prism()), board(4, 3)]
    small = [(G, signed_matrix(G)) for G in graphs]
    cases = [(G, K, k) for G, K in small for k in range(_count(G, frozenset(G)))]
    chessboard = board(8, 8)  # too many tilings to list
    return [*cases, *((chessboard, signed_matrix(chessboard), k) for k in (10**7, 12_988_815))]


def _count(G: nx.Graph, free: frozenset[int]) -> int:
    @cache
    def count(free: frozenset[int]) -> int:
        u = min(free, default=0)
        return sum(count(free - {u, v}) for v in G[u] if v in free) if free else 1

    return count(free)


def _judge_rank(answer: Any, G: nx.Graph, K: Any, k: int) -> str | None:
    matching: Matching = sorted((int(min(edge)), int(max(edge))) for edge in answer)
    covers = sorted(itertools.chain(*matching)) == list(G)
    if not covers or not all(G.has_edge(*edge) for edge in matching):
        return f"Your function returned {matching}, which is not a perfect matching of G."
    rank, free = 0, frozenset(G)
    for u, v in matching:
        rank += sum(_count(G, free - {u, w}) for w in G[u] if w in free and w < v)
        free -= {u, v}
    if rank == k:
        return None
    return f"Your matching is number {rank:,}, not {k:,}: {first_wrong_pair(G, K, k, matching)}."


def _audit_rank(work: kit.Work) -> str | None:
    G, K, k = work.case
    if isinstance(work.error, Overtime) and k > _TOO_MANY_TO_LIST:
        return f"There are {count_on(K, list(G)):,} matchings here. Skip whole blocks, unlisted."
    return None


def _draw_rank(answer: Any, G: nx.Graph, K: Any, k: int) -> Figure:
    titles = ["Your answer", f"Number {k:,}"]
    figure, (left, right) = kit.canvas(
        "blank", "blank", titles=titles, width=5, height=3, keyed=True
    )
    layout, pairs = kit.lay_out(G), pairs_of(G, K, k)
    wrong = [(u, v) for u, v in answer if (min(u, v), max(u, v)) not in pairs]
    edges, marks = kit.draw_pairs(left, layout, answer)
    lines = [layout.xy[list(pair)] for pair in wrong if G.has_edge(*pair)]
    left.add_collection(
        LineCollection(lines, colors=kit.RED, linewidths=11, zorder=1), autolim=False
    )
    kit.draw_pairs(right, layout, pairs)
    kit.key(figure, edges | ({"wrong": kit.RED} if lines else {}), marks)
    return figure


LIKELIEST = kit.Exercise(_squares, _judge_partner, draw_answer=_draw_partner)
BOTH = kit.Exercise(_edge_pairs, _judge_both, draw_answer=_draw_both)
KTH_MATCHING = kit.Exercise(_ranks, _judge_rank, draw_answer=_draw_rank, audit=_audit_rank)
