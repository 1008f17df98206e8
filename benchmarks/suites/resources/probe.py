"""Measurements that need a new interpreter. ``footprint`` runs this file and reads its output."""

import sys
import time

from benchmarks.harness.memory import process_peak


def first_answer(problem: str) -> float:
    """The seconds from the first import to the first certified answer."""
    start = time.perf_counter()
    import networkx as nx

    import algograph_core as ag

    G = nx.petersen_graph()
    nx.set_edge_attributes(G, 2, "capacity")
    if problem == "matching":
        right = ag.maximum_matching(G).size == 5
    else:
        right = ag.maximum_flow(G, 0, 7).value == 6
    if not right:
        sys.exit(f"The first {problem} was wrong.")
    return time.perf_counter() - start


def dense_matching(method: str, n: int, m: int) -> tuple[float, int]:
    """The seconds that one matching takes, and the peak of the whole process."""
    import algograph_core as ag
    from algograph_core.graphs.families.generators import random_graph

    ag.maximum_matching(random_graph(100, 1000), method=method)
    G = random_graph(n, m)
    start = time.perf_counter()
    size = ag.maximum_matching(G, method=method).size
    seconds, peak = time.perf_counter() - start, process_peak()
    if size != ag.maximum_matching(G).size:
        sys.exit(f"{method} and blossom disagree.")
    return seconds, peak


if __name__ == "__main__":
    if len(sys.argv) == 2:
        print(first_answer(sys.argv[1]))
    else:
        print(*dense_matching(sys.argv[1], int(sys.argv[2]), int(sys.argv[3])))
