"""What `python3 run.py record` has stored of each release, one folder a commit."""

import json
import re
from pathlib import Path

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/names.txt"))


def outline(file):
    """(release, heading) -> {name: the words after it}."""
    found = {}
    for release in RELEASES:
        blocks = re.split(r"\n(?=\S)", (release / file).read_text(encoding="utf-8"))
        for heading, *lines in map(str.splitlines, blocks):
            found[release.name, heading] = {name: rest for name, *rest in map(str.split, lines)}
    return found


NAMES, FLAGS = outline("names.txt"), outline("flags.txt")
NOTEBOOKS = {
    (release.name, name): sources
    for release in RELEASES
    for name, sources in json.loads((release / "notebooks.json").read_bytes()).items()
}
