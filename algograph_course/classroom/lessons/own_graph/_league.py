"""The league project: a team that cannot finish first has a group of rivals that proves it."""

import itertools
import random
from typing import Any

from matplotlib.figure import Figure

from algograph_course.classroom.exercises._attempt import Overtime

from .._shared import kit
from ._standings import League, table_figure

_LARGE = 26  # teams: too many to try every group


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
    return [*cases, _large_league()]


def _large_league() -> tuple[dict[str, int], dict[tuple[str, str], int], str]:
    """The rivals play round a ring, and each has room for one win. So no group is an obstacle."""
    team, *rivals = teams = [f"T{i:02}" for i in range(_LARGE)]
    games = dict.fromkeys(itertools.combinations(teams, 2), 0)
    games |= dict.fromkeys([*itertools.pairwise(rivals), (rivals[0], rivals[-1])], 1)
    return {team: 9} | dict.fromkeys(rivals, 8), games, team


def _judge(answer: Any, wins: Any, games: Any, team: str) -> str | None:
    league = League(wins, games, team)
    if not answer:
        group = league.obstacle()
        return f"You name no group, but {league.account(group)}." if group else None
    if strangers := [x for x in answer if x not in league.rivals]:
        return f"Your group holds {kit.shown(strangers[0])}, which is not one of {team}'s rivals."
    if league.among(group := list(set(answer))) <= league.room(group):
        return f"Your group proves nothing: {league.account(group)}."
    return None


def _audit(work: kit.Work) -> str | None:
    if isinstance(work.error, Overtime) and len(work.case[0]) == _LARGE:
        return f"This league has {2 ** (_LARGE - 1):,} groups of rivals. One flow tries them all."
    return None


def _draw_answer(answer: Any, *case: Any) -> Figure:
    league = League(*case)
    if answer:
        return table_figure(league, set(answer).intersection(league.rivals), "Your group")
    group = league.obstacle()
    return table_figure(league, group, "A group that you missed" if group else "The league")


def _draw_league(*case: Any) -> kit.Picture:
    return kit.picture(table_figure(League(*case)), "<Each team's wins, against w>")


RIVALS = kit.Exercise(_leagues, _judge, _draw_league, _draw_answer, _audit)
