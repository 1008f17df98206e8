"""Markdown written for Jupyter or GitHub, adjusted to mean the same to MyST."""

import re
from collections.abc import Callable

# Each pattern first passes over code, in which nothing changes.
_CODE = r"(?P<ticks>`+)(?s:.+?)(?<!`)(?P=ticks)(?!`)"
_LINK = r"(?<!!)\[(?P<text>(?:[^\[\]]|\[[^\[\]]*\])*)\]\((?P<file>[^)#\s:]+\.\w+|\.\./[^)#\s]*)"
_LINK += r"(?P<anchor>#[^)\s]*)?\)"
_MATH = re.compile(r"(?<![\\$])\$([^$\n]+)\$")


def relinked(text: str, target: Callable[[str], str | None]) -> str:
    """Send each link to a file where ``target`` says. A link with no target becomes its words."""

    def change(link: re.Match[str]) -> str:
        address = target(link["file"])
        anchor = (link["anchor"] or "").lower()  # Jupyter's anchors keep a heading's capitals
        return f"[{link['text']}](<{address}{anchor}>)" if address else link["text"]

    return _outside_code(_LINK, change, text)


def as_in_jupyter(text: str) -> str:
    """Jupyter finds the mathematics before it reads the Markdown, and MyST does so afterwards."""
    text = _outside_code(r"^[> ]*\|.*\$.*", lambda row: _MATH.sub(_without_bars, row[0]), text)
    return _outside_code(r"<summary>.*?</summary>", lambda line: inline_html(line[0]), text)


def inline_html(text: str) -> str:
    """The formulas and code of a line that will be taken as HTML."""
    text = re.sub(r"`([^`]+)`", lambda code: f"<code>{_unbracketed(code[1])}</code>", text)
    return _MATH.sub(lambda math: rf'<span class="math">\({_unbracketed(math[1])}\)</span>', text)


def _unbracketed(text: str) -> str:
    return text.replace("<", "&lt;")


def _without_bars(math: re.Match[str]) -> str:
    return math[0].replace(r"\|", r"\Vert{}").replace("|", r"\vert{}")


def _outside_code(pattern: str, change: Callable[[re.Match[str]], str], text: str) -> str:
    either = re.compile(f"{_CODE}|{pattern}", re.MULTILINE)
    return either.sub(lambda found: found[0] if found["ticks"] else change(found), text)
