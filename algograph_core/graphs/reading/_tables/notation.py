"""Edges as people type them in mathematics or in code: (1, 2), a -> b, or a: b c."""

import re

from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._text import tidy

Rows = list[tuple[int, list[str]]]  # each with its line

_GROUP = re.compile(
    r"(?:[(\[{<]|array\(\[|(?i:(?:\w++\.)?(?:add_?)?(?:edge|arc|link))\()"
    r"([^()\[\]{}<>]*+)[)\]}>](?:[ :=]++([-\d.]++)(?=[\s,;}]|$))?"
)
_BETWEEN_GROUPS = re.compile(r"(?:\s*+\w++\s*+[=(])?[\s,;.()\[\]{}]*+")
_DATA = re.compile(r", \{(?:'(?:capacity|weight)': ([\d.]++))?\}\)")  # as networkx prints edges
_BITS = re.compile(r"[01]{3,}")
_POINTS = re.compile(r"(\([^()]*+\))[\s,;]++(\([^()]*+\))(?:[\s,;]++([\d.]++))?")
_LINK = re.compile(r"(<[-=]{1,3}>|[-=]{1,3}>|<[-=]{1,3}|[→←↔]|--++|(?<=\s)[-–—](?=\s))")
_HYPHENATED = re.compile(r"(\w++)([-–])((\w++)([\s,:=]++[\d.]++)?)")
_AMOUNT = re.compile(r"(.*?\S)(\s*[:=,(\[]\s*|\s+)(?:[a-z]+ ?= ?)?([\d.]+|inf)[)\]]?")
_LIST = re.compile(r"([^:,;\t]++):(?:\s++(.*))?")


def bracketed(lines: dict[int, str]) -> Rows | None:
    """The rows of a file that is nothing but tuples, or pairs of points such as (0, 1) (1, 1)."""
    points = [_POINTS.fullmatch(text) for text in lines.values()]
    if len(lines) > 1 and all(points):
        return [(i, [x for x in p.groups() if x]) for i, p in zip(lines, points, strict=True) if p]
    rows = []
    for line, text in lines.items():
        text = _DATA.sub(lambda data: f", {data[1]})" if data[1] else ")", text)
        if _BITS.fullmatch(text) and len(text) == len(lines):  # a square matrix without blanks
            text = f"({' '.join(text)})"
        if not _BETWEEN_GROUPS.fullmatch(_GROUP.sub("", text)):
            return None
        for inside, amount in _GROUP.findall(text):
            cells = inside.split(",") if "," in inside else inside.split()
            rows.append((line, [*map(unquoted, cells), *filter(None, [amount])]))
    return rows if rows and all(len(cells) > 1 for _, cells in rows) else None


def linked(lines: dict[int, str]) -> tuple[Rows, list[bool]] | None:
    """The rows of a file with one dash or arrow on each line, and which of them are arcs."""
    rows: Rows = []
    arcs, items = [], list(lines.items())
    if len(lines) == 1 and len(pieces := re.split(r"[,;] ?", items[0][1])) > 2:
        items = [(items[0][0], piece) for piece in pieces]
    hyphenated = [m for _, text in items if (m := _HYPHENATED.fullmatch(text))]
    chained = {m[1] for m in hyphenated} & {m[4] for m in hyphenated}
    if any(m[5] for m in hyphenated) and not chained:
        return None  # 'A-1 5' joins A-1 to 5, unless the parts chain as vertices do
    for line, text in items:
        bare = _HYPHENATED.fullmatch(text)
        parts = bare.groups()[:3] if bare else _LINK.split(text.rstrip(";,"))
        if len(parts) != 3 or not all(map(str.strip, parts)) or re.search(r"[,;|\t]", parts[0]):
            return None
        tail, link, head = map(str.strip, parts)
        if len(link) == 1 and link in "-–—" and not bare and re.search(r"[;|\t]|,(?! \d)", head):
            return None  # a table of names such as 'Paris - Orly'
        back, forth = link[0] in "<←↔", link[-1] in ">→↔"
        if rows or (tail.lower(), head.lower()) != ("from", "to") or len(items) == 1:
            rows.append((line, [head, tail] if back and not forth else [tail, head]))
            arcs.append(back != forth)
    _split_amounts([row for _, row in rows])
    return [(line, list(map(unquoted, row))) for line, row in rows], arcs


def listed(lines: dict[int, str]) -> Rows | None:
    """The rows of a file whose lines are a vertex, a colon and its neighbours."""
    found = {line: m for line, text in lines.items() if (m := _LIST.fullmatch(text))}
    if len(found) < len(lines):
        return None
    rests = [(m[2] or "").strip("[]{}, ") for m in found.values()]
    if any("\t" in rest for rest in rests):
        return None
    whole = all(re.fullmatch(r"([^\W\d]{3,} (\d+|[A-Z]))?", rest) for rest in rests)  # Job 1
    between = r"[,;]" if whole or any("," in rest or ";" in rest for rest in rests) else r"\s+"
    return [
        (line, [unquoted(cell) for cell in (m[1], *re.split(between, rest)) if cell.strip()])
        for (line, m), rest in zip(found.items(), rests, strict=True)
    ]


def unquoted(cell: str) -> str:
    cell = tidy(cell)
    return cell[1:-1] if len(cell) > 2 and cell[0] == cell[-1] in "'\"" else cell


def _split_amounts(rows: list[list[str]]) -> None:
    """A number at the end of every line is a capacity, unless it ends a name such as Job 1."""
    found = [m for row in rows if (m := _AMOUNT.fullmatch(row[1]))]
    if len(found) < len(rows):
        return
    tails = {row[0] for row in rows}
    set_off = all(m[2].strip() or len(m[1]) == 1 or is_number(m[1]) for m in found)
    if set_off or any(m[1] in tails for m in found):
        for row, m in zip(rows, found, strict=True):
            row[1:] = m[1], m[3]
