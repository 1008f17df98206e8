"""Tables for a notebook, in which every cell is shown as typed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from algograph_course.classroom._text import escape, number

__all__ = ["Table", "table"]


@dataclass(frozen=True, repr=False)
class Table:
    """Rows of text under a header."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]

    def __repr__(self) -> str:
        lines = [line for line in (self.header, *self.rows) if line]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)

    def _repr_html_(self) -> str:
        body = "".join(_row("td", row) for row in self.rows)
        return (
            '<table style="margin-left: 0; font-size: 14px">'
            f"<thead>{_row('th', self.header)}</thead><tbody>{body}</tbody></table>"
        )


def table(header: Sequence[str], rows: Iterable[Iterable[object]]) -> Table:
    """A table, with floats cut to four figures.

    >>> table(["p", "failures"], [(2, 0.56251), (101, 0.0)])
    p    failures
    2    0.5625
    101  0
    """
    return Table(list(header), [[number(cell) for cell in row] for row in rows])


def _row(tag: str, cells: Sequence[str]) -> str:
    style = "text-align: left; padding: 4px 14px; max-width: 46em; white-space: pre-wrap"
    return "<tr>" + "".join(f'<{tag} style="{style}">{escape(c)}</{tag}>' for c in cells) + "</tr>"
