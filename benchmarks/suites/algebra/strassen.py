"""Where Strassen's product overtakes the classical one, modulo p."""

from functools import partial

import numpy as np

import algograph_core as ag
from algograph_core._types import FloatArray
from algograph_course.classroom.lessons.race._entrants import Call, Entrant
from benchmarks.harness.measure import Series
from benchmarks.harness.report import Section, figure, grid
from benchmarks.harness.settings import Settings

_Pair = tuple[FloatArray, FloatArray]


def run(settings: Settings) -> Section:
    for p, sizes in [
        (ag.PrimeField().p, [512, 1024, 2048, 4096, 8192]),
        (ag.PrimeField.LARGEST, [256, 512, 1024, 2048]),
    ]:
        F, rng = ag.PrimeField(p).residues, np.random.default_rng(0)
        entrants = [
            Entrant(name, partial(_product, p, levels), partial(is_product, p))
            for levels, name in enumerate(["classical", "one level", "two levels"])
        ]
        series = Series(entrants, lambda _: True, settings.budget / 2)
        races, ratios = {}, []
        for n in settings.pick(sizes, [16, 32]):
            races[f"{n:,}"] = results = series.race((F.random(rng, (n, n)), F.random(rng, (n, n))))
            classical, *recursive = (result.seconds for result in results.values())
            ratios.append(figure(min(recursive) / classical))
        note = f"BLAS can add {F.exact_terms:,} products before the sum must be reduced."
        extra = {"Strassen's best over classical": ratios}
        yield grid(f"Strassen's product modulo {p:,}", "n", races, note, extra)


def _product(p: int, levels: int, pair: _Pair) -> Call:
    product = "strassen" if levels else "classical"
    field = ag.PrimeField(p, product=product, cutoff=len(pair[0]) >> levels)
    return partial(field.residues.multiply, *pair)


def is_product(p: int, pair: _Pair, C: FloatArray) -> bool:
    """Freivalds's check. The vector is short enough in bits for float64 to be exact."""
    A, B = pair
    x = np.random.default_rng(1).integers(1, 2**12, len(B)).astype(float)
    high, low = np.divmod(B @ x % p, 2**13)
    return bool(np.array_equal((A @ high % p * 2**13 + A @ low) % p, C @ x % p))
