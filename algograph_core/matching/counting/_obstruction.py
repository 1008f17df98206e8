"""Why a graph is not planar: a subdivision of K5 or K3,3 inside it, by Kuratowski's theorem.

networkx finds one with a planarity test for every edge, which takes minutes on a thousand vertices.
Deleting edges in blocks, and shortening the paths that this leaves, needs only a few large tests.
"""

from collections.abc import Sequence
from itertools import chain

import networkx as nx

from algograph_core._types import Label
from algograph_core.errors import InputError
from algograph_core.run import Run


class NotPlanarError(InputError):
    """The graph is not planar. ``obstruction`` lists the edges of a subdivided K5 or K3,3 in it."""

    obstruction: list[tuple[Label, Label]]


def not_planar(edges: list[list[int]], labels: Sequence[Label], run: Run) -> NotPlanarError:
    """The refusal for a graph with these edges, which must not be planar."""
    H = nx.Graph()
    H.add_edges_from((u, v, {"path": [(u, v)]}) for u, v in edges)
    parts, size = 2, len(edges)
    with run.progress("Finding why the graph is not planar", unit="rounds") as bar:
        while size > 1:
            forest = nx.utils.UnionFind()
            extra = []  # the edges outside a spanning forest, of which an obstruction needs few
            for u, v in nx.edge_bfs(H):
                if forest[u] == forest[v]:
                    extra.append((u, v))
                forest.union(u, v)
            size = -(-len(extra) // parts)
            if not _delete_blocks(H, extra, size):
                parts *= 2
            bar.update()
    _delete_blocks(H, list(H.edges), 1)
    sides = [H] if len(H) == 5 else nx.bipartite.sets(H)
    names = [", ".join(repr(labels[v]) for v in side) for side in sorted(map(sorted, sides))]
    shape = "K5, with paths between every two" if len(H) == 5 else "K3,3, with paths from each"
    error = NotPlanarError(
        f"The graph is not planar: it holds a subdivision of {shape} of "
        f"{' to each of '.join(names)}. Kasteleyn's signs need a drawing without crossings."
    )
    paths = chain.from_iterable(path for _, _, path in H.edges(data="path"))
    error.obstruction = [(labels[u], labels[v]) for u, v in sorted(paths)]
    return error


def _delete_blocks(H: nx.Graph, edges: list[tuple[int, int]], size: int) -> bool:
    """Delete each block of edges without which H is still not planar. True if there was one."""
    before = H.number_of_edges()
    for start in reversed(range(0, len(edges), size)):
        block = [(u, v, H[u][v]) for u, v in edges[start : start + size]]
        H.remove_edges_from(block)
        if nx.is_planar(H):
            H.add_edges_from(block)
    deleted = H.number_of_edges() < before
    _shorten_paths(H)
    return deleted


def _shorten_paths(H: nx.Graph) -> None:
    """Remove every vertex of degree under 3, keeping one edge for a path through it."""
    waiting = list(H)
    while waiting:
        if (v := waiting.pop()) in H and len(ends := list(H[v])) < 3:
            if len(ends) == 2 and not H.has_edge(*ends):
                H.add_edge(*ends, path=H[v][ends[0]]["path"] + H[v][ends[1]]["path"])
            H.remove_node(v)
            waiting += ends
