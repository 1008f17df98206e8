"""The parts of a picture that can be pointed at, clicked and dragged, as a drawing reports them."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from matplotlib.axes import Axes

from algograph_core._types import FloatArray, Label

Kind = Literal["vertex", "edge", "cell", "spot"]

_RIBBON = 5.5  # points to either side of an edge
_TURN = np.linspace(0, 2 * np.pi, 24, endpoint=False)
_CIRCLE = np.column_stack([np.cos(_TURN), np.sin(_TURN)])
_SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2


@dataclass(frozen=True)
class Target:
    """One such part. Pointing at it lights every target whose ``subject`` is among its own."""

    kind: Kind
    at: Any
    name: str
    subjects: tuple[str, ...]  # what it stands for, and then what else it lights
    points: FloatArray  # in data coordinates: a centre, a line or a polygon
    radius: float = 0.0  # in points, about a centre
    tip: str = ""

    def outline(self, to_points: Any) -> FloatArray:
        """The polygon that answers to the pointer."""
        points = to_points.transform(self.points)
        if self.radius:
            return points + _CIRCLE * self.radius
        if self.kind != "edge":
            return points
        way = np.gradient(points, axis=0)
        side = way[:, ::-1] * (-1, 1) * _RIBBON / (np.linalg.norm(way, axis=1)[:, None] + 1e-9)
        return np.vstack([points + side, (points - side)[::-1]])


def targets_in(ax: Axes) -> dict[tuple[str, Hashable], Target]:
    """What has been reported in a panel, by kind and place."""
    return vars(ax).setdefault("_algograph_targets", {})


def report(ax: Axes, target: Target) -> None:
    targets_in(ax)[target.kind, target.at] = target


def subject(*labels: Label) -> str:
    """The same text for a vertex or an edge wherever it appears, and for its matrix entries."""
    return "\t".join(sorted({str(label) for label in labels}))


def square(centre: Any, size: Any = 1) -> FloatArray:
    return np.asarray(centre, dtype=float) + _SQUARE * size


def spot(
    ax: Axes,
    at: Hashable,
    centre: Any,
    size: Any,
    name: str,
    *,
    tip: str = "",
    vertices: Iterable[Label] = (),
    edges: Iterable[tuple[Label, Label]] = (),
    spots: Iterable[Hashable] = (),
) -> None:
    """Let a rectangle of a panel answer to the pointer, as vertices, edges and cells do.

    Parameters
    ----------
    at
        What a ``Move`` on it reports. Spots with the same ``at`` in two panels light together.
    centre, size
        In the panel's data coordinates. The size is one number, or a width and a height.
    name, tip
        What a screen reader calls it, and a remark that shows while it is pointed at.
    vertices, edges, spots
        What lights up with it: vertices and edges by their labels, and other spots.
    """
    subjects = [f"\n{key!r}" for key in (at, *spots)]
    subjects += [*map(subject, vertices), *(subject(*edge) for edge in edges)]
    report(ax, Target("spot", at, name, tuple(subjects), square(centre, size), tip=tip))
