"""The matching methods by name. Each takes a graph and a run, and returns mates and a barrier."""

from collections.abc import Callable

from algograph_core._types import IntArray
from algograph_core.matching.bipartite import bipartite_gaussian, bipartite_lazy
from algograph_core.matching.blossom import blossom
from algograph_core.matching.gaussian import gaussian
from algograph_core.matching.harvey import harvey
from algograph_core.matching.hopcroft_karp import hopcroft_karp
from algograph_core.matching.mucha_sankowski import mucha_sankowski
from algograph_core.matching.naive import naive
from algograph_core.matching.rabin_vazirani import rabin_vazirani
from algograph_core.matching.random_walk import random_walk
from algograph_core.matching.rank_two import rank_two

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
