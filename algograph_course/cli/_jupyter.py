"""Start JupyterLab on the first notebook of a folder, with its token left on."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

_FIRST = "00_start_here.ipynb"


def lab_arguments(folder: Path, options: Sequence[str] = ()) -> list[str]:
    """JupyterLab's arguments on this machine. It prints its address whether or not it opens one."""
    first = f"/tree/{_FIRST}" if (folder / _FIRST).exists() else ""
    arguments = [f"--notebook-dir={folder}", f"--LabApp.default_url=/lab{first}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        arguments.append("--allow-root")
    # With no desktop, Python would hand the terminal to a text browser.
    desktop = any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER"))
    if sys.platform == "linux" and not desktop:
        arguments.append("--no-browser")
    given = {option.split("=")[0] for option in options}
    return [*(ours for ours in arguments if ours.split("=")[0] not in given), *options]


def open_lab(folder: Path, options: Sequence[str] = ()) -> None:
    """Serve the folder until the user stops the server."""
    from jupyterlab.labapp import main  # slow to import, and no other command needs it

    main(lab_arguments(folder.resolve(), options))


if __name__ == "__main__":
    open_lab(Path(sys.argv[1]), sys.argv[2:])
