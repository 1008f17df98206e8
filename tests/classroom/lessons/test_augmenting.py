"""The exercises of notebook 07 reject the likely mistakes, and accept answers unlike ours."""

import networkx as nx
import pytest

from algograph_core.classroom import check
from algograph_core.classroom.lessons import augmenting as lesson


def first_start_only(G, mate, larger):
    path = [min(larger.keys() - mate.keys())]
    while (v := (larger if len(path) % 2 else mate).get(path[-1])) is not None:
        path.append(v)
    return path


def by_brute_force(G, mate, larger):
    free = set(G) - set(mate)
    paths = (path for u in free for path in nx.all_simple_paths(G, u, free - {u}))
    return next(
        p for p in paths if all(mate.get(p[i]) == p[i + 1] for i in range(1, len(p) - 1, 2))
    )


@pytest.mark.parametrize(
    ("exercise", "attempt", "complaint"),
    [
        (lesson.AUGMENTING_PATH, first_start_only, "not free"),
        (lesson.COVER, lambda G, left, mate: left & set(mate), "misses the edge"),
        (lesson.COVER, lambda G, left, mate: min(left, set(G) - left, key=len), "are enough"),
        (lesson.ERASE_LOOPS, lambda walk: list(dict.fromkeys(walk)), "does not lead"),
        (lesson.ERASE_LOOPS, lambda walk: list(dict.fromkeys([walk[0], walk[-1]])), "never did"),
        (lesson.ERASE_LOOPS, lambda walk: walk, "still repeats"),
    ],
)
def test_a_likely_mistake_is_explained_and_drawn(exercise, attempt, complaint):
    verdict = check(attempt, exercise)
    assert complaint in verdict.message
    assert verdict.picture


@pytest.mark.parametrize(
    ("exercise", "attempt"),
    [
        (lesson.AUGMENTING_PATH, by_brute_force),
        (lesson.COVER, lambda G, left, mate: nx.bipartite.to_vertex_cover(G, mate, set(G) - left)),
        (
            lesson.ERASE_LOOPS,
            lambda walk: nx.shortest_path(nx.path_graph(walk, nx.DiGraph), walk[0], walk[-1]),
        ),
    ],
)
def test_any_right_answer_passes(exercise, attempt):
    assert check(attempt, exercise).status == "passed"
