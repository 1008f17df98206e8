"""Pictures, widgets and exercises for notebook 01: the Tutte matrix and the Pfaffian."""

import itertools
from dataclasses import replace
from functools import cache
from typing import Any

import ipywidgets as widgets
import networkx as nx
import numpy as np
import sympy
from matplotlib.axes import Axes
from sympy.combinatorics import Permutation

from algograph_core._words import counted
from algograph_core.algebra.pfaffian import pfaffian
from algograph_core.classroom import (
    Exercise,
    Explorer,
    Frame,
    Layout,
    Picture,
    canvas,
    draw_graph,
    draw_matrix,
    expect,
    heading,
    key,
    lay_out,
    picture,
    slider,
    small_graphs,
)
from algograph_core.classroom.palette import BLUE, FAINT, GREY, INK, PALE_BLUE, PAPER, RED
from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import tutte_matrix
from algograph_core.trace import Invariant

__all__ = ["COUNT_MATCHINGS", "SIGN", "cycle_cover_widget", "gallery", "pfaffian_widget"]

_Edges = list[tuple[int, int]]
_MOST_LISTED = 6


def gallery(G: nx.Graph) -> Picture:
    """The perfect matchings of a small graph side by side, one for each term of its Pfaffian."""
    terms = _terms(G)[:_MOST_LISTED]
    widths = [*[1, 0.1] * len(terms)][:-1]  # with a gap after each
    figure, panels = canvas(*["blank"] * len(widths), widths=widths, height=2.0)
    for ax, (_, matching) in zip(panels[::2], terms, strict=False):
        _draw_matching(ax, lay_out(G), matching)
    return picture(figure, f"<{len(terms)} perfect matchings>")


def pfaffian_widget() -> Explorer:
    """Toggle edges and watch the Pfaffian; pick a term and see its matching."""
    ring = dict(enumerate(_circle(6)))
    start = {(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (0, 5), (0, 2), (1, 3), (1, 4)}
    toggles = {
        f"{u}–{v}": widgets.ToggleButton((u, v) in start, description=f"{u}–{v}")
        for u, v in itertools.combinations(range(6), 2)
    }
    term = widgets.IntSlider(1, min=1, description="Term", style={"description_width": "initial"})

    def graph() -> nx.Graph:
        pairs = zip(itertools.combinations(range(6), 2), toggles.values(), strict=True)
        return examples.placed(ring, [edge for edge, toggle in pairs if toggle.value])

    def follow_toggles(_: object = None) -> None:
        for toggle in toggles.values():
            toggle.button_style = "primary" if toggle.value else ""
        term.max = max(len(_terms(graph())), 1)

    for toggle in toggles.values():
        toggle.layout = {"width": "53px", "padding": "0"}
        toggle.observe(follow_toggles, "value")
    follow_toggles()
    title = "Switch edges on and off, and pick a term"
    return Explorer(
        title, lambda term, **_: _pfaffian_frame(graph(), term - 1), **toggles, term=term
    )


def cycle_cover_widget() -> Explorer:
    """Each nonzero term of the prism's determinant beside the term that cancels it, if any."""
    G = examples.prism()
    T, place = tutte_matrix(G), lay_out(G)
    covers = [p for p in itertools.permutations(G) if all(G.has_edge(v, p[v]) for v in G)]
    covers.sort(key=lambda cover: not _odd_cycle(cover))

    def value(cover: tuple[int, ...]) -> Any:
        return Permutation(cover).signature() * sympy.prod(T[v, cover[v]] for v in G)

    def draw(cover: tuple[int, ...]) -> Frame:
        odd = _odd_cycle(cover)
        partner = tuple(cover.index(v) if v in odd else cover[v] for v in G)
        figure, panels = canvas("blank", "blank", height=3.1, titles=["", ""], keyed=True)
        for ax, shown in zip(panels, [cover, partner] if odd else [cover], strict=False):
            draw_graph(ax, place, colour=FAINT)
            arcs = replace(place, edges=list(enumerate(shown)), directed=True)
            draw_graph(ax, arcs, colour=[RED if v in odd else BLUE for v in G], width=2.6)
            heading(ax, f"${_latex(value(shown))}$", math=True, size=15)
        key(figure, {"the odd cycle that is reversed": RED, "the other cycles": BLUE})
        if not odd:
            cycles = Permutation(cover).cyclic_form
            M1, M2 = (
                ", ".join(f"{v}–{cover[v]}" for cycle in cycles for v in cycle[first::2])
                for first in (0, 1)
            )
            words = f"No odd cycle to reverse:\nthis term survives.\n\nM₁ = {M1}\nM₂ = {M2}"
            panels[1].text(0.5, 0.5, words, ha="center", va="center", size=13, color=INK)
            lengths = ", ".join(str(len(cycle)) for cycle in cycles)
            caption = (
                f"The cycles have lengths {lengths}, all even. Taking every other arc of each "
                "gives the perfect matching M₁, and the arcs left over give M₂."
            )
            return Frame(figure, caption)
        caption = (
            f"Reversing the cycle through {', '.join(map(str, odd))} swaps {len(odd)} entries of T "
            "for their negatives and keeps the permutation's sign, so the two terms cancel."
        )
        total = (value(cover) + value(partner)).subs(dict.fromkeys(T.free_symbols, 1))
        return Frame(figure, caption, [Invariant("sum of the coefficients", int(total), "==", 0)])

    options = {f"{i + 1} of {len(covers)}": cover for i, cover in enumerate(covers)}
    return Explorer("The terms of the prism's determinant", draw, cover=slider("Term", options))


def _terms(G: nx.Graph) -> list[tuple[int, _Edges]]:
    """The sign and the edges of each term of the Pfaffian of a graph on 0 to n − 1."""
    return _terms_of(len(G), tuple(G.edges))


@cache
def _terms_of(n: int, edges: tuple[tuple[int, int], ...]) -> list[tuple[int, _Edges]]:
    G = nx.empty_graph(n)
    G.add_edges_from(edges)
    T = tutte_matrix(G)
    edge_of = {T[u, v]: (u, v) for u, v in G.edges}
    terms = [term.as_coeff_mul() for term in sympy.Add.make_args(pfaffian(T)) if term != 0]
    signed = [(int(sign), sorted(edge_of[x] for x in variables)) for sign, variables in terms]
    return sorted(signed, key=lambda term: term[1])


def _pfaffian_frame(G: nx.Graph, chosen: int) -> Frame:
    terms = _terms(G)
    sign, matching = terms[chosen] if terms else (0, [])
    titles = ["The graph", "Its Tutte matrix T", "Pf T"]
    figure, (left, middle, right) = canvas(
        *["blank"] * 3, widths=(9, 10, 8), titles=titles, height=3.4
    )
    _draw_matching(left, lay_out(G), matching)

    entries, fill = np.full((6, 6), "", object), np.full((6, 6), PAPER, object)
    for u, v in G.edges:
        entries[u, v], entries[v, u] = f"$x_{{{u}{v}}}$", f"$-x_{{{u}{v}}}$"
        fill[u, v] = fill[v, u] = BLUE if (u, v) in matching else PALE_BLUE
    draw_matrix(middle, entries, rows=range(6), fill=fill, math=True)

    for i, (term_sign, edges) in enumerate(terms):
        spot = (0.25 + 0.52 * (i // 8) if len(terms) > 8 else 0.5), 0.93 - 0.12 * (i % 8)
        text = ("+" if term_sign > 0 else "-") + "".join(f"x_{{{u}{v}}}" for u, v in edges)
        box = {"facecolor": PALE_BLUE, "edgecolor": BLUE, "pad": 3} if i == chosen else None
        right.text(*spot, f"${text}$", ha="center", va="center", size=13.5, color=INK, bbox=box)
    if not terms:
        right.text(0.5, 0.6, "0", ha="center", size=24, color=RED)
        return Frame(figure, "No perfect matching is left, so the Pfaffian is the zero polynomial.")
    crossings = sum(a < c < b < d for (a, b), (c, d) in itertools.permutations(matching, 2))
    caption = (
        f"Term {chosen + 1} of {len(terms)} is the matching "
        f"{', '.join(f'{u}–{v}' for u, v in matching)}. Its chords have "
        f"{counted(crossings, 'crossing')}, so its sign is {'plus' if sign > 0 else 'minus'}."
    )
    return Frame(
        figure,
        caption,
        [Invariant("coefficient, against (−1)^crossings", sign, "==", (-1) ** crossings)],
    )


def _draw_matching(ax: Axes, place: Layout, matching: _Edges) -> None:
    chosen = [edge in matching for edge in place.edges]
    colours = [BLUE if taken else GREY for taken in chosen]
    draw_graph(ax, place, colour=colours, width=[4.5 if taken else 1.4 for taken in chosen])


def _odd_cycle(cover: tuple[int, ...]) -> list[int]:
    """Of the odd cycles, the one through the lowest vertex."""
    return next((cycle for cycle in Permutation(cover).cyclic_form if len(cycle) % 2), [])


def _latex(term: Any) -> str:
    text = sympy.latex(term).replace(",", "")
    return text if text.startswith("-") else f"+{text}"


def _pairings() -> list[tuple[_Edges]]:
    """Every pairing of up to eight vertices, with its edges listed forwards and backwards."""
    pairings = [edges for n in (2, 4, 6, 8) for _, edges in _terms(nx.complete_graph(n))]
    return [(edges[::way],) for edges in pairings for way in (1, -1)]


def _draw_pairing(matching: _Edges) -> Picture:
    figure, (ax,) = canvas(height=2.2)
    _draw_matching(
        ax, Layout(_circle(2 * len(matching)), range(2 * len(matching)), matching), matching
    )
    return picture(figure, "<A matching drawn as chords>")


def _circle(n: int) -> Any:
    angles = np.arange(n) * 2 * np.pi / n
    return np.column_stack([-np.cos(angles), np.sin(angles)])


SIGN = Exercise(
    _pairings,
    expect(lambda matching: Permutation([v for edge in matching for v in edge]).signature()),
    _draw_pairing,
)
COUNT_MATCHINGS = Exercise(
    lambda: [(G,) for G in small_graphs(6)], expect(lambda G: len(_terms(G)))
)
