"""A widget's controls: describing them, moving them, and walking them through their settings."""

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


def describe(name: str, control: Any) -> dict[str, Any] | None:
    """A control as our front end draws it, or None if ipywidgets must."""
    if isinstance(control, widgets.Checkbox | widgets.ToggleButton):
        kind, labels = "switch", ["off", "on"]
    elif isinstance(control, widgets.IntSlider):
        kind, labels = "slider", list(map(str, _values(control)))
    elif type(control) in (widgets.Dropdown, widgets.SelectionSlider):
        kind = "menu" if isinstance(control, widgets.Dropdown) else "slider"
        labels = [str(x[0] if isinstance(x, tuple) else x) for x in control.options]
    else:
        return None
    index = getattr(control, "index", None)
    if not hasattr(control, "index"):
        index = _values(control).index(control.value)
    title = control.description or name
    return {"name": name, "title": title, "kind": kind, "labels": labels, "index": index}


def select(control: Any, index: int) -> None:
    """Move a control to the setting with the given place among its ``labels``."""
    if hasattr(control, "index"):
        control.index = index
    else:
        control.value = _values(control)[index]
