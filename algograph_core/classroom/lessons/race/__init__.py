"""Notebook 16, the race. Start at ``_races.py``."""

from algograph_core.classroom.lessons.race._exercises import CROSSOVER, INVERSE, MULTIPLICATIONS
from algograph_core.classroom.lessons.race._game import your_move
from algograph_core.classroom.lessons.race._races import (
    flow_race,
    matching_race,
    plot,
    standings,
    times,
)
from algograph_core.classroom.lessons.race._strassen_pictures import price_widget, products_widget
from algograph_core.classroom.lessons.race._thesis_graphs import (
    PROBABILITIES,
    awkward_graph,
    bounded_graph,
    erdos_renyi,
    matchable_graph,
)

__all__ = [
    "CROSSOVER",
    "INVERSE",
    "MULTIPLICATIONS",
    "PROBABILITIES",
    "awkward_graph",
    "bounded_graph",
    "erdos_renyi",
    "flow_race",
    "matchable_graph",
    "matching_race",
    "plot",
    "price_widget",
    "products_widget",
    "standings",
    "times",
    "your_move",
]
