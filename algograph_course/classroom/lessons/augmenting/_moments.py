"""Looking back over a watched run."""

from collections.abc import Iterator, Mapping
from typing import Any

from .._shared import kit


def so_far(now: Mapping[str, Any]) -> Iterator[kit.Moment]:
    """This step and all before it, the latest first."""
    while isinstance(now, kit.Moment):
        yield now
        now = now.before


def first_round(now: kit.Moment) -> kit.Moment:
    """The variables as the main loop began. Those that it makes afresh are not among them."""
    return [now, *(x for x in so_far(now) if x.settled)][-1]
