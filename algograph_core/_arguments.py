"""Checks on the arguments that many calls share: names, options and whole numbers."""

import difflib
import inspect
import itertools
import numbers
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from algograph_core.errors import InputError

_T = TypeVar("_T")
_MOST_COMPARED = 20_000  # difflib is slow, and a refusal should be immediate


def near_miss(wanted: object, known: Iterable[object]) -> str:
    """Return " Did you mean ...?" for the known name closest to ``wanted``, or nothing."""
    text = str(wanted).casefold()
    spelled = {str(name).casefold(): name for name in known}
    if text in spelled:
        return f" Did you mean {spelled[text]!r}?"
    close = difflib.get_close_matches(text, list(itertools.islice(spelled, _MOST_COMPARED)), n=1)
    return f" Did you mean {spelled[close[0]]!r}?" if close else ""


def unknown_vertex(label: object, known: Iterable[object]) -> InputError:
    """The error to raise for a label that is not among the known ones."""
    return InputError(f"{label!r} is not a vertex.{near_miss(label, known)}")


def choose(what: str, name: object, choices: Mapping[str, _T]) -> _T:
    """Look up a method, solver or format by name."""
    if isinstance(name, str) and name in choices:
        return choices[name]
    raise InputError(
        f"Unknown {what} {name!r}.{near_miss(name, choices)} The choices are {', '.join(choices)}."
    )


def check_options(method: str, function: Callable[..., Any], options: Iterable[str]) -> None:
    """Refuse any option that is not a keyword-only parameter of ``function``."""
    for option in options:
        parameters = inspect.signature(function).parameters.values()
        known = [p.name for p in parameters if p.kind is p.KEYWORD_ONLY]
        if option not in known:
            offer = f"Its options are {', '.join(known)}." if known else "It takes none."
            raise InputError(
                f"Method {method!r} has no option {option!r}.{near_miss(option, known)} {offer}"
            )


def whole_number(name: str, value: object, least: int = 0) -> int:
    """Return ``value`` as an ``int``, if it is a whole number of at least ``least``."""
    if isinstance(value, bool) or not isinstance(value, numbers.Integral) or int(value) < least:
        raise InputError(f"{name} must be a whole number of at least {least}, not {value!r}.")
    return int(value)


def is_real(value: object) -> bool:
    """Whether ``value`` is a real number. True and False are not."""
    return isinstance(value, numbers.Real) and not isinstance(value, bool)
