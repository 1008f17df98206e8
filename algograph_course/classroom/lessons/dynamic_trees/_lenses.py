"""What ``watch`` looks for in the lecture's expose, and in the student's operations."""

from matplotlib.figure import Figure

from .._shared import kit
from ._splay import Forest, sample_tree
from ._splay_pictures import draw_splay_trees


def _draw(now: kit.Moment) -> Figure:
    figure, (ax,) = kit.canvas(width=5, height=3.8, keyed=True)
    if not (forest := Forest(now["kids"], now["up"])).faults():
        draw_splay_trees(ax, forest, now.get("x"), rows=7)
    kit.key(
        figure, {"in one path": kit.BLUE, "between paths": (kit.GREY, ":")}, {"x": kit.PALE_ORANGE}
    )
    return figure


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    (kids, up, task), forest = now.arguments, Forest(now["kids"], now["up"])
    found = [kit.Invariant("children x of p with up[x] ≠ p", forest.faults(), "==", 0)]
    if found[0].holds:
        parent = Forest(kids, up).parents()
        moved = sum(p != parent[v] for v, p in forest.parents().items())
        allowed = int(isinstance(task, tuple) and task[0] in ("cut", "link"))
        found.append(
            kit.Invariant("vertices whose parent in the forest has changed", moved, "<=", allowed)
        )
    return found


_TASKS = [("root", "e"), ("meet", "l", "g"), ("cut", "c")]

EXPOSING = kit.Lens(
    ("kids", "up"),
    ("x",),
    _draw,
    _invariants,
    graphs={f"Expose {v}": (*sample_tree(), v) for v in "el"},
    whole=("rotate", "side"),
)
OPERATING = kit.Lens(
    ("kids", "up"),
    ("x",),
    _draw,
    _invariants,
    graphs={" ".join(task): (*sample_tree(), task) for task in _TASKS},
    whole=("rotate", "side"),
)
