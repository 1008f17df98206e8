"""All that a lesson builds with, in one namespace: ``kit.canvas``, ``kit.BLUE``, ``kit.Lens``."""

# ruff: noqa: F401 (every name is here to be used elsewhere)

from algograph_core._words import abridged, counted
from algograph_core.trace import Invariant, Step, Trace
from algograph_course.classroom import (
    Exercise,
    Explorer,
    Frame,
    Game,
    GraphEditor,
    IllegalMove,
    Layout,
    Lens,
    Moment,
    Move,
    Picture,
    Role,
    Scene,
    Stepper,
    YourMove,
    canvas,
    choice,
    claim,
    draw,
    draw_flow,
    draw_graph,
    draw_matching,
    draw_matrix,
    expect,
    growth_plot,
    heading,
    key,
    lay_out,
    mark_block,
    picture,
    slider,
    small_graphs,
    spot,
    switch,
    table,
)
from algograph_course.classroom._text import escape, legible_on, number, write
from algograph_course.classroom._watching.captions import listed
from algograph_course.classroom._watching.lens import measure
from algograph_course.classroom.exercises._exercise import Work
from algograph_course.classroom.exercises._values import shown
from algograph_course.classroom.palette import (
    BLUE,
    FAINT,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PALE_BLUE,
    PALE_GREEN,
    PALE_ORANGE,
    PAPER,
    PURPLE,
    RED,
    SKY,
    WHITE,
    YELLOW,
)
from algograph_course.classroom.pictures._answers import (
    answer_canvas,
    draw_amounts,
    draw_pairs,
    draw_vertices,
    draw_wrong_entries,
    entries_figure,
    vertices_figure,
)
from algograph_course.classroom.pictures._curves import arcs
from algograph_course.classroom.pictures._looks import CUT_DASHES
from algograph_course.classroom.pictures._targets import square, targets_in
from algograph_course.classroom.results._show import figure_of, report_on
from algograph_course.classroom.tables import Table
from algograph_course.classroom.timing import draw_growth
