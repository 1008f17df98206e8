import copy

import networkx as nx
import pytest

import algograph_core as ag
from algograph_course.classroom import GraphEditor
from tests.classroom.widgets.test_widgets import stepper


def edit(editor, change):
    drawing = copy.deepcopy(editor._view.state["drawing"])
    change(drawing)
    editor._answer({"type": "edit", "drawing": drawing})
    assert not editor._view.state.get("alert")


def network():
    G = nx.DiGraph(source=0, sink=(1, 2), name="mine")
    G.add_nodes_from([(0, {"pos": (0.1, 0.7), "age": 3}), ((1, 2), {"pos": (5.0, 1 / 3)})])
    G.add_edge(0, (1, 2), capacity=1 / 3, cost=4)
    G.add_edge((1, 2), 0, capacity=2)
    return G


def test_an_untouched_graph_comes_back_exactly():
    assert nx.utils.graphs_equal(GraphEditor(network()).graph, network())


def test_a_drag_moves_one_vertex_and_up_is_up():
    editor = GraphEditor(network())
    edit(editor, lambda drawing: drawing["vertices"][0].update(y=20))
    pos = nx.get_node_attributes(editor.graph, "pos")
    assert pos[1, 2] == (5.0, 1 / 3)
    assert pos[0][0] == pytest.approx(0.1, abs=0.01)
    assert pos[0][1] > 0.7


def test_opposite_arcs_add_up_when_directions_are_dropped():
    editor = GraphEditor(network())
    edit(editor, lambda drawing: drawing.update(directed=False))
    assert editor.graph[0][1, 2]["capacity"] == 2 + 1 / 3


def test_a_stepper_follows_the_editor():
    editor = GraphEditor(nx.path_graph(2))
    widget = stepper().on(editor)
    edit(editor, lambda drawing: drawing["vertices"].append({"id": 2, "name": "2", "x": 9, "y": 9}))
    assert list(widget.scene.graph) == [0, 1, 2]


def test_parallel_edges_are_refused_rather_than_lost():
    with pytest.raises(ag.InputError, match="not MultiGraph"):
        GraphEditor(nx.MultiGraph([(0, 1), (0, 1)]))
