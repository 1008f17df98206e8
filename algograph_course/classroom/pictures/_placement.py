"""Choosing spots for labels so that none touches another label or a vertex."""

from collections.abc import Callable

import numpy as np

from algograph_core._types import FloatArray
from algograph_course.classroom._text import number, outline

_MOST_LABELS = 250
# Above, below, to either side, then between those.
_ANGLES = np.radians([90, 270, 0, 180, 45, 135, 315, 225, 70, 110, 290, 250, 20, 160, 340, 200])
_WAYS = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])


class Page:
    """The labels placed so far in a panel, and the room they take. All lengths are in points."""

    def __init__(
        self, frame: FloatArray, vertices: FloatArray, radius: float, ink: FloatArray, size: float
    ) -> None:
        self.texts: list[str] = []
        self.spots: list[FloatArray] = []
        self._frame = frame  # the lower left and upper right corners
        self._centres = vertices
        self._halves = np.full_like(vertices, radius)
        self._ink = ink  # points along the edges, which a label would rather not cover
        self._size = size

    def add(self, label: object, spots_for: Callable[[FloatArray], FloatArray]) -> None:
        """Put a label at the best free one of ``spots_for(its half-size)``, if any is free."""
        if label is None or label == "" or len(self.texts) >= _MOST_LABELS:
            return
        text = number(label)
        half = np.array([outline(text)[1] * self._size / 2 + 1.5, 0.58 * self._size])
        spots = spots_for(half)
        touches = (np.abs(spots[:, None] - self._centres) < half + self._halves).all(axis=2)
        inside = ((spots - half >= self._frame[0]) & (spots + half <= self._frame[1])).all(axis=1)
        spots = spots[inside & ~touches.any(axis=1)]
        if not len(spots):
            return
        low, high = spots.min(axis=0) - half, spots.max(axis=0) + half
        ink = self._ink[((self._ink > low) & (self._ink < high)).all(axis=1)]
        covered = (np.abs(spots[:, None] - ink) < half).all(axis=2).sum(axis=1)
        best = spots[np.argmin(covered + 0.15 * np.arange(len(spots)))]
        self.texts.append(text)
        self.spots.append(best)
        self._centres = np.vstack([self._centres, best])
        self._halves = np.vstack([self._halves, half])


def around(centre: FloatArray, radius: float, half: FloatArray) -> FloatArray:
    """Spots for a box of half-size ``half`` beside a vertex."""
    return centre + np.clip(1.5 * _WAYS, -1, 1) * (half + radius) + _WAYS
