"""What is public is listed in __all__; everything else starts with an underscore."""

import ast
import importlib
import subprocess
import sys
from pathlib import Path

import pytest

PACKAGE = Path(__file__).resolve().parents[1] / "algograph_core"
PUBLIC = [
    path
    for path in sorted(PACKAGE.rglob("*.py"))
    if not any(
        part.startswith("_") and part != "__init__.py" for part in path.relative_to(PACKAGE).parts
    )
]


def defined_names(path):
    for node in ast.parse(path.read_text(encoding="utf-8")).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in getattr(node, "targets", None) or [node.target]:
                yield from (name.id for name in ast.walk(target) if isinstance(name, ast.Name))


@pytest.mark.parametrize("path", PUBLIC, ids=lambda path: path.relative_to(PACKAGE).as_posix())
def test_a_public_module_lists_its_public_names(path):
    parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
    module = importlib.import_module(".".join(parts).removesuffix(".__init__"))
    assert module.__doc__
    assert all(hasattr(module, name) for name in module.__all__)
    assert {name for name in defined_names(path) if not name.startswith("_")} <= set(module.__all__)


def test_importing_the_package_loads_no_drawing_or_symbolic_library():
    heavy = "{'matplotlib', 'ipywidgets', 'IPython', 'sympy'}"
    code = f"import sys, algograph_core; print(sorted({heavy} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
