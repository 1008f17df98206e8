"""What ``watch`` looks for in the lecture's elimination, and in the student's repair of it."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.classroom import Lens, Moment, canvas, key
from algograph_core.classroom.lessons.electricity._circuits import (
    as_circuit,
    power_grid,
    unit_demand,
    with_ends,
)
from algograph_core.classroom.lessons.laplacian_solvers._elimination import (
    conductances,
    laplacian,
    same_resistances,
)
from algograph_core.classroom.lessons.laplacian_solvers._exercises import Diagonal
from algograph_core.classroom.lessons.laplacian_solvers._networks import small_grid, wheel
from algograph_core.classroom.lessons.laplacian_solvers._pictures import draw_remains
from algograph_core.classroom.palette import BLUE, GREY, ORANGE, PURPLE
from algograph_core.trace import Invariant

_ROUNDS = 10


def _draw_stars(now: Moment) -> Figure:
    figure, (ax,) = canvas(titles=["The circuit that is left"], width=5, height=3.8, keyed=True)
    draw_remains(ax, now.graph, now.layout, now["k"], next(reversed(now["stars"].values()), ()))
    key(figure, {"latest mesh": ORANGE, "earlier fill": PURPLE})
    return figure


def _exact(now: Moment) -> Any:
    L, b, *_ = now.arguments
    return np.linalg.pinv(L, 1e-13, hermitian=True) @ b


def _draw_guess(now: Moment) -> Figure:
    exact, y = _exact(now), np.asarray(now["y"], dtype=float)
    order, margin = np.argsort(exact), 0.15 * np.ptp(exact)
    figure, (ax,) = canvas("plot", titles=["Potentials"], width=5, height=3.6, keyed=True)
    ax.plot(exact[order], "-", color=GREY)
    ax.plot((y - y.mean())[order], "o", color=BLUE)
    ax.set(
        xlabel="vertices, from s to t", xticks=[], ylim=(exact.min() - margin, exact.max() + margin)
    )
    key(figure, {"exact": GREY}, {"your y": BLUE})
    return figure


def _converging(now: Moment) -> list[Invariant]:
    L, b, *_ = now.arguments
    exact = _exact(now)
    errors = [exact - values["y"] for values in (now, now.before or now)]
    error, earlier = (round(abs(e @ L @ e / (exact @ b)) ** 0.5, 6) for e in errors)
    slack = abs(now["y"] @ (b - L @ now["y"])) / (exact @ b)
    return [
        Invariant("relative error, and one round ago", error, "<=", earlier),
        Invariant("yᵀ(b − Ly)", round(slack, 6), "==", 0),
    ]


def _system(G: nx.Graph) -> tuple[Any, ...]:
    G, s, t = with_ends(as_circuit(G))
    L = laplacian(conductances(G), list(G))
    return L, unit_demand(G, s, t), Diagonal(L), min(_ROUNDS, len(G) - 1)


STARS = Lens(
    ("k", "stars"),
    (),
    _draw_stars,
    lambda now: [same_resistances(now.graph, now["k"])],
    graphs={"A grid": small_grid(4, 3), "A wheel": wheel()},
    arguments=lambda G: (as_circuit(G),),
    whole=("eliminate",),
)
GUESSES = Lens(
    ("y",), (), _draw_guess, _converging, graphs={"A power grid": power_grid()}, arguments=_system
)
