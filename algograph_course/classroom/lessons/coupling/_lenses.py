"""What ``watch`` looks for in code that follows the central path."""

from dataclasses import replace

from matplotlib.figure import Figure

from algograph_core.flow.electrical.coupling import Coupling

from .._shared import kit
from .._shared.coupled_pairs import distance, invariants, pair, value
from .._shared.coupling_networks import bridge, ladder, two_way
from ._pictures import LINE_KEY, draw_embedding, draw_pair


def _pair(now: kit.Moment) -> Coupling:
    return pair(now.graph, now["f"], now["y"])


def _draw(now: kit.Moment) -> Figure:
    titles = ["Flow / capacity", "The vertices on their line"]
    figure, (top, bottom) = kit.canvas(
        ("blank", "plot"), titles=titles, width=5, height=5.4, keyed=True
    )
    draw_pair(top, now.layout, _pair(now), fit="stretch")
    draw_embedding(bottom, now.layout, _pair(now))
    kit.key(figure, LINE_KEY)
    return figure


def _caption(now: kit.Moment) -> str:
    state = _pair(now)
    return f"The value is {value(state):.2f}, and D = {distance(state):.2f}."


PAIR = kit.Lens(
    ("f", "y"),
    draw=_draw,
    invariants=lambda now: invariants(_pair(now)),
    caption=_caption,
    graphs={"The bridge": bridge()},
    arguments=lambda G: (two_way(G),),
    poster=0.87,
    whole=("augment", "fix", "newton_fix", "electrical", "gamma", "restore", "slope", "resistance"),
)
BOLD = replace(PAIR, graphs={"The bridge": bridge(), "A ladder": ladder()})
