"""The command: run the chosen suites, and print their tables as Markdown."""

import argparse
import gc
import importlib
import io
import multiprocessing
import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from algograph_core.errors import AlgographError
from benchmarks.harness.machine import describe_machine
from benchmarks.harness.report import Table, Target, target_table
from benchmarks.harness.settings import Settings
from benchmarks.suites import SUITES


def main(arguments: list[str] | None = None) -> int:
    """Return 0 if every answer was right. A missed target is reported, and is not an error."""
    _write_utf8()
    names, settings = _parse(arguments)
    os.environ["ALGOGRAPH_PROGRESS"] = "0"
    print(describe_machine(), flush=True)
    targets: list[Target] = []
    for name in names:
        start = time.perf_counter()
        # A process of its own spares each suite the heap that the one before left behind.
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            try:
                targets += pool.submit(run_suite, name, settings).result()
            except (AlgographError, OSError) as error:
                print(f"{name}: {error}", file=sys.stderr)
                return 1
        print(f"{name} took {time.perf_counter() - start:.0f} s", file=sys.stderr, flush=True)
    if targets:
        print(target_table(targets, judged=not settings.quick))
    return 0


def run_suite(name: str, settings: Settings) -> list[Target]:
    """Print a suite's tables as they are finished, and return its targets."""
    _write_utf8()
    targets = []
    for result in importlib.import_module(f"benchmarks.suites.{SUITES[name].module}").run(settings):
        if isinstance(result, Table):
            print(result, flush=True)
            gc.collect()
        else:
            targets.append(result)
    return targets


def _parse(arguments: list[str] | None) -> tuple[list[str], Settings]:
    usual = [name for name, suite in SUITES.items() if suite.usual]
    slow = " and ".join(name for name in SUITES if name not in usual)
    parser = argparse.ArgumentParser(
        prog="python3 run.py bench",
        description="Race Algograph against other libraries. The usual run takes about 20 min.",
        epilog="suites:\n"
        + "\n".join(f"  {name:17}{suite.summary}" for name, suite in SUITES.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"the default is all but {slow}")
    parser.add_argument("--quick", action="store_true", help="tiny sizes, to see that it all runs")
    parser.add_argument(
        "--dimacs",
        nargs="+",
        type=Path,
        default=[],
        metavar="PATH",
        help="maximum-flow files for 'matrices', or folders of *.max, *.dat and *.dimacs files",
    )
    options = parser.parse_args(arguments)
    for name in options.suites:
        if name not in SUITES:
            parser.error(f"there is no suite {name!r}; choose from {', '.join(SUITES)}")
    files = []
    for path in options.dimacs:
        found = [path] if path.is_file() else sorted(filter(_is_dimacs, path.glob("*")))
        if not found:
            parser.error(f"there is no DIMACS file at {path.absolute()}")
        files += found
    return options.suites or usual, Settings(options.quick, tuple(files))


def _is_dimacs(path: Path) -> bool:
    return path.name.removesuffix(".gz").endswith((".max", ".dat", ".dimacs"))


def _write_utf8() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
