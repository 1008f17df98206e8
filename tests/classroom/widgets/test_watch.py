import sys
from collections import defaultdict
from functools import cache

import networkx as nx
import numpy as np
import pytest

import algograph_core as ag
from algograph_core.trace import Invariant
from algograph_course.classroom import Lens, watch

SUM = Lens(("jars",), invariants=lambda now: [Invariant("sum", sum(now["jars"]), "==", 6)])


def pour(leak=0):
    jars = [6, 0]
    while jars[0]:
        jars[0] -= 2
        jars[1] += 2 - leak * (jars[0] == 2)
        unwatched = jars[0]
    return unwatched


def packets(widget):
    return [widget._packet(frame) for frame in widget.frames()]


def marked(widget, packet):
    return "".join(text for _, text in widget._view.state["listing"][packet["line"]][1]).strip()


def test_each_change_is_a_step_on_the_line_that_made_it():
    widget = watch(pour, lens=SUM)
    steps = packets(widget)
    assert [step["variables"][0][1] for step in steps[:3]] == ["[6, 0]", "[4, 0]", "[4, 2]"]
    assert [marked(widget, step)[:10] for step in steps[:3]] == [
        "jars = [6,",
        "jars[0] -=",
        "jars[1] +=",
    ]
    assert steps[-1]["caption"] == "pour returns 0."


def test_an_invariant_may_fail_in_the_middle_of_a_round():
    statuses = [step["invariants"][0][0] for step in packets(watch(pour, lens=SUM))]
    assert statuses == ["holds", *["pending", "holds"] * 3, "holds"]


def test_it_stops_and_opens_at_the_first_round_that_ends_broken():
    widget = watch(pour, 1, lens=SUM)
    last = widget._view.state["frame"]
    assert last["variables"][0][1] == "[2, 3]"
    assert last["invariants"] == [["broken", "sum", "5, but should be = 6"]]
    assert last["faulty"]
    assert "fails in round 2. Look at lines 3–5" in last["caption"]
    assert widget.controls["step"].value == len(widget.scene.trace) - 1


def test_setting_up_and_inner_loops_are_not_rounds():
    def share():
        jars = [0, 0]
        for i in range(2):
            jars[i] = 3
        while jars[0]:
            for i, change in enumerate((-1, 1)):
                jars[i] += change

    assert watch(share, lens=SUM).scene.trace[-1].caption == "share returns None."
    inner = Lens(SUM.variables, invariants=SUM.invariants, inner=True)
    assert "fails in round 1" in watch(share, lens=inner).frame().caption


def move(jars):
    jars[0] -= 1
    jars[1] += 1


def test_it_follows_the_students_helpers_under_the_students_names():
    def mine():
        cups = [6, 0]
        while cups[0] > 5:
            move(cups)

    widget = watch(mine, lens=SUM, names={"jars": "cups"})
    assert [marked(widget, step) for step in packets(widget)][1:3] == [
        "jars[0] -= 1",
        "jars[1] += 1",
    ]
    assert "needs pots" in watch(mine, lens=Lens(["pots"])).frame().caption
    with pytest.raises(ag.InputError, match="no variable 'jar'"):
        watch(mine, lens=SUM, names={"jar": "cups"})


def test_recursion_shows_the_innermost_call():
    @cache
    def factorial(n):
        return (n and n * factorial(n - 1)) or 1

    trace = watch(factorial, 3).scene.trace
    assert [step.state["now"]["n"] for step in trace][:4] == [3, 2, 1, 0]
    assert trace[-1].caption == "factorial returns 6."


def test_with_no_lens_any_function_is_shown_and_its_arguments_are_left_alone():
    def search(G, s):
        depth, tree, seen = defaultdict(lambda: 0), [], np.eye(2)
        for u, v in nx.bfs_edges(G, s):
            depth[v] = depth[u] + 1
            tree.append((u, v))
        G.clear()
        yield from (seen.size, len(tree))

    G, before = nx.path_graph("abc"), sys.gettrace()
    steps = packets(watch(search, G, "a"))
    assert steps[-1]["caption"] == "search returns [4, 2]."
    assert [text for text, _ in steps[-1]["key"]] == ["in tree", "u, v"]
    assert len(G) == 3
    assert sys.gettrace() is before


def test_an_error_ends_the_run_on_its_line():
    def divide():
        print("about to")
        x = 0
        return 1 / x

    widget = watch(divide)
    last = widget._view.state["frame"]
    assert marked(widget, last) == "return 1 / x"
    assert "raised ZeroDivisionError" in last["caption"]
    assert "It printed: about to" in last["caption"]


def test_an_endless_loop_is_stopped():
    def count():
        i = 0
        while True:
            i += 1

    assert "The loop at line 3 makes no progress" in watch(count).frame().caption


def test_a_stub_is_not_attempted_and_a_builtin_is_refused():
    def stub(G):
        raise NotImplementedError

    assert watch(stub, nx.path_graph(2), lens=SUM).status == "not attempted"
    with pytest.raises(ag.InputError, match="written in Python"):
        watch(len, [])
