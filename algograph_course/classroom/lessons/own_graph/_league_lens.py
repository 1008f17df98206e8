"""What ``watch`` looks for while the student builds a league's network and reads its cut."""

from collections.abc import Iterator, Mapping
from typing import Any

from matplotlib.figure import Figure

from .._shared import kit, roles
from ._league_network import Arc, Teams, missing_arcs, named, network_figure, read_network, teams_in
from ._standings import League, table_figure

_MOST_DRAWN = 7  # teams; with more, the pairings do not fit in a column

Faults = Iterator[tuple[Arc, str]]


def _read_best(value: Any, now: kit.Moment) -> Any:
    """A number near the team's wins. That tells it from a number of games, or a room."""
    wins, games, team = now.arguments
    near = (
        roles.number(value, now) is not None and abs(value - wins[team]) <= sum(games.values()) + 1
    )
    return value if near else None


def _read_side(value: Any, now: kit.Moment) -> set[Teams] | None:
    """A flow's result, or a set of vertices that has the source in it."""
    side = getattr(value, "source_side", value)
    found = {teams_in(v, League(*now.arguments)) for v in side}
    return found if isinstance(side, set | frozenset) and frozenset() in found else None


def _misdirected(arcs: list[Arc], league: League) -> Faults:
    onward = {(arc.tail, arc.head) for arc in arcs if arc.forwards}
    for arc in arcs:
        if (arc.head, arc.tail) in onward and not arc.forwards:
            yield arc, f"the arc {arc} runs both ways. Is the network a DiGraph?"
        elif onward and not arc.forwards:
            yield arc, f"an arc runs back, {arc}"


def _wrong_games(arcs: list[Arc], league: League) -> Faults:
    """The team's own games do no harm if it has an arc of its own to take them."""
    has_room = any(arc.stage == 2 and league.team in arc.teams for arc in arcs)
    for arc in arcs:
        if arc.stage == 2 or arc.capacity is None:
            continue
        games = league.among(arc.teams)
        if league.team in arc.teams and arc.capacity and not has_room:
            yield arc, f"{named(arc.teams)} is in the network, but {league.team} wins its own games"
        elif arc.capacity < games or (arc.stage == 0 and arc.capacity > games):
            left = f"{named(arc.teams)} has {kit.counted(games, 'game')} left"
            yield arc, f"the arc {arc} has capacity {arc.capacity}, and {left}"


def _wrong_room(arcs: list[Arc], league: League) -> Faults:
    for arc in arcs:
        if arc.stage == 2 and arc.capacity is not None:
            room, [name] = league.room(arc.teams), arc.teams
            if room < 0 and arc.capacity < 0:
                yield arc, f"{name} is already past w, so its capacity is {arc.capacity}"
            elif arc.capacity != max(room, 0):
                sum_ = f"w − wins is {league.best} − {league.wins[name]}"
                yield arc, f"the arc of {name} has capacity {arc.capacity}, and {sum_}"


def _incomplete(now: kit.Moment, league: League) -> Iterator[str]:
    """A round should finish the pairing that it begins, and the flow needs the whole network."""
    arcs = now["G"]
    if not ("side" in now or (now.finished and now.calls.keys() & {"maximum_flow", "minimum_cut"})):
        fresh = set(arcs).difference(now.last_round.get("G", arcs))
        yield from missing_arcs(arcs, league, [arc.teams for arc in fresh if arc.stage < 2])
        return
    yield from missing_arcs(arcs, league, league.games)
    for arc in arcs:
        if arc.stage != 1 and arc.capacity is None:
            yield f"the arc {arc} has no capacity, and so no limit"
    for name in league.rivals:
        stages = {arc.stage for arc in arcs if name in arc.teams}
        if stages and 2 not in stages and league.room([name]) > 0:
            yield f"no arc joins {name} and the sink"


def _of_the_network(now: kit.Moment, league: League) -> list[kit.Invariant]:
    sentences = {
        "Wins flow from the source to a pairing, a team and the sink": _misdirected,
        "A pairing of rivals passes on one win for each of its games": _wrong_games,
        "A rival's arc to the sink is its room below w": _wrong_room,
    }
    found = [
        kit.claim(sentence, (why for _, why in faults(now["G"], league)), about=["G"], always=True)
        for sentence, faults in sentences.items()
    ]
    sentence = "Each pairing of rivals has a way through either team"
    return [*found, kit.claim(sentence, _incomplete(now, league), about=["G"])]


def _on_return(answer: Any, league: League) -> list[kit.Invariant]:
    if not answer:
        faults = [league.account(group)] if (group := league.obstacle()) else []
        return [kit.claim("It returns None only if every win gets through", faults, about=["side"])]
    members = (
        answer if isinstance(answer, set | frozenset | list | tuple | str | Mapping) else [answer]
    )
    strangers = [f"{kit.shown(x)} is not one" for x in members if x not in league.rivals]
    found = [kit.claim("The group holds only rivals", strangers, about=["side"])]
    if not strangers:
        group = list(set(members))
        fits = league.among(group) <= league.room(group)
        faults = [league.account(group)] if fits else []
        found.append(kit.claim("The group has more games than room", faults, about=["side"]))
    return found


def _invariants(now: kit.Moment) -> list[kit.Invariant]:
    league, found = League(*now.arguments), []
    # Until the network is begun, w may be a running sum on its way up.
    on_its_way = league.wins[league.team] <= now.get("best", -1) < league.best
    if "best" in now and (now.get("G") or now.finished or not on_its_way):
        sentence = "w is the team's wins and all of its games"
        found.append(
            kit.measure(sentence, now["best"], "==", league.best, about=["best"], always=True)
        )
    if "G" in now:
        found += _of_the_network(now, league)
    return found + _on_return(now.answer, league) if now.finished else found


def _draw(now: kit.Moment) -> Figure:
    league = League(*now.arguments)
    if "G" not in now or len(league.wins) > _MOST_DRAWN:
        return table_figure(league)
    checks = _misdirected, _wrong_games, _wrong_room
    wrong = [arc for faults in checks for arc, _ in faults(now["G"], league)]
    return network_figure(league, now["G"], wrong, now.get("side", ()))


def _caption(now: kit.Moment) -> str:
    before, team = now.before, now.arguments[2]
    if now.get("side") != before.get("side") and "side" in now:
        reached = sorted(named(end) for end in now["side"] if len(end) == 1)
        return f"The source side of the minimum cut holds {kit.listed(reached or ['no team'])}."
    if fresh := [arc for arc in now.get("G", ()) if arc not in before.get("G", ())]:
        if len(fresh) > 2:
            return f"The network gains {len(fresh)} arcs."
        limits = ["no limit" if x.capacity is None else f"capacity {x.capacity}" for x in fresh]
        return " ".join(f"An arc runs {x}, with {y}." for x, y in zip(fresh, limits, strict=True))
    if "best" in now and now["best"] != before.get("best"):
        return f"It reckons that {team} can reach {kit.counted(now['best'], 'win')}."
    return "The network has no arcs yet." if now.get("G") == [] else ""


_WINS = {"A": 81, "B": 80, "C": 80, "D": 77, "E": 78}
_GAMES = {("A", "B"): 2, ("A", "C"): 2, ("B", "C"): 2, ("A", "D"): 0, ("B", "D"): 1, ("C", "D"): 1}
_GAMES |= {("A", "E"): 1, ("B", "E"): 0, ("C", "E"): 1, ("D", "E"): 2}

NETWORK = kit.Lens(
    optional=("G", "best", "side"),
    draw=_draw,
    invariants=_invariants,
    caption=_caption,
    graphs={
        "Three rivals have too many games": (_WINS, _GAMES, "E"),
        "The team can just draw level": (_WINS | {"B": 79}, _GAMES, "E"),
    },
    roles={
        "G": kit.Role("the network", read_network),
        "best": kit.Role("the wins that the team can reach", _read_best),
        "side": kit.Role("the source side of the cut", _read_side),
    },
)
