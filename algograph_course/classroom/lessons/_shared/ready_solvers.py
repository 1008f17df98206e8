"""An audit for the exercises that build an interior point method, and so may call no other."""

from collections import Counter

from . import kit

# By a function that each family of solvers calls, and that no student's helper is named after.
_SOLVERS = {
    "build_residual_network": "networkx",
    "network_simplex": "networkx",
    "hopcroft_karp_matching": "networkx",
    "max_weight_matching": "networkx",
    "linprog": "SciPy",
    "milp": "SciPy",
    "index_network": "the library",
    "maximum_b_matching": "the library",
}


def solvers_among(calls: Counter[str]) -> list[str]:
    return [f"a solver from {owner}" for name, owner in _SOLVERS.items() if calls[name]]


def handed_over(work: kit.Work) -> str | None:
    if work.error is None and (used := solvers_among(work.calls)):
        return f"Your function hands the work to {used[0]}. Build your own."
    return None
