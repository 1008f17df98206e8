"""The inverse of a Tutte matrix modulo p, beside a float64 product and python-flint."""

import os
from functools import partial
from typing import Any

import numpy as np

import algograph_core as ag
from algograph_core._types import IntArray
from algograph_core.graphs.families.generators import random_graph
from algograph_course.classroom.lessons.race._entrants import Call, Entrant
from benchmarks.harness.measure import race, ratio
from benchmarks.harness.report import Section, Target, standings
from benchmarks.harness.settings import Settings

_FIELD = ag.PrimeField()


def run(settings: Settings) -> Section:
    n = settings.pick(2000, 60)
    T = ag.random_tutte_matrix(random_graph(n, n * n // 5))
    entrants = [
        Entrant("float64 product", _float_product, _is_square),
        Entrant("PrimeField.inverse", lambda T: partial(_FIELD.inverse, T), is_inverse),
        Entrant("python-flint", _flint_inverse, _is_flint_inverse, "flint"),
        Entrant(
            "python-flint, all cores",
            partial(_flint_inverse, threads=os.cpu_count() or 1),
            _is_flint_inverse,
            "flint",
        ),
    ]
    results = race(entrants[:2], T, True, 2 * settings.budget)
    race(entrants[2:], ag.random_tutte_matrix(random_graph(60, 720)), True, 0)
    results |= race(entrants[2:], T, True, 5 * settings.budget, patient=False)
    note = f"p = {_FIELD.p:,}. By default python-flint runs on one thread."
    yield standings(f"Inverse of a Tutte matrix, n = {n}", results, note)
    ours = "PrimeField.inverse"
    yield Target(
        "Inverse: time over one float64 product",
        ratio(results, ours, "float64 product"),
        "≤",
        2.5,
        1.5,
    )
    yield Target("Inverse: speed over python-flint", ratio(results, "python-flint", ours), "≥", 8)


def is_inverse(T: IntArray, N: IntArray) -> bool:
    """Freivalds's check, in plain int64: T N x = x for a random x."""
    p = _FIELD.p
    x = np.random.default_rng(0).integers(p, size=len(T))
    return bool(np.array_equal(T @ (N @ x % p) % p, x))


def _float_product(T: IntArray) -> Call:
    # Two arrays, since NumPy has a short cut for a matrix times its own transpose.
    return partial(np.matmul, T.astype(float), T.astype(float))


def _is_square(T: IntArray, product: Any) -> bool:
    return bool(np.allclose(product.sum(axis=1), T @ T.sum(axis=1, dtype=float)))


def _flint_inverse(T: IntArray, threads: int = 1) -> Call:
    import flint

    flint.ctx.threads = threads
    return flint.nmod_mat(T.tolist(), _FIELD.p).inv


def _is_flint_inverse(T: IntArray, N: Any) -> bool:
    import flint

    p = _FIELD.p
    x = np.random.default_rng(0).integers(p, size=len(T))
    y = np.array([int(entry) for entry in (N * flint.nmod_mat(len(T), 1, x.tolist(), p)).entries()])
    return bool(np.array_equal(T @ y % p, x))
