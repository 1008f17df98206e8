from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest

from algograph_core.classroom import canvas, check
from algograph_core.classroom.lessons import sparse_cuts as lesson
from algograph_core.classroom.results import _cut_results
from algograph_core.flow.cuts.sparse_cut import sparse_cut_or_matching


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
