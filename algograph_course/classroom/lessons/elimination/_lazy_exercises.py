"""The cases and judges of notebook 05b's exercises."""

from typing import Any

import numpy as np

from algograph_core._types import IntArray
from algograph_core.algebra.field import PrimeField

from .._shared import kit
from ._meter import Meter


def _visits(k: int) -> list[int]:
    return [i for i in range(1, k + 1) if k < i + (i & -i)]


def _batches() -> list[tuple[IntArray, IntArray, list[int], PrimeField]]:
    """Pivot rows as elimination leaves them: each is zero in the earlier pivots' columns."""
    rng, cases = np.random.default_rng(0), []
    for n in range(2, 7):
        for b in [*range(1, n)] * 2:
            P, R = rng.permutation(n)[:b].tolist(), rng.integers(1, 7, (b, n))
            R[:, P] = np.triu(R[:, P])
            cases.append((rng.integers(7, size=(rng.integers(1, b + 1), n)), R, P, PrimeField(7)))
    return cases


def _cleared(rows: IntArray, R: IntArray, P: list[int], field: PrimeField) -> IntArray:
    for row, j in zip(R, P, strict=True):
        rows = (rows - np.outer(rows[:, j] * pow(int(row[j]), -1, field.p), row)) % field.p
    return rows


def _judge_rows(answer: Any, *case: Any) -> str | None:
    return kit.expect(_cleared)(np.asarray(answer) % case[-1].p, *case)


def _matrices() -> list[tuple[IntArray, Meter]]:
    rng, field, cases = np.random.default_rng(0), PrimeField(11), []
    for n in [*range(1, 14), 16, 16] * 3:
        edges = (rng.random((n, n)) < 2.5 / n) | rng.permutation(np.eye(n, dtype=bool))
        if field.det(B := edges * rng.integers(1, field.p, (n, n))):
            cases.append((B, Meter(field=field)))
    return cases


def _judge_partners(answer: Any, B: IntArray, meter: Meter) -> str | None:
    partner = [int(answer[i]) for i in range(len(answer))]
    if sorted(partner) != list(range(len(B))):
        return f"Each column should be used exactly once, but your columns are {partner}."
    for i, j in enumerate(partner):
        if not B[i, j]:
            return f"Row {i} is given column {j}, but B[{i}, {j}] is zero: that is not an edge."
    if len(B) == 16 and meter.thickest < 8:
        return (
            "The matching is right, but it was not found lazily. Before row 8, one call of "
            "field.matmul should take 8 updates to 8 rows."
        )
    return None


VISITS = kit.Exercise(
    lambda: [(k,) for k in range(70)], lambda answer, k: kit.expect(_visits)(sorted(answer), k)
)
CLEAR = kit.Exercise(_batches, _judge_rows)
MATCH_ROWS = kit.Exercise(_matrices, _judge_partners)
