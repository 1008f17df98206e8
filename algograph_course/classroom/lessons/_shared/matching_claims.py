"""What every lecture that builds a matching asks of the pairs so far."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import networkx as nx

from . import kit


def is_a_matching(G: nx.Graph, pairs: Sequence[tuple[Any, Any]], name: str) -> list[kit.Invariant]:
    """``name`` is the lens's variable that holds the pairs. These hold after every line."""
    uses = Counter(v for pair in pairs for v in pair)
    return [
        kit.claim(
            "Every pair is an edge",
            (f"{u}–{v} is not" for u, v in pairs if not G.has_edge(u, v)),
            about=[name],
            always=True,
        ),
        kit.claim(
            "No vertex is in two pairs",
            (f"{v} is in {count}" for v, count in uses.items() if count > 1),
            about=[name],
            always=True,
        ),
    ]
