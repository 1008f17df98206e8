"""The public names and the command's flags of whichever Algograph is first on the path.

Run as a script, this prints both as JSON. It uses only what every release has.
"""

import argparse
import importlib
import inspect
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from unittest import mock

Entries = dict[str, list[str]]


def public_modules() -> Iterator[str]:
    """Those with no leading underscore anywhere in their path."""
    root = Path(inspect.getfile(importlib.import_module("algograph_core"))).parents[1]
    for path in sorted(root.glob("algograph_*/**/*.py")):
        dotted = ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
        if "._" not in dotted:
            yield dotted


def names_in(module_name: str) -> Entries:
    """A module's public names and their members, each with its parameters."""
    module, found = importlib.import_module(module_name), {}
    for name in module.__all__:
        thing = getattr(module, name)
        found[name] = _parameters(thing)
        for base in thing.__mro__ if inspect.isclass(thing) else ():
            if base.__module__.startswith("algograph_"):
                for member in sorted({*vars(base), *inspect.get_annotations(base)}):
                    if not member.startswith("_"):
                        found[f"{name}.{member}"] = _parameters(getattr(thing, member, None))
    return found


def flags() -> dict[str, Entries]:
    """For each command, its flags and positional arguments, each with what it takes."""
    main = importlib.import_module("algograph_core.cli.main").main
    with mock.patch.object(
        argparse.ArgumentParser, "parse_known_args", autospec=True, side_effect=SystemExit
    ) as parse:
        main([])
    parsers = {"algograph": parse.call_args.args[0]}
    for action in parsers["algograph"]._actions:
        if isinstance(action, argparse._SubParsersAction):
            parsers |= action.choices
    return {command: _flags_of(parser) for command, parser in parsers.items()}


def _parameters(thing: Any) -> list[str]:
    """Names in order: ``?`` marks an optional one, and ``*`` comes before the keyword-only ones."""
    try:
        found = inspect.signature(getattr(thing, "py_func", thing)).parameters.values()
    except (TypeError, ValueError):
        return []
    plain = [p for p in found if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    names = [p.name if p.default is p.empty else f"{p.name}?" for p in plain]
    names.insert(sum(p.kind is not p.KEYWORD_ONLY for p in plain), "*")
    return names


def _flags_of(parser: argparse.ArgumentParser) -> Entries:
    """Each gives argparse's ``nargs``, whether it must be given, and its choices."""
    found, positions = {}, 0
    for action in parser._actions:
        positions += not action.option_strings
        for name in action.option_strings or [f"#{positions}"]:
            need = "required" if action.required else "optional"
            found[name] = [f"nargs={action.nargs}", need, *map(str, action.choices or ())]
    return found


if __name__ == "__main__":
    names = {module: names_in(module) for module in public_modules()}
    print(json.dumps({"names": names, "flags": flags()}))
