"""Show the code that really runs."""

import ast
import importlib
import inspect
import re
import textwrap
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from algograph_core._arguments import near_miss
from algograph_core.errors import InputError

__all__ = ["Listing", "show_source"]

_GONE = "# {} is private, and this version of the library does not have it."


@dataclass(frozen=True, repr=False)
class Listing:
    """Python source, which a notebook shows highlighted under the name of its file."""

    file: str
    code: str

    def __repr__(self) -> str:
        return f"<Source from {self.file}>"

    def _repr_markdown_(self) -> str:
        return f"```python\n# {self.file}\n\n{self.code}\n```"


def show_source(where: Any, *names: str) -> Listing:
    """The source of a function or class, or of the named parts of a module or class.

    A module may be given by its name. A docstring is cut to its first paragraph, and a compiled
    function shows the Python that it is compiled from. A private name that is gone gives a note,
    so that a saved notebook still runs.

    >>> print(show_source(Listing, "__repr__").code)
    def __repr__(self) -> str:
        return f"<Source from {self.file}>"
    """
    place = where if isinstance(where, str) else getattr(where, "__name__", repr(where))
    if isinstance(where, str):
        try:
            where = importlib.import_module(where)
        except ModuleNotFoundError:
            if not re.fullmatch(r"algograph_(core|course)(\.\w+)*\._[\w.]+", where):
                raise
            return Listing(place, _GONE.format(place))
    for name in names:
        if not hasattr(where, name):
            if name.startswith("_") or "._" in place:
                return Listing(place, _GONE.format(name))
            raise InputError(f"{place} has no {name!r}.{near_miss(name, dir(where))}")
    parts = [getattr(where, name) for name in names] or [where]
    parts = [getattr(part, "py_func", getattr(part, "fget", part)) for part in parts]
    modules = [p.__name__ if isinstance(p, ModuleType) else p.__module__ for p in parts]
    files = ", ".join(module.replace(".", "/") + ".py" for module in dict.fromkeys(modules))
    return Listing(files, "\n\n\n".join(_brief(inspect.getsource(part)) for part in parts))


def _brief(source: str) -> str:
    source = textwrap.dedent(source).rstrip()
    node = ast.parse(source).body[0]
    if not isinstance(node, ast.FunctionDef | ast.ClassDef) or not ast.get_docstring(node):
        return source
    lines, first, last = source.splitlines(), node.body[0].lineno, node.body[0].end_lineno or 0
    blank = next((i for i in range(first, last) if not lines[i].strip()), None)
    if blank is None:
        return source
    return "\n".join([*lines[: blank - 1], lines[blank - 1] + '"""', *lines[last:]])
