"""The league project: a team that cannot finish first has a group of rivals that proves it."""

import itertools
import random
from typing import Any

from .._shared import kit


def _leagues() -> list[tuple[dict[str, int], dict[tuple[str, str], int], str]]:
    rng, cases = random.Random(17), []
    for n in sorted([2, 3, 4, 5, 6] * 40):
        teams = "ABCDEF"[:n]
        games = {pair: rng.choice([0, 0, 1, 2, 3]) for pair in itertools.combinations(teams, 2)}
        wins, team = {name: rng.randint(6, 9) for name in teams}, rng.choice(teams)
        wins[team] = (
            max(wins.values())
            - sum(k for pair, k in games.items() if team in pair)
            + rng.randint(-1, 2)
        )
        cases.append((wins | {team: max(wins[team], 0)}, games, team))
    return cases


def _judge(group: Any, wins: Any, games: Any, team: str) -> str | None:
    best = wins[team] + sum(k for pair, k in games.items() if team in pair)

    def total(rivals: Any) -> int:
        return sum(map(wins.get, rivals)) + sum(
            k for pair, k in games.items() if set(pair) <= set(rivals)
        )

    others = [name for name in wins if name != team]
    if group:
        if not set(group) <= set(others):
            return f"{sorted(group)} is not a group of {team}'s rivals."
        if total(set(group)) <= best * len(set(group)):
            return (
                f"{sorted(group)} will share {total(set(group))} wins, so none of them need pass "
                f"{best}."
            )
        return None
    groups = (g for size in range(1, len(wins)) for g in itertools.combinations(others, size))
    if proof := next((g for g in groups if total(g) > best * len(g)), None):
        return f"{team} can reach only {best}, and {list(proof)} will share {total(proof)} wins."
    return None


RIVALS = kit.Exercise(_leagues, _judge)
