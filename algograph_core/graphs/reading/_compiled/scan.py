"""One compiled pass over the bytes of a table that has no quotes, comments or ragged rows."""

from typing import NamedTuple

import numpy as np
from numba import njit

from algograph_core._types import IntArray

_NEWLINE, _QUOTE, _POINT, _ZERO, _NINE = b'\n".09'
_FNV_PRIME = 0x100000001B3
_MIXER = 0x2545F4914F6CDD1D


class Scan(NamedTuple):
    """The rows of a table. Capacity k is ``digits[k]`` / 10^``places[k]``, unless that is −1."""

    names: str  # of the vertices, one a line, in order of appearance
    ends: IntArray
    cells: bytes  # the capacities as written, one a line
    digits: IntArray
    places: IntArray


def scan(data: bytes, delimiter: str, width: int, columns: tuple[int, int, int]) -> Scan | None:
    """Read the tail, head and capacity columns, the last −1 for none. None if a row is unlike."""
    text, m = np.frombuffer(data, np.uint8), data.count(b"\n")
    ends, numbers = np.empty((m, 2), np.int64), np.zeros((2, m), np.int64)
    names, cells = np.empty((2, len(data)), np.uint8)
    starts = np.zeros(2 * m + 1, np.int64)
    slots = np.zeros((1 << (3 * m).bit_length(), 2), np.int64)
    bounds = np.empty(width + 1, np.int64)
    n, used = _scan(
        text, ord(delimiter), columns, bounds, ends, numbers, names, starts, slots, cells
    )
    if n < 0:
        return None
    return Scan(names[: starts[n] - 1].tobytes().decode(), ends, cells[:used].tobytes(), *numbers)


@njit(cache=True)
def _scan(
    text: np.ndarray,
    delimiter: int,
    columns: tuple[int, int, int],
    bounds: IntArray,
    ends: IntArray,
    numbers: IntArray,
    names: np.ndarray,
    starts: IntArray,
    slots: IntArray,
    cells: np.ndarray,
) -> tuple[int, int]:
    at = n = used = 0
    width, mask = len(bounds) - 1, len(slots) - 1
    for row in range(len(ends)):
        if text[at] < _ZERO:  # perhaps a comment, a rule or an indented row
            return -1, 0
        bounds[0], found = at, 1
        while text[at] != _NEWLINE:
            if text[at] == _QUOTE or (text[at] == delimiter and found == width):
                return -1, 0
            at += 1
            if text[at - 1] == delimiter:
                bounds[found] = at
                found += 1
        at += 1
        if found != width:
            return -1, 0
        bounds[width] = at

        for end in range(2):  # find the name in a hash table, or give it the next number
            first, size = bounds[columns[end]], bounds[columns[end] + 1] - bounds[columns[end]]
            key = 0
            for i in range(first, first + size - 1):
                key = key << 8 | text[i] if size <= 9 else (key ^ text[i]) * _FNV_PRIME
            if size > 9:  # a short name is its own key, and its last byte is never 0
                key <<= 8
            slot = ((key ^ key >> 32) * _MIXER >> 30) & mask
            while slots[slot, 1]:
                if slots[slot, 0] == key:
                    if size <= 9 and key & 255:
                        break
                    v, i = slots[slot, 1] - 1, 0
                    if starts[v + 1] - starts[v] == size:
                        while i < size - 1 and names[starts[v] + i] == text[first + i]:
                            i += 1
                        if i == size - 1:
                            break
                slot = (slot + 1) & mask
            if not slots[slot, 1]:
                for i in range(size - 1):
                    names[starts[n] + i] = text[first + i]
                starts[n + 1] = starts[n] + size
                names[starts[n + 1] - 1] = _NEWLINE
                n += 1
                slots[slot, 0], slots[slot, 1] = key, n
            ends[row, end] = slots[slot, 1] - 1

        if columns[2] >= 0:
            first, last = bounds[columns[2]], bounds[columns[2] + 1] - 1
            if not _ZERO <= text[first] <= _NINE or last - first > 40:
                return -1, 0
            digits, point, plain = 0, last - 1, last - first <= 18
            for i in range(first, last):
                cells[used] = text[i]
                used += 1
                if _ZERO <= text[i] <= _NINE:
                    digits = 10 * digits + (text[i] - _ZERO)
                elif text[i] == _POINT and point == last - 1 and i < point:
                    point = i
                else:
                    plain = False
            cells[used] = _NEWLINE
            used += 1
            numbers[0, row], numbers[1, row] = digits, last - 1 - point if plain else -1
    return n, used
