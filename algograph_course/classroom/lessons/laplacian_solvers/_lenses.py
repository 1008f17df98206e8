"""What ``watch`` looks for in the lecture's elimination, and in the student's repair of it.

Conjugate gradients are judged by their guesses alone: the steps between them show the directions.
"""

from collections.abc import Iterator
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core._types import FloatArray

from .._shared import kit
from .._shared.circuits import (
    as_circuit,
    power_grid,
    unit_demand,
    with_ends,
)
from ._elimination import (
    changed_resistance,
    conductances,
    laplacian,
    same_resistances,
)
from ._gradients import Diagonal, System, draw_guess
from ._networks import small_grid, wheel
from ._pictures import draw_remains

_ROUNDS = 10
_NOISE = 1e-6  # a step's relative size, below which rounding may explain what it does


def _draw_stars(now: kit.Moment) -> Figure:
    G, star = now.graph, next(reversed(now["stars"].values()), ())
    looks, vertices = {}, {}
    if now.settled and (changed := changed_resistance(G, now["k"])):
        fill = [kit.WHITE if v in now["k"] else kit.FAINT for v in G]
        looks["fill"] = [kit.RED if v in changed[:2] else x for v, x in zip(G, fill, strict=True)]
        vertices["R_eff changed"] = kit.RED
    figure, (ax,) = kit.canvas(titles=["The circuit that is left"], width=5, height=3.8, keyed=True)
    draw_remains(ax, G, now.layout, now["k"], star, **looks)
    kit.key(figure, {"latest mesh": kit.ORANGE, "earlier fill": kit.PURPLE}, vertices)
    return figure


def _stars_caption(now: kit.Moment) -> str:
    left = kit.counted(len(now["k"]), "vertex", "vertices")
    if not now["stars"]:
        return f"The circuit starts with {left}."
    v, star = next(reversed(now["stars"].items()))
    size = kit.counted(len(star), "edge")
    return f"The star at vertex {v}, of {size}, becomes a mesh. That leaves {left}."


class _Descent:
    """The guesses at the ends of the rounds so far, from y = 0 to the present one."""

    def __init__(self, now: kit.Moment) -> None:
        self.system, self.y = System(*now.arguments[:3]), now["y"]
        seen, earlier = [self.y], now.before
        while isinstance(earlier, kit.Moment):
            if earlier.settled and "y" in earlier:
                seen.append(earlier["y"])
            earlier = earlier.before
        self.guesses = [np.zeros(len(self.y))]
        for y in reversed(seen):
            if not np.ptp(y - self.guesses[-1]) < 1e-13:  # adding a constant is no step
                self.guesses.append(y)
        self.rounds = len(self.guesses) - 1
        still = [self.guesses[0]] * 2
        self.older, self.old, _ = [*still, *self.guesses][-3:]
        self.step, self.last_step = self.guesses[-1] - self.old, self.old - self.older

    def is_astray(self) -> bool:
        return self.system.size(self.y - self.system.best_guess(self.rounds)) > _NOISE

    def _is_along(self, direction: FloatArray) -> bool:
        return self.system.size(self.system.less(self.step, direction)) < _NOISE

    def wrong_direction(self) -> Iterator[str]:
        system, z = self.system, self.system.correction(self.old)
        if self._is_along(system.less(z, self.last_step)):
            return
        residual, last = system.b - system.L @ self.old, self.last_step
        slips = {"the residual itself is used, without rough": system.less(residual, last)}
        if self.rounds > 1:
            slips |= {
                "it is the same as the last": last,
                "it is not made conjugate": z,
                "it is conjugate to the last output of rough, and not to the last direction": (
                    system.less(z, system.correction(self.older))
                ),
                "the residual is an old one": system.less(system.correction(self.older), last),
                "the multiple of the last direction has the wrong sign": (
                    2 * z - system.less(z, last)
                ),
                "the two vectors given to conjugate are swapped": system.less(last, z),
            }
        yield from (said for said, direction in slips.items() if self._is_along(direction))
        if self.rounds == 1:
            yield "the first step, from y = 0, is not along rough(b)"
        elif system.size(system.less(self.step, last) - self.step) < _NOISE:
            yield "it is conjugate, but made from something other than rough(b − Ly)"
        else:
            yield "it is not conjugate to the last direction"

    def wrong_length(self) -> Iterator[str]:
        best = self.system.best_step(self.old, self.step)
        if min(self.system.size(self.step), self.system.size(self.step - best)) > _NOISE:
            e = abs(self.step - self.step.mean()).argmax()
            share = best[e] / (self.step[e] - self.step.mean())
            yield f"the best is {kit.number(round(share, 9))} times the step taken"


def _converging(now: kit.Moment) -> list[kit.Invariant]:
    descent, asked = _Descent(now), now.arguments[3]
    if not np.isfinite(now["y"]).all():
        fault = "it divides by zero. Is the direction made from the new residual?"
        if descent.system.error(descent.old) < _NOISE:
            fault = "it divides by zero: no residual was left, so it should have stopped"
        return [kit.claim("Every potential is a number", [fault], always=True)]
    if not now.before and descent.rounds and descent.is_astray():
        start = [f"it is {kit.shown(now['y'], 60)}"]
        return [kit.claim("It starts from y = 0", start)]
    error, earlier = (round(descent.system.error(y), 6) for y in (descent.y, descent.old))
    found = [
        kit.claim(
            "Each direction is rough of the residual, made conjugate to the last direction",
            descent.wrong_direction(),
        ),
        kit.claim("Each step is the best along its direction", descent.wrong_length()),
        kit.measure("The relative error does not grow", error, "<=", earlier),
        kit.measure("It takes no more steps than rounds", descent.rounds, "<=", asked),
    ]
    if now.finished:
        made = f"y moves in {descent.rounds} of {asked}, and keeps a relative error of {error:.4g}"
        found += [
            kit.claim(
                "It takes a step in every round, unless no residual is left",
                [made] if descent.rounds < asked and error > _NOISE else [],
            ),
            kit.claim("It returns the last guess", _other_answer(now)),
        ]
    return found


def _other_answer(now: kit.Moment) -> Iterator[str]:
    answer = _potentials(now.answer, now)
    if answer is None or not np.ptp(answer - now["y"]) < _NOISE:
        yield f"it returns {kit.shown(now.answer, 60)}"


def _draw_guess(now: kit.Moment) -> Figure:
    descent = _Descent(now)
    figure, (ax,) = kit.canvas("plot", titles=["Potentials"], width=5, height=3.6, keyed=True)
    kit.key(figure, *draw_guess(ax, descent.system, descent.y, descent.rounds))
    return figure


def _guess_caption(now: kit.Moment) -> str:
    descent = _Descent(now)
    error, earlier = (round(descent.system.error(y), 9) for y in (descent.y, descent.old))
    if not descent.rounds:
        return "The potentials start level, so the residual is all of b."
    return f"Step {descent.rounds} takes the relative error from {earlier:.3g} to {error:.3g}."


def _potentials(value: Any, now: kit.Moment) -> FloatArray | None:
    if not isinstance(value, list | tuple | np.ndarray):
        return None
    return np.asarray(value, dtype=float) if np.shape(value) == np.shape(now.arguments[1]) else None


def _system(G: nx.Graph) -> tuple[Any, ...]:
    G, s, t = with_ends(as_circuit(G))
    L = laplacian(conductances(G), list(G))
    return L, unit_demand(G, s, t), Diagonal(L), min(_ROUNDS, len(G) - 1)


STARS = kit.Lens(
    ("k", "stars"),
    (),
    _draw_stars,
    lambda now: [same_resistances(now.graph, now["k"])],
    _stars_caption,
    graphs={"A grid": small_grid(4, 3), "A wheel": wheel()},
    arguments=lambda G: (as_circuit(G),),
    whole=("eliminate",),
)
GUESSES = kit.Lens(
    ("y",),
    (),
    _draw_guess,
    _converging,
    _guess_caption,
    graphs={"A power grid": power_grid()},
    arguments=_system,
    whole=("conjugate",),
    roles={"y": kit.Role("the potentials so far", _potentials)},
)
