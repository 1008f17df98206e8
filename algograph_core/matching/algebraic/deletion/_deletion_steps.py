"""The steps of the methods that test one edge after another."""

from algograph_core._types import FloatArray
from algograph_core.algebra.elimination import eliminate
from algograph_core.matching.algebraic.reductions import PerfectProblem
from algograph_core.trace import Invariant, Step


def naive_test(problem: PerfectProblem, u: int, v: int) -> Step:
    graph, T = problem.graph, problem.T
    edge = f"{graph.name(u)}–{graph.name(v)}"
    caption = (
        f"Keep {edge}: without it, elimination finds T singular."
        if T[u, v]
        else f"Delete {edge}: without it, elimination finds T still invertible."
    )
    full = Invariant("T still has full rank", eliminate(T, problem.F).rank, "==", graph.n)
    return Step(caption, [full], {"graph": graph, "T": T, "edge": (int(u), int(v))})


def rank_two_test(problem: PerfectProblem, u: int, v: int) -> Step:
    caption = edge_caption(problem, problem.T, u, v)
    caption += " N does not change." if problem.T[u, v] else " A rank-two update repairs N."
    state = {"graph": problem.graph, "T": problem.T, "N": problem.N, "edge": (int(u), int(v))}
    return Step(caption, [problem.inverse_invariant(problem.N)], state)


def edge_caption(problem: PerfectProblem, T: FloatArray, u: int, v: int) -> str:
    """Why the test by the inverse deleted or kept uv, given T after it."""
    a, b = problem.graph.name(u), problem.graph.name(v)
    if T[u, v]:
        return f"Keep {a}–{b}: 1 + T[{a}, {b}]·N[{a}, {b}] is 0, so T would be singular without it."
    return f"Delete {a}–{b}: 1 + T[{a}, {b}]·N[{a}, {b}] is not 0, so T stays invertible."


def end_of_pass(problem: PerfectProblem, m: int) -> Step:
    surplus = m - problem.graph.n // 2
    caption = "Every edge has been tested. " + (
        f"The edges left are {surplus} more than a matching has: some test met a zero by chance."
        if surplus
        else "Those that are left form a perfect matching."
    )
    return Step(caption, [], {"graph": problem.graph, "T": problem.T})
