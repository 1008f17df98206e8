"""Our flow methods from a networkx graph, on D with capacities 1 or 2."""

from algograph_core.graphs.families.generators import random_network
from algograph_course.classroom.lessons.race._entrants import FLOW_PEERS, flow_value, our_flow
from benchmarks.harness.measure import race, ratio
from benchmarks.harness.report import Section, Target, grid
from benchmarks.harness.settings import Settings


def run(settings: Settings) -> Section:
    entrants = [*map(our_flow, ["push-relabel", "electrical"]), *FLOW_PEERS]
    races = {}
    for name, directed in ("D", False), ("D, directed", True):
        G = random_network(*settings.dense, largest=2, directed=directed)
        races[name] = race(entrants, G, flow_value(G), settings.budget)
    note = "Ours start from the networkx graph. The directed graph has as many arcs as D has edges."
    yield grid("Maximum flow on D, capacities 1 or 2", "graph", races, note)
    for method, must, aim in ("push-relabel", 10, None), ("electrical", 1, 3):
        speed = ratio(races["D"], "networkx", method)
        yield Target(f"{method} on D: speed over networkx", speed, "≥", must, aim)
