"""The exercises of notebooks 13 and 15 catch the mistakes that a student is likely to make."""

import numpy as np
import pytest

from algograph_core.classroom import check
from algograph_core.classroom.lessons import beyond, coupling


def test_weighting_the_violation_by_the_room_ahead_fails():
    def violation(B, c, f, y):
        return np.linalg.norm((c - f) * (B @ y - 1 / (c - f) + 1 / (c + f)))

    assert check(violation, coupling.VIOLATION).status == "failed"


def correction(B, c, f, y):
    r = 1 / (c - f) ** 2 + 1 / (c + f) ** 2
    theta = (B @ y - 1 / (c - f) + 1 / (c + f)) / r
    z = np.linalg.lstsq(B.T @ (B / r[:, None]), -B.T @ theta)[0]
    return theta, B @ z / r, z


@pytest.mark.parametrize(
    ("weights", "verdict"),
    [
        ((1, 1, 1), "right on all"),
        ((1, 0, 0), "net inflow"),
        ((1, 1, 0), "‖γ‖₂"),
        ((-1, -1, -1), "‖γ‖₂"),
        ((0, 0, 0), "‖γ‖₂"),
    ],
)
def test_a_fixing_step_needs_all_its_parts(weights, verdict):
    def fix(B, c, f, y):
        theta, back, z = (w * x for w, x in zip(weights, correction(B, c, f, y), strict=True))
        return f + theta + back, y + z

    assert verdict in check(fix, coupling.FIX).message


def test_joining_the_source_to_the_tail_fails():
    def undirect(G, s, t):
        return [(*e, c) for u, v, c in G.edges(data="capacity") for e in ((s, u), (u, v), (v, t))]

    assert check(undirect, beyond.UNDIRECT).status == "failed"


def test_forgetting_the_tail_fails():
    def path_resistance(c, f, U):
        return 2 / (c - f) ** 2 + 2 / (c + f) ** 2

    assert check(path_resistance, beyond.PATH_RESISTANCE).status == "failed"
