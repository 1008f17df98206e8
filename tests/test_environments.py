"""pyproject.toml, environment.yml and binder/ describe the same installation."""

import ast
import importlib.metadata
import re
import sys
import tomllib
from pathlib import Path

import yaml
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_conda_asks_for_the_same_packages_and_python():
    *conda, pip = yaml.safe_load(read("environment.yml"))["dependencies"]
    extra = ["python" + PROJECT["requires-python"], "pip", "-e ."]
    everywhere = [
        line for line in PROJECT["dependencies"] if ";" not in line
    ]  # conda has no markers
    assert sorted(conda + pip["pip"]) == sorted(everywhere + extra)


def test_binder_asks_for_the_same_packages():
    assert read("binder/requirements.txt").splitlines() == PROJECT["dependencies"]


def test_binder_pins_a_python_that_we_support():
    version = re.fullmatch(r"python-(3\.\d+)\n", read("binder/runtime.txt"))[1]
    assert version in SpecifierSet(PROJECT["requires-python"])


def test_binder_runs_with_the_processor_that_it_compiled_for():
    built, started = (
        re.search(r"NUMBA_CPU_NAME=\w+", read(f"binder/{name}"))[0]
        for name in ("postBuild", "start")
    )
    assert built == started


def test_every_package_that_we_import_is_declared():
    lines = PROJECT["dependencies"] + PROJECT["optional-dependencies"]["bench"]
    declared = {canonicalize_name(Requirement(line).name) for line in lines}
    providers = importlib.metadata.packages_distributions()
    imported = set()
    for path in ROOT.glob("algograph_*/**/*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.split(".")[0])
    for name in imported - sys.stdlib_module_names - {"algograph_core", "algograph_course"}:
        assert declared & set(map(canonicalize_name, providers.get(name, [name]))), name
