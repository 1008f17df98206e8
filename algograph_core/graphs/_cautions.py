"""What to say beside an answer: a certificate is about the graph as read, not as meant.

The reader files its doubts in ``G.graph["doubts"]`` by topic, and each job heeds some topics.
"""

from collections.abc import Iterable
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse

from algograph_core._types import GraphLike

_TOPICS = {
    "matching": ("sides", "graph", "weights"),
    "flow": ("graph", "capacities", "direction"),
    "electrical": ("graph", "resistances"),
}
UNWEIGHTED = "the matching has the most edges, not the best total"


def cautions(G: GraphLike, job: str, *, settled: Iterable[str] = ()) -> list[str]:
    """The guesses and ignored numbers that could change the answer, as sentences.

    ``job`` is "matching", "flow" or "electrical". ``settled`` names topics that cannot matter.

    >>> G = nx.Graph([(0, 1, {"weight": 1}), (1, 2, {"weight": 9})])
    >>> cautions(G, "matching")
    ["The attribute 'weight' was ignored: the matching has the most edges, not the best total."]
    """
    doubts = dict(getattr(G, "graph", {}).get("doubts", {}))
    if isinstance(G, np.ndarray) or sparse.issparse(G):
        doubts = _matrix_doubts(G, job)
    elif job == "matching" and isinstance(G, nx.Graph) and "weights" not in doubts:
        doubts["weights"] = [
            f"The attribute {name!r} was ignored: {UNWEIGHTED}."
            for name in ("weight", "cost")
            if _varies(value for *_, value in G.edges(data=name))
        ]
    topics = [topic for topic in _TOPICS[job] if topic not in settled]
    return [sentence for topic in topics for sentence in doubts.get(topic, ())]


def with_cautions(text: str, sentences: Iterable[str]) -> str:
    """A result's repr, with a line for each caution."""
    return "\nCaution: ".join([text, *sentences])


def _matrix_doubts(M: GraphLike, job: str) -> dict[str, list[str]]:
    doubts, (height, width) = {}, M.shape
    dense = isinstance(M, np.ndarray)
    if dense and width in (2, 3) and height > width and (M[:, :2] > 1).any():
        doubts["graph"] = [
            f"The array was taken as a {height} × {width} matrix. If each row is an edge, pass "
            "data.tolist() to see how to convert it."
        ]
    if job != "matching":
        return doubts
    values = np.asarray(M).ravel() if dense else M.tocoo().data
    values = values[values != 0]
    if len(values) and (values != values[0]).any():
        doubts["weights"] = [f"Each nonzero entry is an edge, whatever its size: {UNWEIGHTED}."]
    if height == width and (M.diagonal().any() or (M.astype(bool) != M.T.astype(bool)).sum()):
        doubts["sides"] = [
            "Row i and column i were taken as one vertex. If the rows and the columns are two "
            "sides, pass bipartite=True."
        ]
    return doubts


def _varies(values: Iterable[Any]) -> bool:
    numbers = (1 if value is None else value for value in values)
    first = next(numbers, None)
    return any((value != first) is not False and np.any(value != first) for value in numbers)
