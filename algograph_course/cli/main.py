"""The ``algograph`` command.

Each subcommand is a module with ``add_parser(commands)``. It adds its parser and sets the default
``run``: a function of the parsed arguments that returns the exit status.
"""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version
from typing import NoReturn

from algograph_core.errors import AlgographError
from algograph_course.cli._output import one_line
from algograph_course.cli._solving import cost, flow, matching
from algograph_course.cli._teaching import export, grade, lab, student

__all__ = ["main"]

_COMMANDS = [lab, matching, flow, cost, export, student, grade]
_REFUSED, _MISUSED, _INTERRUPTED, _PIPE_CLOSED = 1, 2, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status. An error is one line on standard error."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a label may be beyond the console's code page
            stream.reconfigure(errors="backslashreplace")
    try:
        arguments = _parse(argv)
        status = arguments.run(arguments)
        sys.stdout.flush()
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    except BrokenPipeError:
        # Python flushes once more as it exits, and would complain a second time.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except (AlgographError, OSError) as error:
        return _fail(str(error), _REFUSED)
    except MemoryError:
        return _fail("this machine has too little memory for the graph.", _REFUSED)
    except KeyboardInterrupt:
        return _fail("interrupted.", _INTERRUPTED)
    return status


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(_fail(f"{message}. See '{self.prog} --help'.", _MISUSED))


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = _Parser(prog="algograph", description="Graph algorithms that prove their answers.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {version('algograph')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in _COMMANDS:
        command.add_parser(commands)
    arguments, unknown = parser.parse_known_args(argv)
    if unknown and "passed_on" not in arguments:  # only `lab` hands options to another program
        parser.error(f"unrecognized arguments: {' '.join(unknown)}")
    arguments.passed_on = unknown
    return arguments


def _fail(message: str, status: int) -> int:
    print(f"algograph: error: {one_line(message)}", file=sys.stderr)
    return status
