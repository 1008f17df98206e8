"""A real JupyterLab, on a copy of the course, driven through Chromium."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

PATIENCE = 300_000  # milliseconds: a first run compiles
SETTINGS = {
    "notebook-extension/tracker": {"windowingMode": "none"},  # keep every cell in the page
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "docmanager-extension/plugin": {"autosave": False},
}
PANEL = "window.jupyterapp.shell.currentWidget"


def need_chromium():
    """The browser's path. Without one the test is skipped, except in CI."""
    names = [os.environ.get("ALGOGRAPH_CHROMIUM"), "chromium", "chromium-browser", "google-chrome"]
    if found := next(filter(None, (shutil.which(name) for name in names if name)), None):
        return found
    reason = "Chromium is not on PATH, and ALGOGRAPH_CHROMIUM does not name it"
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@contextmanager
def jupyterlab(home, notebooks):
    """Serve copies of the notebooks from the folder `home`, and yield a Lab."""
    chromium = need_chromium()
    (home / "course").mkdir()
    for path in notebooks:
        shutil.copy(path, home / "course")
    for plugin, values in SETTINGS.items():
        file = home / "settings" / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
        file.parent.mkdir(parents=True)
        file.write_text(json.dumps(values))
    token = secrets.token_hex(16)
    environment = os.environ | {
        "JUPYTER_TOKEN": token,
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTERLAB_SETTINGS_DIR": str(home / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(home / "workspaces"),
    }
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1"]
    command += ["--port=0", "--expose-app-in-browser", "--LabApp.extension_manager=readonly"]
    command += ["--JupyterNotebookApp.expose_app_in_browser=True"]
    with (home / "server.log").open("w") as log:
        server = subprocess.Popen(
            command, cwd=home / "course", env=environment, stdout=log, stderr=log
        )
    try:
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=chromium)
            yield Lab(browser, _address(server, home), token)
            browser.close()
    finally:
        server.terminate()
        server.wait(60)


def _address(server, home):
    deadline = time.monotonic() + PATIENCE / 1000
    while server.poll() is None and time.monotonic() < deadline:
        for file in home.glob("runtime/jpserver-*.json"):
            if (text := file.read_text()).rstrip().endswith("}"):
                return json.loads(text)["url"]
        time.sleep(0.1)
    raise RuntimeError(f"JupyterLab did not start:\n{(home / 'server.log').read_text()}")


class Lab:
    def __init__(self, browser, address, token):
        self.browser, self.address, self.token = browser, address, token

    @contextmanager
    def open(self, name, height=1400, front_end="doc/tree"):
        """Yield the page of one notebook, with its kernel ready. Notebook 7 is at `notebooks`."""
        page = self.browser.new_page(viewport={"width": 1150, "height": height}, has_touch=True)
        page.thrown = []
        page.on(
            "pageerror", lambda error: "blob:" in str(error.stack) and page.thrown.append(error)
        )
        page.set_default_timeout(PATIENCE)
        page.goto(f"{self.address}{front_end}/{name}?reset&token={self.token}")
        page.wait_for_function(
            f"window.jupyterapp && {PANEL}?.sessionContext?.session?.kernel?.status === 'idle'"
        )
        page.wait_for_selector("#jupyterlab-splash", state="detached")
        page.evaluate("window.jupyterapp.shell.collapseLeft?.()")
        try:
            yield page
        finally:
            page.evaluate(f"{PANEL}.sessionContext.shutdown()")
            page.close()


def run_all(page):
    """Choose Run All Cells from the menu, and wait until the last cell has run or one fails."""
    page.evaluate("window.jupyterapp.commands.execute('notebook:clear-all-cell-outputs')")
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu [data-command='runmenu:run-all']").click()
    page.wait_for_function(
        f"""() => {{
            const cells = [...{PANEL}.content.model.cells].filter(cell => cell.type === 'code');
            return cells.every(cell => cell.executionCount) || cells.some(
                cell => cell.outputs.toJSON().some(output => output.output_type === 'error'));
        }}""",
        polling=200,
    )


def picture_in(widget):
    """All that a widget draws and says."""
    return widget.locator(".widget").evaluate(
        """box => [...box.querySelectorAll('.picture, .caption, .variables')].map(
            part => part.matches('svg') ? part.firstChild.innerHTML : part.textContent).join()"""
    )


def work_a_control(widget):
    """Go to the last step, play the hint or add a vertex; failing those, use the first control."""
    widget.scroll_into_view_if_needed()
    sliders, menus = widget.locator("input[type=range]:visible"), widget.locator("select:visible")
    if widget.get_by_role("button", name="Hint", exact=True).count():
        make_the_hinted_move(widget)
    elif widget.locator(".editor").count():
        widget.get_by_role("button", name="Add vertex").click()
    elif sliders.count():
        at_the_end = sliders.last.input_value() == sliders.last.get_attribute("max")
        sliders.last.press("Home" if at_the_end else "End")
    elif menus.count():
        at, count = menus.first.evaluate("menu => [menu.selectedIndex, menu.length]")
        menus.first.select_option(index=(at + 1) % count)
    else:
        widget.locator("input[type=checkbox]:visible, button:visible").first.click()


def make_the_hinted_move(widget):
    widget.get_by_role("button", name="Hint", exact=True).click()
    widget.locator(".hint").wait_for()
    choices = [
        ".hinted.clickable",
        ".buttons .hinted",
        ".hinted.draggable",
        ".clickable",
        ".draggable",
    ]
    choice = next(choice for choice in choices if widget.locator(choice).count())
    hinted = widget.locator(choice).first
    if "draggable" in choice:
        hinted.focus()
        widget.page.keyboard.down("Shift")
        for _ in range(4):
            widget.page.keyboard.press("ArrowRight")
            widget.page.keyboard.press("ArrowUp")
        widget.page.keyboard.up("Shift")
    else:
        hinted.press("Enter")


def centre_of(target):
    box = target.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(target, across, down):
    target.scroll_into_view_if_needed()
    mouse, (x, y) = target.page.mouse, centre_of(target)
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + across, y + down, steps=5)
    mouse.up()


def wait_for_another_picture(widget, before):
    deadline = time.monotonic() + 60
    while picture_in(widget) == before:
        assert time.monotonic() < deadline, widget.locator(".title").inner_text()
        widget.page.wait_for_timeout(100)


def faults(page):
    """Errors in the output or in our scripts, and mathematics that MathJax refused or never saw."""
    return page.thrown + page.evaluate(
        r"""() => {
            const all = selector => [...document.querySelectorAll('.jp-Notebook ' + selector)];
            const raw = all('.jp-MarkdownCell .jp-RenderedMarkdown').map(cell => {
                const copy = cell.cloneNode(true);
                copy.querySelectorAll('code, mjx-container').forEach(part => part.remove());
                return copy.textContent.match(/.{0,30}(\$|\\[a-zA-Z]{2,}).{0,30}/)?.[0];
            });
            const shown = all('[data-mime-type="application/vnd.jupyter.stderr"]')
                .concat(all('.jupyter-widgets-error-widget'), all('mjx-merror'))
                .concat(all('mjx-mtext[style*="red"]'));
            return raw.filter(Boolean).concat(shown.map(
                part => part.getAttribute('data-mjx-error') || part.textContent || part.outerHTML));
        }"""
    )
