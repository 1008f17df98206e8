"""A would-be decomposition of a flow into paths: its faults, and its picture."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .._shared import kit


class Paths:
    """Each method yields the faults of one kind, as clauses."""

    def __init__(self, G: nx.DiGraph, flow: Any, paths: Iterable[Any]) -> None:
        self.paths = [(list(path), amount) for path, amount in paths]
        self.flow = {(u, v): flow[u][v] for u, v in G.edges}
        self.net = dict.fromkeys(G, 0)  # what each vertex sends, less what it receives
        for (u, v), x in self.flow.items():
            self.net[u] += x
            self.net[v] -= x
        self.used: Counter[tuple[Any, Any]] = Counter()
        self.owed = dict(self.net)  # the part of that which is on no path yet
        for path, amount in self.paths:
            for u, v in pairwise(path):
                self.used[u, v] += amount
                self.owed[u] -= amount
                self.owed[v] += amount

    def off_the_flow(self) -> Iterator[str]:
        for path, _ in self.paths:
            for u, v in pairwise(path):
                if (u, v) not in self.flow:
                    backwards = f", but {v}→{u} is" if (v, u) in self.flow else ""
                    yield f"in {route(path)}, {u}→{v} is not an arc{backwards}"
            for v, count in Counter(path).items():
                if count > 1:
                    yield f"{route(path)} comes back to {v}"

    def wrong_ends(self) -> Iterator[str]:
        for path, _ in self.paths:
            if len(path) < 2:
                yield f"{path} has no arc"
            elif self.net[path[0]] <= 0:
                yield f"{route(path)} starts at {path[0]}, which {role(self.net[path[0]])}"
            elif self.net[path[-1]] >= 0:
                yield f"{route(path)} ends at {path[-1]}, which {role(self.net[path[-1]])}"

    def idle(self) -> Iterator[str]:
        for path, amount in self.paths:
            if not amount > 0:
                yield f"{route(path)} carries {kit.number(amount)}"

    def overloads(self) -> Iterator[str]:
        for (u, v), x in self.flow.items():
            if self.used[u, v] > x:
                amounts = [amount for path, amount in self.paths if (u, v) in pairwise(path)]
                clue = ". Each fits alone, but not in what the others leave"
                fault = f"the paths put {self.used[u, v]} on {u}→{v}, which carries only {x}"
                yield fault + clue if max(amounts) <= x else fault

    def overshot(self) -> list[Any]:
        return [v for v, x in self.owed.items() if x * self.net[v] < 0 or (x and not self.net[v])]

    def unsettled(self) -> list[Any]:
        return [v for v, x in self.owed.items() if x]

    def miscounts(self, vertices: Iterable[Any]) -> Iterator[str]:
        for v in vertices:
            moved = self.net[v] - self.owed[v]
            done = f"take {moved} from it" if self.net[v] > 0 else f"bring it {-moved}"
            yield f"vertex {v} {role(self.net[v])}, but the paths {done}"


def route(path: Iterable[Any]) -> str:
    return " → ".join(map(str, path))


def role(net: Any) -> str:
    if not net:
        return "neither sends nor receives"
    return f"sends {net}" if net > 0 else f"receives {-net}"


def paths_figure(layout: kit.Layout, found: Paths, finished: bool) -> Figure:
    """Until the work is ``finished``, a vertex with something left to send is no fault."""
    place = {label: v for v, label in enumerate(layout.labels)}
    arcs = list({**found.flow, **found.used})
    last = found.paths[-1] if found.paths else ([], 1)
    wrong = [e for e in arcs if e not in found.flow or found.used[e] > found.flow[e]]
    wrong += [] if last[1] > 0 else list(pairwise(last[0]))
    colours: Mapping[Any, str] = (
        dict.fromkeys(found.used, kit.BLUE)
        | dict.fromkeys(() if finished else pairwise(last[0]), kit.ORANGE)
        | dict.fromkeys(wrong, kit.RED)
    )
    off = found.unsettled() if finished else found.overshot()
    off += [v for path, _ in found.paths for v in path if path.count(v) > 1]
    notes = {v: f"{'sends' if x > 0 else 'receives'} {abs(x)}" for v, x in found.net.items() if x}
    figure, (ax,) = kit.canvas(titles=["On your paths / flow"], width=5, height=3.8, keyed=True)
    kit.draw_graph(
        ax,
        replace(layout, edges=[(place[u], place[v]) for u, v in arcs]),
        colour=[colours.get(arc, kit.GREY) for arc in arcs],
        width=[3 if arc in colours else 1.4 for arc in arcs],
        style=["-" if arc in found.flow else "--" for arc in arcs],
        edge_labels=[f"{found.used[arc]}/{found.flow.get(arc, 0)}" for arc in arcs],
        fill={place[v]: kit.RED for v in off},
        notes={place[v]: text for v, text in notes.items()},
    )
    edges = {"used": kit.BLUE} | ({} if finished else {"the last path": kit.ORANGE})
    kit.key(
        figure,
        edges | ({"wrong": kit.RED} if wrong else {}),
        {"wrong total": kit.RED} if off else {},
    )
    return figure
