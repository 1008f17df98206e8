"""The exported book works from a folder, with no network and no kernel.

One small edition is exported twice: with its solutions, then over that without them.
"""

import base64
import io
import shutil
from contextlib import redirect_stderr
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from PIL import Image
from playwright.sync_api import expect, sync_playwright

from algograph_course.cli._teaching.book import build, recordings
from algograph_course.cli.main import main
from tests.course.lab import PATIENCE, need_chromium

PROSE = r"""# 01 · Small & <em>neat</em>

A zebra. **Is $a < b$?** See [the next](01b_more.ipynb#The-Rest) and [a lost one](09_gone.ipynb).

| size | norm |
|:--|:--|
| $|S|$ | $\|x\|$ |

> $$\operatorname{Pf} \begin{pmatrix} 0 & x \\ -x & 0 \end{pmatrix} = \boldsymbol{x}$$

<details><summary>Why $x$?</summary>

Because $x^2$.

</details>"""
EXPLORER = """\
import networkx as nx
import algograph_core as ag
from algograph_course.classroom import *

def path(n):
    figure, (ax,) = canvas(height=2)
    draw_graph(ax, lay_out(nx.path_graph(n)))
    return figure

Explorer("Paths", lambda n: Frame(path(n), f"{n} <b>vertices</b>"), n=slider("Size", [2, 3]))"""
STEPPER = """\
graphs = {"Short": nx.path_graph(2), "Long": nx.path_graph(4)}
record = lambda G: ag.maximum_matching(G, trace=True).trace
Stepper("Steps", graphs, record, lambda scene, step: path(len(scene.graph)))"""


def shown(source, description, *tags):
    png = io.BytesIO()
    Image.new("RGB", (1440, 200), "teal").save(png, "png")
    data = {"image/png": base64.b64encode(png.getvalue()).decode(), "text/plain": description}
    outputs = [new_output("display_data", data, metadata={"image/png": {"width": 864}})]
    return new_code_cell(source, outputs=outputs, metadata={"tags": list(tags)})


def export(*arguments):
    with redirect_stderr(io.StringIO()) as progress:
        status = main(["export", *map(str, arguments)])
    assert status == 0, progress.getvalue()
    return progress.getvalue()


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    home = tmp_path_factory.mktemp("book")
    (home / "mine").mkdir()
    solution = new_markdown_cell("A xylophone.", metadata={"tags": ["solution"]})
    lectures = {
        "01_small": [
            new_markdown_cell(PROSE),
            shown("raise ValueError('not to be run')", '<A "timing" plot>', "timing"),
            shown(EXPLORER, "<Widget: Paths>"),
            shown(STEPPER, "<Widget: Steps>"),
            solution,
        ],
        "01b_more": [new_markdown_cell("# 01b · More\n\n## The Rest")],
        "02_dropped later": [new_markdown_cell("It has no title."), solution],
    }
    for name, cells in lectures.items():
        nbformat.write(new_notebook(cells=cells), home / "mine" / f"{name}.ipynb")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ALGOGRAPH_CACHE", str(home / "cache"))
        progress = export(home / "site", "--from", home / "mine", "--repository", "me/course")
        assert "01_small.ipynb: 2 widgets" in progress
        assert progress.endswith("Typesetting the pages.\n")  # and so Sphinx gave no warning
        assert "Warning" not in progress
        yield home


def read(file):
    return BeautifulSoup(file.read_text(encoding="utf-8"), "html.parser")


def test_every_link_leads_somewhere_and_nothing_is_loaded_from_the_network(home):
    for file in (home / "site").rglob("*.html"):
        for tag in read(file).select("a[href], link[href], [src]"):
            address = urlsplit(tag.get("href") or tag["src"])
            if address.scheme:
                assert tag.name == "a" or address.scheme == "data", tag
            elif address.path:
                assert (file.parent / unquote(address.path)).is_file(), (file.name, tag)


def test_a_lecture_has_its_notebook_its_links_and_described_pictures(home):
    page = read(home / "site" / "01_small.html").article
    download = home / "site" / page.select_one("a[download]")["href"]
    assert download.read_bytes() == (home / "mine" / "01_small.ipynb").read_bytes()
    assert {
        "https://mybinder.org/v2/gh/me/course/HEAD?labpath=notebooks/01_small.ipynb",
        "01b_more.html#the-rest",
    } <= {link["href"] for link in page.select("a")}
    alts = [image["alt"] for image in page.select("img")]
    assert alts == ['A "timing" plot', "Widget: Paths", "Widget: Steps"]
    assert "player.js" not in (home / "site" / "01b_more.html").read_text(encoding="utf-8")
    assert read(home / "site" / "reference.html").find(id="algograph_core.maximum_flow")
    assert "JupyterHub" in read(home / "site" / "docs" / "teaching.html").article.text


def test_no_solution_survives_in_an_old_folder_and_recordings_are_reused(home, monkeypatch):
    site = shutil.copytree(home / "site", home / "again")
    (site / "05_from_the_release.html").write_text(
        '<meta content="algograph" name="generator"/>A xylophone.'
    )
    (site / "CNAME").write_text("mine")
    (home / "mine" / "02_dropped later.ipynb").rename(home / "dropped.ipynb")

    def holding():
        files = filter(lambda path: path.is_file(), site.rglob("*"))
        return {file.name for file in files if b"xylophon" in file.read_bytes()}

    assert {"searchindex.js", "01_small.ipynb", "02_dropped later.html"} <= holding()
    monkeypatch.delattr(recordings, "Kernel")
    monkeypatch.setattr(build, "shipped", lambda name: home / "nothing")  # the docs are slow to set
    monkeypatch.setattr(build, "reference", lambda: "Reference\n=========")
    assert "2 widgets" in export(site, "--from", home / "mine", "--no-solutions")
    assert holding() == set()
    assert (site / "CNAME").read_text() == "mine"


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=need_chromium())


@pytest.fixture
def page(browser, home):
    page = browser.new_page(offline=True, viewport={"width": 1400, "height": 900})
    page.set_default_timeout(PATIENCE)
    faults = []
    page.on("requestfailed", lambda request: faults.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda line: line.type == "error" and faults.append(line.text))
    page.goto((home / "site" / "01_small.html").as_uri())
    page.wait_for_function("document.querySelectorAll('.playing').length === 2")
    yield page
    page.close()
    assert faults == []


@pytest.mark.browser
def test_sliders_menus_steps_and_pointing_work(page):
    paths, steps = page.locator(".algograph-widget").all()
    paths.get_by_role("slider", name="Size").press("End")
    expect(paths.locator(".caption")).to_have_text("3 <b>vertices</b>")
    paths.get_by_role("button", name="vertex 2").hover()
    expect(paths.locator(".tip")).to_contain_text("vertex 2")

    steps.get_by_role("combobox", name="Graph").select_option(label="Long")
    expect(steps.get_by_role("button", name="vertex")).to_have_count(4)
    first = steps.locator(".caption").inner_text()
    steps.get_by_role("button", name="Forward").click()
    expect(steps.locator(".caption")).not_to_have_text(first)


@pytest.mark.browser
def test_the_mathematics_is_typeset_and_search_finds_a_word(page):
    page.evaluate("MathJax.startup.promise")
    assert page.locator("article mjx-container").count() == 6
    assert page.locator("[data-mjx-error], mjx-container [fill=red]").count() == 0
    assert "$" not in page.locator("article").inner_text()
    page.goto(page.url.replace("01_small.html", "search.html?q=zebra"))
    page.locator("ul.search a[href^='01_small.html']").wait_for()


@pytest.mark.browser
def test_a_phone_has_the_whole_width_and_the_contents(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.wait_for_function("document.documentElement.scrollWidth <= 360")
    page.locator(".primary-toggle:visible").click()
    page.locator("dialog[open]").get_by_role("link", name="01b · More").click()
    page.wait_for_url("**/01b_more.html")
