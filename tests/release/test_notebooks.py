"""Students' saved notebooks still run, and their right answers still pass.

`notebooks.json` holds the code of each released notebook, with the solutions filled in and the
timing cells left out.
"""

import json
from pathlib import Path

import pytest

from algograph_core.classroom import Verdict
from tests.course.notebooks import run_cell

RELEASED = json.loads((Path(__file__).parent / "notebooks.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", RELEASED)
def test_it_runs_and_its_solutions_pass(name):
    namespace = {"__name__": "__main__"}
    values = [run_cell(source, namespace) for source in RELEASED[name]]
    assert {value.status for value in values if isinstance(value, Verdict)} == {"passed"}
