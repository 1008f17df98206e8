"""Markdown tables of measurements, and verdicts on the targets."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from benchmarks.harness.measure import Measurement, Results, fastest


@dataclass(frozen=True)
class Table:
    """Rows of text under a title and a note. ``str`` gives Markdown."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    note: str = ""

    def __str__(self) -> str:
        rule = "|:--|" + "--:|" * (len(self.header) - 1)
        body = "\n".join([_line(self.header), rule, *map(_line, self.rows)])
        return "\n\n".join(filter(None, [f"### {self.title}", self.note, body])) + "\n"


@dataclass(frozen=True)
class Target:
    """A figure, with the bound that it must reach and the one that we aim for.

    ``measured`` is None if a peer that it needs is not installed.
    """

    work: str
    measured: float | None
    sense: Literal["≤", "≥"]
    must: float | None
    aim: float | None = None
    unit: str = "×"

    def reaches(self, bound: float) -> bool:
        """Whether the figure is on the right side of a bound."""
        if self.measured is None:
            return False
        return self.measured <= bound if self.sense == "≤" else self.measured >= bound


Section = Iterator[Table | Target]


def target_table(targets: Sequence[Target], *, judged: bool = True) -> Table:
    """Each target with its verdicts. Unless ``judged``, the sizes were too small to mean much."""

    def verdict(target: Target, bound: float | None) -> str:
        if bound is None:
            return ""
        text = f"{target.sense} {bound:g} {target.unit}"
        if not judged or target.measured is None:
            return text
        return f"{text}: {'met' if target.reaches(bound) else 'MISSED'}"

    rows = [
        (
            target.work,
            "no peer" if target.measured is None else f"{figure(target.measured)} {target.unit}",
            verdict(target, target.must),
            verdict(target, target.aim),
        )
        for target in targets
    ]
    note = "" if judged else "These sizes are tiny, so there are no verdicts."
    return Table("Targets", ["work", "measured", "must reach", "aim"], rows, note)


def standings(title: str, results: Results, note: str = "") -> Table:
    """One race, an entrant a row, with each time over the best rival's if a rival ran."""
    header = ["entrant", "time", "runs", "peak memory"]
    rows = [[name, duration(m.seconds), m.runs, megabytes(m.peak)] for name, m in results.items()]
    if best := fastest(results, rival=True):
        header.append(f"time over {best}'s")
        for row, m in zip(rows, results.values(), strict=True):
            row.append(figure(m.seconds / results[best].seconds))
    return Table(title, header, rows, note)


def grid(
    title: str,
    corner: str,
    races: Mapping[str, Results],
    note: str = "",
    extra: Mapping[str, Sequence[object]] | None = None,
) -> Table:
    """Several races, a problem a row and an entrant a column, and then the ``extra`` columns."""
    extra, against = dict(extra or {}), list(map(_against_the_best, races.values()))
    if any(against):
        extra = {"our best over the best rival": [text or "–" for text in against], **extra}
    names = list(dict.fromkeys(name for results in races.values() for name in results))
    rows = [
        [label, *(cell(results.get(name)) for name in names), *(x[i] for x in extra.values())]
        for i, (label, results) in enumerate(races.items())
    ]
    peaks = [max(r[name].peak for r in races.values() if name in r) for name in names]
    rows.append(["largest peak memory", *map(megabytes, peaks), *[""] * len(extra)])
    return Table(title, [corner, *names, *extra], rows, note)


def cell(measurement: Measurement | None) -> str:
    """A time, with a dagger if it was taken once; a dash if the entrant did not run."""
    if measurement is None:
        return "–"
    return duration(measurement.seconds) + (" †" if measurement.runs == 1 else "")


def figure(x: float) -> str:
    """Three significant figures, without an exponent."""
    return f"{x:,.0f}" if x >= 99.95 else f"{x:#.3g}"


def duration(seconds: float) -> str:
    """A time in seconds or milliseconds."""
    return f"{figure(seconds)} s" if seconds >= 0.9995 else f"{figure(1000 * seconds)} ms"


def megabytes(size: int) -> str:
    """A size in millions of bytes."""
    return f"{size / 1e6:,.0f} MB" if size >= 1e6 else "< 1 MB"


def _against_the_best(results: Results) -> str:
    ours, rival = fastest(results, rival=False), fastest(results, rival=True)
    if ours is None or rival is None:
        return ""
    return f"{figure(results[ours].seconds / results[rival].seconds)} × {rival}"


def _line(cells: Sequence[object]) -> str:
    plain = (re.sub(r"([\\|`*\[]|<(?! ))", r"\\\1", " ".join(str(c).split())) for c in cells)
    return "| " + " | ".join(plain) + " |"
