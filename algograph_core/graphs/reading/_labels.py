"""From the names in a file to the labels of vertices."""

import re
import unicodedata
from collections.abc import Collection
from typing import Any

from algograph_core.graphs.reading._source import Source, quote
from algograph_core.graphs.reading._text import PLAIN_INTEGER, check_code_page

_FLOAT = re.compile(r"\d+\.0+|\d(\.\d+)?e\+\d+")
_WHOLE = re.compile(rf"({PLAIN_INTEGER.pattern})(?:[.,]0+)?")


def labels_of(written: Collection[Any], source: Source, sided: bool = False) -> list[Any]:
    """Integers if all are plainly written integers, or if 2.0 stands beside 2; else text."""
    if all(type(v) is int or PLAIN_INTEGER.fullmatch(v) for v in written):
        return list(map(int, written))
    if not sided and all(map(_WHOLE.fullmatch, written)):  # pandas writes 2 beside a gap as 2.0
        numbers = [int(_WHOLE.sub(r"\1", v)) for v in written]
        seen: dict[int, str] = {}
        for number, text in zip(numbers, written, strict=True):
            if seen.setdefault(number, text) != text:
                source.assume(f"{quote(seen[number])} and {quote(text)} are one vertex.", "graph")
                return numbers
    if source.code_page_guessed:
        check_code_page(written, source)
    _note_lookalikes(written, source, sided)
    return list(written)


def _note_lookalikes(labels: Collection[str], source: Source, sided: bool) -> None:
    """Point out a word among numbers, and Paris beside paris or 7 beside 7.0."""
    others = [text for text in labels if not PLAIN_INTEGER.fullmatch(text)]
    if 2 * len(others) <= len(labels) and not sided:
        source.assume(f"All labels are text, since {quote(others[0])} is not a plain integer.")
    seen: dict[str, str] = {}
    for text in labels:
        spelling = " ".join(unicodedata.normalize("NFKC", text).casefold().split())
        if _FLOAT.fullmatch(spelling) and not sided:
            spelling = repr(float(spelling)).removesuffix(".0")
        other = seen.setdefault(spelling, text)
        if other != text:
            source.assume(f"{quote(other)} and {quote(text)} are different vertices.", "graph")
            return
