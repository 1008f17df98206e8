"""Counts and lists as captions and messages write them."""

from collections.abc import Sequence


def counted(count: int, one: str, many: str = "") -> str:
    """A number with its noun.

    >>> counted(1, "edge"), counted(2000, "entry"), counted(2, "vertex", "vertices")
    ('1 edge', '2,000 entries', '2 vertices')
    """
    many = many or (f"{one[:-1]}ies" if one.endswith("y") else f"{one}s")
    return f"{count:,} {one if count == 1 else many}"


def abridged(names: Sequence[str], most: int) -> str:
    """The first few names.

    >>> abridged("abc", 2)
    'a, b, …'
    """
    return ", ".join(names[:most]) + (", …" if len(names) > most else "")
