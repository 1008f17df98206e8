"""Split an edge list into rows of cells, finding its delimiter and setting its comments aside."""

import csv
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from algograph_core._words import abridged
from algograph_core.graphs.reading._numbers import is_number
from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._tables import notation
from algograph_core.graphs.reading._text import tidy
from algograph_core.graphs.reading._vocabulary import directed_pair

SAMPLE = 200  # the rows from which the layout is judged; every row is then checked against it

_DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "blanks"}
_QUOTED = re.compile(r'"[^"]*"')
_LIST = re.compile(r"\[[^\[\]]*+\]")
_WORD = re.compile(r""""((?:[^"]|"")*+)"(?!\S)|'([^']*+)'(?!\S)|(\S+)""")
_THOUSANDS_SPACE = re.compile(r"(?<=\d)[\xa0\u202f\u2009](?=\d{3}\b)")
_RULE = re.compile(r"[-=:|+ ]*+")
_DECIMAL_COMMA = re.compile(r"[^\s,]++\s++[^\s,]++\s++[\d.]++,\d++")
_NETWORKX = re.compile(r"([^{]++)(\{(?:'.*)?\})")
_ITEM = re.compile(r"'([^']{1,100})': (?:np\.\w+\(|Decimal\()?('[^']*'|[^,})]*)")


@dataclass
class Table:
    """Rows of trimmed cells, each with its line number."""

    delimiter: str
    rows: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    comments: dict[int, str] = field(default_factory=dict)  # by line
    names: list[str] | None = None
    attributes: list[dict[str, str]] | None = None  # of each row, where networkx wrote them
    arcs: list[bool] | None = None  # of each row, where a dash or an arrow joined the ends
    lists: bool = False  # whether the notation says that each row is an adjacency list

    def column(self, i: int) -> list[str]:
        return [row[i] if i < len(row) else "" for row in self.rows]

    def name(self, i: int) -> str:
        return self.names[i] if self.names and i < len(self.names) else ""

    def title(self, i: int) -> str:
        return quote(self.name(i)) if self.name(i) else str(i)

    def titles(self, columns: list[int]) -> str:
        return f"column{'s' if columns[1:] else ''} {abridged([*map(self.title, columns)], 12)}"

    def used_columns(self) -> list[int]:
        """The columns that are not empty throughout."""
        rows = [self.names or [], *self.rows]
        if all(self.rows[0]) and max(map(len, rows)) == len(self.rows[0]):
            return list(range(len(self.rows[0])))
        return sorted({i for row in rows for i, cell in enumerate(row) if cell})

    def is_numeric(self, i: int) -> bool:
        """Whether half of the filled cells are numbers; the others will then be refused."""
        cells = [row[i] for row in self.rows[:SAMPLE] if i < len(row) and row[i]]
        return 2 * sum(map(is_number, cells)) >= len(cells) > 0

    def drop(self, rows: slice) -> None:
        del self.rows[rows], self.lines[rows]

    def keep(self, wanted: list[bool]) -> None:
        self.rows = list(itertools.compress(self.rows, wanted))
        self.lines = list(itertools.compress(self.lines, wanted))


def split_rows(source: Source) -> Table:
    """The file's rows, without those that are empty."""
    text = source.text
    if re.match(r"\s*\[\s*\[", text):  # JSON and NumPy break a row over lines; keep their count
        text = _LIST.sub(lambda row: " ".join(row[0].split()) + "\n" * row[0].count("\n"), text)
    lines = text.split("\n")
    marks = tuple("#%" if source.options.comments is None else source.options.comments)
    delimiter = source.options.delimiter
    first = next(i for i, line in enumerate(lines) if line.strip())
    if stated := re.fullmatch(r'"?sep=([^"])"?[,;\t ]*', lines[first], re.IGNORECASE):  # Excel's
        delimiter, lines[first] = delimiter or stated[1], ""

    sample = _sample(lines, marks)
    attributes = None
    if sample and all(map(_NETWORKX.fullmatch, sample)):
        attributes = _take_attributes(lines)
        sample = _sample(lines, marks)
    table = None
    if delimiter is None and sample and _from_notation(dict(enumerate(sample))):
        numbered = {i: line.strip() for i, line in enumerate(lines, 1) if line.strip()}
        table = _from_notation({i: x for i, x in numbered.items() if not x.startswith(marks)})
    if table is not None:
        source.assume("Brackets, dashes, arrows and colons are notation, not vertices.")
    else:
        if delimiter is None:
            delimiter = _delimiter(sample, source)
            source.assume(f"Columns are separated by {_DELIMITERS[delimiter]}.")
        table = Table(delimiter)
        split = _blank_separated if delimiter == " " else _delimited
        for line, cells in split(lines, marks, table, source):
            if any(cells) and not _is_rule(cells):
                table.rows.append(cells)
                table.lines.append(line)
    if attributes is not None:
        table.attributes = [attributes.get(line, {}) for line in table.lines]
    return table


def split_line(text: str, delimiter: str) -> list[str]:
    """A rough split, for a comment that may be a header or an edge."""
    blanks = delimiter == " " or (delimiter == "\t" and "\t" not in text)
    return [cell.strip(' \t"') for cell in text.split(None if blanks else delimiter)]


def _from_notation(lines: dict[int, str]) -> Table | None:
    """The table, if one notation fits every line, or every line below a title without any."""
    (top, first), *rest = lines.items()
    titled = len(rest) > 1 and re.fullmatch(r"[^\W\d][\w ]*+:?", first) and len(first) > 4
    for body in (lines, dict(rest)) if titled else (lines,):
        table = Table(",")
        rows = notation.bracketed(body)
        if rows is None and (found := notation.linked(body)):
            rows, table.arcs = found
        if rows is None and top in body:
            rows, table.lists = notation.listed(body), True
        if rows and all(any(cells) for _, cells in rows):
            table.lines, table.rows = [line for line, _ in rows], [cells for _, cells in rows]
            return table
    return None


def _sample(lines: list[str], marks: tuple[str, ...]) -> list[str]:
    data = (x.strip(" ") for x in lines if x.strip(" \t,;") and not x.lstrip().startswith(marks))
    return list(itertools.islice(data, SAMPLE))


def _delimiter(sample: list[str], source: Source) -> str:
    """The mark that splits a known header, or the first that splits most lines, or else blanks."""
    bare = [_QUOTED.sub("q", line).partition(" # ")[0] for line in sample]
    marks = [mark for mark in "\t;|," if _splits_most(bare, mark)]
    if not marks:  # a table of ticks may have few cells filled, but its rows are alike
        alike = (m for m in "\t;," if len({x.count(m) for x in bare}) == 1 < bare[0].count(m))
        return next(alike, " ")
    for line, mark in itertools.product(sample[:10], marks if len(marks) > 1 else ()):
        if directed_pair(line.split(mark)):
            return mark
    mark = marks[0]
    first = next(i for i, line in enumerate(bare) if mark in line.strip(mark))
    rows, rival = bare[first:], None
    if mark == "\t":
        corner = bare[0].startswith("\t") and not bare[-1].startswith("\t")  # of a labelled table
        return " " if _only_aligned(rows) and not corner else mark
    if mark != ",":
        # In 'Doe, J;Roe, A' and 'a;b;2,5' the commas are text; in 'a,b,x;y' they may not be.
        commas = {line.count(",") - line.count(", ") for line in bare}
        fewest = min(line.count(mark) for line in bare)
        rival = "," if len(commas) == 1 and max(commas) > fewest else None
    elif all(_DECIMAL_COMMA.fullmatch(row.strip()) for row in rows if "," in row):
        if any("," not in line and len(line.split()) == 3 for line in bare):
            return " "  # 'a b 2' shows that the comma in 'a b 1,5' is a decimal mark
        rival = " "
    if rival:
        cause = f"the columns could be separated by {_DELIMITERS[mark]} or by {_DELIMITERS[rival]}."
        line_number = source.line_at(source.text.find(sample[first]))
        raise source.error(line_number, f"{cause} Pass delimiter={mark!r} or delimiter={rival!r}.")
    return mark


def _splits_most(lines: list[str], mark: str) -> bool:
    """Whether the mark splits half the lines or, below a long title, the last two."""
    splits = [sum(bool(cell.strip()) for cell in line.split(mark)) > 1 for line in lines]
    return any(splits) and (2 * sum(splits) >= len(splits) or all(splits[-2:]))


def _only_aligned(rows: list[str]) -> bool:
    """Whether tabs are mixed with spaces, or repeated, merely to line the columns up."""
    if len({len(row.split()) for row in rows}) > 1:
        return False
    cells = [row.rstrip().split("\t") for row in rows]
    if not any(" " in cell.strip() for row in cells for cell in row):
        return any("" in row[:2] for row in cells)
    numeric = all(is_number(word) for row in rows[1:] or rows for word in row.split())
    return min(map(len, cells)) < (3 if numeric else 2)


def _is_rule(cells: list[str]) -> bool:
    """Whether this is a line drawn under a header."""
    text = " ".join(cells) if cells[0][:1] in "-=:+" else ""
    return ("---" in text or "===" in text) and bool(_RULE.fullmatch(text))


def _take_attributes(lines: list[str]) -> dict[int, dict[str, str]]:
    """Cut the dicts off lines such as ``a b {'capacity': 3}``, which networkx writes."""
    attributes = {}
    for i, line in enumerate(lines):
        if found := _NETWORKX.fullmatch(line.strip()):
            lines[i] = found[1][:-1]
            attributes[i + 1] = {name: text.strip("'") for name, text in _ITEM.findall(found[2])}
    return attributes


def _blank_separated(
    lines: list[str], marks: tuple[str, ...], table: Table, source: Source
) -> Iterator[tuple[int, list[str]]]:
    for number, line in enumerate(lines, 1):
        if line.lstrip().startswith(marks):
            table.comments[number] = line.strip()
            continue
        if not line.isascii() and " " in line:
            line = _THOUSANDS_SPACE.sub("", line)
        cells = line.split()
        if '"' in line or "'" in line:
            words = _WORD.findall(line)
            if any(bare.startswith('"') for _, _, bare in words):
                raise source.error(number, "a quotation is never closed.")
            cells = [tidy(a.replace('""', '"') or b or bare) for a, b, bare in words]
        elif not line.isascii():
            cells = list(map(tidy, cells))
        if "#" in line and "#" in marks:  # a remark after the edge
            cells = cells[: next((i for i, c in enumerate(cells) if i > 1 and c[:1] == "#"), None)]
        yield number, cells


def _delimited(
    lines: list[str], marks: tuple[str, ...], table: Table, source: Source
) -> Iterator[tuple[int, list[str]]]:
    start = 0  # the first line of the row being read, which a quotation may carry over several
    padding = re.compile(rf'(?<=") +(?={re.escape(table.delimiter)}|$)')

    def feed() -> Iterator[str]:
        nonlocal start
        for number, line in enumerate(lines, 1):
            corner = not table.rows and re.match(r"#[,;]\w", line)  # heads a column of numbers
            if not start and line.lstrip().startswith(marks) and not corner:
                table.comments[number] = line.strip()
                continue
            start = start or number
            yield (padding.sub("", line) if '" ' in line else line) + "\n"

    reader = csv.reader(feed(), delimiter=table.delimiter, skipinitialspace=True, strict=True)
    trim = str.strip if source.text.isascii() else tidy
    longest = csv.field_size_limit(len(source.text) + 1)  # a map's geometry can fill a cell
    try:
        for cells in reader:
            yield start, list(map(trim, cells))
            start = 0
    except csv.Error as error:
        cause = str(error).replace("\t", "\\t")
        raise source.error(start, f"a quotation is not closed properly ({cause}).") from None
    finally:
        csv.field_size_limit(longest)
