"""A file while it is being read: its text, what has been assumed, and the limits."""

import re
from dataclasses import dataclass, field

from algograph_core._words import counted
from algograph_core.errors import FileFormatError, TooLargeError
from algograph_core.graphs.reading._options import Options

MOST_BYTES = 500_000_000
MOST_VERTICES = 10_000_000
MOST_DEPTH = 100


@dataclass
class Source:
    """Decoded text whose lines end in a line feed, and the means to report on it."""

    name: str
    options: Options
    text: str = ""
    code_page_guessed: bool = False
    assumed: list[str] = field(default_factory=list)
    doubts: dict[str, list[str]] = field(default_factory=dict)  # by topic; see graphs._cautions
    format: str = ""
    other_reading: str = ""  # advice, if an edge list may be something else

    @property
    def suffix(self) -> str:
        name = re.sub(r"\.(gz|bz2|xz)$", "", self.name.lower())
        return name.rpartition(".")[2] if "." in name else ""

    @property
    def when_missing(self) -> str:
        """What an edge without a capacity has."""
        default = self.options.default_capacity
        return "no limit" if default is None else f"capacity {default}"

    def assume(self, sentence: str, topic: str | None = None, doubtful: bool = True) -> None:
        """Record a decision. With a topic, unless it is not doubtful, it is a doubt too."""
        self.assumed.append(sentence)
        if topic and doubtful:
            self.doubt(topic, sentence)

    def doubt(self, topic: str, sentence: str) -> None:
        """Record what must be said beside an answer that depends on the topic."""
        self.doubts.setdefault(topic, []).append(sentence)

    def doubt_sides(self, parts: str) -> None:
        if self.options.bipartite is None:
            advice = "If they are two sides, such as worker 1 and job 1, pass bipartite=True."
            self.doubt("sides", f"{parts} were taken to name the same vertices. {advice}")

    def guess_direction(self, directed: bool, reason: str = "as the header suggests") -> bool:
        if self.options.directed is None:
            arcs = f"The graph is directed, {reason}. If not, pass directed=False."
            edges = "The graph is undirected. If each row is an arc, pass directed=True."
            self.assume(arcs if directed else edges, "direction")
        return directed

    def error(self, line: int | None, cause: str) -> FileFormatError:
        return FileFormatError(self._place(line) + cause)

    def too_large(self, line: int | None, cause: str) -> TooLargeError:
        return TooLargeError(self._place(line) + cause)

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, max(offset, 0)) + 1

    def whole(self, line: int, word: str, what: str) -> int:
        """A count or an index."""
        if not (word.isdecimal() and len(word) <= 100):
            raise self.error(line, f"{what} must be a whole number, not {quote(word)}.")
        return int(word)

    def index(self, line: int, word: str, what: str, count: int) -> int:
        """A number from 1 to ``count``."""
        number = self.whole(line, word, what)
        if not 1 <= number <= count:
            raise self.error(line, f"{what} is {number}, outside the declared range 1 to {count}.")
        return number

    def check_vertex_count(self, line: int, count: int) -> None:
        if count > MOST_VERTICES:
            cause = f"{count:,} vertices are declared; the limit is {MOST_VERTICES:,}."
            raise self.too_large(line, cause)

    def check_record_count(self, line: int, declared: int, found: int, what: str) -> None:
        """Refuse a file that is cut short or overfull, as far as its own count can tell."""
        if found != declared:
            verdict = "It looks truncated." if found < declared else "Correct the count."
            cause = f"the file declares {counted(declared, what)} but holds {found:,}. {verdict}"
            raise self.error(line, cause)

    def note_open_end(self, last_record: int) -> None:
        """A cut inside the last number leaves every count right; only the line end shows it."""
        if last_record == self.line_at(len(self.text)):
            self.assume(f"Line {last_record} has no line end; took it to be complete.")

    def _place(self, line: int | None) -> str:
        return f"{self.name}, line {line}: " if line else f"{self.name}: "


def quote(text: str) -> str:
    """A piece of the file, fit for a one-line message."""
    return repr(text if len(text) <= 60 else text[:57] + "...")


def quote_all(texts: list[str]) -> str:
    return ", ".join(map(quote, texts[:12])) + (", ..." if len(texts) > 12 else "")
