"""What ``watch`` looks for in any method that deletes edges from T and repairs N."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from algograph_core.algebra.field import PrimeField
from algograph_core.graphs.families import examples

from .._shared import kit
from .._shared.deletions import (
    EDGE_KEY,
    draw_entries,
    draw_remaining,
    kite,
)
from .._shared.draws import (
    READABLE,
    Given,
    full_rank_draw,
    graph_of,
    layout_of,
    matchable,
    matching_size,
)


def still_the_inverse(T: Any, N: Any, F: PrimeField) -> kit.Invariant:
    wrong = np.count_nonzero(PrimeField(F.p).matmul(T, N) != np.eye(len(T)))
    return kit.Invariant("entries where T·N ≠ I", int(wrong), "==", 0)


def _draw(now: kit.Moment) -> Figure:
    layout, F = layout_of(now), now.arguments[1]
    T, N = F.reduce(now["T"]), F.reduce(now["N"])
    pair = (now.get("u"), now.get("v"))
    tested = [edge for edge in layout.edges if set(edge) == set(pair) and not now.finished]
    stuck = [(u, v) for u, v in layout.edges if (1 + T[u, v] * N[u, v]) % F.p == 0]
    titles = ["The edges of T", f"N modulo {F.p}"]
    figure, (top, below) = kit.canvas(
        ("blank", "blank"), titles=titles, width=5, height=5, keyed=True
    )
    draw_remaining(top, layout, T, stuck, tested)
    draw_entries(below, N, F.reduce(now.before.get("N", N)) != N, layout.labels)
    if tested:
        kit.mark_block(below, [now["u"]], [now["v"]], kit.INK)
    edges = {"u–v": kit.ORANGE, "ratio 0": kit.BLUE, "deleted": EDGE_KEY["deleted"]}
    kit.key(figure, edges, {"changed": (kit.PALE_ORANGE, "s")})
    return figure


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    F = now.arguments[1]
    covered = 2 * matching_size(graph_of(F.reduce(now["T"])))
    return [
        still_the_inverse(now["T"], now["N"], F),
        kit.Invariant("vertices that a matching can still cover = n", covered, "==", len(now["T"])),
    ]


def _tell(now: kit.Moment) -> str:
    if not now.before:
        return "T has been inverted, for the first and last time."
    if changed := np.count_nonzero(now["N"] != now.before["N"]):
        return f"The update changes {changed} entries of N."
    if np.any(now["T"] != now.before["T"]):
        return "T changes, and N must change to match."
    if "u" not in now or "v" not in now:
        return ""
    u, v, labels, p = now["u"], now["v"], layout_of(now).labels, now.arguments[1].p
    t, entry = int(now["T"][u, v]), int(now["N"][u, v])
    ratio = f"1 + {t} · {entry} = {(1 + t * entry) % p} modulo {p}"
    return f"The ratio of {labels[u]}–{labels[v]} is {ratio}."


REPAIRS = kit.Lens(
    ("T", "N"),
    ("u", "v"),
    _draw,
    _invariants,
    _tell,
    graphs={"The prism": examples.prism(), "The kite": kite()},
    arguments=lambda G: Given((full_rank_draw(matchable(G), READABLE), READABLE)).of(matchable(G)),
    poster=0.3,
)
