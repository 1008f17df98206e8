"""A notebook as the source of a page: its pictures described, and a place for each widget."""

import base64
import io
from collections.abc import Callable
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import nbformat
from nbformat.v4 import new_markdown_cell, new_output
from PIL import Image, ImageChops

from algograph_course.cli._teaching.book.prose import as_in_jupyter, relinked
from algograph_course.cli._teaching.book.recordings import Recordings
from algograph_course.cli._teaching.course import digest, tags, title_of

_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_STYLED = {"algorithm", "exercise"}  # the tags that book.css knows; others might steer MyST
_UNWATCHED = "<p><em>In the notebook, this steps through your own answer.</em></p>"
_MARGIN = 8  # pixels
_SMALLEST = 0.6  # of its size, below which a picture scrolls instead of shrinking


@dataclass
class Page:
    """One lecture. ``pictures`` are by their path in the book; ``widgets`` are in page order."""

    path: Path
    notebook: Any
    pictures: dict[str, bytes] = field(default_factory=dict)
    widgets: list[str] = field(default_factory=list)

    @property
    def title(self) -> str:
        return title_of(self.notebook) or self.path.stem

    def source(self, recordings: Recordings, target: Callable[[str], str | None]) -> str:
        """The notebook for Sphinx to read. This fills in the pictures and the widgets."""
        cells = [] if title_of(self.notebook) else [new_markdown_cell(f"# {self.title}")]
        for at, stored in enumerate(self.notebook.cells):
            metadata = {"tags": sorted(_STYLED.intersection(tags(stored)))}
            if stored.cell_type == "markdown":
                text = relinked(as_in_jupyter(self._attached(stored)), target)
                cells.append(new_markdown_cell(text, metadata=metadata))
            elif stored.cell_type == "code":
                cells.append(nbformat.v4.new_code_cell(stored.source, metadata=metadata))
                cells[-1].outputs = self._outputs(stored, list(recordings.get(at, [])))
        language = {"language_info": {"name": "python", "pygments_lexer": "ipython3"}}
        return nbformat.writes(nbformat.v4.new_notebook(cells=cells, metadata=language))

    def _outputs(self, cell: Any, recordings: list[str]) -> list[Any]:
        outputs = []
        for output in cell.get("outputs", []):
            data = {kind: v for kind, v in output.get("data", {}).items() if kind != _WIDGET_VIEW}
            words = data.get("text/plain", "")
            if ": not attempted." in words and "exercise" in tags(cell):
                continue  # it asks the reader to run the cell
            if ": not attempted." in words and "watch" in tags(cell):
                data = {"text/html": _UNWATCHED}
            if "image/png" in data:
                markup = self._picture(data, output.get("metadata", {}).get("image/png", {}))
                if words.startswith("<Widget") and recordings:
                    markup = self._widget(recordings.pop(0), markup)
                data = {"text/html": markup}
            outputs.append(new_output("display_data", data) if "data" in output else output)
        unstored = [{"text/html": self._widget(recording, "")} for recording in recordings]
        return outputs + [new_output("display_data", data) for data in unstored]

    def _widget(self, recording: str, still: str) -> str:
        self.widgets.append(recording)
        return f'<div class="algograph-widget" data-widget="{len(self.widgets) - 1}">{still}</div>'

    def _picture(self, data: dict[str, Any], metadata: dict[str, Any]) -> str:
        words = str(metadata.get("alt") or data.get("text/plain") or "A picture")
        alt = escape(words[1:-1] if words.startswith("<") and words.endswith(">") else words)
        try:
            whole = Image.open(io.BytesIO(base64.b64decode(data["image/png"])))
            scale = float(metadata.get("width", whole.width)) / whole.width
            image, png = _trimmed(whole), io.BytesIO()
            image.save(png, "png")
        except (OSError, TypeError, ValueError):
            return f"<p>{alt}</p>"
        name = f"_pictures/{digest(png.getvalue())[:16]}.png"
        self.pictures[name] = png.getvalue()
        width, height = (round(scale * side) for side in image.size)
        size = f'width="{width}" height="{height}" style="min-width: {_SMALLEST * width:.0f}px"'
        return f'<div class="still"><img src="{name}" alt="{alt}" {size} loading="lazy"></div>'

    def _attached(self, cell: Any) -> str:
        """The cell's text, with each picture that was pasted into it written out in place."""
        text = cell.source
        for name, bundle in cell.get("attachments", {}).items():
            for kind, content in bundle.items():
                text = text.replace(f"attachment:{name}", f"data:{kind};base64,{content.strip()}")
        return text


def _trimmed(image: Image.Image) -> Image.Image:
    """Without blank sides, which would take most of a phone's width from a small drawing."""
    ink = ImageChops.invert(image.convert("RGB")).getbbox()
    if ink is None:
        return image
    left, right = max(ink[0] - _MARGIN, 0), min(ink[2] + _MARGIN, image.width)
    return image.crop((left, 0, right, image.height))


def lecture_link(file: str, pages: list[Page]) -> str | None:
    """The source of the page that a link to a notebook means, if the book has it."""
    name = Path(unquote(file)).name
    return name if any(page.path.name == name for page in pages) else None
