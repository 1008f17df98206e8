"""What ``watch`` looks for while draw after draw is put to the test."""

from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from algograph_core.algebra.field import PrimeField
from algograph_core.graphs.families import examples

from .._shared import kit
from .._shared.barrier_parts import (
    ODD_KEY,
    PART_KEY,
    draw_parts,
    missable,
    part_looks,
    trap,
    upper_bound,
)
from .._shared.deletions import cube
from .._shared.draws import Given, layout_of, matching_size, small
from ._exercises import worst_first


def _given(G: nx.Graph, *rest: Any) -> Given:
    return Given((nx.convert_node_labels_to_integers(small(G)), *rest)).of(small(G))


def _draw(now: kit.Moment, rank: int) -> Figure:
    G, D = now.graph, set(now["D"])
    A = nx.node_boundary(G, D)
    title = f"rank {rank}, against n + |A| − odd(G − A) = {2 * upper_bound(G, A)}"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=3.8, keyed=True)
    layout = layout_of(now) if isinstance(now.arguments, Given) else now.layout
    draw_parts(ax, layout, A, **part_looks(G, D))
    kit.key(figure, vertices=PART_KEY | ODD_KEY)
    return figure


def _bounds(now: kit.Moment) -> list[kit.Invariant]:
    twice = 2 * matching_size(now.graph)
    return [
        kit.Invariant("rank T ≤ 2ν", now["rank"], "<=", twice),
        kit.Invariant(
            "2ν ≤ n + |A| − odd(G − A)", twice, "<=", 2 * upper_bound(now.graph, now["A"])
        ),
    ]


def _tell(now: kit.Moment) -> str:
    if now.before and now["seed"] != now.before["seed"]:
        return "The two ends did not meet, so we draw again."
    if set(now["A"]) != nx.node_boundary(now.graph, now["D"]):
        return f"Draw {now['seed']} has rank {now['rank']}, and gives a new D."
    met = now["rank"] == 2 * upper_bound(now.graph, now["A"])
    return f"In draw {now['seed']} the two ends {'meet' if met else 'differ'}."


def _evidence(now: kit.Moment) -> list[kit.Invariant]:
    twice = 2 * matching_size(now.graph)
    false = len(set(now["D"]) - missable(now.graph)) if now["best"] == twice else 0
    return [
        kit.Invariant("best ≤ 2ν", now["best"], "<=", twice),
        kit.Invariant("once best = 2ν, vertices wrongly in D", false, "==", 0),
    ]


BOUNDS = kit.Lens(
    ("seed", "rank", "D", "A"),
    (),
    lambda now: _draw(now, now["rank"]),
    _bounds,
    _tell,
    graphs={
        "The cube": cube(),
        "The diamond": examples.diamond(),
        "The team": examples.mixed_parts(),
    },
    arguments=lambda G: _given(G, PrimeField(3)),
    poster=0,
)
EVIDENCE = kit.Lens(
    ("best", "D"),
    (),
    lambda now: _draw(now, now["best"]),
    _evidence,
    graphs={"Two hubs and a tail": trap(), "The team": examples.mixed_parts()},
    arguments=lambda G: _given(G, worst_first(small(G), PrimeField(5)), PrimeField(5)),
)
