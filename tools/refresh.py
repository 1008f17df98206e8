"""Re-execute notebooks and store their outputs: ``python3 run.py refresh [NOTEBOOK ...]``.

A live widget means nothing without its kernel, so only the picture that stands in for it is kept.
Cells are never changed, and a notebook that fails is left as it was.
"""

import argparse
import os
import sys
import time
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError

_COURSE = Path(__file__).resolve().parent.parent / "notebooks"
_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "file_extension": ".py", "pygments_lexer": "ipython3"},
}


def _refresh(path: Path) -> None:
    before = path.read_text(encoding="utf-8")
    notebook = nbformat.reads(before, as_version=4)
    NotebookClient(
        notebook,
        kernel_name="python3",
        timeout=900,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": path.parent}},
    ).execute()
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(nbformat.from_dict(_METADATA))
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(_WIDGET_VIEW, None)
    if path.read_text(encoding="utf-8") != before:
        raise OSError("it was edited while it ran")
    draft = path.with_name(f".{path.name}.new")
    draft.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
    draft.replace(path)


def _main() -> int:
    parser = argparse.ArgumentParser(prog="run.py refresh", description=__doc__)
    parser.add_argument("notebooks", nargs="*", help="files, or numbers such as 04; default: all")
    paths = []
    for name in parser.parse_args().notebooks or [""]:
        found = (
            [Path(name)]
            if Path(name).is_file()
            else sorted(_COURSE.glob(f"{Path(name).name}*.ipynb"))
        )
        if not found:
            parser.error(f"there is no notebook {name!r}")
        paths += found
    os.environ["ALGOGRAPH_PROGRESS"] = "0"
    failures = 0
    for path in paths:
        start = time.perf_counter()
        try:
            _refresh(path)
        except (
            CellExecutionError,
            CellTimeoutError,
            DeadKernelError,
            OSError,
            ValueError,
        ) as error:
            failures += 1
            print(f"{path.name} is unchanged: {error}", file=sys.stderr)
        else:
            print(f"{path.name}: {time.perf_counter() - start:.0f} s", flush=True)
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(_main())
