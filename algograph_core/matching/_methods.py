"""The matching methods by name. Each takes a graph and a run, and returns mates and a barrier."""

from collections.abc import Callable

from algograph_core._types import IntArray
from algograph_core.matching.blossom import blossom

METHODS: dict[str, Callable[..., tuple[IntArray, IntArray]]] = {
    "blossom": blossom,
}
