from tests.course.answers import Mistake, Right

DEPTH_FIRST = """
def assign(G, students, places):
    team = {p: [] for p in places}

    def seat(s, seen):
        for p in G[s]:
            if p in seen:
                continue
            seen.add(p)
            if len(team[p]) < places[p]:
                team[p].append(s)
                return True
            for other in list(team[p]):
                if seat(other, seen):
                    team[p].remove(other)
                    team[p].append(s)
                    return True
        return False

    for s in students:
        seat(s, set())
    return {s: p for p in team for s in team[p]}
"""

GREEDY_START = """
def assign(G, students, places):
    where, used = {}, dict.fromkeys(places, 0)
    for s in students:
        for p in G[s]:
            if used[p] < places[p]:
                where[s] = p
                used[p] += 1
                break
    while True:
        todo = [s for s in students if s not in where]
        came, end = {}, None
        for s in todo:
            for p in G[s]:
                if p not in came:
                    came[p] = s
                    todo += [t for t in where if where[t] == p]
                    if used[p] < places[p]:
                        end = p
        if end is None:
            return where
        used[end] += 1
        while end is not None:
            s = came[end]
            old = where.get(s)
            where[s] = end
            end = old
"""

ANSWERS = [
    Mistake(
        "augmenting_path",
        "takes any edge between free vertices",
        "        path = []\n",
        "        path = []\n"
        "        if near := [w for w in G[v] if w not in mate]:\n"
        "            return [v, near[0]]\n",
        told="is in neither matching",
    ),
    Mistake(
        "cover",
        "asks networkx",
        "",
        "def cover(G, left, mate):\n"
        "    import networkx as nx\n"
        "\n"
        "    return nx.bipartite.to_vertex_cover(G, mate, left)\n",
        told="hands the work to to_vertex_cover",
    ),
    Mistake(
        "cover",
        "takes the left end of each matched edge",
        "(left - reached) | (reached - left)",
        "left & set(mate)",
        told="misses the edge",
    ),
    Mistake(
        "assign",
        "tries only the first holder",
        "queue += holders",
        "queue += holders[:1]",
        told="no augmenting path: c could take 1 if b moved to 2",
    ),
    Mistake(
        "assign",
        "is off by one in the places",
        "< places[v]",
        "<= places[v]",
        told="No project has more students than places",
    ),
    Mistake(
        "assign",
        "keeps the marks of earlier searches",
        "    placed = {}\n"
        "    for newcomer in students:\n"
        "        reached_by, queue, spare = {}, [newcomer], None",
        "    placed, reached_by = {}, {}\n"
        "    for newcomer in students:\n"
        "        queue, spare = [newcomer], None",
        told="still marked from an earlier search",
    ),
    Mistake(
        "assign",
        "moves a student and leaves them behind too",
        "",
        DEPTH_FIRST.replace("team[p].remove(other)", "pass"),
        told="keeps one place",
    ),
    Mistake(
        "assign",
        "keeps a stale count",
        "",
        GREEDY_START.replace("        used[end] += 1\n", ""),
        told="The count at each project is up to date",
    ),
    Right("assign", "depth first, with a list for each project", DEPTH_FIRST),
    Right("assign", "a greedy start and a count", GREEDY_START),
]
