"""The geometry of drawn edges: arcs, arrowheads and spots for their labels. Lengths are points."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from algograph_core._types import FloatArray

_SHORT = 100.0  # a longer edge bulges no further than one of this length
_ALONG = np.linspace(0, 1, 25)[:, None]
_LABEL_SPOTS = [12, 10, 14, 8, 16, 7, 17, 6, 18, 5, 19]  # indices into _ALONG, the middle first


def default_bends(xy: FloatArray, pairs: Sequence[tuple[int, int]]) -> list[float]:
    """Fan out the edges that join the same two vertices; leave the rest straight."""
    copies = Counter((min(pair), max(pair)) for pair in pairs)
    seen: Counter[tuple[int, int]] = Counter()
    bends = []
    for u, v in pairs:
        ends = min(u, v), max(u, v)
        offset = (seen[ends] - (copies[ends] - 1) / 2) * min(0.4, 1.2 / copies[ends])
        offset *= _SHORT / max(_SHORT, math.dist(xy[u], xy[v]))
        bends.append(offset if u < v else -offset)
        seen[ends] += 1
    return bends


def arcs(xy: FloatArray, pairs: Sequence[tuple[int, int]], bends: Sequence[float]) -> FloatArray:
    """Points along each edge: a parabola that bulges to the left when its bend is positive."""
    ends = xy[np.array(pairs, dtype=int).reshape(-1, 2)]
    start, chord = ends[:, :1], ends[:, 1:] - ends[:, :1]
    bulge = 2 * _ALONG * (1 - _ALONG) * np.reshape(bends, (-1, 1, 1))
    return start + _ALONG * chord + bulge * _left_of(chord)


def with_heads(
    curves: FloatArray, arrows: Sequence[int], widths: FloatArray, radius: float
) -> tuple[FloatArray, dict[int, FloatArray]]:
    """The curves cut short of their arrowheads, and each head's triangle by edge number."""
    lines, heads = curves.copy(), {}
    for e in np.flatnonzero(arrows).tolist():
        line = lines[e] if arrows[e] > 0 else lines[e, ::-1]
        backwards = line[::-1].copy()
        to_end = np.linalg.norm(backwards - backwards[0], axis=1)
        length = min(6.5 + 1.3 * widths[e], 1.2 * radius + widths[e])
        tip, base = (
            np.array([np.interp(gap, to_end, axis) for axis in backwards.T])
            for gap in (radius + 0.5, radius + 0.5 + length)
        )
        wing = 0.42 * _left_of(tip - base)
        heads[e] = np.array([tip, base + wing, base - wing])
        line[to_end[::-1] < radius + length] = 0.9 * base + 0.1 * tip
    return lines, heads


def along(curve: FloatArray, width: float, half: FloatArray) -> FloatArray:
    """Spots for a box of half-size ``half`` that just clears the edge, on one side or the other."""
    normal = _left_of(curve[-1] - curve[0])
    normal /= np.linalg.norm(normal) or 1
    if (normal @ (curve[len(curve) // 2] - curve[0])).round(3) < 0:
        normal = -normal  # the outside of a bend comes first
    offset = normal * (abs(normal) @ half + width / 2 + 1.5)
    spots = curve[_LABEL_SPOTS]
    return np.vstack([np.stack([spots + offset, spots - offset], axis=1).reshape(-1, 2), spots])


def _left_of(vector: FloatArray) -> FloatArray:
    return vector[..., ::-1] * (-1, 1)
