"""A half-eliminated circuit, ``k[u][v]``, and what should be true of it."""

from itertools import combinations
from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray

from .._shared import kit

Conductances = dict[Any, dict[Any, float]]


def conductances(G: nx.Graph) -> Conductances:
    return {u: {v: G[u][v].get("conductance", 1) for v in G[u]} for u in G}


def eliminate(k: Conductances, v: Any) -> int:
    """Turn the star at v into a mesh, and count the mesh's edges."""
    star = k.pop(v)
    for u in star:
        del k[u][v]
    total = sum(star.values())
    for i, j in combinations(star, 2):
        k[i][j] = k[j][i] = k[i].get(j, 0) + star[i] * star[j] / total
    return len(star) * (len(star) - 1) // 2


def laplacian(k: Conductances, vertices: list[Any]) -> FloatArray:
    A = np.array([[k.get(u, {}).get(v, 0) for v in vertices] for u in vertices], dtype=float)
    return np.diag(A.sum(axis=1)) - A


def changed_resistance(G: nx.Graph, k: Conductances) -> tuple[Any, Any, float, float] | None:
    """The two vertices left whose effective resistance has changed most, from what and to what."""
    left, kept = list(k), [list(G).index(v) for v in k]
    before = _resistances(laplacian(conductances(G), list(G)))[np.ix_(kept, kept)]
    after = _resistances(laplacian(k, left))
    i, j = divmod(int(abs(after - before).argmax()), len(left))
    if abs(after - before)[i, j] <= 1e-6 * before.max() + 1e-12:
        return None
    return left[i], left[j], before[i, j], after[i, j]


def same_resistances(G: nx.Graph, k: Conductances) -> kit.Invariant:
    faults = []
    if changed := changed_resistance(G, k):
        faults.append("between {} and {} it was {:.4g}, and is now {:.4g}".format(*changed))
    return kit.claim("The vertices left keep their effective resistances", faults, about=["k"])


def _resistances(L: FloatArray) -> FloatArray:
    inverse = np.linalg.pinv(L, 1e-13, hermitian=True)
    return inverse.diagonal()[:, None] + inverse.diagonal() - 2 * inverse
