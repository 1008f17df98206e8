"""How large a matrix the dense methods accept."""

import math

from algograph_core._memory import available_memory
from algograph_core.errors import TooLargeError

MOST_VERTICES = 10_000
USUAL_MATRICES = 6  # of float64, at the peak of the hungriest matching method
MATRICES_WITH_REDRAW = 11  # where a second inverse is drawn while the first is held
_ADVICE = "Method 'blossom' matches a graph of any size."


def check_fits(n: int, what: str, advice: str = _ADVICE, matrices: int = USUAL_MATRICES) -> None:
    """Refuse so many n × n matrices, before they are allocated, if they are past the limit."""
    room, cause = available_memory()
    limit = min(MOST_VERTICES, math.isqrt(room // (8 * matrices)))
    if n > limit:
        here = f" with {cause}" if limit < MOST_VERTICES else ""
        raise TooLargeError(
            f"{what} has {n:,} vertices, but the limit for dense matrices is {limit:,}{here}: "
            f"this needs about {8 * matrices * n * n / 1e6:,.0f} MB. {advice}"
        )
