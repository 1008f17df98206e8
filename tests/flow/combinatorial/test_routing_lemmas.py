"""Statements about supplies, preflows and level cuts in Saranurak's notes, by enumeration."""

import itertools
import math

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.graphs.families.generators import random_network
from tests.flow.combinatorial.test_push_relabel import shortfall


def subsets(G):
    return (set(S) for size in range(len(G) + 1) for S in itertools.combinations(G, size))


def outflow(flow, S):
    return sum(x * ((u in S) - (v in S)) for u, row in flow.items() for v, x in row.items())


def test_a_demand_is_met_exactly_unless_some_set_has_more_than_can_leave():
    """Exercises 2.1 and 2.2."""
    verdicts = set()
    for seed in range(20):
        G = random_network(6, 9, largest=4, directed=False, seed=seed)
        demand = np.random.default_rng(seed).integers(-4, 5, 5).tolist()
        demand.append(-sum(demand))
        supply, sinks = ({v: max(sign * demand[v], 0) for v in G} for sign in (1, -1))
        result = ag.route(G, supply, sinks)
        assert result.feasible == all(shortfall(G, supply, sinks, S) <= 0 for S in subsets(G))
        assert result.feasible == all(outflow(result.flow, {v}) == demand[v] for v in G)
        verdicts.add(result.feasible)
    assert verdicts == {True, False}


@pytest.mark.parametrize("height", [1, 7])
def test_what_starts_in_a_set_leaves_it_or_is_absorbed_or_is_excess(height):
    """Propositions 2.3 and 2.4, and Exercise 2.5."""
    for seed in range(10):
        G = random_network(6, 9, largest=4, directed=False, seed=seed)
        amounts = np.random.default_rng(seed).integers(6, size=(2, 6)).tolist()
        supply, sinks = (dict(enumerate(row)) for row in amounts)
        result = ag.route(G, supply, sinks, height=height)
        mass = {v: supply[v] - outflow(result.flow, {v}) for v in G}
        assert min(mass.values()) >= 0
        assert all(mass[v] <= sinks[v] for v in G) == (not any(result.excess.values()))
        for S in subsets(G):
            stays = sum(min(mass[v], sinks[v]) + result.excess[v] for v in S)
            assert sum(supply[v] for v in S) == outflow(result.flow, S) + stays


@pytest.mark.parametrize("G", [nx.barbell_graph(8, 4), nx.ladder_graph(16), nx.path_graph(30)])
def test_some_level_cut_is_nearly_saturated(G):
    """Lemma 4.1 at its own height, and at low ones the inequality that its proof ends with."""
    G, c = nx.convert_node_labels_to_integers(G), 2
    nx.set_edge_attributes(G, c, "capacity")
    A = set(list(nx.bfs_tree(G, 0))[: len(G) // 2])
    supply, sinks = dict(G.degree(A)), dict(G.degree(set(G) - A))
    for height in (3, 8, math.ceil(100 * c * math.log(len(G)))):
        result, unused = ag.route(G, supply, sinks, height=height), []
        level = result.levels
        for k in set(level.values()) - {0}:
            S = {v for v in G if level[v] >= k}
            slack = c * nx.cut_size(G, S) - outflow(result.flow, S)
            assert slack <= 2 * c * sum({level[u], level[v]} == {k - 1, k} for u, v in G.edges)
            unused.append(slack / min(nx.volume(G, S), nx.volume(G, set(G) - S)))
    assert min(unused) <= 1 / 10
