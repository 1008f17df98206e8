"""DIMACS files: a problem line such as ``p max n m``, marked vertices, and arcs or edges."""

import math
import re
from collections.abc import Iterator
from functools import partial
from itertools import chain

from algograph_core.graphs._cautions import UNWEIGHTED
from algograph_core.graphs.reading._numbers import parse_capacities, rough_value
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source, quote

_FORMS = {  # of each problem's records, and of its lines that mark a vertex
    "max": ("a u v capacity", "n vertex role"),
    "min": ("a u v lower upper cost", "n vertex supply"),
    "asn": ("a u v cost", "n vertex"),
    "edge": ("e u v", ""),
}
_Marks = dict[int, tuple[int, str]]  # by vertex: the line, and what it says of the vertex


def parse_dimacs(source: Source) -> Records:
    """Read the problem line, then check every record and their number against it."""
    split = enumerate(map(str.split, source.text.lower().split("\n")), 1)
    rows: Iterator = (row for row in split if row[1] and row[1][0][0] not in "c#%")
    top, words = next(rows, (source.line_at(len(source.text) - 1), []))
    bare = words[:1] in (["a"], ["e"], ["n"]) and not source.options.costs
    if bare:
        problem, n, m = "edge" if re.search(r"(?im)^\s*e\s", source.text) else "max", 0, 0
        rows = chain([(top, words)], rows)
        sentence = "There is no DIMACS problem line, so nothing shows that the file is complete."
        source.assume(sentence, "graph")
    else:
        problem, n, m = _problem(source, top, words)
    whole, index = (partial(read, what="a vertex") for read in (source.whole, source.index))
    vertex_at = whole if bare else partial(index, count=n)
    form, mark = _FORMS[problem]
    tails, heads, cells, lines, marks = [], [], [], [], _Marks()
    widths = (3, 4) if problem == "edge" else (len(form.split()),)
    for line, words in rows:
        if words[0] == form[0] and len(words) in widths:
            widths = (len(words),)  # the first edge shows whether all have capacities
            tails.append(vertex_at(line, words[1]))
            heads.append(vertex_at(line, words[2]))
            cells += words[3:]
            lines.append(line)
        elif words[0] == "n" and len(words) == len(mark.split()):
            first, said = marks.setdefault(v := vertex_at(line, words[1]), (line, words[-1]))
            if first != line and (problem == "min" or said != words[-1]):
                raise source.error(line, f"vertex {v} is given a second {mark.split()[-1]}.")
        elif mark or words[0] not in ("n", "d", "v", "x"):  # an edge file's weights and geometry
            wanted = "e u v capacity" if not mark and widths == (4,) else form
            cause = f"expected '{wanted}', not {quote(' '.join(words))}. Is the file truncated?"
            raise source.error(line, cause)

    # Some files list each edge in both directions and count it once.
    pairs = set(zip(tails, heads, strict=True)) if not mark and len(tails) == 2 * m else set()
    if not bare and not (pairs and len(pairs) == 2 * m and all((v, u) in pairs for u, v in pairs)):
        source.check_record_count(top, m, len(tails), "arc" if mark else "edge")
    source.note_open_end(lines[-1] if lines else 0)
    vertices = sorted({*tails, *heads, *marks}) if bare else range(1, n + 1)
    records = Records(tails, heads, None, problem in ("max", "min"), vertices)
    records.listed_twice = problem == "edge"
    if problem == "min":
        _read_network(records, cells, lines, marks, source)
    elif cells and source.options.capacity is not False:
        records.capacities = parse_capacities(cells, lines, source, signed=problem == "asn")
    if len(set(cells)) > 1:
        source.doubt("weights", f"The numbers on the edges were ignored: {UNWEIGHTED}.")
    if problem == "asn":
        left = marks or set(tails)
        records.attributes = {v: {"bipartite": int(v not in left)} for v in vertices}
    for vertex, (line, letter) in marks.items() if problem == "max" else ():
        if not (role := {"s": "source", "t": "sink"}.get(letter)):
            raise source.error(line, f"expected 'n vertex s' or 'n vertex t', not {quote(letter)}.")
        if records.terminals.setdefault(role, vertex) != vertex:
            raise source.error(line, f"a second {role} is named; there can be only one.")
    return records


def _problem(source: Source, line: int, words: list[str]) -> tuple[str, int, int]:
    """The problem, and the declared numbers of vertices and records."""
    known = ("min", "asn") if source.options.costs else ("max", "edge", "asn")
    forms = " or ".join(f"'p {name} n m'" for name in known)
    if len(words) != 4 or words[0] != "p":
        advice = "The file may be truncated; if it is an edge list, pass format='edgelist'."
        raise source.error(line, f"expected the DIMACS problem line, {forms}. {advice}")
    problem = "edge" if words[1] in ("edges", "col") else words[1]
    if problem not in known:
        advice = "Try: algograph cost FILE" if problem == "min" else ""
        cause = f"the problem is {quote(words[1])}; expected the problem line {forms}. {advice}"
        raise source.error(line, cause.strip())
    n = source.whole(line, words[2], "the number of vertices")
    source.check_vertex_count(line, n)
    return problem, n, source.whole(line, words[3], "the number of edges")


def _read_network(
    records: Records, cells: list[str], lines: list[int], marks: _Marks, source: Source
) -> None:
    def numbers(words: list[str], lines: list[int], limits: bool = False) -> list:
        for word, line in zip(words, lines, strict=True):
            if not (math.isfinite(rough_value(word)) or (limits and word == "inf")):
                raise source.error(line, f"{quote(word)} is not a number.")
        return parse_capacities(words, lines, source, signed=True)

    records.lowers, records.capacities = numbers(cells[::3], lines), numbers(cells[2::3], lines)
    records.limits = limits = numbers(cells[1::3], lines, limits=True)
    for i, lower in enumerate(records.lowers):
        if limits[i] == -1 and lower >= 0:
            limits[i] = math.inf
        elif limits[i] < lower:
            cause = f"the lower bound {lower} is above the capacity {limits[i]}."
            raise source.error(lines[i], cause)
    if limits.count(math.inf) > cells.count("inf"):
        source.assume("A capacity of -1 is no limit.")
    records.supplies = {v: numbers([word], [line])[0] for v, (line, word) in marks.items()}
