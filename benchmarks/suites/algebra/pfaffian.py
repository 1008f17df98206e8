"""The Pfaffian of a large real or complex matrix, beside pfapack."""

from functools import partial
from typing import Any

import numpy as np

import algograph_core as ag
from algograph_course.classroom.lessons.race._entrants import Call, Entrant
from benchmarks.harness.measure import race, ratio
from benchmarks.harness.report import Section, Target, standings
from benchmarks.harness.settings import Settings


def run(settings: Settings) -> Section:
    n = settings.pick(1000, 30)
    for kind in ("real", "complex"):
        A, expected = known_pfaffian(n, kind)
        check = partial(_is_close, expected)
        entrants = [
            Entrant("pfaffian", lambda A: partial(ag.pfaffian, A), check),
            Entrant("pfapack, Fortran", _fortran, check, "pfapack"),
            Entrant("pfapack, Python", _python, check, "pfapack"),
        ]
        results = race(entrants, A, True, settings.budget)
        note = "Each answer is checked against the known value, to 9 digits."
        yield standings(f"Pfaffian of a {kind} matrix, n = {n}", results, note)
        speed = ratio(results, "pfapack, Fortran", "pfaffian")
        yield Target(f"Pfaffian, {kind}: speed over pfapack's Fortran", speed, "≥", 1)


def known_pfaffian(n: int, kind: str) -> tuple[np.ndarray, complex]:
    """BJBᵀ and its Pfaffian, det B. That has size 1, so pfapack's floats do not overflow."""
    real, imaginary = np.random.default_rng(0).normal(size=(2, n, n))
    B = real + 1j * imaginary if kind == "complex" else real
    sign, logarithm = np.linalg.slogdet(B)
    B = B / np.exp(logarithm / n)
    half = B[:, ::2] @ B[:, 1::2].T
    return half - half.T, complex(sign)


def _is_close(expected: complex, A: np.ndarray, found: Any) -> bool:
    return abs(complex(found) - expected) < 1e-9


def _fortran(A: np.ndarray) -> Call:
    from pfapack.ctypes import pfaffian

    return partial(pfaffian, A, avoid_overflow=True)


def _python(A: np.ndarray) -> Call:
    from pfapack.pfaffian import pfaffian

    return partial(pfaffian, A)
