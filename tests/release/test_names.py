"""Every released import path, name, parameter and flag still works."""

import importlib
import pickle
import subprocess
import sys

import pytest

import algograph_core as ag
from algograph_core._moved import MOVED, present_name
from algograph_course.classroom import Verdict, show_source
from tests.release.records import FLAGS, NAMES
from tools.surface import flags, names_in


def in_order(taken):
    return [name.rstrip("?") for name in taken[: taken.index("*")]] if taken else []


@pytest.mark.parametrize(("release", "module"), NAMES)
def test_every_call_that_fitted_the_release_still_fits(release, module):
    present = names_in(module)
    for name, old in NAMES[release, module].items():
        new = present[name]
        assert {p.rstrip("?") for p in old} <= {p.rstrip("?") for p in new}, name
        assert in_order(new)[: len(in_order(old))] == in_order(old), name
        assert {p for p in new if p[-1] not in "?*"} <= set(old), name


@pytest.mark.parametrize(("release", "command"), FLAGS)
def test_every_command_line_that_fitted_the_release_still_fits(release, command):
    present, released = flags()[command], FLAGS[release, command]
    for name, (nargs, _, *choices) in released.items():
        assert present[name][0] == nargs, name
        assert not present[name][2:] or set(present[name][2:]) >= set(choices or ["any"]), name
    for name, (_, need, *_) in present.items():
        assert need == "optional" or released[name][1] == "required", name


@pytest.mark.parametrize("old", sorted({*MOVED, *(module for _, module in NAMES)}))
def test_an_old_path_gives_the_very_same_module(old):
    module, new = importlib.import_module(old), present_name(old)
    assert module is importlib.import_module(new)
    assert module.__spec__.name == new


def test_old_paths_work_as_attributes_and_in_from_imports_in_a_fresh_process():
    code = (
        "import algograph_core as ag; ag.flow.madry.madry; ag.matching.harvey.harvey\n"
        "from algograph_core.graphs import examples; from algograph_core.classroom import layout\n"
        "print(len(examples.petersen()), layout.Layout.__name__)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == [
        "10",
        "Layout",
    ]


def test_a_pickle_that_names_an_old_path_opens():
    assert pickle.loads(b"calgograph_core.flow.currents\nelectrical_flow\n.") is ag.electrical_flow


def test_a_submodule_of_a_moved_package_is_not_loaded_twice():
    old = b"calgograph_core.classroom.exercises._check\nVerdict\n."
    assert pickle.loads(old) is Verdict
    assert "def check" in show_source("algograph_core.classroom.exercises._check", "check").code


@pytest.mark.parametrize("module", ["algograph_core", "algograph_course"])
def test_either_package_runs_as_the_command(module):
    assert subprocess.check_output([sys.executable, "-m", module, "--version"]).startswith(b"algo")


def test_a_moved_module_runs_as_a_script():
    command = [sys.executable, "-m", "algograph_core.cli._jupyter", ".", "--version"]
    assert subprocess.check_output(command)[:1].isdigit()


def test_a_path_that_never_existed_is_still_refused():
    assert not hasattr(ag.flow, "dinic")
    for name in ("flow.dinic", "classroom.dinic", "cli.main.dinic", "classrooms"):
        with pytest.raises(ModuleNotFoundError):
            importlib.import_module(f"algograph_core.{name}")


def test_a_listing_of_a_private_name_that_is_gone_is_a_note():
    assert "_gone is private" in show_source("algograph_core.flow.madry", "_gone").code
    assert "is private" in show_source("algograph_core.flow._gone", "walk").code
    assert "is private" in show_source("algograph_core.classroom._gone").code
    assert "is private" in show_source("algograph_course.classroom._gone").code
    with pytest.raises(ag.InputError, match="has no 'madri'"):
        show_source("algograph_core.flow.madry", "madri")
