"""lab and student, as an instructor uses them."""

import json
import re
import shutil

import nbformat
import pytest
from nbformat.v4 import new_markdown_cell, new_notebook

from algograph_course.cli._teaching import copies
from algograph_course.cli._teaching import lab as _lab
from algograph_course.cli._teaching.copies import deliver
from algograph_course.cli._teaching.course import course_notebooks
from algograph_course.cli._teaching.released import released_lectures
from algograph_course.cli.main import main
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


def test_lettered_lectures_are_found_in_order(tmp_path):
    names = ["07_paths", "07b_blossoms", "07c_more", "08_push"]
    for name in [*names, "notes", "2024_exam"]:
        (tmp_path / f"{name}.ipynb").touch()
    assert [path.stem for path in course_notebooks(tmp_path)] == names


def write_edition(folder, text):
    folder.mkdir(exist_ok=True)
    solution = new_markdown_cell("The secret", metadata={"tags": ["solution"]})
    nbformat.write(new_notebook(cells=[new_markdown_cell(text), solution]), folder / PATHS[1].name)
    return str(folder)


def contents(folder):
    return {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.ipynb")}


def forget_the_origin(folder):
    """Make the record one that the first release wrote."""
    record = json.loads((folder / ".algograph.json").read_text())
    del record["origin"]
    (folder / ".algograph.json").write_text(json.dumps(record))


@pytest.mark.parametrize("command", [["lab", "--copy-only"], ["student"]])
def test_a_copy_follows_the_edition_that_it_came_from(tmp_path, command):
    copy = tmp_path / "copy"
    main(["student", str(copy), "--from", write_edition(tmp_path / "mine", "First draft")])
    write_edition(tmp_path / "mine", "Second draft")
    assert main([*command, str(copy)]) == 0
    [text] = contents(copy).values()
    assert "Second draft" in text
    assert "The secret" not in text


@pytest.mark.parametrize("old_record", [False, True])
def test_a_copy_whose_edition_is_out_of_reach_is_left_alone(tmp_path, capsys, old_record):
    copy = tmp_path / "copy"
    main(["student", str(copy), "--from", write_edition(tmp_path / "mine", "Mine")])
    before = contents(copy)
    forget_the_origin(copy) if old_record else shutil.rmtree(tmp_path / "mine")
    assert main(["lab", str(copy), "--copy-only"]) == 0
    assert "left as it is" in capsys.readouterr().out
    assert main(["student", str(copy)]) == 1
    assert contents(copy) == before


def test_a_released_student_copy_is_brought_up_to_date(tmp_path, monkeypatch):
    deliver({PATHS[1].name: b"as released"}, tmp_path, solutions=False)
    forget_the_origin(tmp_path)
    table = released_lectures()
    table[1][1]["handout"] = copies.digest(b"as released")[:12]
    monkeypatch.setattr(copies, "released_lectures", lambda: table)
    assert main(["lab", str(tmp_path), "--copy-only"]) == 0
    assert cells(tmp_path / PATHS[1].name) == [
        cell for cell in cells(PATHS[1]) if "solution" not in tags(cell)
    ]


def test_changing_edition_removes_only_the_untouched_rest_of_the_old_one(tmp_path):
    copy = tmp_path / "copy"
    main(["lab", str(copy), "--copy-only"])
    (copy / PATHS[2].name).write_text("my work")
    main(["student", str(copy), "--from", write_edition(tmp_path / "mine", "Mine")])
    assert sorted(contents(copy)) == [PATHS[1].name, PATHS[2].name]
