"""The matching methods by name. Each takes a graph and a run, and returns mates and a barrier."""

from collections.abc import Callable

from algograph_core._types import IntArray

METHODS: dict[str, Callable[..., tuple[IntArray, IntArray]]] = {}
