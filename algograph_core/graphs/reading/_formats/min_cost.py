"""DIMACS ``p min``: supplies ``n vertex amount``, and arcs ``a u v lower upper cost``."""

import math
import re
from decimal import Decimal

import networkx as nx

from algograph_core.graphs.reading._source import Source, quote

_OPENING = re.compile(
    r"(?:\s*[c#%].*\n)*+\s*(?:p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$)", re.I | re.M
)
_NUMBER = re.compile(
    r"([+-]?[0-9]{1,100})|[+-]?([0-9]{1,100}\.?|[0-9]{0,100}\.[0-9]{1,100})(e[+-]?[0-9]{1,2})?"
)


def is_dimacs(source: Source) -> bool:
    """Whether the first line that is no comment is a problem line."""
    return bool(_OPENING.match(source.text))


def parse_min_cost(source: Source) -> nx.MultiDiGraph:
    """Vertices 1 to n with a ``demand``; arcs with a ``lower``, a ``capacity`` and a ``weight``.

    An arc's key is its line. Numbers are integers or decimals, and a supply is a negative demand.
    """
    rows = (
        (line, words)
        for line, words in enumerate(map(str.split, source.text.lower().split("\n")), 1)
        if words and words[0][0] not in "c#%"
    )
    problem_line, words = next(rows, (1, []))
    if len(words) != 4 or words[:2] != ["p", "min"]:
        raise source.error(
            problem_line, f"expected the problem line 'p min n m', not {quote(' '.join(words))}."
        )
    n = source.whole(problem_line, words[2], "the number of vertices")
    m = source.whole(problem_line, words[3], "the number of arcs")
    source.check_vertex_count(problem_line, n)

    G, line, unlimited = nx.empty_graph(range(1, n + 1), nx.MultiDiGraph), problem_line, False
    for line, words in rows:
        if words[0] == "n" and len(words) == 3:
            vertex = source.index(line, words[1], "a vertex", n)
            if "demand" in G.nodes[vertex]:
                raise source.error(line, f"vertex {vertex} is given a second supply.")
            G.nodes[vertex]["demand"] = -_number(source, line, words[2])
        elif words[0] == "a" and len(words) == 6:
            u, v = (source.index(line, word, "a vertex", n) for word in words[1:3])
            lower, cost = _number(source, line, words[3]), _number(source, line, words[5])
            upper = math.inf if words[4] == "inf" else _number(source, line, words[4])
            if upper == -1 and lower >= 0:
                upper, unlimited = math.inf, True
            if upper < lower:
                raise source.error(line, f"the lower bound {lower} is above the capacity {upper}.")
            G.add_edge(u, v, line, lower=lower, capacity=upper, weight=cost)
        else:
            raise source.error(
                line,
                "expected 'n vertex supply' or 'a u v lower upper cost', not "
                f"{quote(' '.join(words))}. Is the file truncated?",
            )
    source.check_record_count(problem_line, m, G.number_of_edges(), "arc")
    source.note_open_end(line)
    if unlimited:
        source.assume("A capacity of -1 is no limit.")
    G.graph.update(format="dimacs", assumed=source.assumed)
    return G


def _number(source: Source, line: int, word: str) -> int | Decimal:
    if not (found := _NUMBER.fullmatch(word)):
        raise source.error(line, f"{quote(word)} is not a number.")
    return int(word) if found[1] else Decimal(word)
