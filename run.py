#!/usr/bin/env python3
"""Set up Algograph in a virtual environment beside this file, and run it.

  python3 run.py [OPTION ...]             open the course; options go to JupyterLab
  python3 run.py test [ARGUMENT ...]      run pytest on the tests, doctests and notebooks
  python3 run.py test --quick             run only the library's tests, in about a minute
  python3 run.py lint                     run ruff, mypy, deno's linter and the check on layers
  python3 run.py refresh [NOTEBOOK ...]   re-execute notebooks and store their outputs
  python3 run.py record COMMIT            record a commit as a release, for the tests to hold to
  python3 run.py bench [ARGUMENT ...]     run the benchmarks
  python3 run.py algograph ARGUMENT ...   run the algograph command

It needs Python 3.11 or later and nothing else. ALGOGRAPH_VENV names another place for the
environment.
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036 (this is the one place that an old Python reaches)
    sys.exit("Algograph needs Python 3.11 or later, and this is " + sys.version.split()[0] + ".")

import contextlib
import hashlib
import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

__all__: "list[str]" = []

_ROOT = Path(__file__).resolve().parent
_VENV = Path(os.environ.get("ALGOGRAPH_VENV") or _ROOT / ".venv").absolute()
_BIN = _VENV / ("Scripts" if os.name == "nt" else "bin")
_PYTHON = str(_BIN / ("python.exe" if os.name == "nt" else "python"))
_STAMP = _VENV / "algograph.json"  # marks the environment as ours, and says what is installed
_FAMILIES = ("algebra", "flow", "graphs", "matching", "structures")
_LIBRARY = ["algograph_core", *("tests/" + family for family in _FAMILIES)]


def _main(arguments: "list[str]") -> int:
    if arguments[:1] in (["-h"], ["--help"], ["help"]):
        print(__doc__)
        return 0
    named = bool(arguments) and not arguments[0].startswith("-")
    name, rest = (arguments[0], arguments[1:]) if named else ("lab", arguments)
    if name not in _COMMANDS:
        sys.exit("There is no command " + repr(name) + ".\n\n" + str(__doc__))
    extras, command = _COMMANDS[name]
    _set_up(extras)
    return command(rest)


def _lab(options: "list[str]") -> int:
    _say("Starting JupyterLab. Press Ctrl-C twice to stop it.")
    return _run("-m", "algograph_course.cli._jupyter", str(_ROOT / "notebooks"), *options)


def _test(arguments: "list[str]") -> int:
    # Each worker keeps to one thread, since the workers already fill the cores.
    os.environ.update(ALGOGRAPH_PROGRESS="0", OPENBLAS_NUM_THREADS="1")
    quick = "--quick" in arguments
    arguments = [argument for argument in arguments if argument != "--quick"]
    if not arguments:  # or each worker would compile the same kernels, and race to store them
        _say("Compiling. The first time takes about a minute.")
        _run("-m", "algograph_core._warm")
    pytest = ["-m", "pytest", "-n", "auto", "--maxprocesses", "4"]
    if quick:
        return _run(*pytest, "--dist", "worksteal", *_LIBRARY, *arguments, cwd=_ROOT)
    in_order = ["--dist", "loadscope", "--no-loadscope-reorder"]  # cells share their kernel
    return _run(*pytest, "--nbval", "--nbval-current-env", *in_order, *arguments, cwd=_ROOT)


def _lint(_: "list[str]") -> int:
    os.environ["DENO_NO_UPDATE_CHECK"] = "1"
    scripts = [str(path) for path in _ROOT.glob("algograph_course/**/*.js")]
    checks = [
        ["-m", "ruff", "check", "."],
        ["-m", "ruff", "format", "--check", "."],
        ["-m", "mypy"],
        ["-m", "deno", "lint", "--rules-include=eqeqeq", *scripts],
        ["-m", "deno", "fmt", "--check", "--line-width=100", *scripts],
        ["-c", "from importlinter.cli import lint_imports_command; lint_imports_command()"],
    ]
    return int(any([_run(*check, cwd=_ROOT) for check in checks]))  # noqa: C419 (run them all)


_COMMANDS = {
    "lab": ([], _lab),
    "test": (["test"], _test),
    "lint": (["lint"], _lint),
    "refresh": ([], lambda rest: _run(str(_ROOT / "tools" / "refresh.py"), *rest)),
    "record": ([], lambda rest: _run("-m", "tools.record_release", *rest, cwd=_ROOT)),
    "bench": (["bench"], lambda rest: _run("-m", "benchmarks", *rest, cwd=_ROOT)),
    "algograph": ([], lambda rest: _run("-m", "algograph_course", *rest)),
}


def _set_up(extras: "list[str]") -> None:
    """Bring the environment up to date. The stamp says "ready" only once pip has finished."""
    project = hashlib.sha256((_ROOT / "pyproject.toml").read_bytes()).hexdigest()
    place = [str(_ROOT), str(_VENV)]  # a virtual environment does not survive being moved
    stamp = _read_stamp()
    sound = stamp.get("ready") and stamp.get("place") == place and _python_starts()
    installed = stamp["extras"] if sound else []
    if sound and stamp.get("project") == project and set(extras) <= set(installed):
        return
    if not sound:
        _create()  # pip may have stopped halfway through a package, so nothing there is trusted
    wanted = sorted({*extras, *installed})
    _say("Installing Algograph and what it needs. The first time takes a few minutes.")
    _STAMP.write_text("{}")
    target = ".[" + ",".join(wanted) + "]" if wanted else "."
    quietly_from_wheels = ["--disable-pip-version-check", "--prefer-binary"]
    if _run("-m", "pip", "install", *quietly_from_wheels, "-e", target, cwd=_ROOT, log=True):
        sys.exit("The installation did not finish; pip says why above. Run this again to retry.")
    _STAMP.write_text(
        json.dumps({"ready": True, "place": place, "project": project, "extras": wanted})
    )


def _create() -> None:
    if _VENV.exists() and not _STAMP.exists() and any(_VENV.iterdir()):
        sys.exit(
            str(_VENV) + " was not made by this script, which leaves it alone. "
            "Remove it, or set ALGOGRAPH_VENV to another folder."
        )
    _say("Making a virtual environment in " + str(_VENV))
    _VENV.mkdir(parents=True, exist_ok=True)
    _STAMP.write_text("{}")
    for entry in set(_VENV.iterdir()) - {_STAMP}:
        shutil.rmtree(entry) if entry.is_dir() and not entry.is_symlink() else entry.unlink()
    python = getattr(sys, "_base_executable", sys.executable)  # ours may have been inside it
    if subprocess.call([python, "-m", "venv", str(_VENV)], stdout=sys.stderr):
        sys.exit("No virtual environment was made. On Debian or Ubuntu, install python3-venv.")


def _read_stamp() -> dict:
    try:
        return dict(json.loads(_STAMP.read_text()))
    except (OSError, ValueError, TypeError):
        return {}


def _python_starts() -> bool:
    with contextlib.suppress(OSError):
        return subprocess.call([_PYTHON, "-c", ""], stderr=subprocess.DEVNULL) == 0
    return False


def _run(*arguments: str, cwd: "Path | None" = None, log: bool = False) -> int:
    """Run the environment's Python. Ctrl-C reaches it directly, so here we only wait."""
    path = str(_BIN) + os.pathsep + os.environ.get("PATH", "")
    environment = dict(os.environ, PATH=path, VIRTUAL_ENV=str(_VENV), JUPYTER_PREFER_ENV_PATH="1")
    output = sys.stderr if log else None
    child = subprocess.Popen([_PYTHON, *arguments], cwd=cwd, env=environment, stdout=output)
    previous = signal.signal(signal.SIGTERM, lambda *_: child.terminate())
    while child.returncode is None:
        with contextlib.suppress(KeyboardInterrupt):
            child.wait()
    signal.signal(signal.SIGTERM, previous)
    return child.returncode


def _say(message: str) -> None:
    print("==> " + message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(_main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("Interrupted. Run this again to carry on.")
    except OSError as error:
        sys.exit("Algograph could not be set up: " + str(error))
