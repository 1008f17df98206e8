"""The reader's arguments, checked once."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from algograph_core._arguments import whole_number
from algograph_core.errors import InputError
from algograph_core.graphs._amounts import check_amount

TABULAR = ("edgelist", "table", "adjlist")


@dataclass(frozen=True)
class Options:
    """What the caller has settled. None leaves a matter to the reader."""

    format: str | None = None
    directed: bool | None = None
    bipartite: bool | None = None
    endpoints: Sequence[str | int] | None = None
    capacity: str | int | None = None
    default_capacity: Any = None
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    header: bool | None = None
    comments: str | None = None
    skip: int = 0
    costs: bool = False  # the amounts are costs, so 0 is an edge and negatives are allowed

    def __post_init__(self) -> None:
        whole_number("skip", self.skip)
        if self.default_capacity is not None:
            check_amount(self.default_capacity, "default_capacity")
        ends, delimiter = self.endpoints, self.delimiter
        is_pair = isinstance(ends, tuple | list) and len(ends) == 2 and all(map(_is_column, ends))
        is_mark = isinstance(delimiter, str) and len(delimiter) == 1 and delimiter not in '"\r\n\0'
        is_capacity = self.capacity is False or _is_column(self.capacity)
        for name, valid, wanted in [
            ("directed", self.directed in (True, False), "True or False"),
            ("bipartite", self.bipartite in (True, False), "True or False"),
            ("header", self.header in (True, False), "True or False"),
            ("endpoints", is_pair, "two column names or positions"),
            ("capacity", is_capacity, "a name, a column position or False"),
            ("encoding", isinstance(self.encoding, str), "the name of an encoding"),
            ("delimiter", is_mark, "one character other than a quote or a line end"),
            ("decimal", self.decimal in (".", ","), "'.' or ','"),
            ("comments", isinstance(self.comments, str), "a string of characters"),
        ]:
            value = getattr(self, name)
            if value is not None and not valid:
                raise InputError(f"{name} must be {wanted}, not {value!r}.")

    def check_apply_to(self, format: str, file: str) -> None:
        """Refuse an option that the format would ignore."""
        unused, unnamed = [], ("dimacs", "mtx", "metis", "graph6", "table", "adjlist")
        if format not in TABULAR:
            unused += ["delimiter", "header", "comments"]
        if format not in ("edgelist", "gml"):
            unused += ["endpoints"]
        if format in unnamed and self.capacity not in (False, "capacity"):
            unused += ["capacity"]
        for name in unused:
            if getattr(self, name) is not None:
                raise InputError(f"{file}: the option {name} does not apply to {format} files.")


def _is_column(value: object) -> bool:
    return isinstance(value, str) or (type(value) is int and value >= 0)
