"""The marks as a table in the terminal, a CSV for the class and a page for each student.

A report has ``file``, ``lecture``, ``exercises`` and ``notes``, and ``error`` if it could not be
marked. File names and messages come from students, and are written as text everywhere.
"""

import csv
import io
import re
from collections.abc import Mapping
from pathlib import Path, PurePath
from typing import Any

import jinja2

from algograph_course.cli._output import one_line
from algograph_course.cli._teaching.output_folder import MARK

SHEET = "marks.csv"
# What a spreadsheet would run as a formula, or turn into a number or a date.
_NOT_TEXT = re.compile(r"\s*[=+\-@＝＋－＠].*|[\d\s.,:/%eE+-]+", re.DOTALL)


def print_table(report: dict[str, Any]) -> None:
    if "error" in report:
        print(f"\n{one_line(report['file'])}: not marked\n  {one_line(report['error'])}")
        return
    rows = report["exercises"]
    print(
        f"\n{one_line(report['file'])} ({one_line(report['lecture'])}): "
        f"{_passed(report)} of {len(rows)} passed"
    )
    width = max((len(row["exercise"]) for row in rows), default=0)
    for row in [{"exercise": "exercise", "status": "result", "message": "detail"}, *rows]:
        detail = "" if row["status"] == "not attempted" else row["message"].split("\n")[0]
        line = f"  {row['exercise']:{max(width, 8)}}  {row['status']:13}  {detail[:120]}"
        print(one_line(line.rstrip()))
    for note in report["notes"]:
        print(f"  {one_line(note)[:160]}")


def without_pictures(report: dict[str, Any]) -> dict[str, Any]:
    rows = [{k: v for k, v in row.items() if k != "picture"} for row in report["exercises"]]
    return report | {"exercises": rows}


def class_files(reports: Mapping[str, dict[str, Any]]) -> dict[str, bytes]:
    """The CSV and the feedback pages, for reports under the names by which they are listed."""
    source = Path(__file__).with_name("feedback.html.j2").read_text(encoding="utf-8")
    template = jinja2.Template(source, autoescape=True)
    columns = list(dict.fromkeys(e["exercise"] for r in reports.values() for e in r["exercises"]))
    rows: list[list[Any]] = [["file", "lecture", "passed", "out of", *columns, "notes", "feedback"]]
    files: dict[str, bytes] = {}
    for name, report in reports.items():
        page = _page_name(name, taken={file.casefold() for file in files})
        text = template.render(report, name=one_line(name), passed=_passed(report), mark=MARK)
        files[page] = text.encode(errors="replace")
        status = {row["exercise"]: row["status"] for row in report["exercises"]}
        score = ["", ""] if "error" in report else [_passed(report), len(report["exercises"])]
        results = [status.get(column, "") for column in columns]
        notes = report.get("error") or " ".join(report["notes"])[:1000]
        rows.append([name, report["lecture"] or "", *score, *results, notes, page])
    sheet = io.StringIO()
    # Every field is quoted, since some spreadsheets also split a line at a semicolon.
    csv.writer(sheet, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_cell, row) for row in rows)
    return files | {SHEET: sheet.getvalue().encode("utf-8-sig")}  # Excel needs the signature


def _passed(report: dict[str, Any]) -> int:
    return sum(row["status"] == "passed" for row in report["exercises"])


def _cell(value: str | int) -> str | int:
    if isinstance(value, int):
        return value
    return ("'" if _NOT_TEXT.fullmatch(value) else "") + one_line(value)


def _page_name(name: str, taken: set[str]) -> str:
    words = re.sub(r"[^\w-]+", "_", "-".join(PurePath(name.removesuffix(".ipynb")).parts))
    stem = words.encode()[:200].decode(errors="ignore").strip("_-") or "notebook"
    page, count = f"feedback/{stem}.html", 1
    while page.casefold() in taken:
        count += 1
        page = f"feedback/{stem}-{count}.html"
    return page
