"""The assignment project: everyone gets one job, and all are done by a deadline."""

import itertools
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from algograph_core.matching.maximum import MatchingResult, maximum_matching

from .._shared import kit

_JOBS = ["sound", "lights", "props", "tickets", "posters"]
_TABLE = {
    "Ada": [2, 4, 7, 8, 6],
    "Ben": [3, 2, 5, 7, 8],
    "Cleo": [1, 3, 8, 6, 7],
    "Dev": [6, 7, 2, 3, 4],
    "Eva": [8, 5, 4, 1, 3],
}
HOURS = {worker: dict(zip(_JOBS, row, strict=True)) for worker, row in _TABLE.items()}


def deadline_widget() -> kit.Explorer:
    """Move the deadline, and see an assignment or the group that rules one out."""
    return kit.Explorer(
        "Meeting a deadline", _frame, deadline=kit.slider("Deadline", range(1, 9), 4)
    )


def draw_assignment(ax: Axes, deadline: int) -> tuple[MatchingResult, list[str], list[str]]:
    """Draw the matching. Return it with the workers who have too few jobs, and those jobs."""
    G = nx.Graph()
    for x, side in enumerate([list(HOURS), _JOBS]):
        G.add_nodes_from((v, {"pos": (2.4 * x, -y)}) for y, v in enumerate(side))
    G.add_edges_from((w, job) for w in HOURS for job in _JOBS if HOURS[w][job] <= deadline)
    result = maximum_matching(G, method="hopcroft-karp")
    crowd = [w for w in HOURS if w not in result.cover] if result.size < len(HOURS) else []
    jobs = [job for job in _JOBS if any(G.has_edge(w, job) for w in crowd)]
    number = {v: i for i, v in enumerate(G)}
    fill = {number[w]: kit.ORANGE for w in crowd}
    ax.set(xlim=(-1.3, 3.9), ylim=(-4.4, 0.4))
    barrier = [number[job] for job in jobs]
    kit.draw_matching(
        ax, kit.lay_out(G), result.mate, barrier, fill=fill, names=False, radius=7, fit="keep"
    )
    for v, (x, y) in G.nodes(data="pos"):
        align, shift = ("left", 0.25) if x else ("right", -0.25)
        ax.text(x + shift, y, v, ha=align, va="center", size=11, color=kit.INK)
    return result, crowd, jobs


def _frame(deadline: int) -> kit.Frame:
    titles = ["Hours needed", "Who can do what in time"]
    figure, (left, right) = kit.canvas("blank", "blank", titles=titles, height=3.5, keyed=True)
    result, crowd, jobs = draw_assignment(right, deadline)
    left.set(xlim=(-1.6, 4.7), ylim=(4.6, -1.2))
    for j, job in enumerate(_JOBS):
        left.text(j, -0.8, job, ha="center", va="center", color=kit.INK, size=10)
    cells, backs = [], []
    for i, worker in enumerate(HOURS):
        left.text(-0.6, i, worker, ha="right", va="center", color=kit.INK, size=11)
        for j, (job, hours) in enumerate(HOURS[worker].items()):
            cells.append((j, i))
            possible = kit.PALE_BLUE if hours <= deadline else kit.PAPER
            backs.append(kit.BLUE if (worker, job) in result.edges else possible)
    x, y = np.transpose(cells)
    left.scatter(x, y, s=780, marker="s", c=backs, linewidths=0)
    inks = [
        {kit.BLUE: kit.WHITE, kit.PALE_BLUE: kit.INK, kit.PAPER: kit.GREY}[back] for back in backs
    ]
    kit.write(left, cells, [str(hours) for row in _TABLE.values() for hours in row], 12, inks)
    obstacle: dict[str, str | tuple[str, str]] = {
        "too many workers": kit.ORANGE,
        "for these jobs": (kit.RED, "s"),
    }
    kit.key(figure, {"assigned": kit.BLUE, "possible": kit.GREY}, obstacle if crowd else {})
    if not crowd:
        return kit.Frame(figure, f"All five jobs can be done within {deadline} hours.")
    offer = f"only {' and '.join(jobs)}" if jobs else "nothing"
    return kit.Frame(
        figure,
        f"Only {result.size} of the five jobs can be done in time: the {len(crowd)} workers "
        f"{', '.join(crowd[:-1])} and {crowd[-1]} can do {offer} between them.",
    )


def _tables() -> list[tuple[np.ndarray]]:
    rng = np.random.default_rng(17)
    return [(rng.integers(1, 4 * n, (n, n)),) for n in range(1, 6) for _ in range(4 * n)]


def _quickest(hours: np.ndarray) -> tuple[int, ...]:
    """Each worker's job in an assignment that is done first."""
    n = len(hours)
    return min(itertools.permutations(range(n)), key=lambda jobs: hours[range(n), jobs].max())


def _crowd(hours: np.ndarray, deadline: Any) -> tuple[list[int], list[int]]:
    """For a deadline that cannot be met: the fewest workers with too few jobs, and those jobs."""
    workers = range(len(hours))
    groups = (list(x) for size in workers for x in itertools.combinations(workers, size + 1))
    offers = ((x, np.flatnonzero((hours[x] <= deadline).any(axis=0)).tolist()) for x in groups)
    return next((group, jobs) for group, jobs in offers if len(jobs) < len(group))


def _judge_deadline(answer: Any, hours: np.ndarray) -> str | None:
    jobs = _quickest(hours)
    if answer == (best := hours[range(len(hours)), jobs].max()):
        return None
    said = f"Your function returned {kit.shown(answer)}, but"
    if answer > best:
        return f"{said} all are done by {best} if the workers take the jobs {list(jobs)}."
    crowd, offer = _crowd(hours, answer)
    why = (
        f"the workers {crowd} can do only the jobs {offer}"
        if offer
        else f"worker {crowd[0]} can do no job"
    )
    return f"{said} by then {why}. The answer is {best}."


def _draw_deadline(answer: Any, hours: np.ndarray) -> Figure:
    workers, jobs = range(len(hours)), _quickest(hours)
    title = f"Workers by jobs, with the deadline {kit.shown(answer)}"
    figure, (ax,) = kit.canvas(titles=[title], width=5, height=3.2, keyed=True)
    fill = np.where(hours <= answer, kit.PALE_BLUE, kit.PAPER)
    kit.draw_matrix(ax, hours, rows=workers, fill=fill)
    if answer < hours[workers, jobs].max():
        legend = {"workers with too few jobs": kit.RED}
        for i in _crowd(hours, answer)[0]:
            kit.mark_block(ax, [i], list(workers), kit.RED)
    else:
        legend = {"the quickest assignment": kit.GREEN}
        for i, j in enumerate(jobs):
            kit.mark_block(ax, [i], [j], kit.GREEN)
    kit.key(figure, legend, {"in time": (kit.PALE_BLUE, "s")})
    return figure


BEST_DEADLINE = kit.Exercise(_tables, _judge_deadline, draw_answer=_draw_deadline)
