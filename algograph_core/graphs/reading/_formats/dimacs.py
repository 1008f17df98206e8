"""DIMACS files: ``p max`` with arcs ``a u v capacity``, and ``p edge`` with edges ``e u v``."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain

from algograph_core.graphs._cautions import UNWEIGHTED
from algograph_core.graphs.reading._numbers import parse_capacities
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import MOST_VERTICES, Source, quote

_RECORD_OF = {"max": "a", "edge": "e", "edges": "e", "col": "e"}
_ROLES = {"s": "source", "t": "sink"}


def parse_dimacs(source: Source) -> Records:
    """Read the problem line, then check every record and their number against it."""
    rows: Iterator[tuple[int, list[str]]] = (
        (line, words)
        for line, words in enumerate(map(str.split, source.text.lower().split("\n")), 1)
        if words and words[0][0] not in "c#%"
    )
    problem_line, words = next(rows, (source.line_at(len(source.text) - 1), []))
    bare = words[:1] in (["a"], ["e"], ["n"])
    if bare:
        record, n, m = "e" if re.search(r"(?im)^\s*e\s", source.text) else "a", MOST_VERTICES, 0
        rows = chain([(problem_line, words)], rows)
        sentence = "There is no DIMACS problem line, so nothing shows that the file is complete."
        source.assume(sentence, "graph")
    else:
        record, n, m = _problem(source, problem_line, words)
    vertex_at = partial(source.whole, what="a vertex")
    if not bare:
        vertex_at = partial(source.index, what="a vertex", count=n)
    tails, heads, cells, lines = [], [], [], []
    terminals: dict[str, int] = {}
    widths = (4,) if record == "a" else (3, 4)
    for line, words in rows:
        if words[0] == record and len(words) in widths:
            widths = (len(words),)
            tails.append(vertex_at(line, words[1]))
            heads.append(vertex_at(line, words[2]))
            cells += words[3:]
            lines.append(line)
        elif words[0] == "n" and record == "a" and len(words) == 3 and words[2] in _ROLES:
            role, vertex = _ROLES[words[2]], vertex_at(line, words[1])
            if terminals.setdefault(role, vertex) != vertex:
                raise source.error(line, f"a second {role} is named; there can be only one.")
        elif record == "a" or words[0] not in ("n", "d", "v", "x"):  # weights and geometry
            form = f"{record} u v" + (" capacity" if widths == (4,) else "")
            raise source.error(
                line, f"expected '{form}', not {quote(' '.join(words))}. Is the file truncated?"
            )

    # Some files list each edge in both directions and count it once.
    pairs = set(zip(tails, heads, strict=True)) if record == "e" and len(tails) == 2 * m else set()
    if not bare and not (pairs and len(pairs) == 2 * m and all((v, u) in pairs for u, v in pairs)):
        source.check_record_count(problem_line, m, len(tails), "arc" if record == "a" else "edge")
    if lines:
        source.note_open_end(lines[-1])
    wanted = cells and source.options.capacity is not False
    capacities = parse_capacities(cells, lines, source) if wanted else None
    if len(set(cells)) > 1:
        source.doubt("weights", f"The numbers on the edges were ignored: {UNWEIGHTED}.")
    vertices = sorted({*tails, *heads, *terminals.values()}) if bare else range(1, n + 1)
    records = Records(tails, heads, capacities, record == "a", vertices, terminals=terminals)
    records.listed_twice = record == "e"
    return records


def _problem(source: Source, line: int, words: list[str]) -> tuple[str, int, int]:
    """The letter that starts a record, and the declared numbers of vertices and records."""
    if len(words) != 4 or words[0] != "p":
        raise source.error(
            line,
            "expected the DIMACS problem line, 'p max n m' or 'p edge n m'. The file may be "
            "truncated; if it is an edge list, pass format='edgelist'.",
        )
    if words[1] == "min":
        cause = "the problem is 'min', a minimum-cost flow. Solve it with: algograph cost FILE"
        raise source.error(line, cause)
    if words[1] not in _RECORD_OF:
        raise source.error(line, f"the problem is {quote(words[1])}; only max and edge are read.")
    n = source.whole(line, words[2], "the number of vertices")
    source.check_vertex_count(line, n)
    return _RECORD_OF[words[1]], n, source.whole(line, words[3], "the number of edges")
