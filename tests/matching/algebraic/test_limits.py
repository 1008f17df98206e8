"""The dense methods refuse what the process may not allocate."""

import sys
from pathlib import Path

import networkx as nx
import pytest

import algograph_core as ag
from algograph_core.matching.algebraic import _limits


@pytest.mark.skipif(sys.platform != "linux", reason="reads the size of the process from /proc")
@pytest.mark.parametrize(("name", "field"), [("RLIMIT_AS", "VmSize"), ("RLIMIT_DATA", "VmData")])
def test_a_ulimit_counts_less_what_the_process_already_holds(name, field):
    import resource

    large, small = nx.path_graph(4000), nx.path_graph(200)
    ag.maximum_matching(small, method="gaussian")  # compiles before the limit is set
    used = 1024 * int(Path("/proc/self/status").read_text().split(f"{field}:")[1].split()[0])
    kind = getattr(resource, name)
    before = resource.getrlimit(kind)
    resource.setrlimit(kind, (used + 700_000_000, before[1]))
    try:
        with pytest.raises(ag.TooLargeError, match=r"is 3,\d\d\d with this process's ulimit"):
            ag.maximum_matching(large, method="gaussian")
        assert ag.maximum_matching(small, method="gaussian").size == 100
    finally:
        resource.setrlimit(kind, before)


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
    assert _limits._memory(tmp_path) == 5_000_000
