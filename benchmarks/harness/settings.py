"""What the command line chooses, and the graph D that several sections share."""

from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

_T = TypeVar("_T")


@dataclass(frozen=True)
class Settings:
    """Whether this is a smoke run, and which DIMACS files to add."""

    quick: bool = False
    dimacs: tuple[Path, ...] = ()

    def pick(self, full: _T, quick: _T) -> _T:
        """A size for the full run, or its stand-in."""
        return quick if self.quick else full

    @property
    def dense(self) -> tuple[int, int]:
        """The vertices and edges of D, the larger case in Wykpis's tables."""
        return self.pick((1000, 200_000), (40, 300))

    @property
    def budget(self) -> float:
        """The seconds to spend on repeating one entrant on one problem."""
        return self.pick(1.0, 0.0)
