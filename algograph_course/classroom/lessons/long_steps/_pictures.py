"""The products of room and price, and why they bend less than a slope."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from algograph_core._types import FloatArray

from .._shared import kit

CLOSE = 0.001  # the total of the products at which the game and the watched runs end
KEY: dict[str, Any] = {"ahead": (kit.BLUE, "^"), "behind": (kit.ORANGE, "v")}


def decades(first: FloatArray) -> range:
    """The powers of ten that a run passes through, from its first products."""
    return range(
        math.floor(math.log10(CLOSE / first.size)) - 1,
        math.ceil(math.log10(max(first.max(), 1))) + 1,
    )


def draw_products(ax: Axes, layout: kit.Layout, products: FloatArray, powers: range) -> None:
    """Two marks for each edge, on a logarithmic scale, and a line at their mean."""
    most = int(4 * ax.bbox.height / ax.figure.dpi)  # labels that fit
    m, ticks = products.shape[1], powers[:: -math.ceil(len(powers) / most)]
    ax.set(xlim=(-0.6, m - 0.4), ylim=(powers[0] - 0.6, powers[-1] + 0.6))
    ax.set_yticks(ticks, [kit.number(10.0**k) for k in ticks])
    names = [f"{layout.labels[v]}–{layout.labels[w]}" for v, w in layout.edges]
    named = m <= 8 and max(map(len, names)) <= 5
    ax.set_xticks(range(m * named), names * named, parse_math=False)
    lowest, highest = 10.0 ** (powers[0] - 0.5), 10.0 ** (powers[-1] + 0.5)
    heights = np.log10(np.clip(products, lowest, highest))
    for row, shift, (colour, marker) in zip(heights, (-0.12, 0.12), KEY.values(), strict=True):
        ax.scatter(np.arange(m) + shift, row, 55, colour, marker=marker, zorder=3)
    mean = np.clip(products.mean(), lowest, highest)
    ax.axhline(math.log10(mean), color=kit.INK, ls="--", lw=1.2)


def bend_picture() -> kit.Picture:
    """One room of 1 at a price of 1, and where a tangent lands when μ falls to a fifth."""
    titles = ["Tangent of z = μ/û, at the new μ", "Tangent of the product ûz"]
    figure, panels = kit.canvas("plot", "plot", titles=titles, height=3.5, keyed=True)
    u = np.linspace(0.05, 1.3, 200)
    for ax, (line, landing) in zip(panels, [(0.4 - 0.2 * u, -3), (1.2 - u, 0.2)], strict=True):
        ax.plot(u, 1 / u, color=kit.GREY, lw=1.6, ls=":")
        ax.plot(u, 0.2 / u, color=kit.BLUE, lw=2.2)
        ax.plot(u, line, color=kit.ORANGE, lw=2.2, ls="--")
        ax.annotate(
            "", (max(landing, 0), 1), (1, 1), arrowprops={"arrowstyle": "-|>", "color": kit.INK}
        )
        ax.scatter([1], [1], 60, kit.WHITE, edgecolors=kit.INK, zorder=4)
        ax.text(0.6, 1.07, f"to û = {kit.number(landing)}", ha="center", color=kit.INK, size=10.5)
        ax.set(xlim=(0, 1.3), ylim=(0, 1.6), xlabel="room û", ylabel="price z")
    kit.key(
        figure,
        {"ûz = 1": (kit.GREY, ":"), "ûz = 0.2": kit.BLUE, "what Newton solves": (kit.ORANGE, "--")},
    )
    return kit.picture(
        figure,
        "<At price 1, one tangent asks for a room of −3, and the other for the right room, 0.2>",
    )
