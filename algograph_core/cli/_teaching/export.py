"""``algograph export [DIR]``: the course as a static site, made by nbconvert."""

import argparse
import html
import re
import shutil
from importlib import resources
from pathlib import Path
from typing import Any

from algograph_core.cli._output import one_line
from algograph_core.cli._teaching.course import (
    add_origin_argument,
    course_notebooks,
    read_notebook,
    title_of,
    without_solutions,
)
from algograph_core.errors import InputError

_MARK = '<meta content="algograph" name="generator"'
_NOTEBOOK_LINK = re.compile(r"(\]\(\d\d_[^)#/]*)\.ipynb(?=[)#])")


def add_parser(commands: Any) -> None:
    parser = commands.add_parser(
        "export",
        help="write the course as a static website",
        description="Write the notebooks, with their stored outputs, as a site that needs no "
        "server and no network. Each widget appears as a picture.",
    )
    parser.add_argument(
        "folder", metavar="DIR", nargs="?", type=Path, default="site", help="default: %(default)s"
    )
    add_origin_argument(parser)
    parser.add_argument("--no-solutions", action="store_true", help="leave the solutions out")
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    from nbconvert import HTMLExporter  # slow to import, and no other command needs it

    pages = {
        f"{path.stem}.html": _for_the_web(read_notebook(path), arguments.no_solutions)
        for path in course_notebooks(arguments.origin)
    }
    titles = {name: title_of(notebook) or name for name, notebook in pages.items()}
    pages = {"index.html": _contents(titles), **pages}
    folder = arguments.folder.expanduser()
    for name in pages:
        if (folder / name).exists() and _MARK.encode() not in (folder / name).read_bytes():
            raise InputError(
                f"{folder / name} was not written by this command. Name another folder."
            )

    template = resources.files(__package__).joinpath("_site.html.j2").read_text(encoding="utf-8")
    exporter = HTMLExporter(
        raw_template=template, exclude_input_prompt=True, exclude_output_prompt=True
    )
    folder.mkdir(parents=True, exist_ok=True)
    _copy_tree(Path(str(resources.files("jupyter_server_mathjax"))) / "static", folder / "mathjax")
    order = [None, *pages, None]
    for before, name, after in zip(order, pages, order[2:], strict=False):
        pages[name].metadata["title"] = titles.get(name, "Algograph")
        links = {"previous": before, "next": after, "titles": titles}
        page, _ = exporter.from_notebook_node(pages[name], resources={"links": links})
        (folder / name).write_text(page, encoding="utf-8")
    print(f"Wrote {len(pages)} pages. Open {one_line(str(folder / 'index.html'))}")
    return 0


def _for_the_web(notebook: Any, hide_solutions: bool) -> Any:
    notebook.metadata.pop("widgets", None)  # so that the picture is shown, not a dead widget
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = _NOTEBOOK_LINK.sub(r"\1.html", cell.source)
    return without_solutions(notebook) if hide_solutions else notebook


def _contents(titles: dict[str, str]) -> Any:
    from nbformat.v4 import new_markdown_cell, new_notebook

    links = "".join(
        f'<p><a href="{html.escape(name)}">{html.escape(title)}</a></p>'
        for name, title in titles.items()
    )
    text = (
        "# Algograph\n\nA course on algebraic and electrical graph algorithms. One page is one "
        "lecture. In Jupyter the pictures marked ▶ are widgets.\n\n"
        f"## Contents\n\n<div>{links}</div>"
    )
    return new_notebook(cells=[new_markdown_cell(text)])


def _copy_tree(origin: Path, target: Path) -> None:
    """Unlike ``shutil.copytree``, this leaves the copy of a read-only installation writable."""
    for file in filter(Path.is_file, origin.rglob("*")):
        copy = target / file.relative_to(origin)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, copy)
