"""Enumeration, which shares no code with the package, and graphs to try it on."""

import random

import networkx as nx
import numpy as np
from scipy.spatial import Delaunay


def perfect_matchings(G, left=None):
    """Each perfect matching of the simple graph under G, as a frozenset of frozensets."""
    if left is None:
        G, left = nx.Graph(G), list(G)
    if not left:
        yield frozenset()
        return
    for v in G[left[0]]:
        if v in left[1:]:
            for rest in perfect_matchings(G, [w for w in left[1:] if w != v]):
                yield rest | {frozenset((left[0], v))}


def as_set(edges):
    return frozenset(map(frozenset, edges))


def planar_graph(n, keep, seed):
    """Part of a triangulation. Sparse ones have bridges, cut vertices and several components."""
    triangles = Delaunay(np.random.default_rng(seed).random((n, 2))).simplices.tolist()
    edges = sorted({tuple(sorted((t[i], t[i - 1]))) for t in triangles for i in range(3)})
    rng, G = random.Random(seed), nx.empty_graph(n)
    G.add_edges_from(edge for edge in edges if rng.random() < keep)
    return G


def shuffled(G, seed=0):
    rng, H = random.Random(seed), nx.Graph()
    H.add_nodes_from(rng.sample(list(G), len(G)))
    H.add_edges_from(rng.sample(list(G.edges), len(G.edges)))
    return H
