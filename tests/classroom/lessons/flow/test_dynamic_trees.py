import random

import networkx as nx
import pytest

import algograph_core as ag
from algograph_course.classroom import Move, check, watch
from algograph_course.classroom.lessons import dynamic_trees as lesson
from algograph_course.classroom.lessons.dynamic_trees._operations import right_answer
from algograph_course.classroom.lessons.dynamic_trees._splay import Forest
from tests.course.notebooks import altered, lecture


def test_an_expose_that_keeps_the_old_preferences_fails():
    def expose(parent, preferred, v):
        while v in parent:
            preferred, v = preferred | {v}, parent[v]
        return preferred

    assert check(expose, lesson.EXPOSE).status == "failed"


def test_a_single_tree_push_is_not_enough():
    def tree_pushes(rooms, excess):
        amount = min(excess, *rooms)
        return [excess - amount, *[0] * (len(rooms) - 1), amount]

    verdict = check(tree_pushes, lesson.TREE_PUSH)
    assert verdict.status == "failed"
    assert len(verdict.case[0]) == 2


@pytest.mark.parametrize("seed", range(10))
def test_the_lectures_forest_agrees_with_the_librarys(seed):
    rng, library = random.Random(seed), ag.LinkCutForest(12)
    kids, up, parent = {v: [None, None] for v in range(12)}, dict.fromkeys(range(12)), {}
    for _ in range(150):
        u, v = rng.sample(range(12), 2)
        root = library.root(u)
        assert lecture("09").operate(kids, up, ("root", u))[0] == root
        if not library.connected(u, v):
            lecture("09").operate(kids, up, ("link", root, v))
            library.link(root, v)
            parent[root] = v
        elif u in parent:
            lecture("09").operate(kids, up, ("cut", u))
            library.cut(u, parent.pop(u))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("splay(kids, up, answer)", "pass"),
        ("kids[v][0] = None", "pass"),
        ("up[kids[v][0]] = None", "pass"),
        ("splay(kids, up, v)", "pass"),
    ],
)
def test_an_altered_forest_is_rejected(old, new):
    assert check(altered(lecture("09").operate, old, new), lesson.OPERATE).status == "failed"


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        (
            "    expose(kids, up, v)\n",
            "    for u in kids:\n        expose(kids, up, u)\n    expose(kids, up, v)\n",
            "no time to rebuild",
        ),
        (
            "    expose(kids, up, v)\n",
            "    if name == 'meet':\n"
            "        return by_walking(kids, up, operation), kids, up\n"
            "    expose(kids, up, v)\n",
            "nothing pays for the walk",
        ),
    ],
)
def test_a_right_answer_that_takes_too_long_is_rejected(old, new, told):
    slow = altered(lecture("09").operate, old, new)
    slow.__globals__["by_walking"] = lambda kids, up, task: right_answer(
        Forest(kids, up).parents(), task
    )
    assert told in check(slow, lesson.OPERATE).message


def test_watch_stops_an_expose_that_replaces_the_left_child():
    wrong = altered(lecture("09").expose, "kids[x][1]", "kids[x][0]")
    caption = watch(wrong, lens=lesson.EXPOSING).frame().caption
    assert "“The forest itself does not change” fails" in caption


@pytest.mark.parametrize(("rule", "holds"), [("splay", True), ("single rotations", False)])
def test_only_splaying_keeps_to_the_access_lemma(rule, holds):
    widget = lesson.splay_game()
    widget.controls["rule"].value = rule
    game, state, checks = widget.game, widget.state, []
    for x in range(15):
        state = game.play(state, Move("vertex", x))
        checks += state.checks
    assert all(invariant.holds for invariant in checks) == holds


def test_the_widgets_take_a_graph_of_ones_own():
    G = nx.cycle_graph("vwxyz")
    for widget in (lesson.expose_game(G), lesson.tree_push_widget(G)):
        *_, last = widget._frames_of_setting()
        assert all(invariant.holds for invariant in last.invariants)
