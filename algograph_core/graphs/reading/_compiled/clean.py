"""A long, clean edge list as arrays, without a Python object for each cell.

This path decides nothing. The careful reader lays out the top of the file, every other row must
then be as plain as that layout expects, and otherwise the careful reader takes the whole file.
"""

import dataclasses
import re
import unicodedata
from decimal import Decimal
from functools import reduce

import numpy as np

from algograph_core._types import IntArray
from algograph_core.errors import InputError
from algograph_core.graphs._edges import Edges
from algograph_core.graphs.reading import _vocabulary as words
from algograph_core.graphs.reading._compiled.scan import Scan, scan
from algograph_core.graphs.reading._detect import detect_format
from algograph_core.graphs.reading._labels import labels_of
from algograph_core.graphs.reading._merging import group_records
from algograph_core.graphs.reading._numbers import Exact, add, default_capacity
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._tables.edge_list import lay_out
from algograph_core.graphs.reading._tables.rows import Table, split_rows
from algograph_core.graphs.reading._tables.tabular import parse_tabular

WORTHWHILE = 500_000  # characters; below this, loading the compiled scan takes longer
TOP = 3000  # lines

_NAMES = re.compile(r"(?:\w[\w./@:-]*+(?: [\w./@:-]++)*+\n)++")
_NUMBERS = re.compile(rb"(?:\d++(?:\.\d*+)?+(?:[eE][+-]?\d{1,4}+)?+\n)++")


def clean_edges(source: Source) -> Edges | None:
    """The edges that ``read_graph`` would give a flow, in the same order; or None."""
    options, text = source.options, source.text
    unusual = options.bipartite or options.skip or options.comments or options.ignore
    if len(text) < WORTHWHILE or unusual or options.decimal == ",":
        return None
    if (options.format or detect_format(source)) != "edgelist":
        return None
    last = len(text.rstrip("\n"))
    lines = text[: min(last, 1000 * TOP)].split("\n", TOP)[:-1]
    lines.append(text[text.rfind("\n", 0, last) + 1 : last])  # where a total would be
    top, spare = (
        dataclasses.replace(source, text="\n".join(lines), assumed=[], doubts={}, format="edgelist")
        for _ in range(2)
    )
    try:
        records = parse_tabular(top)
        if top.format != "edgelist" or "graph" in top.doubts:
            return None
        table = split_rows(spare)
        (tail, head), column = lay_out(table, spare)
    except InputError:
        return None
    if not _holds_throughout(table, ends := (tail, head), column, len(lines)):
        return None

    body = (text[text.find("\n") + 1 if table.names else 0 : last] + "\n").encode()
    columns = (*ends, -1 if column is None else column)
    found = scan(body, table.delimiter, len(table.rows[0]), columns)
    del body
    names = _names(found, table, ends) if found else None
    if found is None or names is None:
        return None
    directed = records.directed if options.directed is None else options.directed
    return _edges(found, names, column is not None, table.delimiter, directed, top)


def _holds_throughout(table: Table, ends: tuple[int, int], column: int | None, lines: int) -> bool:
    """Whether the layout of the top is one that no later row could have changed."""
    names, width = table.names or [], len(table.rows[0])
    if table.lines != list(range(1 + bool(names), lines + 1)) or len(names) not in (0, width):
        return False
    if table.attributes is not None or table.arcs is not None or "type" in map(words.key, names):
        return False
    if table.delimiter not in ",;\t " or (table.delimiter == " " and width > 3):
        return False
    for i in set(range(width)) - {*ends, column}:  # a column that may switch rows on and off
        if all(cell in ("0", "1") or words.tick(cell) is not None for cell in table.column(i)):
            return False
    if words.directed_pair(names) == ends or words.undirected_pair(names) == ends == (0, 1):
        return True
    repeats = len(set(table.column(0))) < len(table.rows)  # so these are not row numbers
    if not repeats or ends != (0, 1) or words.undirected_pair(names):
        return False
    return bool(names) or (column is not None and table.is_numeric(0) == table.is_numeric(1))


def _names(found: Scan, table: Table, ends: tuple[int, int]) -> list[str] | None:
    """The vertices' names, if none needs tidying, holds a list, or could be a heading."""
    composed = unicodedata.is_normalized("NFC", found.names)
    if not (composed and _NAMES.fullmatch(found.names + "\n")):
        return None
    names = found.names.split("\n")
    if table.names is None:
        counts = table.rows[0][-1] == str(len(found.ends) - 1)
        return None if counts else names
    if " " in found.names and words.heads_lists(table.names[ends[1]]):
        return None
    return names if set(table.names).isdisjoint(names) else None


def _edges(
    found: Scan, names: list[str], written: bool, delimiter: str, directed: bool, top: Source
) -> Edges | None:
    default = default_capacity(top)
    if not written and not (isinstance(default, int) and default < 2**32):
        return None
    if not written:
        found.digits[:] = int(default or 0)
    if delimiter != "," and found.places.any():  # elsewhere a point may set off thousands
        return None
    labels = labels_of(names, top)
    if isinstance(labels[0], int) and len(set(labels)) < len(labels):
        return None
    amounts = _Scaled.of(found) or _Floats.of(found)
    if amounts is None:
        return None
    rows, first = group_records(
        found.ends, len(labels), directed, top, adding=True, amounts=amounts.codes
    )
    kept = rows[rows == first]
    tail, head = (found.ends[kept] if directed else np.sort(found.ends[kept])).T
    order = np.argsort(tail, kind="stable")  # as a networkx graph lists its edges
    given = amounts.added(rows[rows != first], first[rows != first])
    if given is None:
        return None
    given = given[kept[order]]
    if (given == np.floor(given)).all():
        given = given.astype(np.int64)
    notes = {"format": "edgelist", "assumed": top.assumed, "doubts": top.doubts}
    return Edges(labels, directed, tail[order], head[order], given, graph=notes)


@dataclasses.dataclass
class _Scaled:
    """Capacities that are small multiples of one power of ten, and so add exactly as integers."""

    whole: IntArray
    places: int

    @classmethod
    def of(cls, found: Scan) -> "_Scaled | None":
        places = int(found.places.max())
        if found.places.min() < 0 or places > 15:
            return None
        shift = 10 ** (places - found.places)
        sizes = found.digits * shift.astype(float)
        if sizes.sum() > 2**62 or (places and sizes.max() > 1e12):
            return None
        return cls(found.digits * shift, places)

    def codes(self) -> IntArray:
        return self.whole

    def added(self, rows: IntArray, into: IntArray) -> np.ndarray | None:
        np.add.at(self.whole, into, self.whole[rows])
        if not self.places:
            return self.whole
        return self.whole / 10**self.places if self.whole.max() < 10**15 else None


@dataclasses.dataclass
class _Floats:
    """Any other decimals. Only parallel records need more than the nearest float."""

    cells: bytes
    starts: IntArray
    values: np.ndarray

    @classmethod
    def of(cls, found: Scan) -> "_Floats | None":
        if not _NUMBERS.fullmatch(found.cells):
            return None
        values = np.fromstring(found.cells, sep="\n")
        line_ends = np.flatnonzero(np.frombuffer(found.cells, np.uint8) == ord("\n"))
        floats = cls(found.cells, np.append(0, line_ends + 1), values)
        whole = np.flatnonzero(values == np.floor(values)).tolist()
        faithful = all(floats.exact(i) == Decimal(values[i]) for i in whole)
        return floats if faithful and values.max() < 2**53 else None

    def exact(self, row: int) -> Decimal:
        return Decimal(self.cells[self.starts[row] : self.starts[row + 1]].decode())

    def codes(self) -> IntArray:
        code: dict[Decimal, int] = {}
        numbers = map(self.exact, range(len(self.values)))
        return np.array([code.setdefault(number, len(code)) for number in numbers])

    def added(self, rows: IntArray, into: IntArray) -> np.ndarray | None:
        bundles: dict[int, list[int]] = {}
        for i, j in zip(into.tolist(), rows.tolist(), strict=True):
            bundles.setdefault(i, [i]).append(j)
        for i, bundle in bundles.items():
            parts: list[Exact] = [self.exact(j) for j in bundle]
            total = reduce(add, parts)
            self.values[i] = value = float(total)
            if value >= 2**53 or (value.is_integer() and total != int(value)):
                return None
        return self.values
