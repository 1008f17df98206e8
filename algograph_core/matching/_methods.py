"""The matching methods by name. Each takes a graph and a run, and returns mates and a barrier."""

from collections.abc import Callable

from algograph_core._types import IntArray
from algograph_core.matching.algebraic.deletion.harvey import harvey
from algograph_core.matching.algebraic.deletion.naive import naive
from algograph_core.matching.algebraic.deletion.rank_two import rank_two
from algograph_core.matching.algebraic.elimination.bipartite import (
    bipartite_gaussian,
    bipartite_lazy,
)
from algograph_core.matching.algebraic.elimination.gaussian import gaussian
from algograph_core.matching.algebraic.elimination.mucha_sankowski import mucha_sankowski
from algograph_core.matching.algebraic.elimination.rabin_vazirani import rabin_vazirani
from algograph_core.matching.combinatorial.blossom import blossom
from algograph_core.matching.combinatorial.hopcroft_karp import hopcroft_karp
from algograph_core.matching.combinatorial.random_walk import random_walk

METHODS: dict[str, Callable[..., tuple[IntArray, IntArray]]] = {
    "blossom": blossom,
    "gaussian": gaussian,
    "hopcroft-karp": hopcroft_karp,
    "random-walk": random_walk,
    "naive": naive,
    "rank-two": rank_two,
    "harvey": harvey,
    "rabin-vazirani": rabin_vazirani,
    "bipartite-gaussian": bipartite_gaussian,
    "bipartite-lazy": bipartite_lazy,
    "mucha-sankowski": mucha_sankowski,
}
