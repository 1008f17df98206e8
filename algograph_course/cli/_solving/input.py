"""The arguments that name a graph file and say how to read it."""

import argparse
import re
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from algograph_core._types import GraphLike
from algograph_core.errors import InputError
from algograph_core.graphs.reading._compiled.clean import clean_edges
from algograph_core.graphs.reading._detect import FORMATS
from algograph_core.graphs.reading._numbers import FOR_A_MATCHING
from algograph_core.graphs.reading._options import Options
from algograph_core.graphs.reading._source import Source
from algograph_core.graphs.reading._text import load
from algograph_core.graphs.reading.read import _graph_of

_PASSED_ON = (
    "format directed bipartite endpoints capacity default_capacity encoding delimiter decimal "
    "header comments skip row_labels ignore"
)
_DELIMITERS = {"tab": "\t", "\\t": "\t", "space": " "}
_QUOTED = r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\""""
_VALUE = rf"{_QUOTED}|\d+|True|False"
# Quoted text from the file is matched too, only to be stepped over.
_KEYWORD = re.compile(
    rf"\b({_PASSED_ON.replace(' ', '|')}|cost)=({_VALUE}|\((?:{_VALUE}), (?:{_VALUE})\))"
    rf"|(?<!\w)(?:{_QUOTED})"
)


def add_file_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the graph, or - for standard input")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    add = parser.add_argument_group("reading", "Whatever is not given is worked out.").add_argument
    either = argparse.BooleanOptionalAction
    add("--format", help=", ".join(FORMATS))
    add("--directed", action=either, help="whether each record is an arc")
    add("--undirected", action="store_false", dest="directed", help="the same as --no-directed")
    add(
        "--bipartite", action=either, help="whether two columns, or rows and columns, are two sides"
    )
    add("--endpoints", nargs=2, metavar="COLUMN", help="the ends, by name or position from 0")
    add("--capacity", metavar="COLUMN", help="the column or attribute of capacities")
    add("--no-capacity", action="store_false", dest="capacity", help="read no capacities")
    add("--encoding", help="such as cp1250")
    add("--delimiter", type=lambda text: _DELIMITERS.get(text, text), help="a mark, tab or space")
    add("--decimal", metavar="MARK", help="the decimal mark, . or ,")
    add("--header", action=either, help="whether the first row names the columns")
    add("--row-labels", action=either, help="whether a table's first column names its rows")
    add("--ignore", action="append", metavar="COLUMN", help="leave a column out; repeatable")
    add("--comments", metavar="MARKS", help="the characters that start a comment line")
    add("--skip", type=int, default=0, metavar="N", help="ignore the first N lines")
    parser.set_defaults(directed=None, capacity=None)


def amount(text: str) -> int | Decimal:
    """A number exactly as typed."""
    if not re.fullmatch(r"-?\d{1,300}(\.\d*)?([eE][-+]?\d{1,2})?|\.\d+|inf", text):
        raise ValueError(text)
    return int(text) if text.isdecimal() else Decimal(text)


def load_file(arguments: argparse.Namespace, **settled: Any) -> Source:
    """The file's text, with the flags as the reader's options."""
    flags: dict[str, Any] = {name: getattr(arguments, name, None) for name in _PASSED_ON.split()}
    options = Options(**flags, **settled)
    return load(sys.stdin.buffer if arguments.file == "-" else arguments.file, options)


def read_file(arguments: argparse.Namespace, *, for_flow: bool = False) -> GraphLike:
    """The graph. The reader's advice, in its notes and refusals, is given as flags.

    For a flow, a long and clean edge list comes as arrays that ``maximum_flow`` takes.
    """
    with advice_as_flags():
        source = load_file(arguments)
        G: GraphLike = (clean_edges(source) if for_flow else None) or _graph_of(source)
    G.graph["assumed"] = list(map(as_flags, G.graph["assumed"]))
    return G


@contextmanager
def advice_as_flags() -> Iterator[None]:
    """Let a refusal name flags, where the reader names keyword arguments."""
    try:
        yield
    except InputError as error:
        raise InputError(as_flags(str(error).replace(f" {FOR_A_MATCHING}", ""))) from None


@contextmanager
def warnings_as_cautions() -> Iterator[list[str]]:
    """A list that, after the block, holds what Python would have printed as warnings."""
    sentences: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RuntimeWarning)
        yield sentences
    sentences += dict.fromkeys(str(warning.message) for warning in caught)


def as_flags(message: str) -> str:
    """Rewrite each keyword argument in a message as the flag that does the same.

    >>> as_flags("Pass endpoints=('from', 2), header=False or decimal=','.")
    "Pass --endpoints 'from' 2, --no-header or --decimal ','."
    """

    def flag(found: re.Match[str]) -> str:
        if found[1] is None:
            return found[0]
        name = found[1].replace("_", "-")
        if found[2] in ("True", "False"):
            return f"--{name}" if found[2] == "True" else f"--no-{name}"
        return " ".join([f"--{name}", *re.findall(_VALUE, found[2])])

    return _KEYWORD.sub(flag, message)
