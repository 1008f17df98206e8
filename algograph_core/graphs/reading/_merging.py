"""Which records are loops, which repeat an earlier edge, and which only list it the other way."""

from collections.abc import Callable

import numpy as np

from algograph_core._types import IntArray
from algograph_core._words import counted
from algograph_core.graphs.reading._source import Source


def group_records(
    ends: IntArray,
    n: int,
    directed: bool,
    source: Source,
    *,
    adding: bool,
    amounts: Callable[[], np.ndarray] | None,
) -> tuple[IntArray, IntArray]:
    """The records that count, in order, and for each the first that joins the same vertices.

    ``amounts`` is given if the format may list each edge both ways. It returns an array whose
    entries are equal where the records' amounts are.
    """
    rows = np.flatnonzero(ends[:, 0] != ends[:, 1])
    if loops := len(ends) - len(rows):
        source.assume(f"Ignored {counted(loops, 'loop')}.")
    tail, head = ends[rows, 0], ends[rows, 1]
    pairs = tail * n + head if directed else np.minimum(tail, head) * n + np.maximum(tail, head)
    _, earliest, pair = np.unique(pairs, return_index=True, return_inverse=True)
    first = earliest[pair]
    turned = tail != tail[first]
    opposed = amounts is not None and turned.any()
    # One pair alone is as likely to be two parallel edges.
    if amounts and opposed and len(earliest) > 1 and _is_symmetric(tail, head, amounts, rows):
        sentence = "Every edge is listed both ways alike, so the two listings count as one."
        source.assume(sentence)
        for topic in ("capacities", "resistances"):
            source.doubt(topic, f"{sentence} For parallel edges, list both the same way round.")
        rows, first = rows[~turned], rows[first[~turned]]
    else:
        first = rows[first]
        if opposed:
            added = "Records of one pair in opposite directions were added as parallel edges."
            source.doubt("capacities", f"{added} If each is an arc, pass directed=True.")
    if merged := int(np.count_nonzero(rows != first)):
        how = ", adding the capacities" if adding else ""
        source.assume(f"Merged {counted(merged, 'parallel record')} into earlier edges{how}.")
    return rows, first


def _is_symmetric(tail: IntArray, head: IntArray, amounts: Callable, rows: IntArray) -> bool:
    if tail.sum() != head.sum():  # which spares most lists the sorting
        return False
    amount = amounts()[rows]
    there, back = np.lexsort((amount, head, tail)), np.lexsort((amount, tail, head))
    sides = (tail, head), (head, tail), (amount, amount)
    return all(np.array_equal(one[there], other[back]) for one, other in sides)
