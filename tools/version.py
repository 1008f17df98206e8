"""The version that a build gets, such as ``0.2.412+h1f0c9e77``.

pip leaves a package alone when a git address offers the version that is installed. So any change to
what is shipped must change the version, in a fork too, with no number to raise and no tag to push.
The third number counts the commits, to show which is the later. The rest is a digest of the files,
which also tells apart forks, shallow clones and downloaded archives.
"""

import hashlib
import subprocess
from pathlib import Path

_ROOT = Path(__file__).resolve().parents[1]
_SERIES = "0.2"
_SHIPPED = ("algograph_core", "algograph_course", "docs", "notebooks")


def version(root: Path = _ROOT) -> str:
    return f"{_SERIES}.{_commits(root)}+h{_digest(root)}"


def _commits(root: Path) -> int:
    if not (root / ".git").exists():  # or git would count those of a repository further up
        return 0
    try:
        return int(subprocess.check_output(["git", "rev-list", "--count", "HEAD"], cwd=root))
    except (OSError, subprocess.CalledProcessError):
        return 0


def _digest(root: Path) -> str:
    whole = hashlib.sha256((root / "pyproject.toml").read_bytes())
    files = [file for folder in _SHIPPED for file in (root / folder).rglob("*") if file.is_file()]
    for file in sorted(file.relative_to(root) for file in files):
        if not any(part.startswith((".", "__pycache__")) for part in file.parts):
            whole.update(file.as_posix().encode() + (root / file).read_bytes())
    return whole.hexdigest()[:8]
