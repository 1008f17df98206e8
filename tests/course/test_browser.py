"""Each notebook works in real JupyterLab."""

import nbformat
import pytest
from playwright.sync_api import expect

from tests.course.lab import (
    faults,
    jupyterlab,
    picture_in,
    run_all,
    wait_for_another_picture,
    work_a_control,
)
from tests.course.notebooks import PATHS, cells, each_notebook, tags

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """The timing cells are left to nbval."""
    folder = tmp_path_factory.mktemp("notebooks")
    for path in PATHS:
        notebook = nbformat.read(path, 4)
        notebook.cells = [cell for cell in notebook.cells if "timing" not in tags(cell)]
        nbformat.write(notebook, folder / path.name)
    with jupyterlab(tmp_path_factory.mktemp("lab"), folder.iterdir()) as running:
        yield running


@each_notebook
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
