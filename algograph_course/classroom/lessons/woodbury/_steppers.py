"""One update taken apart, and recorded runs of the library's method."""

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from algograph_core.graphs.families import examples
from algograph_core.matching.algebraic.tutte import random_tutte_matrix
from algograph_core.matching.maximum import maximum_matching

from .._shared import kit
from .._shared.deletions import (
    EDGE_KEY,
    cube,
    draw_deletions,
    draw_entries,
    kite,
)
from .._shared.draws import READABLE, matchable


def update_widget() -> kit.Explorer:
    """Delete any one edge, and see the inverse before, the correction, and the inverse after."""
    G, F = kite(), READABLE
    T = random_tutte_matrix(G, field=F)
    N = F.inverse(T)

    def draw(edge: tuple[int, int], sign: int) -> kit.Frame:
        u, v = edge
        ratio = int(1 + T[u, v] * N[u, v]) % F.p
        titles = ["N", "The correction", "N − correction" if sign < 0 else "N + correction"]
        figure, (before, change, after) = kit.canvas(*["blank"] * 3, titles=titles, height=3.2)
        draw_entries(before, N)
        kit.mark_block(before, edge, range(len(N)))
        test = f"The ratio of {u}–{v} is 1 + {T[u, v]} · {N[u, v]} = {ratio} modulo {F.p}."
        if ratio == 0:
            for ax, words in (change, "Division by zero"), (after, "No inverse"):
                ax.text(0.5, 0.5, words, ha="center", size=14, color=kit.RED)
            return kit.Frame(figure, f"{test} Every perfect matching uses {u}–{v}: it cannot go.")
        scale = T[u, v] * pow(ratio, -1, F.p)
        correction = F.reduce(scale * (np.outer(N[u], N[v]) - np.outer(N[v], N[u])))
        new, smaller = F.reduce(N + sign * correction), T.copy()
        smaller[u, v] = smaller[v, u] = 0
        draw_entries(change, correction, correction != 0)
        draw_entries(after, new, correction != 0)
        wrong = int(np.count_nonzero(new != F.inverse(smaller)))
        caption = (
            f"{test} The correction is made from the two outlined rows alone, and it changes "
            f"{np.count_nonzero(correction)} of the {N.size} entries."
        )
        if sign > 0:
            return kit.Frame(figure, f"{caption} Added, it leaves {wrong} of them wrong.")
        differ = [f"they differ in {kit.counted(wrong, 'entry')}"] if wrong else []
        fresh = kit.claim("The repaired N equals a fresh inverse", differ)
        rank = kit.measure("The correction has rank two", F.rank(correction), "==", 2)
        return kit.Frame(figure, caption, [fresh, rank])

    return kit.Explorer(
        "Delete one edge",
        draw,
        sign=kit.choice("Correction", {"subtract it": -1, "add it": 1}),
        edge=kit.slider("Edge", {f"{u}–{v}": (u, v) for u, v in sorted(G.edges)}),
    )


def rank_two_stepper(G: nx.Graph | None = None) -> kit.Stepper:
    """The rank-two method modulo 101, with each edge's test and the whole inverse."""
    graphs = {
        "cube": cube(),
        "prism": examples.prism(),
        "bridged triangles": examples.bridged_triangles(),
    }
    title = "Deletion with rank-two updates"
    return kit.Stepper(title, graphs, record, _draw_step, poster=0.3, prepare=matchable).on(G)


def record(G: nx.Graph) -> kit.Trace:
    trace = maximum_matching(G, method="rank-two", field=READABLE, trace=True).trace
    assert trace is not None
    return trace


def _draw_step(scene: kit.Scene, step: kit.Step) -> Figure:
    titles = ["1 + T[u, v]·N[u, v] on each edge", f"N = T⁻¹ modulo {READABLE.p}"]
    figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=3.9, keyed=True)
    first = READABLE.inverse(scene.trace[0].state["T"])
    states = [s.state for s in scene.until(step) if "T" in s.state]
    previous = N = first
    for state in states:
        if "N" in state:
            previous, N = N, READABLE.reduce(state["N"])
    T = READABLE.reduce(states[-1]["T"])
    ratios = {(u, v): str((1 + T[u, v] * N[u, v]) % READABLE.p) for u, v in np.argwhere(np.triu(T))}
    draw_deletions(left, scene, step, edge_labels=ratios)
    draw_entries(right, N, (previous != N) & (step.kind == "delete"), scene.layout.labels)
    if "edge" in step.state:
        u, v = step.state["edge"]
        kit.mark_block(right, [u], [v], kit.INK)
    kit.key(figure, EDGE_KEY, {"changed by this step": (kit.PALE_ORANGE, "s")})
    return figure
