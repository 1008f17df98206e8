"""Name the slip behind a wrong number or vector, by working out what each likely slip gives."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from . import kit

Slips = Mapping[str, Any]  # a sentence on each slip, and the value that it leads to
_MOST_NAMED = 2  # on a tiny case many slips give the same value, and a longer list is no help


def slips_giving(found: Any, slips: Slips) -> str:
    """The sentences of the slips that lead to ``found``, each after a space.

    >>> slips_giving(-2.0, {"Is the sign right?": -2, "Is it doubled?": 4})
    ' Is the sign right?'
    """
    found = np.asarray(found, dtype=float)
    named = [
        sentence
        for sentence, value in slips.items()
        if np.shape(value) == found.shape and np.allclose(found, value, rtol=1e-6, atol=1e-7)
    ]
    return "".join(f" {sentence}" for sentence in named) if len(named) <= _MOST_NAMED else ""


def expect_or_diagnose(
    oracle: Callable[..., Any], slips: Callable[..., Slips], tolerance: float = 0.0
) -> Callable[..., str | None]:
    """Like ``expect``, but a wrong answer is also compared with ``slips(*case)``."""
    compare = kit.expect(oracle, tolerance)

    def judge(answer: Any, *case: Any) -> str | None:
        if (complaint := compare(answer, *case)) is None:
            return None
        with np.errstate(all="ignore"):
            return complaint + slips_giving(answer, slips(*case))

    return judge
