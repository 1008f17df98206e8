"""The reader's arguments, checked once."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from algograph_core._arguments import whole_number
from algograph_core.errors import InputError
from algograph_core.graphs._amounts import check_amount

TABULAR = ("edgelist", "table", "adjlist")
_SWITCHES = ("directed", "bipartite", "header", "row_labels")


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
    row_labels: bool | None = None
    ignore: Sequence[str | int] | None = None
    costs: bool = False  # the amounts are costs, so 0 is an edge and negatives are allowed
    cost: str | int | None = None  # their column
    network: bool = False  # whether they are the costs of arcs, whose ends are not two sides

    def __post_init__(self) -> None:
        whole_number("skip", self.skip)
        if self.default_capacity is not None:
            check_amount(self.default_capacity, "default_capacity")
        ends, delimiter = self.endpoints, self.delimiter
        is_mark = isinstance(delimiter, str) and len(delimiter) == 1 and delimiter not in '"\r\n\0'
        is_capacity = self.capacity is False or _are_columns([self.capacity])
        for name, valid, wanted in [
            *((name, getattr(self, name) in (True, False), "True or False") for name in _SWITCHES),
            ("endpoints", _are_columns(ends) and len(ends or ()) == 2, "two names or positions"),
            ("ignore", _are_columns(self.ignore), "a list of column names or positions"),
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
        named = ("edgelist", "graphml", "gml", "gexf", "pajek", "json")  # have named amounts
        applies_to = dict.fromkeys(["delimiter", "header", "comments", "row_labels"], TABULAR)
        limited = {"endpoints": ("edgelist", "gml"), "ignore": TABULAR + named, "cost": named}
        if self.capacity not in (False, "capacity"):
            limited["capacity"] = named
        for name, formats in (applies_to | limited).items():
            if getattr(self, name) is not None and format not in formats:
                raise InputError(f"{file}: the option {name} does not apply to {format} files.")


def _are_columns(given: object) -> bool:
    listed = given if isinstance(given, tuple | list) else [None]
    return all(isinstance(x, str) or (type(x) is int and x >= 0) for x in listed)
