"""The harness accepts right answers, refuses wrong ones, and judges targets the right way round."""

import importlib
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.graphs.families.generators import random_network
from algograph_course.classroom.lessons.race import _entrants as entrants
from algograph_course.classroom.lessons.race._thesis_graphs import matchable_graph
from benchmarks import command
from benchmarks.harness import compiled
from benchmarks.harness.measure import Measurement, Series, measure, race
from benchmarks.harness.memory import process_peak, with_peak
from benchmarks.harness.report import Table, Target, grid, standings, target_table
from benchmarks.harness.settings import Settings
from benchmarks.suites import SUITES
from benchmarks.suites.algebra import inverse, strassen
from benchmarks.suites.flow import laplacian
from benchmarks.suites.resources import scaling


def each(peers):
    return pytest.mark.parametrize("peer", peers, ids=lambda peer: peer.name)


def answering(*answers, like):
    """An entrant that gives these answers in turn, scored as another is."""
    return entrants.Entrant("cheat", lambda _: iter(answers).__next__, like.score)


@each(entrants.MATCHING_PEERS + entrants.BIPARTITE_PEERS)
def test_a_matching_peer_gets_the_same_graph(peer):
    pytest.importorskip(peer.peer)
    G = matchable_graph(20, 30, bipartite=True)
    G.remove_edges_from(list(G.edges(3)))
    assert measure(peer, G, 9, 0).runs == 1
    with pytest.raises(ag.CertificateError, match="answered 9, not 10"):
        measure(peer, G, 10, 0)


@each([*entrants.FLOW_PEERS, entrants.our_flow("push-relabel", from_matrix=True)])
@pytest.mark.parametrize("directed", [False, True])
def test_a_flow_entrant_gets_the_same_network(peer, directed):
    pytest.importorskip(peer.peer or "algograph_core")
    G = random_network(12, 40, directed=directed)
    value = nx.maximum_flow_value(G, 0, 11)
    assert measure(peer, G, value, 0).runs == 1
    with pytest.raises(ag.CertificateError):
        measure(peer, G, value + 1, 0)


@pytest.mark.parametrize("wrong", [[(1, 2)], [(0, 1), (1, 2)], [(0, 2), (1, 3)], [(0, 1), (1, 0)]])
def test_a_wrong_matching_is_refused_even_on_the_last_run(wrong):
    right, like = [(0, 1), (2, 3)], entrants.MATCHING_PEERS[0]
    assert measure(answering(right, right, right, like=like), nx.path_graph(4), 2, 0).runs == 1
    with pytest.raises(ag.CertificateError, match="cheat answered"):
        measure(answering(right, right, wrong, like=like), nx.path_graph(4), 2, 0)


def test_one_wrong_entry_spoils_an_inverse_or_a_product():
    F, T = ag.PrimeField(), ag.random_tutte_matrix(nx.complete_graph(8))
    N, A = F.inverse(T), F.residues.centre(T)
    C = F.residues.multiply(A, A)
    assert inverse.is_inverse(T, N)
    assert strassen.is_product(F.p, (A, A), C)
    N[2, 5] += 1
    C[2, 5] += 1
    assert not inverse.is_inverse(T, N)
    assert not strassen.is_product(F.p, (A, A), C)


def test_wrong_potentials_break_kirchhoffs_law():
    A = laplacian.weighted_grid(4)
    potentials = ag.electrical_flow(A, 0, 15).vertex_potentials
    assert laplacian.obeys_kirchhoff(A, potentials)
    assert not laplacian.obeys_kirchhoff(A, potentials * 1.0001)


def test_a_rounding_must_conserve_the_flow_and_keep_its_value():
    G = nx.path_graph(3, nx.DiGraph)
    G.graph.update(source=0, sink=2)
    flow = {0: {1: 0.5}, 1: {2: 0.5}}
    good = [
        (a, b) for a, b in np.ndindex(3, 3) if scaling.is_rounding(G, flow, {0: {1: a}, 1: {2: b}})
    ]
    assert good == [(1, 1)]


def test_an_entrant_that_is_missing_or_over_the_cap_is_left_out():
    present = entrants.Entrant("present", lambda x: lambda: x)
    absent = entrants.Entrant("absent", present.prepare, peer="no_such_library")
    assert list(race([present, absent], 1, 1, 0)) == ["present"]
    series = Series([present], lambda x: x, 0, cap=-1)
    assert [list(series.race(x)) for x in (1, 2)] == [["present"], []]


@pytest.mark.parametrize("traced", [False, True])
def test_peak_memory_sees_an_array_that_is_already_freed(traced, monkeypatch):
    if traced:
        monkeypatch.setattr("benchmarks.harness.memory.can_reset_peak", lambda: False)
    total, peak = with_peak(lambda: np.ones(5_000_000).sum())
    assert total == 5_000_000
    assert 30e6 < peak < 60e6
    assert traced or process_peak() > peak


def test_verdicts_go_the_right_way_round():
    targets = [Target("a", 2, "≤", 2.5, 1.5), Target("b", 4, "≥", 8, 2), Target("c", None, "≥", 8)]
    assert [row[2:] for row in target_table(targets).rows] == [
        ("≤ 2.5 ×: met", "≤ 1.5 ×: MISSED"),
        ("≥ 8 ×: MISSED", "≥ 2 ×: met"),
        ("≥ 8 ×", ""),
    ]


def test_a_file_name_stays_text_in_a_table():
    assert str(Table("t", ["file"], [["a|<b>\n.max"]])).endswith("| a\\|\\<b> .max |\n")


def test_a_dimacs_file_joins_the_race(tmp_path, capsys):
    path = tmp_path / "tiny.max"
    path.write_text("p max 3 2\nn 3 s\nn 1 t\na 3 2 4\na 2 1 3\n")
    (target,) = command.run_suite("matrices", Settings(quick=True, dimacs=(path,)))
    assert "| tiny.max |" in capsys.readouterr().out
    assert "no DIMACS" not in target.work


@pytest.mark.parametrize("arguments", [["strasen"], ["--dimacs", "no such file"]])
def test_bad_arguments_are_refused_before_anything_runs(arguments, capsys):
    with pytest.raises(SystemExit):
        command.main(arguments)
    assert "there is no" in capsys.readouterr().err


@each([compiled.LEMON, compiled.BOOST])
def test_a_compiled_peer_matches_a_graph_or_its_matrix(peer):
    if not peer.installed:
        pytest.skip("needs a C++ compiler and the library's headers")
    G = nx.disjoint_union_all([nx.petersen_graph(), nx.star_graph(3), nx.empty_graph(1)])
    for problem in G, nx.to_scipy_sparse_array(G):
        assert measure(peer, problem, 6, 0).rival


def test_without_a_compiler_a_compiled_peer_is_left_out(monkeypatch, tmp_path):
    monkeypatch.setenv("CXX", (tmp_path / "no-compiler").as_posix())
    monkeypatch.setattr(compiled, "_library", compiled._library.__wrapped__)
    assert race([compiled.LEMON], nx.path_graph(2), 1, 0) == {}


@pytest.mark.parametrize("convert", [nx.Graph, nx.to_scipy_sparse_array])
def test_mates_must_be_mutual_and_joined(convert):
    G, cases = convert(nx.path_graph(3)), ([1, 0, -1], [1, 2, 1], [2, -1, 0])
    scores = [compiled.size_of_mates(G, np.array(mate)) for mate in cases]
    assert scores == [1, "with edges that share a vertex", "with an edge not in G"]


def test_figures_are_given_against_the_best_rival():
    times = {"ours": 6, "our best": 1, "slow": 8, "quick": 2}
    results = {k: Measurement(t, 3, 0, rival="our" not in k) for k, t in times.items()}
    assert [row[-1] for row in standings("", results).rows] == ["3.00", "0.500", "4.00", "1.00"]
    assert grid("", "", {"graph": results}).rows[0][-1] == "0.500 × quick"


def test_every_suite_is_listed():
    root = Path(command.__file__).parent
    runnable = {path for path in root.rglob("*.py") if "def run(" in path.read_text("utf-8")}
    listed = (importlib.import_module(f"benchmarks.suites.{s.module}") for s in SUITES.values())
    assert runnable == {Path(suite.__file__) for suite in listed}
