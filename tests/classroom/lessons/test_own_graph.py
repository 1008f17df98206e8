"""Notebook 17: the upload, the editor, and the mistakes that its projects must catch."""

import datetime
import gzip
import html
import itertools

import networkx as nx
import numpy as np
import pytest

from algograph_core import maximum_flow, maximum_matching
from algograph_course.classroom import Move, check
from algograph_course.classroom.lessons import own_graph as lesson
from algograph_course.classroom.lessons.own_graph._standings import League
from tests.course.notebooks import altered, lecture


def upload(bench, name, data):
    file = {"name": name, "type": "", "size": len(data), "content": memoryview(data)}
    now = datetime.datetime.now(datetime.UTC)
    bench.upload.set_trait("value", [file | {"last_modified": now}])


def shown(widget):
    """As markup. The front end sets the caption as text."""
    frame = widget._view.state["frame"]
    drawn = "".join(element for block in frame["blocks"] for element in block)
    return html.escape(frame["caption"]) + drawn + widget._details.value


def test_an_upload_is_solved_and_a_refusal_can_be_settled():
    bench = lesson.FileWorkbench()
    upload(bench, "mine.csv.gz", gzip.compress(b"a;b;1.500\n"))
    assert bench.result is None
    assert "mine.csv.gz, line 1" in shown(bench)
    bench.controls["decimal"].value = ","
    assert bench.result.value == 1500

    upload(bench, "mine.csv.gz", b"a,b,2.5\n")  # corrected: the old setting must not linger
    assert bench.result.value == 2.5
    assert "The sink is b" in shown(bench)


def test_advice_can_be_pasted_into_the_boxes():
    bench = lesson.FileWorkbench()
    bench.controls["file"].value = "numbered.csv"
    assert "endpoints=(1, 2)" in shown(bench)
    bench.controls["endpoints"].value = "(1, 2)"
    assert bench.result.value == 6
    bench.controls["sink"].value = "20"
    assert bench.result.sink == 20


def test_a_column_can_be_left_out_of_an_upload():
    bench = lesson.FileWorkbench()
    upload(bench, "mine.csv", b"from,to,capacity,size\na,b,2,7\n")
    bench.controls["ignore"].value = "['capacity']"
    assert bench.result.value == 7


def test_labels_and_file_names_stay_text_in_messages_and_summaries():
    bench = lesson.FileWorkbench()
    upload(bench, "<i>.csv", b"a,b,<b>x</b>\n")
    assert "&lt;i&gt;.csv" in shown(bench)
    star = "".join(f"<b>x</b>,v{i},1\n" for i in range(500))
    upload(bench, "star.csv", star.encode())
    assert "Too large to draw" in shown(bench)
    assert "&lt;b&gt;x&lt;/b&gt;" in shown(bench)
    assert "<b>x</b>" not in shown(bench)


def test_the_editor_solves_again_after_each_change():
    editor = lesson.GraphEditor()

    def press(button, u="", v="", capacity=""):
        editor.tail.value, editor.head.value, editor.capacity.value = u, v, capacity
        editor.buttons[button].click()
        return editor.result and editor.result.value

    assert editor.result.value == 6
    assert press("Set edge", "a", "d", "2") == 8
    assert press("Set edge", "a", "d", "-1") == 8
    assert press("Remove edge", "a", "c") == 5
    assert press("Remove vertex", "d") == 1
    assert press("Clear") is None
    assert press("Set edge", "$a_$", "50%", "2.5") == 2.5
    assert press("Set edge", "50%", "$a_$", "1") == 2.5
    editor.controls["directed"].value = False
    assert editor.result.value == 3.5


def test_giving_everyone_their_quickest_job_is_not_an_assignment():
    def each_alone(hours):
        return max(hours.min(axis=0).max(), hours.min(axis=1).max())

    assert check(each_alone, lesson.BEST_DEADLINE).status == "failed"


def test_a_tiling_must_cover_squares_that_have_no_neighbour():
    def forgetful(squares):
        G = nx.Graph(nx.grid_2d_graph(8, 8).subgraph(squares).edges)
        result = maximum_matching(G)
        return result.edges if 2 * result.size == len(G) else None

    assert check(forgetful, lesson.TILE).status == "failed"


def test_painting_the_marked_pixels_is_not_enough():
    def painted(image, price, inside, outside):
        image[inside], image[outside] = 100, 0
        G = nx.DiGraph(nx.grid_2d_graph(*image.shape))
        nx.set_edge_attributes(G, price, "capacity")
        for pixel, b in np.ndenumerate(image):
            G.add_weighted_edges_from([("s", pixel, b), (pixel, "t", 100 - b)], "capacity")
        return maximum_flow(G, "s", "t").source_side - {"s"}

    verdict = check(painted, lesson.SEGMENT)
    assert "which is marked as inside" in verdict.message


def test_a_guess_that_could_change_the_answer_stands_beside_it_and_can_be_settled():
    bench = lesson.FileWorkbench()
    bench.controls["method"].value = "matching by blossom"
    upload(bench, "sides.csv", b"worker,job\n1,1\n2,2\n3,3\n1,2\n")
    assert "bipartite=True" in shown(bench)
    bench.controls["bipartite"].value = True
    assert bench.result.size == 3

    bench.controls["method"].value = "flow by push-relabel"
    upload(bench, "unit.csv", b"s,a\ns,b\na,t\nb,t\n")
    bench.controls["default_capacity"].value = "1"
    assert bench.result.value == 2


def test_the_sketchpad_says_what_a_flow_still_needs():
    assert "6" in lesson.sketchpad().frame().caption
    assert "make it the source" in lesson.sketchpad(nx.path_graph(2)).frame().caption


def test_two_opposite_corners_spoil_the_board():
    widget = lesson.floor_game()
    assert "they tile the board" in widget.frame().caption
    widget.play(Move("spot", (0, 0)))
    widget.play(Move("spot", (7, 7)))
    assert "2 squares must stay bare" in widget.frame().caption


@pytest.mark.parametrize("deadline", range(1, 9))
def test_the_lectures_code_assigns_everyone_or_names_a_crowd(deadline):
    assigned, crowd, jobs = lecture("17").assign_or_explain(lesson.HOURS, deadline)
    assert (len(assigned) == 5) == (deadline >= 5)
    assert len(assigned) == 5 or len(jobs) < len(crowd)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("wins[rival] > best", "wins[rival] >= best"),
        ("best - wins[rival]", "best"),
        ("if team in pair", "if False"),
    ],
)
def test_an_altered_league_is_rejected(old, new):
    assert check(altered(lecture("17").rivals, old, new), lesson.RIVALS).status == "failed"


def test_a_league_has_an_obstacle_just_when_some_group_has_more_games_than_room():
    for case in list(lesson.RIVALS.cases())[:-1]:
        league = League(*case)
        groups = (g for k in range(5) for g in itertools.combinations(league.rivals, k + 1))
        assert bool(league.obstacle()) == any(league.among(g) > league.room(g) for g in groups)


def test_trying_every_group_does_not_pass_for_a_flow():
    def rivals(*case):
        league = League(*case)
        sizes = range(1, len(league.wins))
        groups = (g for k in sizes for g in itertools.combinations(league.rivals, k))
        return next((set(g) for g in groups if league.among(g) > league.room(g)), None)

    assert "One flow tries them all" in check(rivals, lesson.RIVALS, seconds=0.3).message
