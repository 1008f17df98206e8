"""A network as arrays, and the points of its central path, for the pictures and the judges."""

from typing import Any

import networkx as nx
import numpy as np

from algograph_core._types import FloatArray


def arrays(G: nx.DiGraph) -> tuple[FloatArray, FloatArray, FloatArray, FloatArray]:
    """The incidence matrix, the capacities, the costs and the demands."""
    c, w = (np.array([x for *_, x in G.edges(data=key)], float) for key in ("capacity", "weight"))
    d = np.array([x for _, x in G.nodes(data="demand")], float)
    return nx.incidence_matrix(G, oriented=True).toarray(), c, w, d


def bound(G: nx.DiGraph, price: Any) -> float:
    """The lower bound that prices, in the order of the vertices, give."""
    N, c, w, d = arrays(G)
    return float(d @ price + c @ np.minimum(w - N.T @ price, 0))


def central_point(G: nx.DiGraph, mu: float, start: Any = None) -> tuple[FloatArray, FloatArray]:
    """The flow and the prices, by damped Newton steps on the prices from ``start``."""
    N, c, w, d = arrays(G)
    price = np.zeros(len(G)) if start is None else start
    while True:
        rc = (w - N.T @ price) * c
        flow = 2 * mu * c / (rc + 2 * mu + np.hypot(rc, 2 * mu))
        if np.abs(unmet := d - N @ flow).max() < 1e-9:
            return flow, price - price.min()
        resistance = mu / flow**2 + mu / (c - flow) ** 2
        rise = np.linalg.lstsq((N / resistance) @ N.T, unmet)[0]
        price = price + rise / (1 + np.sqrt(abs(unmet @ rise) / mu))
