"""run.py sets up once, recovers from a broken set-up, and touches nothing that is not its own."""

import importlib.util
import shutil
import subprocess
import venv
from pathlib import Path

import pytest

from algograph_course.cli import _jupyter

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture
def script(tmp_path, monkeypatch):
    """A copy of run.py whose calls to the environment's Python are logged, not made."""
    for name in ("run.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    monkeypatch.delenv("ALGOGRAPH_VENV", raising=False)
    spec = importlib.util.spec_from_file_location("run_copy", tmp_path / "run.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.installs, module.pip_status, real_call = [], 0, subprocess.call

    def run(*arguments, **_):
        if "pip" not in arguments:
            return 0
        module.installs.append(arguments[-1])
        return module.pip_status

    def call(command, **options):
        if "venv" in command:
            return venv.create(command[-1], with_pip=False)
        return real_call(command, **options)

    module._run = run
    monkeypatch.setattr(subprocess, "call", call)
    return module


def test_the_second_start_installs_nothing(script):
    assert script._main([]) == script._main([]) == 0
    assert script.installs == ["."]


def test_extras_are_added_when_a_command_first_needs_them(script):
    for command in ("lint", "bench", "lint", "refresh"):
        script._main([command])
    assert script.installs == [".[lint]", ".[bench,lint]"]


def test_changed_dependencies_are_installed(script):
    script._main([])
    (script._ROOT / "pyproject.toml").write_text("changed")
    script._main([])
    assert script.installs == [".", "."]


def test_an_interrupted_install_starts_again_from_nothing(script):
    script.pip_status = 1
    with pytest.raises(SystemExit, match="Run this again"):
        script._main([])
    (script._VENV / "half_a_package").mkdir()
    script.pip_status = 0
    assert script._main([]) == 0
    assert script.installs == [".", "."]
    assert not (script._VENV / "half_a_package").exists()


def test_an_environment_whose_python_has_gone_is_made_again(script):
    script._main([])
    Path(script._PYTHON).unlink()
    script._main([])
    assert script._python_starts()


def test_someone_elses_folder_is_left_alone(script):
    script._VENV.mkdir()
    (script._VENV / "thesis.tex").write_text("mine")
    with pytest.raises(SystemExit, match="ALGOGRAPH_VENV"):
        script._main([])
    assert [path.name for path in script._VENV.iterdir()] == ["thesis.tex"]


def test_the_quick_tests_cover_every_family_of_the_core_and_start_no_notebook(script):
    calls = []
    script._run = lambda *arguments, **_: calls.append(arguments) or 0
    script._main(["test", "--quick", "-x"])
    families = {f"tests/{init.parent.name}" for init in ROOT.glob("algograph_core/*/__init__.py")}
    assert {"-x", "algograph_core", *families} <= set(calls[-1])
    assert not {"--quick", "--nbval"} & set(calls[-1])


def test_an_unknown_command_is_refused_before_any_set_up(script):
    with pytest.raises(SystemExit, match="no command 'tset'"):
        script._main(["tset"])
    assert not script._VENV.exists()


def test_root_without_a_desktop_gets_an_address_and_keeps_the_token(monkeypatch):
    monkeypatch.setattr(_jupyter.os, "geteuid", lambda: 0, raising=False)
    monkeypatch.setattr(_jupyter.sys, "platform", "linux")
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER"):
        monkeypatch.delenv(name, raising=False)
    arguments = _jupyter.lab_arguments(ROOT / "notebooks", ["--no-browser", "--port=9000"])
    assert arguments[1:] == [
        "--LabApp.default_url=/lab/tree/00_start_here.ipynb",
        "--allow-root",
        "--no-browser",
        "--port=9000",
    ]
