"""A table of what each person would cost in each task, as a graph with weights."""

import dataclasses
import math
from typing import Any

import networkx as nx

from algograph_core.graphs.reading._options import Options
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._text import File, load
from algograph_core.graphs.reading.read import _graph_of


def read_costs(file: File | Source, **options: Any) -> nx.Graph:
    r"""Read a people-by-task table, or rows of a person, a task and a cost.

    The options are those of ``read_graph``. Each vertex has ``bipartite`` 0 or 1, and each edge a
    ``weight``, which may be zero or negative. A blank cell, a dash or inf is no edge.

    >>> import io
    >>> list(read_costs(io.StringIO(",Cook,Wash\nAda,0,2.5\nBo,,4\n")).edges(data="weight"))
    [('Ada', 'Cook', 0), ('Ada', 'Wash', 2.5), ('Bo', 'Wash', 4)]
    """
    source = file if isinstance(file, Source) else load(file, Options(**options))
    settled: dict[str, Any] = options | {"bipartite": True, "directed": False, "costs": True}
    source.options = dataclasses.replace(source.options, **settled)
    G = _graph_of(source)
    for bundle in G.graph.get("parallel", ()):
        u, v = (quote(str(end)) for end in bundle["ends"])
        raise source.error(None, f"{u} and {v} have more than one cost. Keep one.")
    for u, v, edge in list(G.edges(data=True)):
        if "capacity" not in edge:
            raise source.error(None, f"{quote(str(u))} and {quote(str(v))} have no cost.")
        edge["weight"] = edge.pop("capacity")
        if edge["weight"] == math.inf:
            G.remove_edge(u, v)
    G.graph["assumed"] = [text.replace("Capacities", "Costs") for text in G.graph["assumed"]]
    return G
