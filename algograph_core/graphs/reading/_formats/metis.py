"""METIS graphs: a line of counts, then the neighbours of vertex i on the i-th line below it."""

from collections import Counter

from algograph_core.graphs.reading._records import Records
from algograph_core.graphs.reading._source import Source


def parse_metis(source: Source) -> Records:
    if (records := metis_records(source.text)) is None:
        rule = "a METIS file has a line 'n m', then n lines that list each edge from both its ends"
        raise source.error(None, f"{rule}, and this one does not. It may be truncated.")
    return records


def metis_records(text: str) -> Records | None:
    """The edges, or None unless every count is right and the lists agree with each other."""
    lines = [line for line in text.split("\n") if not line.lstrip().startswith("%")]
    start = next((i for i, line in enumerate(lines) if line.strip()), 0)
    counts = _numbers(lines[start]) if lines else None
    if counts is None or not 2 <= len(counts) <= 4:
        return None
    n, m, code, weights_each = counts + [0, 0, 0, 1][len(counts) :]
    body = lines[start + 1 :]
    if not 0 < n <= len(body) or any(map(str.strip, body[n:])) or set(str(code)) - set("01"):
        return None
    skipped, step = code // 100 + code // 10 % 10 * weights_each, 1 + code % 10
    arcs: list[tuple[int, int, int]] = []
    for u, line in enumerate(body[:n], 1):
        row = _numbers(line)
        if row is None or len(row := row[skipped:]) % step:
            return None
        arcs += [(u, row[i], row[i + 1] if step == 2 else 1) for i in range(0, len(row), step)]
    if len(arcs) != 2 * m or Counter(arcs) != Counter((v, u, c) for u, v, c in arcs):
        return None
    edges = [arc for arc in arcs if arc[0] < arc[1]]
    if len(edges) != m:
        return None
    tails, heads, weights = ([edge[i] for edge in edges] for i in range(3))
    return Records(tails, heads, weights if step == 2 else None, False, range(1, n + 1))


def _numbers(line: str) -> list[int] | None:
    words = line.split()
    return list(map(int, words)) if all(w.isdecimal() and len(w) < 30 for w in words) else None
