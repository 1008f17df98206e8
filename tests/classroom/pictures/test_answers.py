"""The picture of a wrong answer shows what is wrong with it."""

import networkx as nx
import numpy as np

from algograph_course.classroom import Exercise, check, expect, key, lay_out
from algograph_course.classroom.pictures import _answers as answers
from algograph_course.classroom.widgets._packets import picture_packet


def seen(figure):
    packet = picture_packet(figure)
    return {name: tip for _, _, name, tip, *_ in packet["targets"]}, [t for t, _ in packet["key"]]


def test_a_pair_that_is_no_edge_is_drawn_and_so_is_a_vertex_used_twice():
    targets, keys = seen(answers.pairs_figure(nx.path_graph("abc"), ["ab", "ac"]))
    assert "edge a–c" in targets
    assert targets["vertex a"] == "×2"
    assert keys == ["a pair", "not an edge", "in several pairs"]
    assert seen(answers.pairs_figure(nx.path_graph("abc"), ["ba"]))[1] == ["a pair"]


def test_an_overloaded_arc_and_an_unbalanced_vertex_are_marked():
    def drawn(first, second):
        figure, (ax,) = answers.answer_canvas()
        layout, capacities = lay_out(nx.DiGraph(["sa", "at"])), {("s", "a"): 2, ("a", "t"): 2}
        flow = {("s", "a"): first, ("a", "t"): second}
        key(figure, *answers.draw_amounts(ax, layout, flow, capacities, ends="st"))
        return seen(figure)

    targets, keys = drawn(3, 2)
    assert (targets["arc s→a"], targets["vertex a"]) == ("3/2", "+1")
    assert keys == ["flow", "outside its limits", "out of balance"]
    assert drawn(2, 2)[1] == ["flow"]


def test_a_failed_check_draws_the_answer_and_not_only_the_case():
    leaves = Exercise(lambda: [(nx.path_graph(3),)], expect(lambda G: {0, 2}))
    assert check(lambda G: {0}, leaves).picture.png != check(lambda G: {1}, leaves).picture.png
    same = Exercise(lambda: [(np.eye(2),)], expect(lambda M: M))
    assert check(lambda M: -M, same).picture.png != check(lambda M: M + 1, same).picture.png
