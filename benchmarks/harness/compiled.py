"""LEMON and Boost as peers, built from ``drivers/`` if a C++ compiler and their headers are there.

On Debian: ``apt install g++ liblemon-dev libboost-graph-dev``. CXX and CXXFLAGS are respected.
"""

import ctypes
import functools
import hashlib
import os
import re
import shlex
import subprocess
import sys
import weakref
from functools import partial
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse

from algograph_core._types import GraphLike, IntArray
from algograph_course.classroom.lessons.race._entrants import Call, Entrant

_DRIVERS = Path(__file__).parent / "drivers"
_VERSIONS = {
    "lemon": ("lemon/config.h", "LEMON_VERSION"),
    "lemon_cost": ("lemon/config.h", "LEMON_VERSION"),
    "boost": ("boost/version.hpp", "BOOST_LIB_VERSION"),
}


class CompiledPeer(Entrant):
    """An entrant whose ``peer`` names a driver. It takes a graph or a symmetric matrix."""

    @property
    def installed(self) -> bool:
        return _library(self.peer) is not None


def size_of_mates(G: GraphLike, mate: IntArray) -> int | str:
    """The size of a matching given by each vertex's mate, or what is wrong with it."""
    u = np.flatnonzero(mate >= 0)
    v = mate[u]
    if (mate[v] != u).any():
        return "with edges that share a vertex"
    if isinstance(G, nx.Graph):
        real = all(map(G.has_edge, u.tolist(), v.tolist()))
    else:
        real = len(u) == 0 or G[u, v].all()
    return len(u) // 2 if real else "with an edge not in G"


def version(peer: str) -> str:
    """The version in the library's headers, or that they are not there."""
    header, macro = _VERSIONS[peer]
    text = _compile("-E", "-P", "-x", "c++", "-", source=f"#include <{header}>\nit is {macro}")
    found = re.findall(r'it is "(.*)"', text or "")
    return found[0].replace("_", ".") if found else "not installed"


def _prepare(peer: str, G: GraphLike) -> Call:
    library = _library(peer)
    if isinstance(G, nx.Graph):
        n, edges = len(G), np.array(list(G.edges()), np.intc)
    else:
        n, edges = G.shape[0], np.column_stack(sparse.triu(G, 1).coords).astype(np.intc)
    graph = ctypes.c_void_p(library.build(n, len(edges), edges.ctypes))

    def match() -> IntArray:
        mate: Any = np.empty(n, np.intc)
        library.match(graph, mate.ctypes)
        return mate

    weakref.finalize(match, library.release, graph)
    return match


@functools.cache
def _library(peer: str) -> Any:
    """The driver, compiled once for each source, library and command; or None."""
    if (installed := version(peer)) == "not installed":
        return None
    source = _DRIVERS / f"{peer}.cpp"
    key = hashlib.sha256(repr((source.read_bytes(), installed, _command())).encode()).hexdigest()
    built = _DRIVERS / "build" / f"{peer}-{key[:12]}.so"
    if not built.exists():
        built.parent.mkdir(exist_ok=True)
        unfinished = built.with_suffix(f".{os.getpid()}")
        if _compile("-shared", "-fPIC", str(source), "-o", str(unfinished)) is None:
            command = shlex.join([*_command(), "-c", str(source)])
            print(f"{peer} is left out. To see why, run: {command}", file=sys.stderr)
            return None
        unfinished.replace(built)
    library = ctypes.CDLL(str(built))
    library.build.restype = ctypes.c_void_p
    return library


def _command() -> list[str]:
    compiler, flags = os.environ.get("CXX", "c++"), os.environ.get("CXXFLAGS", "")
    return [*shlex.split(compiler), "-std=c++17", "-O3", "-DNDEBUG", *shlex.split(flags)]


def _compile(*arguments: str, source: str = "") -> str | None:
    """What the compiler printed, or None if it failed or is missing."""
    try:
        done = subprocess.run(
            [*_command(), *arguments], input=source, capture_output=True, text=True
        )
    except OSError:
        return None
    return None if done.returncode else done.stdout


LEMON = CompiledPeer("LEMON", partial(_prepare, "lemon"), size_of_mates, "lemon")
BOOST = CompiledPeer("Boost", partial(_prepare, "boost"), size_of_mates, "boost")
