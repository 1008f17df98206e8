"""What we must remember of released notebooks, to know and mark the copies that students saved.

``editions/`` has a table for each edition, which ``run.py record`` writes. For each file name:

- ``stamp``: its ``metadata.algograph``, which the first edition did not have;
- ``title``, and ``cells``: the ``fingerprint`` of each cell, by which a saved copy is known;
- ``lesson`` and ``exercises``: the module, and in it the exercise that checks each function;
- ``whole`` and ``handout``: how the file's SHA-256 starts, with and without the solutions.
"""

import json
from pathlib import Path
from typing import Any

from algograph_course.cli._teaching.course import digest

EDITIONS = Path(__file__).with_name("editions")


def released_lectures() -> list[tuple[str, dict[str, Any]]]:
    """Each file name with its row, once for every edition that had it."""
    tables = [json.loads(f.read_text(encoding="utf-8")) for f in sorted(EDITIONS.glob("*.json"))]
    return [row for table in tables for row in table.items()]


def fingerprint(source: str) -> str:
    """A short digest of a cell's words. Front ends rewrite cell ids and white space."""
    return digest("".join(source.split()).encode(errors="replace"))[:6]
