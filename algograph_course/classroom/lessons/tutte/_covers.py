"""The terms of det T, as covers of the vertices by directed cycles."""

import itertools
from dataclasses import replace
from typing import Any

import networkx as nx
import sympy
from matplotlib.axes import Axes
from sympy.combinatorics import Permutation

from algograph_core.errors import InputError
from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import tutte_matrix

from .._shared import kit
from .._shared.pfaffian_terms import Edges, monomial, numbered, terms

_Cover = tuple[int, ...]  # the head of the arc out of each vertex
_DASHES = "--"
_MATCHINGS: dict[str, Any] = {"M₁": kit.BLUE, "M₂": (kit.PURPLE, _DASHES)}


def cycle_cover_widget(G: nx.Graph | None = None) -> kit.Explorer:
    """Each term of the determinant, beside the one that cancels it or the two that make it."""
    H = examples.prism() if G is None else numbered(G)
    covers = [p for p in itertools.permutations(H) if all(H.has_edge(v, p[v]) for v in H)]
    if not covers:
        raise InputError("No cycles cover this graph, so its determinant has no terms to show.")
    covers.sort(key=lambda cover: not _odd_cycle(cover))
    options = {f"{i + 1} of {len(covers)}": cover for i, cover in enumerate(covers)}
    return kit.Explorer(
        "The terms of the determinant",
        lambda cover: (_cancelling if _odd_cycle(cover) else _surviving)(H, cover),
        cover=kit.slider("Term", options),
    )


def four_cycle() -> kit.Picture:
    """The diamond's cover 0→1→3→2→0, and the two matchings that it is made of."""
    figure = _surviving(examples.diamond(), (1, 3, 0, 2), height=2.6).figure
    return kit.picture(
        figure, "<The cycle 0, 1, 3, 2 splits into the matchings 0–1, 2–3 and 0–2, 1–3>"
    )


def _cancelling(G: nx.Graph, cover: _Cover) -> kit.Frame:
    odd = _odd_cycle(cover)
    partner = tuple(cover.index(v) if v in odd else cover[v] for v in G)
    figure, panels = kit.canvas("blank", "blank", height=3.0, titles=["", ""], keyed=True)
    signs = [
        _draw_cover(ax, G, shown, colour=[kit.RED if v in odd else kit.INK for v in G])
        for ax, shown in zip(panels, [cover, partner], strict=True)
    ]
    kit.key(figure, {"the odd cycle that is reversed": kit.RED, "the other cycles": kit.INK})
    caption = (
        f"Reversing the cycle through {', '.join(map(str, odd))} swaps {len(odd)} entries of T "
        "for their negatives and keeps the permutation's sign, so the two terms cancel."
    )
    return kit.Frame(
        figure, caption, [kit.measure("The two coefficients add up to zero", sum(signs), "==", 0)]
    )


def _surviving(G: nx.Graph, cover: _Cover, height: float = 3.0) -> kit.Frame:
    cycles = Permutation(cover).cyclic_form
    tails = [[v for cycle in cycles for v in cycle[first::2]] for first in (0, 1)]
    figure, (whole, *halves) = kit.canvas(
        *["blank"] * 3, height=height, titles=[""] * 3, keyed=True
    )
    colours = [kit.BLUE if v in tails[0] else kit.PURPLE for v in G]
    styles = ["-" if v in tails[0] else _DASHES for v in G]
    sign, product = _draw_cover(whole, G, cover, colour=colours, style=styles), 1
    for ax, half, lead in zip(halves, tails, ("=", "×"), strict=True):
        matching: Edges = sorted((min(v, cover[v]), max(v, cover[v])) for v in half)
        own_sign = next(s for s, edges in terms(G) if edges == matching)
        product *= own_sign
        kit.draw_graph(
            ax,
            kit.lay_out(G),
            colour=dict.fromkeys(G.edges, kit.FAINT) | dict.fromkeys(matching, colours[half[0]]),
            style=dict.fromkeys(matching, styles[half[0]]),
            width=dict.fromkeys(matching, 3.6),
        )
        kit.heading(ax, f"{lead}  ({monomial(own_sign, matching)})", math=True, size=14)
    kit.key(figure, _MATCHINGS)
    caption = (
        f"The cycles are all even, of length {', '.join(str(len(cycle)) for cycle in cycles)}, so "
        "this term survives. Every other arc goes to the matching M₁, and the rest to M₂."
    )
    agree = "The term's sign is the product of the two matchings' signs"
    return kit.Frame(figure, caption, [kit.measure(agree, sign, "==", product)])


def _draw_cover(ax: Axes, G: nx.Graph, cover: _Cover, **looks: Any) -> int:
    """Draw the arcs under their term, and return its coefficient."""
    T, place = tutte_matrix(G), kit.lay_out(G)
    term = Permutation(cover).signature() * sympy.prod(T[v, cover[v]] for v in G)
    kit.draw_graph(ax, place, colour=kit.FAINT)
    kit.draw_graph(
        ax, replace(place, edges=list(enumerate(cover)), directed=True), width=2.6, **looks
    )
    sign = int(term.as_coeff_Mul()[0])
    plus = "+" if sign > 0 else ""
    kit.heading(ax, f"${plus}{sympy.latex(term).replace(',', '')}$", math=True, size=14)
    return sign


def _odd_cycle(cover: _Cover) -> list[int]:
    """Of the odd cycles, the one through the lowest vertex."""
    return next((cycle for cycle in Permutation(cover).cyclic_form if len(cycle) % 2), [])
