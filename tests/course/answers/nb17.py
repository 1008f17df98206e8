from tests.course.answers import Mistake, Right

BY_NAMES = """
def rivals(wins, games, team):
    top = wins[team]
    for (x, y), n in games.items():
        if team in (x, y):
            top += n
    for x in wins:
        if wins[x] > top:
            return {x}
    net, needed = nx.DiGraph(), 0
    net.add_nodes_from(["s", "t"])
    for (x, y), n in games.items():
        if team in (x, y):
            continue
        net.add_edge("s", f"{x}-{y}", capacity=n)
        net.add_edge(f"{x}-{y}", ("team", x), capacity=np.inf)
        net.add_edge(f"{x}-{y}", ("team", y), capacity=np.inf)
        needed += n
    for x in wins:
        if x != team:
            net.add_edge(("team", x), "t", capacity=top - wins[x])
    result = ag.maximum_flow(net, "s", "t")
    if result.value == needed:
        return None
    return {x for x in wins if ("team", x) in result.source_side}
"""

ANSWERS = [
    Mistake(
        "best_deadline",
        "gives each worker their quickest job",
        "",
        "def best_deadline(hours):\n    return hours.min(axis=1).max()\n",
        told="can do only the jobs",
    ),
    Mistake(
        "tile",
        "forgets a square with no neighbour",
        "len(squares)",
        "sum(d > 0 for _, d in G.degree)",
        told="has no tiling",
    ),
    Mistake(
        "segment",
        "marks with a capacity of 100",
        "np.inf",
        "100",
        told="which is marked as",
    ),
    Mistake(
        "rivals",
        "gives each rival w as its room",
        "best - wins[rival]",
        "best",
        told="A rival's arc to the sink is its room below w",
    ),
    Mistake(
        "rivals",
        "forgets the games that list the team second",
        "if team in pair)",
        "if team == pair[0])",
        told="w is the team's wins and all of its games",
    ),
    Mistake(
        "rivals",
        "takes the sink's side",
        "side.intersection(others)",
        "set(others) - side",
        told="The group has more games than room",
    ),
    Mistake(
        "rivals",
        "joins a pairing to one team twice",
        "",
        BY_NAMES.replace('("team", y), cap', '("team", x), cap'),
        told="no arc joins",
    ),
    Right("rivals", "other names for the vertices, and the value of the flow", BY_NAMES),
]
