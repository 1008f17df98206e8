"""The products of room and price, and why they bend less than a slope."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from algograph_core._types import FloatArray
from algograph_core.classroom import (
    Layout,
    Picture,
    canvas,
    key,
    picture,
)
from algograph_core.classroom._text import number
from algograph_core.classroom.palette import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    WHITE,
)

CLOSE = 0.001  # the total of the products at which the game and the watched runs end
KEY: dict[str, Any] = {"ahead": (BLUE, "^"), "behind": (ORANGE, "v")}


def decades(first: FloatArray) -> range:
    """The powers of ten that a run passes through, from its first products."""
    return range(
        math.floor(math.log10(CLOSE / first.size)) - 1,
        math.ceil(math.log10(max(first.max(), 1))) + 1,
    )


def draw_products(ax: Axes, layout: Layout, products: FloatArray, powers: range) -> None:
    """Two marks for each edge, on a logarithmic scale, and a line at their mean."""
    most = int(4 * ax.bbox.height / ax.figure.dpi)  # labels that fit
    m, ticks = products.shape[1], powers[:: -math.ceil(len(powers) / most)]
    ax.set(xlim=(-0.6, m - 0.4), ylim=(powers[0] - 0.6, powers[-1] + 0.6))
    ax.set_yticks(ticks, [number(10.0**k) for k in ticks])
    names = [f"{layout.labels[v]}–{layout.labels[w]}" for v, w in layout.edges]
    named = m <= 8 and max(map(len, names)) <= 5
    ax.set_xticks(range(m * named), names * named, parse_math=False)
    heights = np.log10(np.maximum(products, 10.0 ** (powers[0] - 0.5)))
    for row, shift, (colour, marker) in zip(heights, (-0.12, 0.12), KEY.values(), strict=True):
        ax.scatter(np.arange(m) + shift, row, 55, colour, marker=marker, zorder=3)
    mean = max(products.mean(), 10.0 ** (powers[0] - 0.5))
    ax.axhline(math.log10(mean), color=INK, ls="--", lw=1.2)


def bend_picture() -> Picture:
    """One room of 1 at a price of 1, and where a tangent lands when μ falls to a fifth."""
    titles = ["Tangent of z = μ/û, at the new μ", "Tangent of the product ûz"]
    figure, panels = canvas("plot", "plot", titles=titles, height=3.5, keyed=True)
    u = np.linspace(0.05, 1.3, 200)
    for ax, (line, landing) in zip(panels, [(0.4 - 0.2 * u, -3), (1.2 - u, 0.2)], strict=True):
        ax.plot(u, 1 / u, color=GREY, lw=1.6, ls=":")
        ax.plot(u, 0.2 / u, color=BLUE, lw=2.2)
        ax.plot(u, line, color=ORANGE, lw=2.2, ls="--")
        ax.annotate(
            "", (max(landing, 0), 1), (1, 1), arrowprops={"arrowstyle": "-|>", "color": INK}
        )
        ax.scatter([1], [1], 60, WHITE, edgecolors=INK, zorder=4)
        ax.text(0.6, 1.07, f"to û = {number(landing)}", ha="center", color=INK, size=10.5)
        ax.set(xlim=(0, 1.3), ylim=(0, 1.6), xlabel="room û", ylabel="price z")
    key(figure, {"ûz = 1": (GREY, ":"), "ûz = 0.2": BLUE, "what Newton solves": (ORANGE, "--")})
    return picture(
        figure,
        "<At price 1, one tangent asks for a room of −3, and the other for the right room, 0.2>",
    )
