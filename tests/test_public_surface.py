"""What is public is listed in __all__; everything else starts with an underscore."""

import ast
import importlib
import re
import subprocess
import sys
from pathlib import Path

import pytest

from algograph_core._moved import present_name
from tests.course.notebooks import PATHS, cells
from tests.release.records import NAMES
from tools.surface import public_modules

LESSONS = "algograph_course.classroom.lessons"
EACH_LESSON = [name for name in public_modules() if name.startswith(f"{LESSONS}.")]
TEXTS = ["\n".join(cell.source for cell in cells(path)) for path in PATHS]


def defined_names(path):
    for node in ast.parse(path.read_text(encoding="utf-8")).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in getattr(node, "targets", None) or [node.target]:
                yield from (name.id for name in ast.walk(target) if isinstance(name, ast.Name))


@pytest.mark.parametrize("dotted", list(public_modules()))
def test_a_public_module_lists_its_public_names(dotted):
    module = importlib.import_module(dotted)
    path = Path(module.__file__)
    assert module.__doc__
    assert all(hasattr(module, name) for name in module.__all__)
    assert {name for name in defined_names(path) if not name.startswith("_")} <= set(module.__all__)


@pytest.mark.parametrize("dotted", EACH_LESSON)
def test_a_lesson_exports_only_what_a_notebook_names_or_a_release_had(dotted):
    released = {
        n for (_, old), names in NAMES.items() if present_name(old) == dotted for n in names
    }
    imported = f"{LESSONS} import {dotted.rpartition('.')[2]}"
    named = {name for text in TEXTS if imported in text for name in re.findall(r"\.(\w+)", text)}
    assert set(importlib.import_module(dotted).__all__) <= released | named


@pytest.mark.parametrize("dotted", EACH_LESSON)
def test_a_lesson_takes_nothing_from_another_but_released_names(dotted):
    for path in Path(importlib.import_module(dotted).__file__).parent.glob("_[a-z]*.py"):
        text = path.read_text(encoding="utf-8")
        assert set(re.findall(r"^from \.\.(\w*)", text, re.MULTILINE)) <= {"_shared"}, path
        assert f"from {LESSONS}" not in text, path


def test_importing_the_core_loads_no_course_and_no_drawing_or_symbolic_library():
    heavy = "{'algograph_course', 'matplotlib', 'ipywidgets', 'IPython', 'sympy'}"
    code = f"import sys, algograph_core; print(sorted({heavy} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
