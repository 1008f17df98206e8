"""What we must remember of the notebooks of version 0.1, which carry no edition in their metadata.

For each file name, ``released.json`` has:

- ``title``, and ``cells``: the ``fingerprint`` of each cell, by which a saved copy is known;
- ``lesson`` and ``exercises``: the module, and in it the exercise that checks each function;
- ``whole`` and ``handout``: how the file's SHA-256 starts, with and without the solutions.
"""

import json
from pathlib import Path
from typing import Any

from algograph_core.cli._teaching.course import digest


def released_lectures() -> dict[str, Any]:
    return json.loads(Path(__file__).with_suffix(".json").read_text(encoding="utf-8"))


def fingerprint(source: str) -> str:
    """A short digest of a cell's words. Front ends rewrite cell ids and white space."""
    return digest("".join(source.split()).encode(errors="replace"))[:6]
