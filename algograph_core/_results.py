"""What the results of the public calls share."""

import reprlib
from typing import Any

_BRIEF = reprlib.Repr()
_BRIEF.maxlist = _BRIEF.maxset = 10


class Result:
    """An answer whose ``_input`` is the user's own graph, whose positions a picture can use."""

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_input": None}  # a view of a graph cannot be pickled


def brief(result: object, *names: str) -> str:
    """A repr that shows the named attributes, and only the first few items of each."""
    fields = ", ".join(f"{name}={_BRIEF.repr(getattr(result, name))}" for name in names)
    return f"{type(result).__name__}({fields})"
