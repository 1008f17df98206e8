"""Mądry's short steps on D, the larger case of Wykpis's Table 4.3. It takes minutes."""

from algograph_core.graphs.families.generators import random_network
from algograph_course.classroom.lessons.race._entrants import flow_value, our_flow
from benchmarks.harness.measure import Series
from benchmarks.harness.report import Section, standings
from benchmarks.harness.settings import Settings


def run(settings: Settings) -> Section:
    series = Series([our_flow("madry", "madry, one run", precondition=False)], flow_value, 0)
    series.race(random_network(4, 5, largest=1, directed=False))
    results = series.race(random_network(*settings.dense, largest=2, directed=False))
    yield standings("madry on D, capacities 1 or 2, not preconditioned", results)
