"""What the game and the lenses measure. A cycle maps each of its edges to +1 or −1."""

import math
from collections.abc import Mapping
from typing import Any

from .._shared import kit
from ._flows import Edge, gains


def least_room(flow: Mapping[Edge, Any], cycle: Mapping[Edge, int]) -> Any:
    return min(-sign * flow[edge] % 1 for edge, sign in cycle.items())


def turned(cycle: Mapping[Edge, int]) -> dict[Edge, int]:
    return {edge: -sign for edge, sign in reversed(list(cycle.items()))}


def route(cycle: Mapping[Edge, int]) -> str:
    """The vertices of a cycle, as in s → a → b → s."""
    stops = [str(edge[sign < 0]) for edge, sign in cycle.items()]
    return " → ".join([*stops, stops[0]])


def invariants(flow: Mapping[Edge, Any], start: Mapping[Edge, Any]) -> list[kit.Invariant]:
    """The last edge of ``start`` is the return edge."""
    back = list(start)[-1]
    imbalance = max(map(abs, gains(flow).values()))
    strayed = sum(not math.floor(x) <= flow[e] <= math.ceil(x) for e, x in start.items())
    return [
        kit.Invariant("largest |inflow − outflow|", float(imbalance), "==", 0),
        kit.Invariant("edges past ⌊f⌋ or ⌈f⌉", strayed, "==", 0),
        kit.Invariant("value ≥ first value", float(flow[back]), ">=", float(start[back])),
    ]
