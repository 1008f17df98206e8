"""What does not fit in memory is refused with TooLargeError, before the memory is taken."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from algograph_core import _memory
from tests import under_ulimit


@pytest.fixture(scope="module")
def outcomes():
    if sys.platform != "linux":
        pytest.skip("reads the size of the process from /proc")
    command, root = [sys.executable, "-m", under_ulimit.__name__], Path(__file__).parents[1]
    return json.loads(subprocess.check_output(command, cwd=root, timeout=300))


@pytest.mark.parametrize("name", under_ulimit.CALLS)
def test_under_a_ulimit_a_large_input_is_refused_beforehand_and_a_small_one_is_not(name, outcomes):
    small, large = outcomes[name]
    assert small == "answered"
    assert large.startswith("TooLargeError")
    assert "this process's ulimit" in large
    assert "needs about" in large


def test_sampling_counts_its_stored_factors_and_not_only_the_drawing(outcomes):
    assert "too large for exact arithmetic" in outcomes["sampling"][1]


def test_what_no_estimate_foresaw_is_refused_too(outcomes):
    assert outcomes["long integers"] == (
        "TooLargeError: The input is too large for this process's ulimit: memory ran out."
    )


@pytest.mark.parametrize(
    ("groups", "limited"),
    [
        ("", "memory.max"),
        ("0::/hub/student\n", "hub/student/memory.max"),
        ("0::/hub/student\n", "hub/memory.max"),
        ("5:cpu:/other\n4:memory:/batch/job\n", "memory/batch/job/memory.limit_in_bytes"),
    ],
)
def test_the_tightest_control_group_above_the_process_counts(tmp_path, groups, limited):
    files = {
        "proc/self/cgroup": groups,
        "sys/fs/cgroup/hub/student/memory.max": "max\n",
        "sys/fs/cgroup/other/memory.max": "1000\n",
        f"sys/fs/cgroup/{limited}": "5000000\n",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert _memory._machine_memory(tmp_path) == 5_000_000
