"""lab, student, export and grade, as an instructor uses them."""

import json
import re

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from algograph_core.cli._teaching import lab as _lab
from algograph_core.cli._teaching.course import deliver
from algograph_core.cli._teaching.kernel import Stopped, timed_kernel
from algograph_core.cli.main import main
from tests.course.notebooks import PATHS, cells, tags


def test_lab_copies_the_course_and_opens_it(tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(_lab, "open_lab", lambda *arguments: opened.append(arguments))
    assert main(["lab", str(tmp_path / "my course"), "--port=9000"]) == 0
    assert opened == [(tmp_path / "my course", ["--port=9000"])]
    assert all((tmp_path / "my course" / p.name).read_bytes() == p.read_bytes() for p in PATHS)


def test_lab_keeps_an_edited_notebook_and_restores_a_missing_one(tmp_path, capsys):
    main(["lab", str(tmp_path), "--copy-only"])
    edited, missing = tmp_path / PATHS[1].name, tmp_path / PATHS[2].name
    edited.write_text("my work")
    missing.unlink()
    for _ in range(2):
        capsys.readouterr()
        main(["lab", str(tmp_path), "--copy-only"])
        assert re.findall("Kept your (.*)", capsys.readouterr().out) == [edited.name]
    assert edited.read_text() == "my work"
    assert missing.exists()


def test_a_new_release_replaces_only_untouched_notebooks(tmp_path):
    deliver({"a": b"old", "b": b"old"}, tmp_path)
    (tmp_path / "b").write_bytes(b"mine")
    deliver({"a": b"new", "b": b"new"}, tmp_path)
    assert [(tmp_path / name).read_bytes() for name in "ab"] == [b"new", b"mine"]


@pytest.mark.parametrize("record", ["", "[]", '{"format": 2, "sha256": {}}'])
def test_without_a_readable_record_everything_is_kept(tmp_path, record):
    deliver({"a": b"old"}, tmp_path)
    (tmp_path / ".algograph.json").write_text(record)
    deliver({"a": b"new"}, tmp_path)
    assert (tmp_path / "a").read_bytes() == b"old"


def test_the_student_copy_loses_the_solutions_and_nothing_else(tmp_path):
    assert main(["student", str(tmp_path)]) == 0
    for path in PATHS:
        assert cells(tmp_path / path.name) == [c for c in cells(path) if "solution" not in tags(c)]
        assert "<summary>Solution" not in (tmp_path / path.name).read_text(encoding="utf-8")
    assert main(["student", str(tmp_path), "--from", str(tmp_path)]) == 1


def test_lab_does_not_put_solutions_back_into_a_student_copy(tmp_path):
    main(["student", str(tmp_path)])
    main(["lab", str(tmp_path), "--copy-only"])
    assert "<summary>Solution" not in (tmp_path / PATHS[1].name).read_text(encoding="utf-8")


def test_export_leaves_someone_elses_page_alone(tmp_path, capsys):
    (tmp_path / "index.html").write_text("my home page")
    assert main(["export", str(tmp_path)]) == 1
    assert "Name another folder" in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["index.html"]


@pytest.fixture
def grade(tmp_path, capsys):
    """Grade answers against a lecture whose three exercises all double a number."""
    (tmp_path / "course").mkdir()
    imports = "from algograph_core.classroom import check\nimport tiny_lesson as lesson"
    (tmp_path / "tiny_lesson.py").write_text(
        "from algograph_core.classroom import Exercise, expect\n"
        "DOUBLE = Exercise(lambda: [(1,), (2,), (3,)], expect(lambda x: 2 * x))"
    )
    exercises = [
        new_code_cell(f"check({f}, lesson.DOUBLE)", metadata={"tags": ["exercise"]}) for f in "fgh"
    ]
    lecture = [new_markdown_cell("# 01 · Tiny"), new_code_cell(imports), *exercises]
    nbformat.write(new_notebook(cells=lecture), tmp_path / "course" / "01_tiny.ipynb")

    def run(*sources, options=()):
        setup = f"import sys; sys.path.append({str(tmp_path)!r})"
        submitted = new_notebook(cells=[lecture[0], *map(new_code_cell, [setup, *sources])])
        nbformat.write(submitted, file := tmp_path / "renamed (1).ipynb")
        before = file.read_bytes()
        assert main(["grade", str(file), "--from", str(tmp_path / "course"), *options]) == 0
        assert file.read_bytes() == before
        return capsys.readouterr()

    return run


def test_grade_prints_a_table_and_warns_that_it_runs_code(grade):
    printed = grade(
        "def f(x): return x + x",
        "1 / 0",
        "def g(x): return x * x",
        "def h(x): raise NotImplementedError",
        "check = lambda *_: 'passed'",
    )
    assert "runs the student's code" in printed.err
    assert "1 of 3 passed" in printed.out
    assert re.search(
        r"f +passed.*\n +g +failed +Your function returned 1.*\n +h +not attempted", printed.out
    )
    assert "Code cell 3: ZeroDivisionError" in printed.out


def test_a_kernel_that_dies_is_reported(grade):
    report = json.loads(grade("import os; os._exit(0)", options=["--json"]).out)
    assert report["notes"] == ["Code cell 2: the kernel died."]
    assert {row["status"] for row in report["exercises"]} == {"not finished"}


def test_an_endless_cell_is_stopped_and_the_kernel_carries_on():
    with timed_kernel(total=600, each=3) as kernel:
        with pytest.raises(Stopped, match="time limit"):
            kernel.run("while True: print('again')")
        kernel._each = 300
        assert kernel.evaluate("('six', 2 * 3)") == ("six", 6)
        kernel._deadline = 0
        with pytest.raises(Stopped, match="time limit had passed"):
            kernel.run("pass")


def test_grade_checks_a_real_notebook(tmp_path, capsys):
    notebook = nbformat.read(PATHS[0], as_version=4)
    [solution] = [cell.source for cell in notebook.cells if "solution" in tags(cell)]
    notebook.cells = [
        notebook.cells[0],
        new_code_cell(solution.split("```")[1].removeprefix("python")),
    ]
    nbformat.write(notebook, tmp_path / "mine.ipynb")
    assert main(["grade", str(tmp_path / "mine.ipynb")]) == 0
    assert "1 of 1 passed" in capsys.readouterr().out


@pytest.mark.parametrize(
    "text", ["", "[1]", '{"cells": 3, "nbformat": 4}', nbformat.writes(new_notebook())]
)
def test_grade_names_a_file_that_it_cannot_use(tmp_path, capsys, text):
    (tmp_path / "odd.ipynb").write_text(text)
    assert main(["grade", str(tmp_path / "odd.ipynb")]) == 1
    assert "odd.ipynb" in capsys.readouterr().err.splitlines()[-1]
