"""Run as a process of its own: make each call under ``ulimit -v``, and print how it ended."""

import json
from pathlib import Path

import networkx as nx
import numpy as np
from scipy import sparse

import algograph_core as ag
from algograph_core.matching.algebraic.elementary import canonical_partition

ROOM = 200_000_000
F = ag.PrimeField()


def skew(n, dtype):
    upper = sparse.eye_array(n, k=1, dtype=dtype, format="csr")
    return upper - upper.T


def board(side):
    return nx.grid_2d_graph(side, side)


def weighted_clique(n):
    G = nx.complete_graph(n)
    nx.set_edge_attributes(G, {(u, v): u * v % 101 for u, v in G.edges}, "weight")
    return G


def current(n, solver):
    return ag.electrical_flow(nx.path_graph(n), 0, 1, solver=solver)


# Each call, and the size at which it does not fit. At size 4 they all do.
CALLS = {
    "sampling": (lambda n: ag.random_perfect_matching(board(n)), 80),
    "counting": (lambda n: ag.count_perfect_matchings(board(n)), 120),
    "exact matching": (lambda n: ag.exact_matching(weighted_clique(n), 6 if n == 4 else 999), 60),
    "Pfaffian of floats": (lambda n: ag.pfaffian(skew(n, float)), 4000),
    "Pfaffian of complex numbers": (lambda n: ag.pfaffian(skew(n, complex)), 4000),
    "Pfaffian of integers": (lambda n: ag.pfaffian(skew(n, int)), 4000),
    "Pfaffian of lists": (lambda n: ag.pfaffian([[0.0] * n] * n), 4000),
    "Pfaffian in a field": (lambda n: ag.pfaffian(skew(n, int), field=F), 40_000),
    "inverse": (lambda n: F.inverse(skew(n, int)), 4000),
    "outer product": (lambda n: F.matmul(np.ones((n, 1)), np.ones((1, n))), 4000),
    "null space": (lambda n: F.null_space(np.ones((1, n))), 4000),
    "solution": (lambda n: F.solve(np.ones((1, n)), np.ones((1, n))), 4000),
    "Woodbury": (lambda n: ag.woodbury(sparse.eye_array(n), np.ones(n), np.ones(n)), 4000),
    "dense matching": (lambda n: ag.maximum_matching(nx.path_graph(n), method="gaussian"), 2000),
    "Gallai–Edmonds": (lambda n: ag.gallai_edmonds(nx.path_graph(n)), 2000),
    "canonical partition": (lambda n: canonical_partition(nx.path_graph(n)), 2000),
    "Tutte matrix": (lambda n: ag.random_tutte_matrix(nx.path_graph(n)), 4000),
    "dense Laplacian": (lambda n: current(n, "dense"), 4000),
}


def outcome(call, argument):
    try:
        call(argument)
    except (ag.AlgographError, MemoryError) as error:
        return f"{type(error).__name__}: {error}"
    return "answered"


def main():
    import resource

    for call, _ in CALLS.values():
        call(4)  # compiles before the limit is set
    used = 1024 * int(Path("/proc/self/status").read_text().split("VmSize:")[1].split()[0])
    resource.setrlimit(resource.RLIMIT_AS, (used + ROOM, resource.getrlimit(resource.RLIMIT_AS)[1]))
    ends = {name: [outcome(call, 4), outcome(call, n)] for name, (call, n) in CALLS.items()}
    # Two integers of 300 kB, shared by all the entries until each gets a copy of its own.
    values = np.array([0, 1 << 2_400_000, -1 << 2_400_000], object)
    signs = np.sign(np.subtract.outer(range(40), range(40)))
    ends["long integers"] = outcome(ag.pfaffian, values[signs])
    print(json.dumps(ends))


if __name__ == "__main__":
    main()
