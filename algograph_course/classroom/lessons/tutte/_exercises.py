"""The cases and judges of the lecture's exercises."""

from functools import cache
from typing import Any

import networkx as nx
from matplotlib.figure import Figure
from sympy.combinatorics import Permutation

from .._shared import kit
from .._shared.matching_judges import explained, named_pairs
from .._shared.pfaffian_terms import Edges, draw_term, on_a_circle, terms
from .._shared.planar_graphs import perfect_matchings
from .._shared.ready_solvers import handed_over
from ._elimination import LARGEST, MOST_PRODUCTS, exact_pfaffian, with_fractions

_MOST_DRAWN = 3


def _pairings() -> list[tuple[Edges]]:
    """Every pairing of up to eight vertices, with its edges listed forwards and backwards."""
    pairings = [edges for n in (2, 4, 6, 8) for _, edges in terms(nx.complete_graph(n))]
    return [(edges[::way],) for edges in pairings for way in (1, -1)]


def _draw_pairing(matching: Edges) -> kit.Picture:
    figure, (ax,) = kit.canvas(height=2.2)
    draw_term(ax, on_a_circle(2 * len(matching), matching), matching)
    return kit.picture(figure, "<A matching drawn as chords>")


def _matrices() -> list[tuple[Any]]:
    """Sparse ones, which need swaps, and last one too large to expand."""
    graphs = [nx.gnp_random_graph(2 + seed % 7, 0.65, seed) for seed in range(70)]
    graphs += [*kit.small_graphs(4), nx.complete_graph(LARGEST)]
    return [(with_fractions(G, seed),) for seed, G in enumerate(graphs)]


def _crossing(matching: Edges) -> list[Edges]:
    return [[(a, b), (c, d)] for a, b in matching for c, d in matching if a < c < b < d]


def _why_that_sign(_: Any, matching: Edges) -> str:
    crossing = [" with ".join(f"{u}–{v}" for u, v in two) for two in sorted(_crossing(matching))]
    if not crossing:
        return "No chords cross, and 0 is even."
    return f"The chords make {kit.counted(len(crossing), 'crossing')}: {', '.join(crossing)}."


def _draw_crossings(_: Any, matching: Edges) -> Figure:
    crossing = _crossing(matching)
    title = kit.counted(len(crossing), "crossing")
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=2.6, keyed=True)
    colours = [kit.RED if any(edge in two for two in crossing) else kit.BLUE for edge in matching]
    kit.draw_graph(ax, on_a_circle(2 * len(matching), matching), colour=colours, width=3)
    kit.key(figure, {"crosses another chord": kit.RED, "does not": kit.BLUE})
    return figure


def _counts_crossings(work: kit.Work) -> str | None:
    if work.error is None and work.calls["_af_parity"]:  # behind each of SymPy's ways to a sign
        return "Your function hands the work to SymPy. The exercise is to count the crossings."
    return None


def _why_that_count(_: Any, G: nx.Graph) -> str:
    if len(G) % 2:
        return "An odd number of vertices cannot be paired off."
    found = [named_pairs(matching) for matching in perfect_matchings(G)]
    if len(found) > 1:
        return f"The perfect matchings are {'; '.join(found)}."
    return f"The only perfect matching is {found[0]}." if found else "There is no perfect matching."


def _draw_matchings(_: Any, G: nx.Graph) -> Figure:
    found = list(perfect_matchings(G))
    shown = found[:_MOST_DRAWN] or [[]]
    titles = [f"{i + 1} of {len(found)}" if found else "None" for i in range(len(shown))]
    figure, panels = kit.canvas(*["blank"] * len(shown), titles=titles, width=5, height=2.2)
    for ax, matching in zip(panels, shown, strict=True):
        kit.draw_pairs(ax, kit.lay_out(G), matching)
    return figure


def _why_that_pfaffian(answer: Any, A: Any) -> str:
    if len(A) % 2:
        return "An odd number of rows cannot be paired off."
    if answer == -exact_pfaffian(A):
        return "Only the sign is wrong. Each swap of two different rows, and columns, changes it."
    return ""


def _eliminates(work: kit.Work) -> str | None:
    if work.error is not None:
        return None
    if work.calls["of_integers"] or work.calls["of_floats"]:
        return "Your function hands the work to ag.pfaffian. The exercise is to do it yourself."
    if (made := work.calls["_mul"]) > MOST_PRODUCTS:
        return (
            f"Your function took {made:,} multiplications, and O(n³) allows {MOST_PRODUCTS:,} "
            "here. Each round should take O(n²): add rows, and multiply no matrices."
        )
    return None


SIGN = kit.Exercise(
    _pairings,
    explained(
        lambda matching: Permutation([v for edge in matching for v in edge]).signature(),
        _why_that_sign,
    ),
    _draw_pairing,
    _draw_crossings,
    _counts_crossings,
)
COUNT_MATCHINGS = kit.Exercise(
    lambda: [(G,) for G in kit.small_graphs(6)],
    explained(lambda G: len(terms(G)), _why_that_count),
    draw_answer=_draw_matchings,
    audit=handed_over,
)
FAST_PFAFFIAN = kit.Exercise(
    cache(_matrices), explained(exact_pfaffian, _why_that_pfaffian, 1e-9), audit=_eliminates
)
