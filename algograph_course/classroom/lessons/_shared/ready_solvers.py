"""The audit for an exercise that is to build an algorithm, and so may not call a finished one."""

from collections import Counter
from collections.abc import Mapping

from . import kit

# The library's, networkx's and SciPy's. networkx's flow methods all build a residual network.
_SOLVERS = {
    *("maximum_matching", "maximum_b_matching", "gallai_edmonds", "allowed_submatching"),
    *("count_perfect_matchings", "perfect_matching_weights", "exact_matching"),
    *("optimal_assignment", "maximum_flow", "approximate_maximum_flow"),
    *("minimum_cost_flow", "max_weight_matching", "hopcroft_karp_matching", "eppstein_matching"),
    *("minimum_weight_full_matching", "to_vertex_cover", "maximum_flow_value", "minimum_cut"),
    *("minimum_cut_value", "build_residual_network", "network_simplex", "capacity_scaling"),
    *("linprog", "milp"),
}


def solvers_among(calls: Counter[str]) -> list[str]:
    """In the order of their first calls. A student's own helper may share a name with one."""
    return [name for name in calls if name in _SOLVERS and calls[name] > calls[f"own {name}"]]


def handed_over(
    work: kit.Work,
    advice: str = "The exercise is to do it yourself.",
    also: Mapping[str, str] | None = None,
) -> str | None:
    """``also`` has further functions that may not be called, each with what to call it."""
    used = [shown for name, shown in (also or {}).items() if work.calls[name]]
    used += solvers_among(work.calls)
    if work.error is None and used:
        return f"Your function hands the work to {used[0]}. {advice}"
    return None
