import random
from collections import Counter
from itertools import combinations, pairwise

import networkx as nx
import pytest

from algograph_core.flow.cuts.sparse_cut import sparse_cut_or_matching
from algograph_course.classroom import IllegalMove, Move, canvas, check
from algograph_course.classroom.lessons import sparse_cuts as lesson
from algograph_course.classroom.results import _cut_results
from tests.course.notebooks import altered, lecture
from tests.course.student import renamed, tasks, typed, words


def test_counting_the_two_directions_of_an_edge_apart_fails():
    def congestion(G, paths):
        return max(Counter(e for p, amount in paths for e in [*pairwise(p)] * amount).values())

    assert check(congestion, lesson.CONGESTION).status == "failed"


def test_dividing_by_the_volume_of_the_upper_side_fails():
    def best_level_cut(G, level):
        cuts = [{v for v in G if level[v] >= k} for k in range(1, 6)]
        return min(cuts, key=lambda S: nx.cut_size(G, S) / nx.volume(G, S))

    assert "another level cut" in check(best_level_cut, lesson.LEVEL_CUT).message


def test_the_two_opening_graphs_have_the_same_degrees():
    for G in (lesson.barbell(), lesson.expander()):
        assert [degree for _, degree in G.degree] == [4] * 16


@pytest.mark.parametrize(("phi", "headline"), [(0.2, "Sparse cut of 4"), (0.05, "Matching of 13")])
def test_a_result_is_reported_with_a_drawing_and_with_rows(phi, headline):
    result = sparse_cut_or_matching(lesson.two_squares(), range(4), phi)
    report = _cut_results.REPORTS[type(result)](result)
    _, (ax,) = canvas()
    report.draw(ax, report.layout)
    assert report.headline.startswith(headline)
    assert ax.collections
    assert dict(report.rows())["edges"] == "13"


@pytest.mark.parametrize("seed", range(15))
def test_the_lectures_code_gives_a_true_cut_or_matching_and_a_true_bound(seed):
    G = nx.connected_watts_strogatz_graph(10, 2 + 2 * (seed % 2), 0.3, seed=seed)
    A = lecture("10b").low_half(G, {v: v for v in G})
    kind, found, _ = lecture("10").cut_or_matching(G, A, 0.5)
    if kind == "cut":
        assert nx.conductance(G, found) < 0.55
    else:
        assert sum(amount for _, amount in found) == nx.volume(G, A)
        assert lecture("10").congestion(G, found) <= 2

    cut, answers = lecture("10b").play(G, 0.05, 10, random.Random(seed))
    sides = (S for size in range(1, 6) for S in combinations(G, size))
    assert cut is None
    assert 0 < lecture("10b").proved_bound(G, answers) <= min(nx.conductance(G, S) for S in sides)


@pytest.mark.parametrize(
    ("number", "name", "exercise", "old", "new"),
    [
        ("10", "is_degree_matching", lesson.DEGREE_MATCHING, "partners[v] <= d", "True"),
        (
            "10",
            "is_degree_matching",
            lesson.DEGREE_MATCHING,
            "partners[v] == d",
            "partners[v] <= d",
        ),
        ("10", "decompose", lesson.DECOMPOSE, "flow[u][v] -= amount", "pass"),
        ("10", "decompose", lesson.DECOMPOSE, "-sends[path[-1]], ", ""),
        ("10b", "smoothest", lesson.SMOOTHEST, "y / root", "y"),
        ("10b", "sweep", lesson.SWEEP, "range(1, len(G))", "[len(G) // 2]"),
        ("10b", "clusters", lesson.CLUSTERS, "waiting += [S", "parts += [S"),
        ("10b", "clusters", lesson.CLUSTERS, "< phi", "< 0.1"),
        ("10b", "clusters", lesson.CLUSTERS, "(H))", "(G if nx.is_connected(G) else H))"),
    ],
)
def test_an_altered_solution_is_rejected(number, name, exercise, old, new):
    assert check(altered(getattr(lecture(number), name), old, new), exercise).status == "failed"


@pytest.mark.parametrize("seed", range(3))
def test_a_decomposition_is_right_however_its_ties_are_broken(seed):
    rng = random.Random(seed)
    others = [(nx.cycle_graph(12), 0.4), (nx.grid_2d_graph(3, 5), 0.4), (nx.path_graph(11), 0.4)]
    for G, phi in [*lesson.CLUSTERS.cases(), *others]:
        order = rng.sample(list(G), len(G))
        H = nx.empty_graph(len(G))
        H.add_edges_from((order.index(u), order.index(v)) for u, v in G.edges)
        parts = [{order[v] for v in part} for part in lecture("10b").clusters(H, phi)]
        assert lesson.CLUSTERS.judge(parts, G, phi) is None


def test_finished_and_waiting_parts_are_told_apart_under_any_names():
    task = tasks("10b")["clusters"]
    with typed("10b", renamed(task.solution.replace("[S, part - S]", "[S]"))) as run:
        assert run(task.check).status == "failed"
        assert "“Every vertex is finished or waiting” fails in round 1" in words(run(task.watch))


def test_seven_of_the_barbells_left_vertices_show_its_cut_and_nine_are_too_many():
    widget = lesson.your_move()
    for v in range(8):
        widget.play(Move("vertex", v))
        assert ("does not all fit" in widget.frame().caption) == (v >= 6)
    with pytest.raises(IllegalMove, match="at most half of the volume"):
        widget.play(Move("vertex", 8))


def test_the_low_half_finds_the_hidden_barbell():
    _, states = lesson.play_the_cut_player()._example()
    assert nx.conductance(lesson.hidden_barbell(), states[-1].cut) == 1 / 16
    assert states[-1].matchings


def test_the_whisker_is_written_off_from_a_balance_of_four():
    widget = lesson.balance_widget()
    for balance, title in [(3, "The sparse cut"), (4, "The paths")]:
        widget.controls["balance"].value = balance
        assert widget.frame().figure.axes[0].get_title().startswith(title)
