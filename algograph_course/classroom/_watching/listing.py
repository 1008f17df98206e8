"""The code that stands beside a watched run."""

from collections.abc import Collection, Mapping
from types import CodeType

from matplotlib.figure import Figure
from pygments.lexers.python import PythonLexer
from pygments.token import Token

from algograph_course.classroom._watching.source import Line, Source
from algograph_course.classroom.palette import INK, PALE_ORANGE

_KINDS = {
    Token.Comment: "comment",
    Token.String.Doc: "comment",
    Token.Keyword: "keyword",
    Token.Operator.Word: "keyword",
    Token.Literal: "literal",
}
_CODE_WIDTH, _CODE_COLUMNS = 4.4, 64  # in a stored picture: inches, and the letters that fit


class Listing:
    """Some functions, one after another, as numbered rows of coloured tokens."""

    def __init__(self, sources: Mapping[CodeType, Source]) -> None:
        self.rows: list[tuple[int | str, list[tuple[str, str]]]] = []
        self._places: dict[tuple[str, int], int] = {}
        for code, source in sources.items():
            if source.text and (code.co_filename, source.first) not in self._places:  # not nested
                if self.rows:
                    self.rows.append(("", [("", " ")]))
                for line, tokens in enumerate(_coloured(source.text), source.first):
                    self._places[code.co_filename, line] = len(self.rows)
                    self.rows.append((len(self._places), tokens))

    def row(self, line: Line) -> int | None:
        return self._places.get((line[0].co_filename, line[1]))

    def number(self, line: Line) -> int:
        row = self.row(line)
        return line[1] if row is None else int(self.rows[row][0])

    def draw_beside(self, figure: Figure, line: Line, blamed: Collection[Line] = ()) -> None:
        """Widen a figure to the left, and write there the rows around a line."""
        width, height = figure.get_figwidth(), max(figure.get_figheight(), 2.4)
        figure.set_size_inches(width + _CODE_WIDTH, height)
        kept = width / (width + _CODE_WIDTH)
        for ax in figure.axes:
            x, y, across, up = ax.get_position(original=True).bounds
            ax.set_position((1 - kept + x * kept, y, across * kept, up))
        for legend in figure.legends:
            legend.set_bbox_to_anchor((1 - kept, 0, kept, 1))
        ax, room = figure.add_axes((0.01, 0.02, 0.98 - kept, 0.96)), int(height / 0.17)
        ax.set(ylim=(room - 0.5, -0.5))
        ax.set_axis_off()
        marked = self.row(line) or 0
        first = max(min(marked - room // 2, len(self.rows) - room), 0)
        for row in [self.row(suspect) for suspect in blamed] or [marked]:
            if row is not None:
                ax.axhspan(row - first - 0.5, row - first + 0.5, color=PALE_ORANGE, lw=0)
        for y, (number, tokens) in enumerate(self.rows[first : first + room]):
            text = f"{number:>2} {''.join(piece for _, piece in tokens)}"
            text = text if len(text) <= _CODE_COLUMNS else text[: _CODE_COLUMNS - 1] + "…"
            ax.text(
                0, y, text, va="center", size=8, family="monospace", color=INK, parse_math=False
            )


def _coloured(text: str) -> list[list[tuple[str, str]]]:
    lines: list[list[tuple[str, str]]] = [[]]
    for _, token, piece in PythonLexer().get_tokens_unprocessed(text):
        kind = next((name for family, name in _KINDS.items() if token in family), "")
        first, *rest = piece.split("\n")
        lines[-1].append((kind, first))
        lines += [[(kind, part)] for part in rest]
    return lines
