"""Drawing, widgets, exercises and timing for the notebooks.

``pictures/`` draws, ``widgets/`` makes a picture answer, ``exercises/`` checks a student's code,
``_watching/`` follows it, and ``lessons/`` has what belongs to one lecture. Start at
``widgets/explorer.py``.

Once this is imported, a result on the last line of a cell draws itself.
"""

from algograph_core._moved import forward
from algograph_course.classroom._watching.lens import Lens, Moment, Role, claim
from algograph_course.classroom.exercises import Exercise, Verdict, check, expect, small_graphs
from algograph_course.classroom.pictures._targets import spot
from algograph_course.classroom.pictures.drawing import draw_graph
from algograph_course.classroom.pictures.figures import Picture, canvas, heading, key, picture
from algograph_course.classroom.pictures.graph_pictures import draw
from algograph_course.classroom.pictures.layout import Layout, lay_out
from algograph_course.classroom.pictures.matchings import draw_matching
from algograph_course.classroom.pictures.matrices import draw_matrix, mark_block
from algograph_course.classroom.pictures.networks import draw_flow
from algograph_course.classroom.results import show
from algograph_course.classroom.source import show_source
from algograph_course.classroom.tables import table
from algograph_course.classroom.timing import growth_plot, timing_plot
from algograph_course.classroom.widgets._editor import GraphEditor
from algograph_course.classroom.widgets._watch import watch
from algograph_course.classroom.widgets._your_move import Game, IllegalMove, Move, YourMove
from algograph_course.classroom.widgets.explorer import Explorer, Frame, choice, slider, switch
from algograph_course.classroom.widgets.stepper import Scene, Stepper

__all__ = [
    "Exercise",
    "Explorer",
    "Frame",
    "Game",
    "GraphEditor",
    "IllegalMove",
    "Layout",
    "Lens",
    "Moment",
    "Move",
    "Picture",
    "Role",
    "Scene",
    "Stepper",
    "Verdict",
    "YourMove",
    "canvas",
    "check",
    "choice",
    "claim",
    "draw",
    "draw_flow",
    "draw_graph",
    "draw_matching",
    "draw_matrix",
    "expect",
    "growth_plot",
    "heading",
    "key",
    "lay_out",
    "mark_block",
    "picture",
    "show",
    "show_source",
    "slider",
    "small_graphs",
    "spot",
    "switch",
    "table",
    "timing_plot",
    "watch",
]
__getattr__ = forward("algograph_core.classroom")
