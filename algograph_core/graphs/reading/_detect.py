"""The formats with their parsers, and how a file's content shows which it is."""

import dataclasses
import re

from algograph_core._arguments import choose
from algograph_core.graphs.reading._formats import borrowed, dimacs, gml, graphml, metis, pajek
from algograph_core.graphs.reading._formats.foreign import opening, refuse_foreign
from algograph_core.graphs.reading._formats.matrix_market import parse_matrix_market
from algograph_core.graphs.reading._options import TABULAR
from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._tables.tabular import parse_tabular

PARSERS = dict.fromkeys(TABULAR, parse_tabular) | {
    "dimacs": dimacs.parse_dimacs,
    "mtx": parse_matrix_market,
    "graphml": graphml.parse_graphml,
    "gml": gml.parse_gml,
    "pajek": pajek.parse_pajek,
    "gexf": borrowed.parse_gexf,
    "graph6": borrowed.parse_graph6,
    "json": borrowed.parse_json,
    "metis": metis.parse_metis,
}
FORMATS = tuple(PARSERS)
_ALIASES = {"snap": "edgelist", "matrixmarket": "mtx", "net": "pajek", "sparse6": "graph6"}
_OPENINGS = {  # matched at the first line that is not a comment
    "pajek": r"\*(vertices|network|(partition|vector|permutation|cluster).*\s+\*vertices)\s",
    "json": r'\{\s*("[^"\n]*"\s*:|\}\s*\Z)|\[\s*\{\s*"[^"\n]*"\s*:',
    "gexf": r"(<[?!][^>]*>\s*)*<gexf[\s>/]",
    "graph6": r">>(graph|sparse)6<<",
}
_SIGNATURES = {
    "graphml": r"\A\s*<(\?xml|!--|!DOCTYPE|(\w+:)?graphml[\s>])",
    "mtx": r"^[ \t]*%%?[ \t]*MatrixMarket",
    "dimacs": r"^[ \t]*p[ \t]+(max|edges?|col|min|sp|asn|mat|cnf)[ \t]+\S+[ \t]+\S",
    "gml": r'^[ \t]*(\w+[ \t]+("[^"\n]*"|[\d.]+)[ \t]+){0,3}graph\s*\[',
}
_SUFFIXES = {"g6": "graph6", "s6": "graph6", "metis": "metis"}
_DIMACS_SUFFIXES = ("max", "dimacs", "dmf", "col", "clq")
_DIMACS_RECORD = re.compile(r"a\s+\d+\s+\d+\s+\d+|e\s+\d+\s+\d+|n\s+\d+\s+[st]|p\s+(max|edge)\b.*")
_HEAD = 100_000


def parse(source: Source) -> Records:
    """The file's records, by the format that was asked for or else the one that it shows."""
    format = source.options.format
    if isinstance(format, str):
        format = "".join(filter(str.isalnum, format.lower()))
        format = _ALIASES.get(format, format)
    rows = format in ("csv", "tsv")  # which leaves open what the rows mean
    source.options = dataclasses.replace(source.options, format=None if rows else format)
    source.format = "edgelist" if rows else detect_format(source) if format is None else format
    parser = choose("format", source.format, PARSERS)
    source.options.check_apply_to(source.format, source.name)
    return parser(source)


def detect_format(source: Source) -> str:
    """The name of the format. An edge list has no signature, so it is what remains."""
    head = source.text[:_HEAD].lstrip()
    refuse_foreign(source, head)
    start = opening(head)
    for name, pattern in _OPENINGS.items():
        if re.match(pattern, start, re.IGNORECASE):
            return name
    if borrowed.PYTHON_DICT.match(head):
        return "json"
    for name, pattern in _SIGNATURES.items():
        if re.search(pattern, head, re.IGNORECASE | re.MULTILINE):
            return name

    # A file that has lost its signature must not pass for an edge list.
    suffix = source.suffix
    if source.options.endpoints is not None and suffix != "gml":
        return "edgelist"
    lines = [line.strip() for line in head.split("\n")[:1000] if line.strip()]
    records = [line for line in lines if line.split()[0] != "c"]
    if len(records) > 1 and all(map(_DIMACS_RECORD.fullmatch, records[:-1][:50] + records[:2])):
        return "dimacs"
    if all(line.split()[0] in ("c", "p", "n", "a", "e") for line in lines):  # or vertices
        prose = any(re.match(r"c(\s+\S+)+?\s+[^\W\d]", line[:200]) for line in lines)
        if suffix in _DIMACS_SUFFIXES or (prose and len(records) <= 1):
            return "dimacs"
    if suffix == "mtx" and head.startswith("%"):
        return "mtx"
    if re.match(r'Creator\s+"|graph\s*$', head):
        return "gml"
    if suffix in _SUFFIXES:
        return _SUFFIXES[suffix]
    first = re.match(r"\s*([:?-~][?-~]*+) *+(\n|\Z)", source.text)  # may be longer than the head
    if first and borrowed.is_graph6(first[1]) and not re.search(r"[ -9]", "".join(lines)):
        return "graph6"
    counts = re.match(r"(\d{1,9})[ \t]+\d+[ \t\d]*\n", start)
    if counts and source.options.header is None:
        spare = source.text.count("\n") - int(counts[1])  # comments, and blank lines at the end
        if 0 <= spare <= head.count("%") + 9 and metis.metis_records(source.text):
            return "metis"
    return "edgelist"
