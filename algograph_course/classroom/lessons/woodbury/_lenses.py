"""What ``watch`` shows of any method that deletes edges from T and repairs N."""

from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from algograph_core.graphs.families import examples

from .._shared import kit, roles
from .._shared.deletions import EDGE_KEY, draw_entries, draw_remaining, kite
from .._shared.draws import READABLE, Given, full_rank_draw, layout_of, matchable
from ._claims import field_of, of_any_deletion, of_turns, spoilt_entries


def _square(value: Any, now: kit.Moment) -> Any:
    """A matrix of whole numbers, as large as the one given."""
    found = roles.matrix(value, now)
    return (
        found.astype(int)
        if found.shape == now.arguments[0].shape and not (found % 1).any()
        else None
    )


def _wrong_edges(now: kit.Moment) -> list[Any]:
    """Those whose entries are spoilt, or else those that T has just lost with its inverse."""
    F, T = field_of(now), now["T"]
    unskewed = F.reduce(T + T.T) != 0
    if now.settled and (spoilt := spoilt_entries(now) | unskewed).any():
        return np.argwhere(spoilt).tolist()
    if unskewed.any() or F.det(T):
        return []
    return np.argwhere((now.last_round.get("T", now.arguments[0]) != 0) & (T == 0)).tolist()


def _draw(now: kit.Moment) -> Figure:
    layout, F = layout_of(now), field_of(now)
    T, N = F.reduce(now["T"]), F.reduce(now["N"])
    pair = (now.get("u"), now.get("v"))
    tested = [edge for edge in layout.edges if set(edge) == set(pair) and not now.finished]
    stuck = [(u, v) for u, v in layout.edges if (1 + T[u, v] * N[u, v]) % F.p == 0]
    wrong = [(u, v) for u, v in _wrong_edges(now) if now.arguments[0][u, v]]
    stale = F.inverse(T) != N if now.settled and not wrong and F.det(T) else False
    titles = ["The edges of T", f"N modulo {F.p}"]
    figure, (top, below) = kit.canvas(
        ("blank", "blank"), titles=titles, width=5, height=5, keyed=True
    )
    draw_remaining(top, layout, T, stuck, tested, wrong)
    draw_entries(below, N, F.reduce(now.before.get("N", N)) != N, layout.labels, stale)
    if tested:
        kit.mark_block(below, [now["u"]], [now["v"]], kit.INK)
    edges = {"u–v": kit.ORANGE, "ratio 0": kit.BLUE, "deleted": EDGE_KEY["deleted"]}
    cells = {"changed": (kit.PALE_ORANGE, "s")}
    if wrong or np.any(stale):
        cells["wrong"] = (kit.RED, "s")
    kit.key(figure, edges, cells)
    return figure


def _what_changed(now: kit.Moment) -> str:
    before, labels = now.before, layout_of(now).labels
    if not before:
        return "T has been inverted, for the first and last time."
    if changed := int(np.count_nonzero(now["N"] != before["N"])):
        return f"The update changes {kit.counted(changed, 'entry')} of N."
    moved = now["T"] != before["T"]
    gone = np.argwhere(np.triu((moved | moved.T) & (now["T"] == 0) & (now["T"].T == 0)))
    if len(gone):
        named = kit.listed(f"{labels[u]}–{labels[v]}" for u, v in gone)
        return f"T loses {named}, and N must change to match."
    return f"It changes {kit.counted(int(moved.sum()), 'entry')} of T." if moved.any() else ""


def _tell_test(now: kit.Moment) -> str:
    if (said := _what_changed(now)) or "u" not in now or "v" not in now:
        return said
    u, v, labels, p = now["u"], now["v"], layout_of(now).labels, now.arguments[1].p
    t, entry = int(now["T"][u, v]), int(now["N"][u, v])
    ratio = f"1 + {t} · {entry} = {(1 + t * entry) % p} modulo {p}"
    return f"The ratio of {labels[u]}–{labels[v]} is {ratio}."


def _tell_turn(now: kit.Moment) -> str:
    if (said := _what_changed(now)) or "u" not in now:
        return said
    u, labels, p = now["u"], layout_of(now).labels, now.arguments[1].p
    if u != now.before.get("u") or "v" not in now:
        edges = kit.counted(int(np.count_nonzero(now["T"][u])), "edge")
        return f"It is the turn of {labels[u]}, which has {edges}."
    v = now["v"]
    t, entry, edge = int(now["T"][u, v]), int(now["N"][v, u]), f"{labels[u]}–{labels[v]}"
    if not t:
        return f"{edge} is no edge."
    return f"The share of {edge} is {t} · {entry} = {t * entry % p} modulo {p}."


_TURNS = kit.Lens(
    ("T", "N"),
    ("u", "v"),
    _draw,
    of_turns,
    _tell_turn,
    graphs={"The prism": examples.prism(), "The kite": kite()},
    arguments=lambda G: Given((full_rank_draw(matchable(G), READABLE), READABLE)).of(matchable(G)),
    poster=0.3,
    whole=("woodbury", "edges_of"),
    roles={
        "T": kit.Role("the Tutte matrix of the edges that are left", _square),
        "N": kit.Role("a matrix of residues, the inverse of T", _square),
        "u": kit.Role("the vertex whose turn it is", roles.vertex),
        "v": kit.Role("its partner", roles.vertex),
    },
)
REPAIRS = replace(
    _TURNS, invariants=of_any_deletion, caption=_tell_test, successors={"vertex_by_vertex": _TURNS}
)
