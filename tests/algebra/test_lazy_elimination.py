import math

import numpy as np
import pytest
import sympy

from algograph_core.algebra._residues import Residues
from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.lazy_elimination import eliminate_lazily, lazy_schedule
from algograph_core.errors import InputError


def eager_pivots(A, p):
    """Textbook elimination on Python integers, skipping zero pivots."""
    A, pivots = A.astype(object), []
    for i in range(len(A)):
        pivots.append(A[i, i])
        if A[i, i]:
            A = (A - np.outer(A[:, i], A[i]) * pow(A[i, i], -1, p)) % p
    return pivots


def lazy_pivots(A, field, block):
    F = field.residues
    return F.integers(eliminate_lazily(F.centre(A), F, block)).tolist()


def by_the_book(A, p, *, divide_twice=False, overlap=0, skip_batch=False):
    """Algorithms 4 and 5 on Python integers, with each of their three misprints on a switch."""
    A, n, lazy = A.astype(object), len(A), []
    for i in range(1, n + 1):
        a = A[i - 1, i - 1]
        scale = pow(a, -2 if divide_twice else -1, p) if a else 0
        lazy.append((a, np.outer(A[:, i - 1], A[i - 1]) * scale))
        if a or not skip_batch:
            w = i & -i
            batch = sum(update for _, update in lazy[-w:])
            for part in np.s_[i : i + w, i:], np.s_[i + w - overlap :, i : i + w]:
                A[part] = (A[part] - batch[part]) % p
    return [a for a, _ in lazy]


@pytest.mark.parametrize("block", [1, 2, 3, 32])
@pytest.mark.parametrize(
    "field",
    [
        PrimeField(2),
        PrimeField(5),
        PrimeField(),
        PrimeField(PrimeField.LARGEST),
        PrimeField(101, product="strassen", cutoff=4),
    ],
)
def test_lazy_and_eager_elimination_meet_the_same_pivots(field, block):
    rng = np.random.default_rng(block)
    for n in [0, 1, 2, 7, 16, 21, 45]:
        A = rng.integers(field.p, size=(n, n)) * (rng.random((n, n)) < 0.4)
        assert lazy_pivots(A, field, block) == eager_pivots(A, field.p)


def test_the_pivots_multiply_to_the_determinant():
    field = PrimeField()
    A = np.random.default_rng(0).integers(field.p, size=(9, 9))
    assert math.prod(lazy_pivots(A, field, 1)) % field.p == sympy.Matrix(A).det() % field.p


@pytest.mark.parametrize("n", [1, 13, 64])
def test_each_row_gets_each_earlier_update_once_and_in_time(n):
    received = np.zeros((n, n), int)
    for here, lazy, ahead in lazy_schedule(n):
        assert received[here.start].tolist() == [1] * here.start + [0] * (n - here.start)
        received[ahead, lazy] += 1


def test_misprint_two_to_the_j_bounds_pending_updates_not_changed_cells():
    _, lazy, ahead = lazy_schedule(16)[3]
    assert lazy.stop - lazy.start == 4
    assert (ahead.stop - ahead.start) * (16 - ahead.start) > 4


@pytest.mark.parametrize("misprint", [{"divide_twice": True}, {"overlap": 1}, {"skip_batch": True}])
def test_each_misprint_in_the_lazy_schedule_gives_wrong_pivots(misprint):
    field = PrimeField()
    A = np.random.default_rng(1).integers(1, field.p, size=(8, 8))
    A[1, :2] = A[0, :2]  # so the second pivot is zero
    assert by_the_book(A, field.p) == lazy_pivots(A, field, 1) == eager_pivots(A, field.p)
    assert by_the_book(A, field.p, **misprint) != eager_pivots(A, field.p)


def test_an_empty_block_is_refused():
    with pytest.raises(InputError, match="block"):
        lazy_schedule(4, block=0)


def test_updates_wait_and_are_applied_in_batches_that_double(monkeypatch):
    batches, subtract = [], Residues.subtract_product
    monkeypatch.setattr(
        Residues, "subtract_product", lambda *a: batches.append(a[2].shape) or subtract(*a)
    )
    lazy_pivots(np.random.default_rng(0).integers(10**6, size=(8, 8)), PrimeField(), 1)
    assert batches[:-2:2] == [(size, size) for size in (1, 2, 1, 4, 1, 2, 1)]
