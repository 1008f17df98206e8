"""Small networks for the tests that every flow method must pass."""

import math
import random
from fractions import Fraction

import networkx as nx

from algograph_core.flow._methods import METHODS

CLASSES = [nx.DiGraph, nx.Graph, nx.MultiDiGraph, nx.MultiGraph]


def cases(method, many):
    """How many random cases a method gets. The short-step methods need a thousand solves each."""
    return {"madry": 2, "madry-boosted": 2, "electrical": many // 4}.get(method, many)


def all_methods():
    """Every name that maximum_flow accepts."""
    return list(METHODS)


def parse(text, kind=nx.DiGraph, number=int):
    """The graph of "u>v:capacity u>v ...", in which an arc may have no capacity."""
    G = kind()
    for word in text.split():
        ends, _, capacity = word.partition(":")
        G.add_edge(*ends.split(">"), **({"capacity": number(capacity)} if capacity else {}))
    return G


def tangle(seed, capacity=lambda rng: rng.randint(0, 9), largest=9):
    """A graph of any class on 0, 1, ..., with loops, parallel edges and opposite arcs."""
    rng = random.Random(seed)
    n = rng.randint(3, largest)
    G = nx.empty_graph(n, CLASSES[seed % 4])
    for _ in range(rng.randint(n, 4 * n)):
        G.add_edge(rng.randrange(n), rng.randrange(n), capacity=capacity(rng))
    return G


def exact_copy(G):
    """A simple digraph with the same capacities as fractions, on which networkx is exact."""
    H = nx.empty_graph(G, nx.DiGraph)
    for u, v, c in G.to_directed().edges(data="capacity", default=math.inf):
        before = H.get_edge_data(u, v, {"capacity": 0})["capacity"]
        H.add_edge(u, v, capacity=c if c == math.inf else before + Fraction(str(c)))
    return H


def smallest_cut(H, s, t):
    """The value and the smallest source side, from networkx's largest one in the reverse graph."""
    value, (_, side) = nx.minimum_cut(H.reverse(), t, s)
    return value, side
