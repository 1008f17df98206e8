"""The exercises of notebooks 11, 12 and 14 catch the mistakes that students are likely to make."""

import itertools

import networkx as nx
import numpy as np
import pytest

from algograph_core.classroom import check
from algograph_core.classroom.lessons import electricity, rounding, weights


def resistances_as_conductances(G, s, t):
    inverse = np.linalg.pinv(nx.laplacian_matrix(G, weight="resistance").toarray())
    return inverse[s, s] + inverse[t, t] - 2 * inverse[s, t]


def mesh_that_overwrites(G, v):
    star = {u: G.edges[v, u]["conductance"] for u in G[v]}
    G.remove_node(v)
    for i, j in itertools.combinations(star, 2):
        G.add_edge(i, j, conductance=star[i] * star[j] / sum(star.values()))
    return G


def signed_congestion(w, flow, capacity, rate):
    return w * (1 + rate * (flow / capacity) / abs(flow / capacity).max())


def only_the_cut_at_the_source(G, potentials):
    return G.degree(0, weight="capacity")


def any_cycle(G):
    return [u for u, _ in nx.find_cycle(G)]


def room_as_if_all_edges_pointed_forwards(G, cycle):
    H = G.to_undirected()
    return min(1 - H.edges[e]["flow"] % 1 for e in nx.utils.pairwise(cycle, cyclic=True))


@pytest.mark.parametrize(
    ("mistake", "exercise"),
    [
        (resistances_as_conductances, electricity.RESISTANCE),
        (mesh_that_overwrites, electricity.STAR_MESH),
        (signed_congestion, weights.REWEIGH),
        (only_the_cut_at_the_source, weights.THRESHOLD_CUT),
        (any_cycle, rounding.FRACTIONAL_CYCLE),
        (room_as_if_all_edges_pointed_forwards, rounding.PUSH_ROUND),
    ],
)
def test_a_likely_mistake_is_caught_by_its_answer(mistake, exercise):
    verdict = check(mistake, exercise)
    assert verdict.status == "failed"
    assert "raised" not in verdict.message
