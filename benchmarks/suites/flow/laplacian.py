"""An electrical flow across a large grid of very unequal conductances, beside SuperLU."""

from functools import partial

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import splu

import algograph_core as ag
from algograph_core._types import FloatArray, IntArray
from algograph_course.classroom.lessons.race._entrants import Call, Entrant
from benchmarks.harness.measure import race, ratio
from benchmarks.harness.report import Section, Target, standings
from benchmarks.harness.settings import Settings

_TOLERANCE = 1e-6  # potentials in float64 cannot show much less, with this spread

ELECTRICAL_FLOW = Entrant(
    "electrical_flow",
    lambda A: partial(ag.electrical_flow, A, 0, A.shape[0] - 1),
    lambda A, result: obeys_kirchhoff(A, result.vertex_potentials),
)


def run(settings: Settings) -> Section:
    side = settings.pick(1000, 12)
    peers = [
        Entrant("SuperLU, defaults", _superlu, obeys_kirchhoff, "scipy"),
        Entrant("SuperLU, symmetric", partial(_superlu, symmetric=True), obeys_kirchhoff, "scipy"),
    ]
    A = weighted_grid(side)
    results = race([ELECTRICAL_FLOW], A, True, settings.budget)
    race(peers, weighted_grid(10), True, 0)
    results |= race(peers, A, True, settings.budget, patient=False)
    note = (
        "Conductances are spread over 10^8. SuperLU is given the grounded Laplacian. Its symmetric "
        "mode orders by minimum degree and does not pivot."
    )
    yield standings(f"Electrical flow on a {side} × {side} grid", results, note)
    for peer in peers:
        speed = ratio(results, peer.name, ELECTRICAL_FLOW.name)
        yield Target(f"Electrical flow: speed over {peer.name}", speed, "≥", 2, 4)


def weighted_grid(side: int) -> sparse.csr_array:
    """A square grid with random ``conductances``."""
    vertex = np.arange(side * side).reshape(side, side)
    tail = np.concatenate([vertex[:, :-1].ravel(), vertex[:-1].ravel()])
    head = np.concatenate([vertex[:, 1:].ravel(), vertex[1:].ravel()])
    return conductances(side * side, tail, head)


def conductances(n: int, tail: IntArray, head: IntArray) -> sparse.csr_array:
    """The symmetric matrix of a graph whose conductances are log-uniform from 10^-4 to 10^4."""
    conductance = 10 ** np.random.default_rng(0).uniform(-4, 4, len(tail))
    A = sparse.csr_array((conductance, (tail, head)), shape=(n, n))
    return A + A.T


def obeys_kirchhoff(A: sparse.csr_array, potentials: FloatArray) -> bool:
    """Whether the potentials drive one unit from the first vertex to the last."""
    arcs = A.tocoo()
    outflow = np.bincount(arcs.row, arcs.data * (potentials[arcs.row] - potentials[arcs.col]))
    outflow[[0, -1]] -= 1, -1
    return bool(np.abs(outflow).max() < _TOLERANCE)


def _superlu(A: sparse.csr_array, symmetric: bool = False) -> Call:
    L = sparse.csc_matrix(csgraph.laplacian(A))[:-1, :-1]
    demand = np.zeros(L.shape[0])
    demand[0] = 1
    tuned = {
        "permc_spec": "MMD_AT_PLUS_A",
        "diag_pivot_thresh": 0,
        "options": {"SymmetricMode": True},
    }
    return lambda: np.append(splu(L, **(tuned if symmetric else {})).solve(demand), 0)
