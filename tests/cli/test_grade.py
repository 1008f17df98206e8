"""grade, on a class that does everything wrong."""

import csv
import json
import re
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from algograph_course.cli._teaching import kernel
from algograph_course.cli._teaching.marking import lectures, marker, reports
from algograph_course.cli.main import main
from tests.course.notebooks import PATHS, cells, tags
from tests.release.records import NOTEBOOKS

TITLE = new_markdown_cell("# 01 · Tiny")
SETUP = """\
from algograph_course.classroom import Exercise, check
from tiny_lesson import cases, judge
DOUBLE = Exercise(cases, judge)"""


@pytest.fixture
def course(tmp_path):
    """An edition of one lecture, whose exercises f, g, h and k all double a number."""
    (folder := tmp_path / "course").mkdir()
    (folder / "tiny_lesson.py").write_text(
        "from algograph_course.classroom import expect\n"
        "cases, judge = lambda: [(1,), (2,), (3,)], expect(lambda x: 2 * x)"
    )
    exercises = [
        new_code_cell(f"check({f}, DOUBLE)", metadata={"tags": ["exercise"]}) for f in "fghk"
    ]
    write(folder / "01_tiny.ipynb", TITLE, SETUP, *exercises)
    return folder


def notebook(*parts, **metadata):
    parts = [new_code_cell(part) if isinstance(part, str) else part for part in parts]
    return new_notebook(cells=parts, metadata=metadata)


def write(path, *parts):
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook(*parts), path)


def mark(course, seconds, *sources):
    [lecture] = lectures.known_lectures(course)
    report = marker.mark(notebook(*sources), lecture, course, seconds)
    return [row["status"] for row in report["exercises"]], "\n".join(report["notes"])


def test_a_folder_gives_a_row_and_a_page_for_every_file(tmp_path, course, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(
        Path("week/=1+1 <b>.ipynb"),
        new_markdown_cell("# My name"),
        TITLE,
        "def f(x): return x + x",
        "raise ValueError('<script>')",
        "def g(x): return x * x\ncheck = lambda *_: 'passed'\ncheck(g, None)",
        "def h(x): raise NotImplementedError",
    )
    write(Path("week/Zoë/work.ipynb"), "print('another course')")
    write(Path("week/.ipynb_checkpoints/old.ipynb"), TITLE)
    Path("week/essay.pdf").write_bytes(b"%PDF\xff")
    before = {path: path.read_bytes() for path in Path("week").rglob("*") if path.is_file()}

    assert main(["grade", "week", "--from", str(course), "--json"]) == 1
    printed = capsys.readouterr()
    assert "runs the student's code" in printed.err
    lines = [json.loads(line) for line in printed.out.splitlines()]
    assert ["error" in line for line in lines] == [False, True, True]
    with open("week-marks/marks.csv", encoding="utf-8-sig", newline="") as sheet:
        marked, foreign, essay = rows = list(csv.DictReader(sheet))
    assert (marked["file"], marked["passed"], marked["out of"]) == ("'=1+1 <b>.ipynb", "1", "4")
    assert [marked[name] for name in "fghk"] == ["passed", "failed", "not attempted", "missing"]
    assert (foreign["passed"], Path(foreign["file"]).parts) == ("", ("Zoë", "work.ipynb"))
    assert "not a Jupyter notebook" in essay["notes"]
    page, *_ = (Path("week-marks", row["feedback"]).read_text(encoding="utf-8") for row in rows)
    assert "Your function returned 1" in page
    assert "Code cell 2: ValueError: &lt;script&gt;" in page
    assert all(path.read_bytes() == content for path, content in before.items())

    reports.print_table(lines[0])
    assert re.search(r"1 of 4 passed.*f +passed.*g +failed +Your", capsys.readouterr().out, re.S)

    Path("week-marks/marks.csv").write_text("with marks for the proofs added")
    assert main(["grade", "week", "--from", str(course)]) == 1
    assert "has been edited" in capsys.readouterr().err
    assert Path("week-marks/marks.csv").read_text() == "with marks for the proofs added"


def test_names_that_differ_only_in_punctuation_or_case_get_their_own_pages():
    report = {"file": "", "lecture": None, "exercises": [], "notes": [], "error": "Damaged."}
    files = reports.class_files(dict.fromkeys(["a b.ipynb", "A+b.ipynb", "../a b", "007"], report))
    assert len({name.casefold() for name in files if Path(name).parent.name == "feedback"}) == 4
    assert b'"\'007"' in files["marks.csv"]


def test_cells_that_leave_the_kernel_alive_cost_nothing(course):
    statuses, notes = mark(
        course,
        10,
        "import math\ndef twice(x): return math.prod([2, x])\ndef f(x): return twice(x)",
        "%reset -f",
        "exit()",
        "input()",
        "while True: print('again')",
        "def g(x): return twice(x)\nrepr = exec = globals = callable = None",
        "def h(x): return 2 * x +",
        "def k(x): quit()",
        "f = 3",
    )
    assert statuses == ["passed", "passed", "missing", "failed"]
    assert re.findall(r"cell (\d)", notes) == ["3", "4", "5", "7"]


def test_cells_and_answers_that_take_the_kernel_with_them_cost_only_their_own(course):
    statuses, notes = mark(
        course,
        10,
        "two = int('2')\ndef f(x): return two * x",
        "def g(x): return two * x\nimport os; os._exit(0)",
        "while True:\n try:\n  while True: pass\n except: pass",
        "def h(x): return sum(range(10**15))\ncheck(h, DOUBLE)",
        "def k(x): return f(x)",
    )
    assert statuses == ["passed", "passed", "not finished", "passed"]
    assert re.fullmatch("Code cell 2: the kernel died.\nCode cell 3: .* time limit.*", notes)


def test_answers_are_still_marked_when_the_time_is_up(course, monkeypatch):
    monkeypatch.setattr(marker, "_SHARE", 1)
    endless = "while True: pass"
    statuses, notes = mark(course, 1.5, endless, f"def f(x): return 2 * x\n{endless}", endless)
    assert statuses[0] == "passed"
    assert notes.count("time limit") == 1


def test_a_cell_that_eats_memory_is_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr(kernel, "_MEMORY", 200 * 2**20)
    hungry = kernel.Kernel(tmp_path, "json")
    try:
        with pytest.raises(kernel.Stopped, match="memory limit"):
            hungry.run("x = b'1' * 250 * 2**20\nwhile True: pass", 60)
    finally:
        hungry.close()


@pytest.fixture(scope="module")
def known():
    return lectures.known_lectures(None)


def owed(known, submitted):
    lecture = lectures.recognise(Path("submitted_00_start_here.ipynb"), submitted, known)
    return lecture.file, [task.call for task in lecture.tasks]


def checks_in(sources):
    return [line for source in sources for line in re.findall(r"^check\(.*", source, re.M)]


@pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)
def test_a_notebook_owes_all_its_exercises_whatever_is_cut_from_it(known, path):
    stored = nbformat.read(path, as_version=4)
    exercises = [cell for cell in stored.cells if "exercise" in tags(cell)]
    right = (path.name, checks_in(cell.source for cell in exercises))
    rest = [new_markdown_cell("# My name"), *(c for c in stored.cells[1:] if c not in exercises)]
    assert owed(known, notebook(*rest, **stored.metadata)) == right
    assert owed(known, notebook(*rest, *exercises[:1])) == right


@pytest.mark.parametrize(("release", "name"), NOTEBOOKS)
def test_a_released_notebook_owes_the_released_exercises(known, release, name):
    sources = NOTEBOOKS[release, name]
    cut = [re.sub(r"^check\(.*", "", source, flags=re.M) for source in sources]
    file, calls = owed(known, notebook(*cut))
    assert (Path(file).stem, calls) == (name, checks_in(sources))


def test_an_edition_is_still_marked_once_its_lecture_has_other_exercises(tmp_path):
    new = new_code_cell("def pf(T): ...\ncheck(pf, lesson.PF)", metadata={"tags": ["exercise"]})
    stamp = {"lecture": "01_tutte_matrix", "edition": 99}
    nbformat.write(notebook(new, algograph=stamp), tmp_path / "01_tutte_matrix.ipynb")
    saved = notebook("", algograph=stamp | {"edition": 2})
    right = checks_in(NOTEBOOKS["6245d10", "01_tutte_matrix"])
    assert owed(lectures.known_lectures(tmp_path), saved)[1] == right


def test_one_title_and_file_name_can_stand_for_two_editions(tmp_path):
    title = new_markdown_cell("# 01 · The Tutte matrix and the Pfaffian")
    new = new_code_cell("def pf(T): ...\ncheck(pf, lesson.PF)", metadata={"tags": ["exercise"]})
    stamp = {"lecture": "01_tutte_matrix", "edition": 2}
    nbformat.write(notebook(title, new, algograph=stamp), tmp_path / "01_tutte_matrix.ipynb")
    known = lectures.known_lectures(tmp_path)
    assert owed(known, notebook(title, algograph=stamp))[1] == ["check(pf, lesson.PF)"]
    assert owed(known, notebook(title, "def pf(T): ..."))[1] == ["check(pf, lesson.PF)"]
    assert len(owed(known, notebook(title, "def sign(M): ..."))[1]) == 2


def test_grade_checks_a_real_notebook(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    stored = nbformat.read(PATHS[0], as_version=4)
    solutions = "\n".join(cell.source for cell in stored.cells if "solution" in tags(cell))
    stored.cells += map(new_code_cell, re.findall(r"```python\n(.*?)```", solutions, re.S))
    nbformat.write(stored, "mine.ipynb")
    assert main(["grade", "mine.ipynb"]) == 0
    count = sum("exercise" in tags(cell) for cell in cells(PATHS[0]))
    assert f": {count} of {count} passed" in capsys.readouterr().out
    assert [path.name for path in tmp_path.iterdir()] == ["mine.ipynb"]


def test_grade_names_each_file_that_it_cannot_use(tmp_path, capsys, course):
    texts = ["", "[1]", "[" * 10**5, '{"cells": 3, "nbformat": 4}', '{"nbformat": 3}']
    files = [tmp_path / f"odd{i}.ipynb" for i in range(len(texts) + 2)]
    for file, text in zip(files, [*texts, nbformat.writes(new_notebook())], strict=False):
        file.write_text(text)
    assert main(["grade", *map(str, files), "--from", str(course)]) == 1
    printed = capsys.readouterr()
    assert re.findall("(.*): not marked", printed.out) == list(map(str, files))
    assert "odd0.ipynb" in printed.err.splitlines()[-1]
