"""The student takes squares off a board, and sees a tiling or the proof that there is none."""

from dataclasses import replace

from .._shared import kit
from ._dominoes import (
    BOARDS,
    CHESSBOARD,
    Square,
    tiling_frame,
)


def floor_game(squares: list[Square] | None = None) -> kit.YourMove:
    """Click a square to take it away, or to put it back."""
    boards = {"A chessboard": CHESSBOARD, "Two rooms": BOARDS["Two rooms"]}
    boards = boards if squares is None else {"Your floor": list(squares)}
    widget = kit.YourMove("Your move: cut up the board", boards, _Floor, poster=0.5)
    widget.controls["graph"].description = "Board"
    widget._show(widget.frame())
    return widget


class _Floor(kit.Game):
    clickable = ("spot",)

    def __init__(self, squares: list[Square]) -> None:
        self.squares = squares
        rows, columns = (range(min(axis), max(axis) + 1) for axis in zip(*squares, strict=True))
        self.room = [(r, c) for r in rows for c in columns]

    def start(self) -> set[Square]:
        return set(self.squares)

    def play(self, floor: set[Square], move: kit.Move) -> set[Square]:
        if floor == {move.at}:
            raise kit.IllegalMove("A board needs at least one square.")
        return floor ^ {move.at}

    def hint(self, floor: set[Square]) -> tuple[str, kit.Move | None]:
        corners = [
            self.room[0],
            self.room[-1],
            max(self.room, key=lambda x: x[1] - x[0]),
            max(self.room, key=lambda x: x[0] - x[1]),
        ]
        for corner in corners:
            if (corner in floor) == (corner in self.squares) and floor != {corner}:
                return "Change a corner, and count the colours.", kit.Move("spot", corner)
        return "Can you leave the colours equal, and yet no tiling?", None

    def show(self, floor: set[Square]) -> kit.Frame:
        frame = tiling_frame(sorted(floor))
        (top, left), (bottom, right) = self.room[0], self.room[-1]
        for ax in frame.figure.axes:
            ax.set(xlim=(left - 0.6, right + 0.6), ylim=(bottom + 0.6, top - 0.6))
            for r, c in self.room:
                kit.spot(
                    ax,
                    (r, c),
                    (c, r),
                    1,
                    f"square {r}, {c}",
                    tip="" if (r, c) in floor else "a hole",
                )
        return replace(
            frame, caption=f"{frame.caption} Click a square to take it away or put it back."
        )
