from dataclasses import replace

import networkx as nx

import algograph_core as ag
from algograph_core.classroom import Explorer, Frame, Stepper, canvas, draw_graph, slider, switch
from algograph_core.trace import Invariant, Step, Trace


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
    *_, image, text = widget.box.children
    return bytes(image.value), text.value


def test_the_buttons_move_one_step_and_stop_at_the_ends():
    widget = stepper()
    _, back, forward, _ = widget.box.children[2].children
    first = shown(widget)
    back.click()
    assert shown(widget) == first
    for _ in range(9):
        forward.click()
    image, text = shown(widget)
    assert image != first[0]
    assert "At 3." in text
    assert "broken" in text
    assert "broken" not in first[1]


def test_another_graph_starts_from_its_first_step_and_its_labels_stay_text():
    widget = stepper()
    widget.controls["step"].value = 3
    widget.controls["graph"].value = "short"
    assert (widget.controls["step"].value, widget.controls["step"].max) == (0, 1)
    assert "At &lt;b&gt;x&lt;/b&gt;." in shown(widget)[1]
    assert "&lt;place&gt;" in shown(widget)[1]
    assert widget.still().png


def test_widgets_share_no_state():
    one, other = stepper(), stepper()
    before = shown(other)
    one.controls["step"].value = 2
    assert shown(other) == before != shown(one)


def test_frames_cover_every_graph_option_and_step():
    captions = [frame.caption for frame in stepper().frames()]
    assert len(captions) == 2 * (4 + 2)
    assert captions[4] == "At 3."


def test_a_thinned_trace_says_so():
    widget = stepper(lambda G, backwards: replace(walk(G), total=99))
    assert "of 99" in shown(widget)[1]


def test_a_refusal_is_shown_in_the_widget():
    def draw(p):
        return Frame(canvas(height=1)[0], str(ag.PrimeField(p).p))

    widget = Explorer("Primes", draw, p=slider("p", [3, 4]))
    widget.controls["p"].value = 4
    assert "must be prime" in shown(widget)[1]
