"""How an optimal assignment is shown: it has no graph, so always as a table."""

from collections.abc import Callable, Iterable
from typing import Any

from algograph_core.matching.assignment import AssignmentResult
from algograph_course.classroom._text import number
from algograph_course.classroom.pictures._sizes import first_few
from algograph_course.classroom.results._report import Report


def _assignment(result: AssignmentResult) -> Report:
    def rows() -> Iterable[tuple[str, object]]:
        pairs = (f"{i} → {j}" for i, j in result.pairs)
        yield "row → column", first_few(pairs, len(result.pairs))
        for side, prices in ("row", result.row_prices), ("column", result.column_prices):
            yield f"{side} prices", first_few(map(number, prices), len(prices))

    headline = f"Best total {result.total}, proved by the prices"
    return Report(headline, layout=None, draw=lambda ax, layout: None, rows=rows)


REPORTS: dict[type, Callable[[Any], Report]] = {AssignmentResult: _assignment}
