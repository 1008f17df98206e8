"""Formats that are not read. Each is refused by name, before it can pass for an edge list."""

import re

from algograph_core.graphs.reading._source import Source

_OPENINGS = {  # matched at the first line that is not a comment
    "Graphviz DOT": r'(strict\s+)?(di)?graph(\s+([\w.]+|"[^"\n]*"))?\s*\{',
    "Mermaid": r"(graph|flowchart) (TD|TB|BT|LR|RL);?$",
    "GDF": r"(node|edge)def>",
    "TNTP": r"<NUMBER OF \w+>|<END OF METADATA>|~\s*init.node",
    "LEDA": r"LEDA\.GRAPH",
    "LEMON's LGF": r"@(nodes|arcs|edges|red_nodes)\s*$",
    "UCINET DL": r"dl[\s,]+(n[rcm]?\s*=|n \d+\s+format)",
    "Netdraw VNA": r"\*(node|tie) data",
    "Tulip": r"\(tlp\s",
    "TSPLIB": r"NAME\s*:.*\n(.*\n){0,5}\s*DIMENSION\s*:",
    "SteinLib": r"33D32945|SECTION (Graph|Comment)",
    "RDF": r"@prefix\s|<https?://\S+> <https?://\S+> .* \.$",
    "YAML": r"(---\s+)?(nodes|edges|graph):\s*\n\s*(-\s|\w+:)",
    "digraph6": r"(>>digraph6<<)?&[?-~]+$",
    "Rich Text": r"\{\\rtf",
    "HTML": r"<(!DOCTYPE\s+)?html[\s>]",
    "a Git LFS pointer": r"version https://git-lfs",
}
_SUFFIXES = {"tgf": "TGF", "lgl": "LGL", "rb": "Rutherford–Boeing", "rua": "Harwell–Boeing"}
_COMMENTS = re.compile(r"(?:\s++|(?:#|%|//)[^\n]*+|/\*.*?\*/)*+", re.DOTALL)


def opening(head: str) -> str:
    """The text from its first line that is not a comment."""
    return _COMMENTS.sub("", head, count=1)


def refuse_foreign(source: Source, head: str) -> None:
    start, flags = opening(head), re.IGNORECASE | re.MULTILINE
    found = (name for name, pattern in _OPENINGS.items() if re.match(pattern, start, flags))
    name = next(found, _SUFFIXES.get(source.suffix) or ("TGF" if _is_tgf(source.text) else None))
    if name:
        advice = "Export the graph as GraphML, or as CSV with the columns from, to and capacity."
        raise source.error(None, f"this looks like {name}, which is not read. {advice}")


def _is_tgf(text: str) -> bool:
    """A line for each vertex, a lone #, and then edges between those vertices."""
    above, _, below = text.partition("\n#\n") if "\n#" in text else ("", "", "")
    ids = [line.split()[0] for line in above.split("\n") if line.strip()] if below else []
    known = set(ids)
    edges = [line.split()[:2] for line in below[:100_000].split("\n")[:100] if line.strip()]
    return bool(edges) and len(known) == len(ids) and all(map(known.issuperset, edges))
