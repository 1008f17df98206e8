"""Sphinx's configuration for the book. It is run from a copy, beside the pages' sources."""

import json
import re
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

project = html_title = "Algograph"
author = ""
extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
smartquotes_action = "D"  # dashes only: quotes often enclose a value to be typed
highlight_language = "none"
suppress_warnings = ["myst.header", "misc.highlighting_failure"]

nb_execution_mode = "off"
nb_merge_streams = True
nb_render_markdown_format = "myst"
myst_enable_extensions = ["amsmath", "dollarmath", "html_image", "strikethrough"]
myst_dmath_double_inline = True
myst_dmath_allow_labels = False
myst_heading_anchors = 4

mathjax_path = "mathjax.js"
mathjax3_config = {"svg": {"fontCache": "global"}, "options": {"enableMenu": False}}

add_module_names = False
autodoc_member_order = "bysource"
autodoc_typehints = "none"
napoleon_use_ivar = True
toc_object_entries_show_parents = "hide"

html_theme = "sphinx_book_theme"
html_static_path = ["static"]
html_css_files = ["book.css"]
html_js_files = ["book.js"]
html_favicon = "static/icon.svg"
html_copy_source = html_show_copyright = html_use_index = False
html_context = {"default_mode": "auto"}
html_theme_options = {
    "use_download_button": False,
    "use_fullscreen_button": False,
    "footer_content_items": [],
    "navbar_persistent": [],  # the sidebar has the search box
    "search_bar_text": "Search the book",
    "toc_title": "On this page",
}


def _keep_bars(app: Any, kind: str, name: str, value: Any, options: Any, lines: list[str]) -> None:
    """In a docstring |S| is a size, where reStructuredText would see a substitution."""
    for at, line in enumerate(lines):
        if not line.lstrip().startswith((">>>", "...")):
            lines[at] = re.sub(r"(``.*?``)|\|", lambda found: found[1] or r"\|", line)


def setup(app: Any) -> None:
    book = json.loads(Path(app.srcdir, "book.json").read_text(encoding="utf-8"))

    def finish_page(app: Any, name: str, template: str, context: Any, tree: Any) -> None:
        context["metatags"] = f"{context.get('metatags', '')}{book['mark']}>"
        lecture = book["lectures"].get(name)
        links = {}
        if lecture:
            links[f'href="notebooks/{quote(name)}.ipynb" download'] = "Download the notebook"
        if book["repository"]:
            binder = (lecture or next(iter(book["lectures"].values())))["binder"]
            words = "Run it on Binder" if lecture else "Run the course on Binder"
            links |= {f'href="{escape(binder)}"': words, f'href="{book["repository"]}"': "Source"}
        if links and "body" in context:
            row = "".join(f"<a {where}>{words}</a>" for where, words in links.items())
            row = f'<nav class="elsewhere" aria-label="The notebook">{row}</nav>'
            context["body"] = context["body"].replace("</h1>", f"</h1>{row}", 1)
        if lecture and lecture["widgets"]:
            app.add_js_file("player.js", loading_method="defer")
            app.add_js_file(f"../_widgets/{quote(name)}.js", loading_method="defer")

    app.connect("autodoc-process-docstring", _keep_bars)
    app.connect("html-page-context", finish_page)
