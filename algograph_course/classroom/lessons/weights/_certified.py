"""What each round of the student's solver must do, and what it must return."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from algograph_core._types import FloatArray
from algograph_core.flow.maximum import maximum_flow

from .._shared import kit
from .._shared.circuits import as_array, edge_name, incidence, on_edges, unit_demand
from ._cuts import best_threshold

_CLOSE = 1e-7


def scaled(now: kit.Moment) -> FloatArray:
    """The total, with a worst congestion of 1."""
    return now["total"] / (np.max(abs(now["total"]) / on_edges(now.graph, "capacity")) or 1)


def value_of(flow: FloatArray, now: kit.Moment) -> float:
    G, _, t, *_ = now.arguments
    return float(flow @ incidence(G)[:, list(G).index(t)])


def _in_proportion(x: FloatArray, y: FloatArray) -> bool:
    """Whether x is a positive multiple of y."""
    return bool(x.any() and abs(x / abs(x).max() - y / abs(y).max()).max() < _CLOSE)


class Round:
    """The round that leads from ``now.last_round`` to ``now``. Each method yields its faults."""

    def __init__(self, now: kit.Moment) -> None:
        self.now, (self.G, self.s, self.t, self.eps) = now, now.arguments
        self.B, self.c = incidence(self.G), on_edges(self.G, "capacity")
        self.last = now.last_round or now
        self.added = now["total"] - self.last["total"]
        self.unit, self.y = self._oracle(self.last["w"], self.eps / 4)
        # The last round may return before it has brought every variable up to date.
        self.is_over = bool(now.settled and now.last_round and not now.finished)

    def _oracle(self, w: FloatArray, eps: float) -> tuple[FloatArray, FloatArray]:
        k, b = self.c**2 / (w + eps * w.mean()), unit_demand(self.G, self.s, self.t)
        y = np.append(0, np.linalg.solve((self.B.T * k @ self.B)[1:, 1:], b[1:]))
        return k * (self.B @ y), y

    def _raised(self, f: FloatArray, eps: float) -> FloatArray:
        congestion = abs(f) / self.c
        return self.last["w"] * (1 + eps * congestion / congestion.max())

    def wrong_start(self) -> Iterator[str]:
        w, total = self.now["w"], self.now["total"]
        if self.now.rounds == 0 and not self.now.finished:
            if not _in_proportion(w, np.ones(len(w))):
                yield f"the weights are {kit.shown(w, 60)}"
            if total.any():
                yield f"the total is {kit.shown(total, 60)}"

    def wrong_current(self) -> Iterator[str]:
        added, w = self.added, self.last["w"]
        if not added.any():
            if self.is_over:
                yield "nothing is added"
        elif not np.isfinite(added).all():
            yield "what is added is not a number. Is the target still infinite, or is it 0?"
        elif not _in_proportion(added, self.unit):
            slips = {
                "it is subtracted": -self.unit,
                "its signs are lost": abs(self.unit),
                "congestions are added, and not flows": abs(self.unit) / self.c,
                "the oracle is not given the latest weights": self._oracle(np.ones(len(w)), 0)[0],
                "the oracle is given eps, and not eps / 4": self._oracle(w, self.eps)[0],
            }
            yield from (said for said, f in slips.items() if _in_proportion(added, f))
            if _in_proportion(self.now["total"], self.unit):
                yield "it replaces the total, and is not added to it"
            if abs(np.max(abs(self.now["total"]) / self.c) - 1) < _CLOSE:
                yield "the total itself has been scaled to fit. Scale a copy"
            yield "what is added is no multiple of it"

    def wrong_step(self) -> Iterator[str]:
        """Whatever the target, the step times the width is ε/4."""
        worst = np.max(abs(self.added) / self.c)
        if _in_proportion(self.added, self.unit) and abs(worst - self.eps / 4) > _CLOSE:
            yield (
                f"what is added has a worst congestion of {kit.number(worst)}, and step times "
                f"width should be ε/4 = {kit.number(self.eps / 4)}"
            )

    def misweighted(self) -> list[int]:
        """The edges of wrong weight, worst first. All the weights may be rescaled together."""
        w, right = self.now["w"], self._raised(self.unit, self.eps / 4)
        if np.array_equal(w, self.last["w"]) and not self.is_over:
            return []
        if _in_proportion(w, right):
            return []
        if self.added.any() and _in_proportion(w, self._raised(self.added, self.eps / 4)):
            return []  # then the fault is in the current
        off = np.nan_to_num(abs(w / right - 1), nan=np.inf)
        return [int(e) for e in np.argsort(-off) if off[e] > _CLOSE]

    def wrong_weights(self) -> Iterator[str]:
        if not (edges := self.misweighted()):
            return
        e, w, old = edges[0], self.now["w"], self.last["w"]
        fault = (
            f"{edge_name(self.G, e)} goes from {kit.number(old[e])} to {kit.number(w[e])}, and "
            f"not to {kit.number(self._raised(self.unit, self.eps / 4)[e])}"
        )
        if np.array_equal(w, old):
            fault = "no weight changes"
        elif w[e] < old[e] and self.unit[e] < 0 and (w >= old)[self.unit > _CLOSE].all():
            fault += ". Its flow is negative, but a congestion is |f| / c"
        elif _in_proportion(w, self._raised(self.unit, self.eps)):
            fault += ". The step is made from eps, and not eps / 4"
        yield fault

    def wrong_target(self) -> Iterator[str]:
        if "F" not in self.now or not self.added.any():
            return
        potentials = dict(zip(self.G, self.y, strict=True))
        target, cut = self.now["F"], best_threshold(self.G, potentials, _CLOSE * np.ptp(self.y))
        if target > cut + _CLOSE:
            yield f"it is {kit.number(target)}, but this round has a cut of {kit.number(cut)}"
        elif target != self.last.get("F"):
            yield from self._below_every_cut(target)

    def _below_every_cut(self, capacity: float) -> Iterator[str]:
        if not capacity >= maximum_flow(self.G, self.s, self.t).value - _CLOSE:
            yield f"no cut between {self.s} and {self.t} is as small as {kit.number(capacity)}"

    def needless(self) -> Iterator[str]:
        last: Any = self.last
        if self.added.any() and "F" in last:
            value = value_of(scaled(last), self.now)
            if value > (1 - self.eps) * last["F"] + _CLOSE:
                yield (
                    f"a round ago it was worth {kit.number(value)}, against a cut of "
                    f"{kit.number(last['F'])}"
                )

    def on_return(self) -> list[kit.Invariant]:
        now, name = self.now, "It returns the total, scaled to a worst congestion of 1, and a cut"
        try:
            flow, cut = as_array(now.answer[0], self.G), float(now.answer[1])
        except (TypeError, ValueError, LookupError):
            return [kit.claim(name, [f"it returns {kit.shown(now.answer, 60)}"])]
        faults = list(self._below_every_cut(cut))
        if not _in_proportion(flow, now["total"]):
            faults.append("the flow is no positive multiple of the total")
        elif abs((worst := np.max(abs(flow) / self.c)) - 1) > _CLOSE:
            faults.append(f"its worst congestion is {kit.number(worst)}")
        return [
            kit.claim(name, faults, about=["total"]),
            kit.measure(
                "It goes on until the scaled total is worth 1 − ε of the cut",
                value_of(scaled(now), now),
                ">=",
                (1 - self.eps) * cut * (1 - _CLOSE),
                about=["total"],
            ),
        ]


def invariants(now: kit.Moment) -> list[kit.Invariant]:
    start = "It starts with equal, positive weights and no flow"
    if not (w := (now.last_round or now)["w"]).min() > 0:  # then the oracle has no current to give
        return [kit.claim(start, [f"the weights are {kit.shown(w, 60)}"], about=["w"])]
    did = Round(now)
    found = [kit.claim(start, did.wrong_start(), about=["w", "total"])]
    if "F" in now:
        found += [
            kit.claim(
                "The target is the smallest threshold cut so far", did.wrong_target(), about=["F"]
            ),
            kit.claim(
                "It stops once the scaled total is worth 1 − ε of the target", did.needless()
            ),
        ]
    found += [
        kit.claim(
            "Each weight is multiplied by 1 + step × congestion", did.wrong_weights(), about=["w"]
        ),
        kit.claim(
            "The total gains the oracle's current, times the step",
            [*did.wrong_current(), *did.wrong_step()],
            about=["total"],
        ),
    ]
    return found + did.on_return() if now.finished else found
