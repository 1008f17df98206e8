"""The notebooks work in real JupyterLab.

Running one there takes half a minute, so only a lecture with each kind of move is run, unless
ALGOGRAPH_EVERY_NOTEBOOK is set. The mathematics of all of them is typeset.
"""

import nbformat
import pytest
from playwright.sync_api import expect

from tests.course.lab import (
    PATIENCE,
    faults,
    jupyterlab,
    picture_in,
    run_all,
    wait_for_another_picture,
    work_a_control,
)
from tests.course.notebooks import EVERY, PATHS, cells, tags

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)

RUN = [path for path in PATHS if EVERY or path.name[:3] in ("01_", "05_", "11_", "13_", "17_")]


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """The timing cells are left to nbval."""
    folder = tmp_path_factory.mktemp("notebooks")
    for path in PATHS:
        notebook = nbformat.read(path, 4)
        notebook.cells = [cell for cell in notebook.cells if "timing" not in tags(cell)]
        nbformat.write(notebook, folder / path.name)
    prose = [cell for path in PATHS for cell in cells(path) if "$" in cell.source]
    prose = [cell.source for cell in prose if cell.cell_type == "markdown"]
    notebook.cells = [nbformat.v4.new_markdown_cell(text) for text in [*prose, "$x$"]]
    nbformat.write(notebook, folder / "prose.ipynb")
    with jupyterlab(tmp_path_factory.mktemp("lab"), folder.iterdir()) as running:
        yield running


def test_all_the_mathematics_is_typeset(lab):
    with lab.open("prose.ipynb") as page:
        expect(page.locator(".jp-RenderedMarkdown").last.locator("mjx-container")).to_be_attached(
            timeout=PATIENCE
        )
        assert faults(page) == []


@pytest.mark.parametrize("path", RUN, ids=[path.stem for path in RUN])
def test_it_runs_cleanly_and_every_widget_responds(lab, path):
    outputs = [output for cell in cells(path) for output in cell.get("outputs", [])]
    stored = sum(o.get("data", {}).get("text/plain", "").startswith("<Widget") for o in outputs)
    with lab.open(path.name) as page:
        expect(page.locator(".jp-OutputArea-output img").first).to_be_visible()
        run_all(page)
        expect(page.locator("mjx-container").first).to_be_attached()
        assert faults(page) == []
        expect(page.locator(".jp-RenderedImage img:not(.algograph-still)")).to_have_count(0)
        widgets = page.locator(".algograph-widget")
        expect(widgets).to_have_count(stored)
        for widget in widgets.all():
            expect(widget.locator(".title")).not_to_be_empty()
            before = picture_in(widget)
            work_a_control(widget)
            wait_for_another_picture(widget, before)
        assert faults(page) == []
