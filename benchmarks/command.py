"""The command: run the chosen sections, and print their tables as Markdown."""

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
from benchmarks.machine import describe_machine
from benchmarks.report import Table, Target, target_table
from benchmarks.settings import Settings

SECTIONS = {
    "inverse": "the inverse modulo p, beside a float64 product and python-flint",
    "matching": "our matching methods beside networkx and rustworkx",
    "flow": "our flow methods from a networkx graph",
    "matrices": "push-relabel from a SciPy matrix, beside SciPy, igraph and OR-tools",
    "laplacian": "an electrical flow on a million vertices, beside SuperLU",
    "scaling": "reading, solving and rounding with ten times the edges",
    "footprint": "the memory of dense matching, and the wait with an empty compile cache",
    "wykpis-matching": "Wykpis's Tables 4.1 and 4.2, and his density sweep",
    "wykpis-flow": "his Table 4.3, his capacity sweep, and preconditioning",
    "hachisuca": "Hachisuca's Erdős–Rényi series",
    "crossover": "families that are hard for blossom, or that force Partition",
    "strassen": "where Strassen's product pays",
    "madry": "Mądry's short steps on D; slow, so it runs only when named",
    "notebooks": "each notebook's time and memory on one core; also only when named",
}
_USUAL = [name for name in SECTIONS if name not in ("madry", "notebooks")]


def main(arguments: list[str] | None = None) -> int:
    """Return 0 if every answer was right. A missed target is reported, and is not an error."""
    _write_utf8()
    names, settings = _parse(arguments)
    os.environ["ALGOGRAPH_PROGRESS"] = "0"
    print(describe_machine(), flush=True)
    targets: list[Target] = []
    for name in names:
        start = time.perf_counter()
        # A process of its own spares each section the heap that the one before left behind.
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            try:
                targets += pool.submit(run_section, name, settings).result()
            except (AlgographError, OSError) as error:
                print(f"{name}: {error}", file=sys.stderr)
                return 1
        print(f"{name} took {time.perf_counter() - start:.0f} s", file=sys.stderr, flush=True)
    if targets:
        print(target_table(targets, judged=not settings.quick))
    return 0


def run_section(name: str, settings: Settings) -> list[Target]:
    """Print a section's tables as they are finished, and return its targets."""
    _write_utf8()
    targets = []
    for result in importlib.import_module(f"benchmarks.{name.replace('-', '_')}").run(settings):
        if isinstance(result, Table):
            print(result, flush=True)
            gc.collect()
        else:
            targets.append(result)
    return targets


def _parse(arguments: list[str] | None) -> tuple[list[str], Settings]:
    parser = argparse.ArgumentParser(
        prog="python3 run.py bench",
        description="Race Algograph against other libraries. The usual run takes 10 to 12 min.",
        epilog="sections:\n" + "\n".join(f"  {name:17}{text}" for name, text in SECTIONS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "sections", nargs="*", metavar="SECTION", help="the default is all but madry"
    )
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
    for name in options.sections:
        if name not in SECTIONS:
            parser.error(f"there is no section {name!r}; choose from {', '.join(SECTIONS)}")
    files = []
    for path in options.dimacs:
        found = [path] if path.is_file() else sorted(filter(_is_dimacs, path.glob("*")))
        if not found:
            parser.error(f"there is no DIMACS file at {path.absolute()}")
        files += found
    return options.sections or _USUAL, Settings(options.quick, tuple(files))


def _is_dimacs(path: Path) -> bool:
    return path.name.removesuffix(".gz").endswith((".max", ".dat", ".dimacs"))


def _write_utf8() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
