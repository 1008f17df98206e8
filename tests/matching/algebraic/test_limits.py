"""The dense methods refuse what the process may not allocate."""

import sys
from pathlib import Path

import networkx as nx
import pytest

import algograph_core as ag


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
