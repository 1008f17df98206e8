"""The report of ``algograph cost`` as text."""

from typing import Any

from algograph_core._words import abridged, counted
from algograph_course.cli._output import print_cautions, print_labels, show

_MOST_NAMED = 30


def print_answer(report: dict[str, Any]) -> None:
    if report["problem"] != "network":
        for side in ("rows", "columns"):
            names = list(map(show, report[side]))
            print(f"{side.capitalize()} ({len(names):,}): {abridged(names, _MOST_NAMED)}")
    goal = "Maximum total" if report["maximize"] else "Minimum cost"
    print(f"{goal}: {report['cost']} ({_effort(report)})")
    print_cautions(report)
    print(f"Certificate, checked: {_certificate(report)}")
    for key, title in [("assignment", "Assignment"), ("flow", "Flow")]:
        if key in report:
            _print_list(title, [f"{show(u)} -> {show(v)}: {x}" for u, v, x in report[key]])
    if "unassigned" in report:
        _print_list("Unassigned", list(map(show, report["unassigned"])))
    titles = {"left_over": "Left over", "prices": "Prices", "potentials": "Potentials p"}
    for key, title in titles.items():
        if key in report:
            _print_list(title, [f"{show(v)}: {x}" for v, x in report[key]])
    print_labels(report)


def _certificate(report: dict[str, Any]) -> str:
    maximize = report["maximize"]
    if report["problem"] == "network":
        with_room, with_flow = ("most", "least") if maximize else ("least", "most")
        return (
            f"cost + p[u] - p[v] is at {with_room} 0 on every arc that could carry more, and at "
            f"{with_flow} 0 on every arc that could carry less."
        )
    prices = "prices" if report["problem"] == "assignment" else "prices times the amounts"
    beats, past = ("gains more", "below") if maximize else ("costs less", "above")
    return (
        f"the {prices} add up to {report['cost']}, no pair {beats} than its two prices, and "
        f"nothing that could be left out has a price {past} 0."
    )


def _effort(report: dict[str, Any]) -> str:
    if report["method"] == "hungarian":
        return "by the Hungarian method"
    steps, paths = report["stats"]["factorisations"], report["stats"]["finishing_augmentations"]
    return f"{counted(steps, 'electrical step')}, {counted(paths, 'finishing path')}"


def _print_list(title: str, lines: list[str]) -> None:
    print(f"\n{title}:" if lines else f"\n{title}: none", *lines, sep="\n  ")
