"""A package's public names, one a line, in the form that `names.txt` stores them.

To record a new release, run this file with that release first on PYTHONPATH.
"""

import importlib
import inspect
from pathlib import Path


def parameters(thing):
    """Names in order: `?` marks an optional one, and `*` stands before the keyword-only ones."""
    try:
        found = inspect.signature(getattr(thing, "py_func", thing)).parameters.values()
    except (TypeError, ValueError):
        return []
    plain = [p for p in found if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    names = [p.name + "?" * (p.default is not p.empty) for p in plain]
    names.insert(sum(p.kind is not p.KEYWORD_ONLY for p in plain), "*")
    return names


def names_in(module_name):
    module, found = importlib.import_module(module_name), {}
    for name in module.__all__:
        thing = getattr(module, name)
        found[name] = parameters(thing)
        for base in thing.__mro__ if inspect.isclass(thing) else ():
            if base.__module__.startswith("algograph_core"):
                for member in sorted({*vars(base), *inspect.get_annotations(base)}):
                    if not member.startswith("_"):
                        found[f"{name}.{member}"] = parameters(getattr(thing, member, None))
    return found


if __name__ == "__main__":
    package = Path(importlib.import_module("algograph_core").__file__).parent
    for path in sorted(package.rglob("*.py")):
        dotted = ".".join(path.relative_to(package.parent).with_suffix("").parts)
        if "._" not in (dotted := dotted.removesuffix(".__init__")):
            print(dotted)
            for name, taken in names_in(dotted).items():
                print("   ", name, *taken)
