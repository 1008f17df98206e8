"""The checkers of notebooks 03 and 04 reject the likely mistakes."""

import networkx as nx
import numpy as np
import pytest

from algograph_core.classroom import check
from algograph_core.classroom.lessons import harvey, woodbury


def multiplies_on_the_wrong_side(N, a, b, p):
    k = int(1 + b @ N @ a) % p
    return (N - np.outer(N @ a, N @ b) * pow(k, -1, p)) % p if k else None


def never_finds_it_singular(N, a, b, p):
    return (N - np.outer(N @ a, b @ N) * pow(int(1 + b @ N @ a), p - 2, p)) % p


def finds_the_allowed_edges(G, T, N, p):
    return [(u, v) for u, v in G.edges if N[u, v]]


def multiplies_in_the_wrong_order(block, delta, F):
    return F.matmul(F.inverse(np.eye(len(block), dtype=int) + F.matmul(delta, block)), block)


def joins_new_vertices_to_each_other(G, rank):
    return nx.full_join(G, nx.complete_graph(range(len(G), 2 * len(G) - rank)))


@pytest.mark.parametrize(
    ("mistake", "exercise"),
    [
        (multiplies_on_the_wrong_side, woodbury.SHERMAN_MORRISON),
        (never_finds_it_singular, woodbury.SHERMAN_MORRISON),
        (finds_the_allowed_edges, woodbury.ESSENTIAL),
        (multiplies_in_the_wrong_order, harvey.NEW_BLOCK),
        (joins_new_vertices_to_each_other, harvey.ADD_VERTICES),
    ],
)
def test_a_likely_mistake_is_rejected_with_a_picture(mistake, exercise):
    verdict = check(mistake, exercise)
    assert verdict.status == "failed"
    assert "raised" not in verdict.message
    assert verdict.picture
