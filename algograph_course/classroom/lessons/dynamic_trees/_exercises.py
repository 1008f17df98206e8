"""The cases and judges of the lecture's exercises."""

import itertools
import random
from typing import Any

import networkx as nx
import numpy as np

from .._shared import kit
from ._pictures import draw_forest
from ._splay import Forest
from ._splay_pictures import draw_both


def _forests() -> list[tuple[dict[int, int], set[int], int]]:
    """Small random trees, each with some of its edges preferred, and a vertex to expose."""
    rng, cases = np.random.default_rng(0), []
    for n in np.repeat(range(2, 10), 12).tolist():
        parent = {v: int(rng.integers(max(v - 3, 0), v)) for v in range(1, n)}
        heir = {parent[v]: v for v in rng.permutation(range(1, n)).tolist() if rng.random() < 0.7}
        cases.append((parent, set(heir.values()), int(rng.integers(n))))
    return cases


def _exposed(parent: dict[int, int], preferred: set[int], v: int) -> set[int]:
    path = nx.descendants(nx.DiGraph(parent.items()), v) | {v}
    return {u for u in parent if u in path or (u in preferred and parent[u] not in path)}


def _draw_exposure(parent: dict[int, int], preferred: set[int], v: int) -> kit.Picture:
    chains = nx.empty_graph(len(parent) + 1)
    chains.add_edges_from((u, parent[u]) for u in preferred)
    paths = [sorted(part) for part in nx.connected_components(chains)]
    figure, (_, ax, _) = kit.canvas(*["blank"] * 3, height=2.8)
    draw_forest(ax, [(u, p, None) for u, p in parent.items()], paths, vertex=v)
    return kit.picture(figure, "<A tree with its preferred edges>")


def _pushes() -> list[tuple[list[int], int]]:
    sizes = [rooms for n in (1, 2, 3, 4) for rooms in itertools.product((2, 3, 5), repeat=n)]
    return [(list(rooms), excess) for rooms in sizes for excess in (1, 2, 4, 6)]


def _arrivals(rooms: list[int], excess: int) -> list[int]:
    """Vertex i gains what gets past the first i arcs, less what gets past the next one."""
    passing = list(itertools.accumulate([excess, *rooms], min))
    return [a - b for a, b in itertools.pairwise([*passing, 0])]


def _draw_rooms(rooms: list[int], excess: int) -> kit.Picture:
    figure, (ax,) = kit.canvas(height=1.2)
    vertices = range(len(rooms) + 1)
    xy = np.array([(v, 0.0) for v in vertices])
    path = kit.Layout(xy, vertices, list(itertools.pairwise(vertices)), directed=True)
    kit.draw_graph(ax, path, edge_labels=list(map(str, rooms)), notes={0: f"+{excess}"})
    return kit.picture(figure, "<A path with the room on each arc>")


def _operations() -> list[tuple[Any, ...]]:
    """Forests whose splay trees have been stirred by some exposes, each with one operation."""
    rng, cases = random.Random(0), []
    for n in sorted([2, 3, 4, 5, 6, 7, 8, 9] * 8):
        names = "abcdefghi"[:n]
        parent = {
            v: names[rng.randrange(max(i - 2, 0), i)] if i and rng.random() < 0.85 else None
            for i, v in enumerate(names)
        }
        forest = Forest.of(parent)
        for v in rng.choices(names, k=3):
            forest.expose(v)
        u, v = rng.sample(names, 2)
        top = _ancestors(parent, u)[-1]
        wanted: list[tuple[str, ...]] = [("root", v)]
        if parent[v] is not None:
            wanted.append(("cut", v))
        wanted.append(("meet", u, v) if top in _ancestors(parent, v) else ("link", top, v))
        cases += [(forest.kids, forest.up, operation) for operation in wanted]
    return cases


def _ancestors(parent: dict[Any, Any], v: Any) -> list[Any]:
    return [] if v is None else [v, *_ancestors(parent, parent[v])]


def _judge_operation(returned: Any, kids: Any, up: Any, operation: Any) -> str | None:
    answer, *after = returned
    parent, forest = Forest(kids, up).parents(), Forest(*after)
    name, v, *other = operation
    above = _ancestors(parent, v)
    if forest.faults():
        return "kids and up no longer describe a forest: some pointer is not returned, or loops."
    parent |= {v: other[0] if other else None} if name in ("cut", "link") else {}
    for u, found in forest.parents().items():
        if found != parent[u]:
            return f"Afterwards the parent of {u} in the forest is {found}, and not {parent[u]}."
    if name in ("root", "meet"):
        right = next(u for u in above if u in _ancestors(parent, other[0])) if other else above[-1]
        if answer != right:
            return f"You answer {answer!r}, but the answer is {right!r}."
    if name == "root" and forest.up[answer] is not None:
        return f"The root is {answer}, but you did not splay it. The next walk would be as long."
    return None


def _draw_operation(kids: Any, up: Any, operation: Any) -> kit.Picture:
    return kit.picture(
        draw_both(Forest(kids, up), operation[1], 2.8), "<A forest beside its splay trees>"
    )


EXPOSE = kit.Exercise(_forests, kit.expect(_exposed), _draw_exposure)
TREE_PUSH = kit.Exercise(_pushes, kit.expect(_arrivals), _draw_rooms)
OPERATE = kit.Exercise(_operations, _judge_operation, _draw_operation)
