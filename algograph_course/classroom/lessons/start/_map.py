"""The map of the course."""

from matplotlib.patches import FancyArrowPatch

from .._shared import kit

# Number: name, column, row, and the notebooks that it builds on.
_MAP = {
    "01": ("Tutte\nmatrix", 0, 1, ""),
    "02": ("Randomness", 1, 1, "01"),
    "19": ("Exact\nmatching", 2, -1, "02"),
    "03": ("Sherman–\nMorrison", 2, 0, "02"),
    "04": ("Harvey", 3, 0, "03"),
    "05": ("Elimination", 2, 1.5, "02"),
    "18": ("Counting", 3, 1, "05"),
    "05b": ("Lazy\nupdates", 3, 2, "05"),
    "02b": ("Barriers", 2, 3, "02"),
    "06": ("Mucha–\nSankowski", 4, 2.5, "05b 02b"),
    "06b": ("Dynamic\nconnectivity", 5, 2.5, "06"),
    "07": ("Augmenting\npaths", 0, 3, ""),
    "07b": ("Blossoms", 1, 3, "07"),
    "08": ("Push–\nrelabel", 0, 5.5, ""),
    "10": ("Sparse\ncuts", 1, 4.4, "08"),
    "10b": ("Expanders", 2, 4.4, "10"),
    "09": ("Dynamic\ntrees", 1, 5.4, "08"),
    "14": ("Flow\nrounding", 2, 5.4, "09"),
    "11": ("Electrical\nflows", 1, 7.4, "08"),
    "13": ("Coupling", 2, 6.4, "11"),
    "12": ("Multiplica-\ntive weights", 2, 7.4, "11"),
    "11b": ("Laplacian\nsolvers", 2, 8.4, "11"),
    "15": ("Beyond the\nbasic step", 3, 5.9, "14 13"),
    "15b": ("Boosting", 4, 5.9, "15"),
    "15c": ("Long steps", 3, 6.9, "13"),
    "20": ("Minimum\ncost", 3, 4.9, "14 13"),
    "16": ("The race", 4, 8.4, ""),
    "17": ("Your own\ngraph", 5, 8.4, ""),
}
_STRANDS = {
    "matchings": (kit.PALE_BLUE, [1, 2, 3, 4, 5, 6, 7, 18, 19]),
    "combinatorial flows": (kit.PALE_ORANGE, [8, 9, 10, 14]),
    "electrical flows": (kit.PALE_GREEN, [11, 12, 13, 15, 20]),
    "after either strand": (kit.PAPER, [16, 17]),
}


def course_map() -> kit.Picture:
    """Which notebook builds on which."""
    figure, (ax,) = kit.canvas(height=6.2, keyed=True)
    ax.set(xlim=(-0.45, 5.45), ylim=(8.9, -1.5))
    for number, (name, x, y, needs) in _MAP.items():
        colour = next(shade for shade, members in _STRANDS.values() if int(number[:2]) in members)
        across = [x - 0.42, x + 0.42, x + 0.42, x - 0.42]
        ax.fill(across, [y - 0.4] * 2 + [y + 0.4] * 2, fc=colour, ec=kit.GREY)
        ax.text(x - 0.39, y, number, va="center", size=9.5, weight="bold", color=kit.INK)
        ax.text(x + 0.12, y, name, va="center", ha="center", size=9, color=kit.INK)
        for i, (_, x0, y0, _) in enumerate(_MAP[need] for need in needs.split()):
            end = x - 0.42, y + 0.3 * (i - needs.count(" ") / 2)
            look = {
                "arrowstyle": "-|>",
                "mutation_scale": 10,
                "color": kit.GREY,
                "shrinkA": 0,
                "shrinkB": 0,
            }
            ax.add_patch(FancyArrowPatch((x0 + 0.42, y0), end, **look))  # type: ignore[arg-type]
    kit.key(figure, vertices={name: (shade, "s") for name, (shade, _) in _STRANDS.items()})
    return kit.picture(
        figure, "<A map of which notebook builds on which: matchings above, and flows below>"
    )
