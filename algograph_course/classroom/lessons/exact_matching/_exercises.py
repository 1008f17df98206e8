"""The cases and judges of the lecture's exercises."""

import random
from typing import Any

import networkx as nx

from algograph_core.graphs.families.examples import bridged_triangles, diamond, prism

from .._shared import kit
from .._shared.planar_graphs import board, perfect_matchings
from ._graphs import by_total, weighted


def _numbers() -> list[tuple[int]]:
    return [(odd * 2**k,) for k in (0, 1, 2, 5, 70, 1100) for odd in (1, 3, -1, -21, 3**50)]


def _priced() -> list[tuple[Any, ...]]:
    cases = []
    for seed in range(12):
        rng, G = random.Random(seed), nx.complete_graph(4) if seed % 3 else prism()
        for _, _, data in G.edges(data=True):
            data.update(red=rng.randint(0, 1), cost=rng.randint(0, 2))
        cases += [(G, k) for k in range(3)]
    # Here the cost is as large as it can be, and must not be taken for one more red edge.
    dear = nx.cycle_graph(4)
    nx.set_edge_attributes(dear, 0, "red")
    nx.set_edge_attributes(dear, 2, "cost")
    return [*cases, (dear, 0), (dear, 1)]


def _cheapest(G: nx.Graph, k: int) -> int | None:
    allowed = by_total(G, "red").get(k, [])
    return min((sum(G.edges[edge]["cost"] for edge in M) for M in allowed), default=None)


def _isolating() -> list[tuple[nx.Graph]]:
    shapes = [nx.path_graph(2), nx.star_graph(3), diamond(), nx.complete_graph(4)]
    shapes += [bridged_triangles(), prism(), board(3, 2)]
    graphs = [weighted(G, largest, seed) for G in shapes for seed, largest in enumerate((3, 6, 40))]
    return [(G,) for G in graphs if len(next(iter(by_total(G).values()), [])) <= 1]


def _judge_lightest(answer: Any, G: nx.Graph) -> str | None:
    if not (found := by_total(G)):
        return None if answer is None else "There is no perfect matching, so return None."
    edges = sorted((min(edge), max(edge)) for edge in answer)
    if edges not in perfect_matchings(G):
        return f"Your function returned {edges}, which is not a perfect matching of G."
    if edges not in found[least := min(found)]:
        return f"Your matching {edges} is not the lightest, which weighs {least}."
    return None


def _draw_priced(G: nx.Graph, k: int) -> Any:
    red = [(u, v) for u, v, is_red in G.edges(data="red") if is_red]
    return kit.draw(
        G, edges=red, edge_label="cost", title="Costs, with the red edges thick", height=2.4
    )


def _draw_weighted(G: nx.Graph) -> Any:
    return kit.draw(G, edge_label="weight", height=2.4)


TWOS = kit.Exercise(_numbers, kit.expect(lambda z: (z & -z).bit_length() - 1))
CHEAPEST = kit.Exercise(_priced, kit.expect(_cheapest), _draw_priced)
LIGHTEST = kit.Exercise(_isolating, _judge_lightest, _draw_weighted)
