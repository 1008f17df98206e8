import copy
import math
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

from algograph_core.errors import InputError
from algograph_core.flow.electrical.currents import effective_resistance, electrical_flow
from tests.algebra.laplacian.test_laplacian import METHODS as SOLVERS


def circuit(*edges, kind=nx.Graph):
    G = kind()
    G.add_weighted_edges_from(edges, weight="resistance")
    return G


def random_circuit(seed, n=12):
    G, rng = nx.connected_watts_strogatz_graph(n, 4, 0.5, seed=seed), np.random.default_rng(seed)
    return circuit(*((u, v, 10 ** rng.uniform(-1, 1)) for u, v in G.edges))


def net(result, u, v):
    return result.flow[u][v] - result.flow[v][u]


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("seed", range(4))
def test_currents_obey_ohm_and_kirchhoff_and_resistance_agrees_with_networkx(solver, seed):
    G = random_circuit(seed)
    before = copy.deepcopy(G)
    result = electrical_flow(G, 0, 7, current=3, solver=solver)
    phi = result.potentials
    for u, v, r in G.edges(data="resistance"):
        assert min(result.flow[u][v], result.flow[v][u]) == 0
        assert net(result, u, v) == pytest.approx((phi[u] - phi[v]) / r, abs=1e-9)
    for u in G:
        outflow = sum(net(result, u, v) for v in G[u])
        assert outflow == pytest.approx({0: 3, 7: -3}.get(u, 0), abs=1e-9)
    R = nx.resistance_distance(G, 0, 7, weight="resistance")
    assert (phi[0], phi[7], result.resistance) == pytest.approx((3 * R, 0, R))
    assert effective_resistance(G, 7, 0, solver=solver) == pytest.approx(R)
    assert nx.utils.graphs_equal(G, before)


@pytest.mark.parametrize("seed", range(4))
def test_thomson_any_circulation_adds_energy(seed):
    G = random_circuit(seed)
    result = electrical_flow(G, 0, 7)
    for cycle in nx.cycle_basis(G):
        steps = [
            (net(result, *e), G.edges[e]["resistance"]) for e in nx.utils.pairwise(cycle, True)
        ]
        for push in (-0.01, 0.01):
            assert sum(r * ((f + push) ** 2 - f**2) for f, r in steps) > 0


@pytest.mark.parametrize("seed", range(3))
def test_rayleigh_and_the_deletion_lemma(seed):
    G = random_circuit(seed)
    result = electrical_flow(G, 0, 7)
    for u, v, r in G.edges(data="resistance"):
        share = r * net(result, u, v) ** 2 / result.energy
        without = effective_resistance(nx.restricted_view(G, [], [(u, v)]), 0, 7)
        assert without >= result.resistance / (1 - share) * (1 - 1e-9)


def test_foster_the_edges_resistances_sum_to_n_minus_one():
    G = nx.karate_club_graph()
    assert sum(effective_resistance(G, u, v) for u, v in G.edges) == pytest.approx(33)


def test_misprint_energy_scales_by_the_square_of_the_current_not_its_inverse():
    G = random_circuit(0)
    result = electrical_flow(G, 0, 7, current=5)
    energy = sum(r * net(result, u, v) ** 2 for u, v, r in G.edges(data="resistance"))
    assert energy == pytest.approx(result.energy)
    assert energy == pytest.approx(25 * electrical_flow(G, 0, 7).energy)


def test_misprint_ohms_law_with_demand_as_inflow_sends_the_flow_backwards():
    G = nx.path_graph(3)
    phi = np.linalg.pinv(nx.laplacian_matrix(G).toarray()) @ [-1, 0, 1]
    assert phi[0] - phi[1] == pytest.approx(-net(electrical_flow(G, 0, 2), 0, 1))


@pytest.mark.parametrize("solver", SOLVERS)
def test_resistance_is_infinite_across_components_and_zero_in_place(solver):
    G = nx.Graph([(0, 1), (1, 2), (0, 2), (3, 4)])
    G.add_node("alone")
    pairs = (0, 1), (0, 3), (3, 4), (2, 2), ("alone", 0), (0, "alone"), ("alone", "alone")
    found = [effective_resistance(G, *pair, solver=solver) for pair in pairs]
    assert found == pytest.approx([2 / 3, math.inf, 1, 0, math.inf, math.inf, 0])
    result = electrical_flow(G, 3, 4, solver=solver)
    assert result.potentials == pytest.approx({0: 0, 1: 0, 2: 0, 3: 1, 4: 0, "alone": 0})
    with pytest.raises(InputError, match="no path conducts from 0 to 3"):
        electrical_flow(G, 0, 3, solver=solver)


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_parallel_and_opposite_edges_add_and_direction_and_loops_are_ignored(kind):
    G = circuit(("s", 1, 2), (1, "s", 2), ((2, 3), 1, 4), (1, 1, 9), kind=kind)
    result = electrical_flow(G, "s", (2, 3))
    assert result.resistance == pytest.approx(5)
    assert result.flow[1] == pytest.approx({"s": 0, (2, 3): 1, 1: 0})


def test_attributes_are_chosen_by_name_and_may_be_of_any_number_type():
    G = nx.path_graph(5)
    values = [Fraction(1, 2), Decimal("0.25"), np.float32(4)]
    nx.set_edge_attributes(G, dict(zip(G.edges, values, strict=False)), "ohms")
    nx.set_edge_attributes(G, 10, "resistance")
    assert effective_resistance(G, 0, 4) == pytest.approx(40)
    assert effective_resistance(G, 0, 4, resistance=None) == pytest.approx(4)
    assert effective_resistance(G, 0, 4, resistance="ohms") == pytest.approx(5.75)
    assert effective_resistance(G, 0, 4, conductance="ohms") == pytest.approx(7.25)
    with pytest.raises(InputError, match="Did you mean 'ohms'"):
        effective_resistance(G, 0, 4, resistance="ohm")
    with pytest.raises(InputError, match="conductance is given too"):
        effective_resistance(G, 0, 4, resistance="ohms", conductance="ohms")


def test_a_matrix_holds_conductances_in_one_triangle_or_in_both():
    upper = sparse.csr_array([[0, 2.0, 0], [0, 0, 4], [0, 0, 0]])
    for M in (upper, upper.T, upper + upper.T, sparse.coo_matrix(upper + upper.T * (1 + 1e-12))):
        assert effective_resistance(M, 0, 2) == pytest.approx(0.75)
    with pytest.raises(InputError, match=r"Entry \(0, 1\) is 2.0 but entry \(1, 0\) is 4.0"):
        effective_resistance(upper + 2 * upper.T, 0, 2)


@pytest.mark.parametrize("seed", range(6))
def test_wires_and_gaps_are_the_limits_of_small_and_large_resistances(seed):
    G = random_circuit(seed)
    near, edges = G.copy(), list(G.edges)
    for chosen, limit, close in (edges[::3], 0, 1e-40), (edges[1::11], math.inf, 1e40):
        nx.set_edge_attributes(G, dict.fromkeys(chosen, limit), "resistance")
        nx.set_edge_attributes(near, dict.fromkeys(chosen, close), "resistance")
    exact, nearly = electrical_flow(G, 0, 7), electrical_flow(near, 0, 7)
    assert exact.potentials == pytest.approx(nearly.potentials)
    assert exact.edge_flow == pytest.approx(nearly.edge_flow, abs=1e-9)


def test_a_wire_from_source_to_sink_takes_everything_and_a_gap_nothing():
    result = electrical_flow(circuit((0, 1, -0.0), (0, 2, 1), (2, 1, 1)), 0, 1)
    assert (result.resistance, result.flow[0]) == (0, {1: 1, 2: 0})
    assert effective_resistance(circuit((0, 1, math.inf)), 0, 1) == math.inf


@pytest.mark.parametrize("solver", ["dense", "sparse", "approximate"])
def test_a_complete_graph_in_which_every_vertex_is_a_hub_has_resistance_two_over_n(solver):
    M = sparse.csr_array(np.ones((150, 150), np.float32))
    assert effective_resistance(M, 0, 1, solver=solver) == pytest.approx(2 / 150)


def test_a_very_long_path_adds_up():
    r = 10 ** np.random.default_rng(0).uniform(-6, 6, 200_000)
    result = electrical_flow(sparse.diags_array(1 / r, offsets=1), 0, len(r))
    assert result.resistance == pytest.approx(math.fsum(r), rel=1e-11)
    assert np.abs(result.edge_flow - 1).max() < 1e-9


@pytest.mark.parametrize("bad", [-1, math.nan, "5", None, 1e-300])
def test_a_bad_resistance_is_refused_by_its_edge(bad):
    with pytest.raises(InputError, match=r"resistance of edge \('a', 'b'\)"):
        effective_resistance(circuit(("a", "b", bad)), "a", "b")


def test_bad_arguments_are_refused():
    G = circuit(("north", "south", 1))
    with pytest.raises(InputError, match="Did you mean 'south'"):
        electrical_flow(G, "north", "suoth")
    with pytest.raises(InputError, match="same vertex"):
        electrical_flow(G, "north", "north")
    with pytest.raises(InputError, match="current must be"):
        electrical_flow(G, "north", "south", current=math.nan)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("R", [1e9, 1e13, 1e15, 1e100])
def test_a_cluster_hung_from_both_ends_by_equal_resistors_sits_half_way(solver, R):
    G = nx.disjoint_union(*(nx.random_regular_graph(8, 100, seed=seed) for seed in (0, 1)))
    G.add_edges_from([(0, 100), (1, 150)], resistance=R)
    result = electrical_flow(G, 0, 1, solver=solver)
    assert result.vertex_potentials[100:] == pytest.approx(result.resistance / 2, rel=1e-6)
    assert effective_resistance(G, 5, 105, solver=solver) == pytest.approx(R / 2, rel=1e-6)
