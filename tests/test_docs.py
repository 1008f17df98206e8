"""The docs name only what exists, and the API reference names everything."""

import ast
import inspect
import re
from pathlib import Path

import pytest

import algograph_core as ag
from algograph_core.flow._methods import METHODS as FLOW_METHODS
from algograph_core.matching._methods import METHODS as MATCHING_METHODS
from algograph_course import classroom

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
API = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading(page):
    text = re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for link in re.findall(r'(?:\]\(|src=")([^)"\s]+)', text):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


@pytest.mark.parametrize("page", ["sources.md", "corrections.md"])
def test_every_function_and_test_that_is_cited_exists(page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    cited = re.findall(r"\[`?(\w+)`?\]\(\.\./([\w/]+\.py)\)", text)
    assert cited
    for name, file in cited:
        nodes = ast.walk(ast.parse((ROOT / file).read_text(encoding="utf-8")))
        assert name in {getattr(node, "name", None) for node in nodes}, f"{name} in {file}"


def test_the_reference_names_everything_public():
    assert [
        name for name in ag.__all__ + classroom.__all__ if not re.search(f"`{name}[`(]", API)
    ] == []


@pytest.mark.parametrize("name", [n for n in ag.__all__ if inspect.isfunction(getattr(ag, n))])
def test_the_reference_gives_the_true_signature(name):
    signature = inspect.signature(getattr(ag, name))
    bare = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
    true = str(inspect.Signature(bare)).replace("'", '"')
    written = re.search(rf"`{name}(\(.*?\))`", API)[1]
    assert true.startswith(written.removesuffix("...)"))


@pytest.mark.parametrize(("method", "function"), (MATCHING_METHODS | FLOW_METHODS).items())
def test_the_reference_lists_each_methods_options(method, function):
    row = re.search(rf"^\| `{method}` \|.*", API, re.MULTILINE)[0].split("|")[-3]
    parameters = inspect.signature(function).parameters.values()
    assert set(re.findall(r"`(\w+)", row)) == {
        p.name for p in parameters if p.kind is p.KEYWORD_ONLY
    }
