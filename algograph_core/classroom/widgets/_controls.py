"""Walking a widget's controls through all their settings."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any

import ipywidgets as widgets

_MOST_COMBINATIONS = 150


def each_setting(controls: Sequence[Any]) -> Iterator[None]:
    """Move the controls through their settings, pausing at each, and then put them back."""
    start = [control.value for control in controls]
    ranges = [_values(control) for control in controls]
    settings: Any = itertools.product(*ranges)
    if math.prod(map(len, ranges)) > _MOST_COMBINATIONS:
        settings = ([*start[:i], x, *start[i + 1 :]] for i, xs in enumerate(ranges) for x in xs)
    try:
        for setting in settings:
            for control, value in zip(controls, setting, strict=True):
                control.value = value
            yield
    finally:
        for control, value in zip(controls, start, strict=True):
            control.value = value


def _values(control: Any) -> Sequence[Any]:
    if isinstance(control.value, bool):
        return [False, True]
    if hasattr(control, "options"):
        return [x[1] if isinstance(x, tuple) else x for x in control.options]
    if isinstance(control, widgets.IntSlider):
        return range(control.min, control.max + 1, control.step)
    return [control.value]
