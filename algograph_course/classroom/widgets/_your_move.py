"""The widget in which the student makes the algorithm's choices."""

import copy
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from matplotlib.axes import Axes

from algograph_core.errors import InputError
from algograph_course.classroom.pictures._targets import Target, targets_in
from algograph_course.classroom.widgets._graph_menu import GraphWidget, Prepare
from algograph_course.classroom.widgets._packets import Packet, named_targets, target_name
from algograph_course.classroom.widgets.explorer import Frame

_LONGEST_EXAMPLE = 60


class IllegalMove(InputError):
    """A move that the rules forbid. The message names the rule."""


@dataclass(frozen=True)
class Move:
    """A click, a drag or the press of a button.

    Attributes
    ----------
    kind, at
        ``"vertex"`` and its number; ``"edge"`` and its pair of numbers, as drawn; ``"cell"`` and
        its row and column; ``"spot"`` and its key; or ``"button"`` and its name.
    panel
        Which of the figure's axes it was made in.
    to, shift, onto
        For a drag: where the thing's centre was taken, in data coordinates; how far, in points to
        the right and up; and the number of the vertex nearest to there. None for a click.
    """

    kind: str
    at: Any
    panel: int = 0
    to: tuple[float, float] | None = None
    shift: tuple[float, float] | None = None
    onto: int | None = None


class Game(ABC):
    """The rules of one ``YourMove`` widget, on one graph. What changes is kept in a state.

    Attributes
    ----------
    clickable, draggable
        The kinds of target that make a move. ``"vertex:1"`` means only those in panel 1.
    buttons
        The names of moves that belong to no part of the picture.
    """

    clickable: ClassVar[Sequence[str]] = ("vertex", "edge")
    draggable: ClassVar[Sequence[str]] = ()
    buttons: ClassVar[Sequence[str]] = ()

    @abstractmethod
    def start(self) -> Any:
        """The state before any move."""

    @abstractmethod
    def play(self, state: Any, move: Move) -> Any:
        """Return the next state, or raise ``IllegalMove``. ``state`` is a copy, free to change."""

    @abstractmethod
    def show(self, state: Any) -> Frame:
        """The picture, a caption that says what happened and what to do, and the invariants."""

    @abstractmethod
    def hint(self, state: Any) -> tuple[str, Move | None]:
        """Advice, and a good move. The move is None once there is nothing left to do."""

    def example(self) -> Sequence[Move] | None:
        """The moves to show where there is no kernel. By default, the hints are followed."""
        return None


class YourMove(GraphWidget):
    """Play a game on a choice of graphs, with undo, reset and a hint.

    Parameters
    ----------
    title, graphs, prepare, options
        As for ``Stepper``.
    rules
        ``rules(G, **options)`` returns the ``Game``.
    poster
        How far through the example, from 0 to 1, the stored picture is taken.
    """

    def __init__(
        self,
        title: str,
        graphs: Mapping[str, Any],
        rules: Callable[..., Game],
        *,
        poster: float = 0.5,
        prepare: Prepare = None,
        **options: Any,
    ) -> None:
        self._rules, self._poster = rules, poster
        self._offer(graphs, options, prepare)
        self._begin()
        super().__init__(title, lambda **_: self.game.show(self.state), **self._choices)

    @property
    def state(self) -> Any:
        """The game as it stands."""
        return self._history[-1]

    def play(self, move: Move) -> None:
        """Make a move from code, as the reader would on the picture."""
        self._history.append(self.game.play(copy.deepcopy(self.state), move))
        self._show(self.frame())

    def _begin(self) -> None:
        game = self._new_game()
        self.game, self._history = game, [game.start()]

    def _new_game(self) -> Game:
        G, options = self._chosen()
        return self._rules(G, **options)

    def _react(self, control: Any) -> None:
        self._begin()
        super()._react(control)

    def _show(self, frame: Frame) -> None:
        self._targets = {name: (ax, target) for name, ax, target in named_targets(frame.figure)}
        super()._show(frame)

    def _state(self) -> Packet:
        game, moved = self.game, len(self._history) > 1
        buttons = [[name, "button", True] for name in game.buttons]
        buttons += [["Undo", "undo", moved], ["Reset", "reset", moved], ["Hint", "hint", True]]
        moves = {"click": list(game.clickable), "drag": list(game.draggable), "buttons": buttons}
        return super()._state() | moves

    def _handle(self, event: Packet) -> Packet | None:
        match event["type"]:
            case "button":
                self.play(Move("button", event["name"]))
            case "click" | "drop" if event["target"] in self._targets:
                self.play(self._move(event))
            case "drag" if event["target"] in self._targets:
                try:  # a preview, from the state and the axes that the drag began with
                    state = self.game.play(copy.deepcopy(self.state), self._move(event))
                except IllegalMove:
                    return None
                return {"preview": self._packet(self.game.show(state))}
            case "undo" | "reset":
                del self._history[
                    max(len(self._history) - 1, 1) if event["type"] == "undo" else 1 :
                ]
                self._show(self.frame())
            case "hint":
                advice, move = self.game.hint(self.state)
                where = move and target_name(move.kind, move.at, move.panel)
                self._say(hint=[advice, move.at if move and move.kind == "button" else where])
            case "set":
                super()._handle(event)
        return None

    def _move(self, event: Packet) -> Move:
        ax, target = self._targets[event["target"]]
        panel = ax.figure.axes.index(ax)
        if event["type"] == "click":
            return Move(target.kind, target.at, panel)
        shift = float(event["shift"][0]), -float(event["shift"][1])
        end = _centre(ax, target) + np.array(shift) * ax.figure.dpi / 72
        vertices = [other for other in targets_in(ax).values() if other.kind == "vertex"]
        near = min(vertices, key=lambda v: np.hypot(*(_centre(ax, v) - end)), default=None)
        x, y = ax.transData.inverted().transform(end).tolist()
        return Move(target.kind, target.at, panel, (x, y), shift, near.at if near else None)

    def _example(self) -> tuple[Game, list[Any]]:
        game = self._new_game()
        states, script = [game.start()], game.example()
        for i in range(_LONGEST_EXAMPLE if script is None else len(script)):
            move = game.hint(states[-1])[1] if script is None else script[i]
            if move is None:
                break
            states.append(game.play(copy.deepcopy(states[-1]), move))
        return game, states

    def _frames_of_setting(self) -> Iterator[Frame]:
        game, states = self._example()
        return map(game.show, states)

    def _still_frame(self) -> Frame:
        game, states = self._example()
        return game.show(states[round(self._poster * (len(states) - 1))])


def _centre(ax: Axes, target: Target) -> Any:
    return ax.transData.transform(target.points).mean(axis=0)
