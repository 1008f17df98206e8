"""The exported site works from a folder, with no network."""

import re

import pytest
from playwright.sync_api import sync_playwright

from algograph_core.cli.main import main
from tests.course.lab import PATIENCE, need_chromium
from tests.course.notebooks import PATHS


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert main(["export", str(folder)]) == 0
    return folder


def test_every_lecture_is_listed_with_its_pictures_and_every_link_leads_somewhere(site):
    contents = (site / "index.html").read_text(encoding="utf-8")
    for path in PATHS:
        assert f'href="{path.stem}.html"' in contents
        page = (site / f"{path.stem}.html").read_text(encoding="utf-8")
        stored = len(re.findall(r'"image/png": "', path.read_text(encoding="utf-8")))
        assert page.count('src="data:image/png') >= stored > 0
        for target in re.findall(r'<(?:a|script)\b[^>]* (?:href|src)="([^"#?]+)', page):
            assert (site / target).is_file(), target


@pytest.mark.browser
def test_the_mathematics_is_typeset_offline(site):
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=need_chromium()).new_page(offline=True)
        page.set_default_timeout(PATIENCE)
        missing = []
        page.on("requestfailed", lambda request: missing.append(request.url))
        page.goto((site / f"{PATHS[1].stem}.html").as_uri())
        page.wait_for_function("window.MathJax?.Hub.Startup.signal.posted.includes('End')")
        assert set(missing) <= {"about:blank"}  # which MathJax loads on purpose, to detect fonts
        assert page.locator(".MathJax").count() > 50
        assert page.locator(".merror, .noError, .MathJax_Error").count() == 0
        assert "$" not in page.locator("main").inner_text()
