"""Students' saved notebooks still run, and their right answers still pass.

`notebooks.json` holds the code of each released notebook, with the solutions filled in and the
timing cells left out.
"""

import pytest

from algograph_course.classroom import Verdict
from tests.course.notebooks import run_cell
from tests.release.records import NOTEBOOKS


@pytest.mark.parametrize(("release", "name"), NOTEBOOKS)
def test_it_runs_and_its_solutions_pass(release, name):
    namespace = {"__name__": "__main__"}
    values = [run_cell(source, namespace) for source in NOTEBOOKS[release, name]]
    assert {value.status for value in values if isinstance(value, Verdict)} == {"passed"}
