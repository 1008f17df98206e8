"""Kasteleyn's signs, which give every perfect matching of a planar graph the same sign in Pf(K).

Orient the edges so that the walk around each face, bar one in each component, agrees with an odd
number of them. A bridge is walked both ways, so it agrees once. By Euler's formula, a cycle around
an even number of vertices then has an odd number of edges each way, and switching a matching along
it keeps the sign. networkx supplies the faces.

Source: Kasteleyn, "Graph theory and crystal physics".
Cost: O(n).
"""

import networkx as nx
import numpy as np

from algograph_core._memory import check_memory
from algograph_core._types import FloatArray
from algograph_core.graphs.indexed import IndexedGraph
from algograph_core.matching.counting._obstruction import not_planar
from algograph_core.run import Run

_EMBEDDING_BYTES = 1600  # for each vertex and each edge, as measured on networkx's planarity test


def kasteleyn_signs(graph: IndexedGraph, run: Run) -> FloatArray:
    """K[u, v] = ±1 for each edge u < v. Raises NotPlanarError if there are no faces to go by."""
    edges = graph.edges[: 3 * graph.n].tolist()  # a planar graph has fewer, by Euler's formula
    check_memory(_EMBEDDING_BYTES * (graph.n + len(edges)), "Drawing this graph in the plane")
    planar, embedding = nx.check_planarity(nx.from_edgelist(edges))
    if not planar:
        raise not_planar(edges, graph.labels, run)
    walks, face = _faces(embedding)
    forward = {(u, v): u < v for u, v in face}
    reached = [False] * len(walks)
    for outside in range(len(walks)):
        if reached[outside]:
            continue
        reached[outside], queue, doors = True, [outside], []
        for f in queue:
            for u, v in walks[f]:
                if not reached[beyond := face[v, u]]:
                    reached[beyond] = True
                    queue.append(beyond)
                    doors.append((v, u))
        # Turning the door by which a face was entered disturbs only a face nearer the outside.
        for u, v in reversed(doors):
            if sum(forward[step] for step in walks[face[u, v]]) % 2 == 0:
                forward[u, v], forward[v, u] = forward[v, u], forward[u, v]
    return np.array([1.0 if forward[u, v] else -1.0 for u, v in edges])


def _faces(
    embedding: nx.PlanarEmbedding,
) -> tuple[list[list[tuple[int, int]]], dict[tuple[int, int], int]]:
    """The steps of the walk around each face, and the face of each step."""
    turn = {(u, v): (v, at["ccw"]) for v, row in embedding.adjacency() for u, at in row.items()}
    walks: list[list[tuple[int, int]]] = []
    face: dict[tuple[int, int], int] = {}
    for step in turn:
        walk = []
        while step not in face:
            face[step] = len(walks)
            walk.append(step)
            step = turn[step]
        if walk:
            walks.append(walk)
    return walks, face
