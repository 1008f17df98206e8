"""Recording a release stores what the tests and the marker later read."""

import json
import subprocess

import pytest

from algograph_course.cli._teaching.released import EDITIONS
from tests.release.records import RELEASES
from tools.record_release import record

STORED = next(release for release in RELEASES if release.name == "6245d10")
pytestmark = pytest.mark.skipif(
    subprocess.call(["git", "cat-file", "-e", STORED.name], cwd=STORED) != 0,
    reason="a shallow clone lacks the released commit",
)


def test_recording_a_release_again_gives_its_stored_record(tmp_path):
    written = record(STORED.name, tmp_path, tmp_path)
    assert json.loads((tmp_path / "2.json").read_bytes()).keys() == {
        f"{name}.ipynb" for name in json.loads((STORED / "notebooks.json").read_bytes())
    }
    assert (written / "notebooks.json").read_bytes() == (STORED / "notebooks.json").read_bytes()
    assert b"    minimum_cost_flow G " in (written / "names.txt").read_bytes()
    assert b"    --no-solutions " in (written / "flags.txt").read_bytes()


def test_other_exercises_under_an_old_edition_are_refused(tmp_path):
    table = json.loads((EDITIONS / "2.json").read_bytes())
    table["00_start_here.ipynb"]["exercises"] = {}
    (tmp_path / "2.json").write_text(json.dumps(table))
    with pytest.raises(SystemExit, match="Raise its edition"):
        record(STORED.name, tmp_path, tmp_path)
