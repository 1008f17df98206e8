"""The matching methods by name. Each takes a graph and a run, and returns mates and a barrier."""

from collections.abc import Callable

from algograph_core._types import IntArray
from algograph_core.matching.blossom import blossom
from algograph_core.matching.gaussian import gaussian

METHODS: dict[str, Callable[..., tuple[IntArray, IntArray]]] = {
    "blossom": blossom,
    "gaussian": gaussian,
}
