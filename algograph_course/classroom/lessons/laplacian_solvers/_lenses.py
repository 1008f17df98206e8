"""What ``watch`` looks for in the lecture's elimination, and in the student's repair of it."""

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from .._shared import kit
from .._shared.circuits import (
    as_circuit,
    power_grid,
    unit_demand,
    with_ends,
)
from ._elimination import (
    conductances,
    laplacian,
    same_resistances,
)
from ._exercises import Diagonal
from ._networks import small_grid, wheel
from ._pictures import draw_remains

_ROUNDS = 10


def _draw_stars(now: kit.Moment) -> Figure:
    figure, (ax,) = kit.canvas(titles=["The circuit that is left"], width=5, height=3.8, keyed=True)
    draw_remains(ax, now.graph, now.layout, now["k"], next(reversed(now["stars"].values()), ()))
    kit.key(figure, {"latest mesh": kit.ORANGE, "earlier fill": kit.PURPLE})
    return figure


def _exact(now: kit.Moment) -> Any:
    L, b, *_ = now.arguments
    return np.linalg.pinv(L, 1e-13, hermitian=True) @ b


def _draw_guess(now: kit.Moment) -> Figure:
    exact, y = _exact(now), np.asarray(now["y"], dtype=float)
    order, margin = np.argsort(exact), 0.15 * np.ptp(exact)
    figure, (ax,) = kit.canvas("plot", titles=["Potentials"], width=5, height=3.6, keyed=True)
    ax.plot(exact[order], "-", color=kit.GREY)
    ax.plot((y - y.mean())[order], "o", color=kit.BLUE)
    ax.set(
        xlabel="vertices, from s to t", xticks=[], ylim=(exact.min() - margin, exact.max() + margin)
    )
    kit.key(figure, {"exact": kit.GREY}, {"your y": kit.BLUE})
    return figure


def _converging(now: kit.Moment) -> list[kit.Invariant]:
    L, b, *_ = now.arguments
    exact = _exact(now)
    errors = [exact - values["y"] for values in (now, now.before or now)]
    error, earlier = (round(abs(e @ L @ e / (exact @ b)) ** 0.5, 6) for e in errors)
    slack = abs(now["y"] @ (b - L @ now["y"])) / (exact @ b)
    return [
        kit.Invariant("relative error, and one round ago", error, "<=", earlier),
        kit.Invariant("yᵀ(b − Ly)", round(slack, 6), "==", 0),
    ]


def _system(G: nx.Graph) -> tuple[Any, ...]:
    G, s, t = with_ends(as_circuit(G))
    L = laplacian(conductances(G), list(G))
    return L, unit_demand(G, s, t), Diagonal(L), min(_ROUNDS, len(G) - 1)


STARS = kit.Lens(
    ("k", "stars"),
    (),
    _draw_stars,
    lambda now: [same_resistances(now.graph, now["k"])],
    graphs={"A grid": small_grid(4, 3), "A wheel": wheel()},
    arguments=lambda G: (as_circuit(G),),
    whole=("eliminate",),
)
GUESSES = kit.Lens(
    ("y",), (), _draw_guess, _converging, graphs={"A power grid": power_grid()}, arguments=_system
)
