"""Read a graph from a file, or say exactly why not.

The bytes become text, the text is recognised by its content, a parser lists its records, and the
records become a graph. Whatever the file leaves open is either recorded as an assumption or, where
two readings are plausible, refused with the argument that settles it.

Cost: linear in the size of the file.
"""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import networkx as nx

from algograph_core.graphs.reading._detect import parse
from algograph_core.graphs.reading._options import Options
from algograph_core.graphs.reading._records import build_graph
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._text import File, load

__all__ = ["read_graph"]


def read_graph(
    path: File,
    *,
    format: str | None = None,
    directed: bool | None = None,
    endpoints: Sequence[str | int] | None = None,
    capacity: str | int | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    header: bool | None = None,
    comments: str | None = None,
    skip: int = 0,
    bipartite: bool | None = None,
    default_capacity: float | None = None,
    row_labels: bool | None = None,
    ignore: Sequence[str | int] | None = None,
) -> nx.Graph:
    r"""Read an edge list, a table or a file in one of the usual graph formats, compressed or not.

    Every option left out is worked out from the file's content.

    Parameters
    ----------
    path
        A file name, or an open file.
    format
        One of "edgelist", "table", "adjlist", "dimacs", "mtx", "graphml", "gml", "gexf", "pajek",
        "graph6", "json" and "metis".
    directed
        Whether each record is an arc from its first end to its second.
    endpoints
        The two columns of an edge list that hold the ends, by name or by position from 0.
    capacity
        The column or edge attribute that holds the capacities. False reads none.
    encoding, decimal
        The text encoding, such as "cp1250", and the decimal mark, "." or ",".
    delimiter
        The character between the columns of an edge list. A space stands for any run of blanks.
    header, row_labels
        Whether the first row names the columns, and whether a table's first column names its rows.
    ignore
        Columns or edge attributes to leave out. Other options' positions count what remains.
    comments, skip
        The characters that start a comment line ("" for none), and how many top lines to ignore.
    bipartite
        Whether the two columns, or a matrix's rows and columns, are two sides. A name that is on
        both gets its heading in front, as in "worker 1" and "job 1".
    default_capacity
        The capacity of each record that has none, or whose cell is empty.

    Returns
    -------
    networkx.Graph or networkx.DiGraph
        Capacities are under "capacity". Parallel records are added exactly and loops are dropped.
        A column of resistances or conductances is under "resistance", combined in parallel.
        ``G.graph["assumed"]`` lists in sentences what was assumed, and ``G.graph["source"]`` and
        ``G.graph["sink"]`` are set where the file names them.

    Raises
    ------
    FileFormatError
        If the file is missing, damaged or ambiguous. The message names the file and the line.
    TooLargeError
        Past 500 MB after decompression, ten million declared vertices or 100 levels of nesting.

    Examples
    --------
    >>> import io
    >>> G = read_graph(io.StringIO("From;To;Capacity\ns;a;0,1\ns;a;0,2\na;t;9\n"))
    >>> list(G.edges(data="capacity"))
    [('s', 'a', 0.3), ('a', 't', 9)]
    >>> G.graph["assumed"][-1]
    'Merged 1 parallel record into earlier edges, adding the capacities.'
    """
    arguments = dict(locals())  # each but the path is a field of Options
    return _graph_of(load(arguments.pop("path"), Options(**arguments)))


def _graph_of(source: Source) -> nx.Graph:
    """The graph in a file that has been loaded."""
    with _collector_paused():
        G = build_graph(parse(source), source)
    G.graph.update(format=source.format, assumed=source.assumed)
    if source.doubts:
        G.graph["doubts"] = source.doubts
    return G


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes millions of containers and no cycles: scanning them would be wasted work."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()
