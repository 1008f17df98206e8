"""Notebook 02b: what its null spaces prove, and the mistakes that its exercises catch."""

from itertools import combinations

import networkx as nx
import pytest

import algograph_core as ag
from algograph_course.classroom import IllegalMove, Move, check, small_graphs, watch
from algograph_course.classroom.lessons import barriers as lesson
from tests.course.notebooks import altered, lecture


def size(G, without=()):
    return len(nx.max_weight_matching(nx.Graph(G.subgraph(set(G) - set(without)))))


def test_the_lectures_code_agrees_with_the_library():
    ours, F = lecture("02b"), ag.PrimeField()
    for G in small_graphs(6)[::3]:
        T, parts = ag.random_tutte_matrix(G), ag.gallai_edmonds(G)
        assert ours.missed(T, F) == ours.missed_one_by_one(T, F) == parts.D
        assert ours.size_and_barrier(G, F) == (size(G), parts.A)
        assert ours.size_and_barrier(G, ag.PrimeField(5))[0] == size(G)


def test_two_vertices_can_sit_out_together_when_their_null_rows_are_independent():
    G, F = lecture("02b").team, ag.PrimeField()
    Z = F.null_space(ag.random_tutte_matrix(G))
    for pair in combinations(G, 2):
        assert (F.rank(Z[list(pair)]) == 2) == (size(G, pair) == 6)


def test_bounds_that_meet_prove_a_barrier_but_not_the_set_a():
    ours, G, F = lecture("02b"), lesson.trap(), ag.PrimeField(7)
    draws = [ag.random_tutte_matrix(G, field=F, seed=seed) for seed in range(30)]
    T = next(T for T in draws if F.rank(T) == 6 and ours.missed(T, F) == {0, 1})
    assert 7 + 2 - len(ours.odd_components(G, {3, 4})) == 6
    assert {3, 4, 5} == ag.gallai_edmonds(G).A
    assert ours.decompose(G, [T], F) is None


@pytest.mark.parametrize(
    ("name", "exercise", "old", "new"),
    [
        ("is_factor_critical", lesson.FACTOR_CRITICAL, " and Z.all()", ""),
        ("is_factor_critical", lesson.FACTOR_CRITICAL, "== 1 and Z.all()", "and Z.any(1).all()"),
        ("peel", lesson.PEEL, "return U", "return set(range(len(T))) - missed(T, F)"),
        ("peel", lesson.PEEL, "return U", "return neighbours(nx.Graph(T), missed(T, F))"),
        ("decompose", lesson.DECOMPOSE, " and D == set().union(*odd)", ""),
        ("decompose", lesson.DECOMPOSE, "best == len(G) + len(A) - len(odd) and ", ""),
        ("decompose", lesson.DECOMPOSE, "D |= ", "D = "),
        ("decompose", lesson.DECOMPOSE, "(rank, set())", "(rank, D)"),
        ("decompose", lesson.DECOMPOSE, "if rank == best", "if True"),
        ("decompose", lesson.DECOMPOSE, "return None", "return D, A, set(G) - D - A"),
    ],
)
def test_an_altered_solution_is_rejected(name, exercise, old, new):
    assert check(altered(getattr(lecture("02b"), name), old, new), exercise).status == "failed"


@pytest.mark.parametrize(("v", "said"), [(8, "D is unchanged"), (10, "D gains")])
def test_only_a_vertex_of_a_leaves_d_alone(v, said):
    widget = lesson.your_move()
    widget.play(Move("vertex", v))
    assert said in widget.frame().caption
    with pytest.raises(IllegalMove, match="already been deleted"):
        widget.play(Move("vertex", v))


def test_every_widget_takes_the_students_own_graph():
    G, ours = nx.star_graph(["a", "<b>", "$c$", (1, 2)]), lecture("02b")
    *_, last = lesson.your_move(G)._frames_of_setting()
    assert last.caption.startswith("a was in A")
    for function, lens in (ours.size_and_barrier, lesson.BOUNDS), (ours.decompose, lesson.EVIDENCE):
        assert "returns" in watch(function, G, lens=lens).scene.trace[-1].caption
