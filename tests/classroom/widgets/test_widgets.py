from dataclasses import replace
from xml.etree import ElementTree

import networkx as nx
import pytest

import algograph_core as ag
from algograph_core.trace import Invariant, Step, Trace
from algograph_course.classroom import (
    Explorer,
    Frame,
    Stepper,
    canvas,
    draw_graph,
    draw_matrix,
    lay_out,
    slider,
    switch,
)


def walk(G, backwards=False):
    order = list(G)[:: -1 if backwards else 1]
    steps = [
        Step(f"At {v}.", [Invariant("<place>", i, "<", 2)], {"at": i}, number=i)
        for i, v in enumerate(order)
    ]
    return Trace(steps, len(steps))


def draw_walk(scene, step):
    figure, (ax,) = canvas(height=1)
    draw_graph(ax, scene.layout, fill={step.state["at"]: "red"})
    return figure


def stepper(record=walk):
    graphs = {"long": nx.path_graph(4), "short": nx.path_graph(["<b>x</b>", "$a_$"])}
    return Stepper("Walk", graphs, record, draw_walk, backwards=switch("Backwards"))


def shown(widget):
    return widget._view.state["frame"]


def test_the_browser_can_fetch_every_step_of_the_run():
    widget = stepper()
    frames = [
        widget._answer({"type": "frames", "run": widget._view.state["run"], "steps": [k]})[
            "frames"
        ][str(k)]
        for k in range(widget._view.state["count"])
    ]
    assert [frame["caption"] for frame in frames] == ["At 0.", "At 1.", "At 2.", "At 3."]
    assert frames[0] == shown(widget)
    assert frames[1]["invariants"] == [["holds", "<place>", "1 < 2"]]
    assert frames[3]["invariants"] == [["broken", "<place>", "3, but should be < 2"]]


def test_a_request_for_a_run_that_was_left_gets_no_frames():
    widget = stepper()
    run = widget._view.state["run"]
    widget._answer({"type": "set", "name": "graph", "index": 1})
    assert widget._answer({"type": "frames", "run": run, "steps": [3]}) is None


def test_another_graph_starts_from_its_first_step_and_its_labels_stay_text():
    widget = stepper()
    widget.controls["step"].value = 3
    widget.controls["graph"].value = "short"
    assert (widget.controls["step"].value, widget.controls["step"].max) == (0, 1)
    svg = ElementTree.fromstring(f"<svg>{''.join(shown(widget)['blocks'][0])}</svg>")
    assert {element.tag for element in svg.iter()} == {"svg", "path", "text"}
    assert [text.text for text in svg.iter("text")] == ["<b>x</b>", "$a_$"]
    assert widget.still().png


def test_widgets_share_no_state():
    one, other = stepper(), stepper()
    before = shown(other)
    one.controls["step"].value = 2
    assert shown(other) == before != shown(one)


def test_an_edge_and_its_two_matrix_entries_stand_for_the_same_thing():
    def draw():
        figure, (left, right) = canvas("blank", "blank")
        draw_graph(left, lay_out(nx.path_graph("abc")))
        draw_matrix(right, [[0, 1, 0], [-1, 0, 2], [0, -2, 0]], rows="abc")
        return Frame(figure)

    targets = {
        name: (tip, subjects[0])
        for _, _, name, tip, subjects, _ in shown(Explorer("T", draw))["targets"]
    }
    same = {
        name: tip for name, (tip, subject) in targets.items() if subject == targets["edge b–c"][1]
    }
    assert same == {"edge b–c": "", "row b, column c": "2", "row c, column b": "−2"}


def test_a_stepper_takes_a_graph_of_ones_own_and_keeps_its_old_one_if_that_fails():
    def record(G, backwards):
        if len(G) == 3:
            raise ag.InputError("Not three.")
        return walk(G)

    widget = stepper(record).on(nx.path_graph("xy"))
    assert shown(widget)["caption"] == "At x."
    with pytest.raises(ag.InputError, match="Not three"):
        widget.on(nx.path_graph(3))
    assert list(widget.scene.graph) == ["x", "y"]
    with pytest.raises(ag.InputError, match="networkx graph, not list"):
        widget.on([(0, 1)])


def test_frames_cover_every_graph_option_and_step():
    captions = [frame.caption for frame in stepper().frames()]
    assert len(captions) == 2 * (4 + 2)
    assert captions[4] == "At 3."


def test_a_thinned_trace_says_so():
    widget = stepper(lambda G, backwards: replace(walk(G), total=99))
    assert "of 99" in shown(widget)["caption"]


def test_a_refusal_is_shown_in_the_widget():
    def draw(p):
        return Frame(canvas(height=1)[0], str(ag.PrimeField(p).p))

    widget = Explorer("Primes", draw, p=slider("p", [3, 4]))
    widget.controls["p"].value = 4
    assert "must be prime" in widget._view.state["alert"]
