"""The formats with their parsers, and how a file's content shows which it is."""

import re

from algograph_core.graphs.reading._formats.dimacs import parse_dimacs
from algograph_core.graphs.reading._formats.gml import parse_gml
from algograph_core.graphs.reading._formats.graphml import parse_graphml
from algograph_core.graphs.reading._formats.matrix_market import parse_matrix_market
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._tables.edge_list import parse_edge_list

PARSERS = {
    "dimacs": parse_dimacs,
    "edgelist": parse_edge_list,
    "mtx": parse_matrix_market,
    "graphml": parse_graphml,
    "gml": parse_gml,
}
FORMATS = tuple(PARSERS)
_SIGNATURES = {
    "graphml": r"\A\s*<(\?xml|!--|!DOCTYPE|(\w+:)?graphml[\s>])",
    "mtx": r"^[ \t]*%%?[ \t]*MatrixMarket",
    "dimacs": r"^[ \t]*p[ \t]+(max|edges?|col|min|sp|asn|mat|cnf)[ \t]+\S+[ \t]+\S",
    "gml": r'^[ \t]*(\w+[ \t]+("[^"\n]*"|[\d.]+)[ \t]+){0,3}graph\s*\[',
}
_FOREIGN = {
    "JSON": r'\{\s*["}]|\[\s*[\[{]',
    "Pajek": r"\*(vertices|network)\s",
    "Graphviz DOT": r'(strict\s+)?(di)?graph(\s+(\w+|"[^"\n]*"))?\s*\{',
    "HTML": r"<(!DOCTYPE\s+)?html[\s>]",
    "a Git LFS pointer": r"version https://git-lfs",
}
_DIMACS_SUFFIXES = ("max", "dimacs", "dmf", "col", "clq")
_DIMACS_RECORD = re.compile(r"a\s+\d+\s+\d+\s+\d+|e\s+\d+\s+\d+|n\s+\d+\s+[st]|p\s+(max|edge)\b.*")
_HEAD = 100_000


def detect_format(source: Source) -> str:
    """The name of the format. An edge list has no signature, so it is what remains."""
    head = source.text[:_HEAD].lstrip()
    for name, pattern in _FOREIGN.items():
        if re.match(pattern, head, re.IGNORECASE):
            raise source.error(
                None,
                f"this looks like {name}. The formats read are DIMACS, edge lists, Matrix Market, "
                "GraphML and GML.",
            )
    for name, pattern in _SIGNATURES.items():
        if re.search(pattern, head, re.IGNORECASE | re.MULTILINE):
            return name

    # A file that has lost its signature must not pass for an edge list.
    suffix = re.sub(r"\.(gz|bz2|xz)$", "", source.name.lower()).rpartition(".")[2]
    lines = [line.strip() for line in head.split("\n")[:1000] if line.strip()]
    records = [line for line in lines if line.split()[0] != "c"]
    if len(records) > 1 and all(map(_DIMACS_RECORD.fullmatch, records[:-1][:50] + records[:2])):
        return "dimacs"
    if all(line.split()[0] in ("c", "p", "n", "a", "e") for line in lines):
        prose = any(re.match(r"c(\s+\S+)+?\s+[^\W\d]", line[:200]) for line in lines)
        if suffix in _DIMACS_SUFFIXES or (prose and len(records) <= 1):
            return "dimacs"
    if suffix == "mtx" and head.startswith("%"):
        return "mtx"
    if re.match(r'Creator\s+"|graph\s*$', head):
        return "gml"
    return "edgelist"
