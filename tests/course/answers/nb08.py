from tests.course.answers import Mistake, Right

DISCHARGING = """
def max_flow(G, s, t):
    left = rooms(G)
    height = {v: 0 for v in G}
    surplus = {v: 0 for v in G}
    height[s] = len(G)
    for v in G[s]:
        surplus[v] = left[v][s] = left[s][v]
        left[s][v] = 0
    queue = [v for v in G[s] if v != t]
    while queue:
        a = queue.pop(0)
        while surplus[a] > 0:
            for b in admissible(left, height, a):
                push(left, surplus, a, b)
                if b not in (s, t):
                    queue.append(b)
            if surplus[a] > 0:
                height[a] = min(height[b] for b in left[a] if left[a][b]) + 1
    return {(a, b): left[b][a] for a, b in G.edges}
"""

BY_FLOW = """
def max_flow(G, s, t):
    cap = {(u, v): 0 for u in G for v in G} | nx.get_edge_attributes(G, "capacity")
    f = dict.fromkeys(cap, 0)
    ex, h = dict.fromkeys(G, 0), dict.fromkeys(G, 0)
    h[s] = len(G)

    def send(a, b, x):
        f[a, b] += x
        f[b, a] -= x
        ex[a] -= x
        ex[b] += x

    for b in G[s]:
        send(s, b, cap[s, b])
    while busy := [a for a in G if ex[a] > 0 and a != t]:
        a = busy[0]
        b = min((b for b in G if f[a, b] < cap[a, b]), key=h.get)
        h[a] = h[b] + 1
        send(a, b, min(ex[a], cap[a, b] - f[a, b]))
    return {arc: f[arc] for arc in G.edges}
"""

ANSWERS = [
    Mistake(
        "source_side",
        "forgets the backward arcs",
        "flow[u][v] > 0",
        "False",
        told="it can take back",
    ),
    Mistake(
        "is_valid", "forgets the backward arcs too", "f > 0 and", "False and", told="backward arc"
    ),
    Mistake(
        "max_flow",
        "keeps the height limit",
        "v not in (s, t)]",
        "v not in (s, t) and level[v] < len(G)]",
        told="It goes on until no excess is left",
    ),
    Mistake(
        "max_flow",
        "relabels above the highest neighbour",
        "1 + min(",
        "1 + max(",
        told="No arc with room is steep",
    ),
    Mistake(
        "max_flow",
        "returns the rooms",
        "c - room[u][v]",
        "room[u][v]",
        told="The flow returned is the one that the rooms describe",
    ),
    Mistake(
        "max_flow",
        "has own names, and fills the source's arcs with no way back",
        "",
        DISCHARGING.replace("surplus[v] = left[v][s] =", "surplus[v] ="),
        told="The room that an arc loses, its reverse gains",
    ),
    Mistake(
        "max_flow",
        "asks networkx",
        "",
        "def max_flow(G, s, t):\n    return nx.maximum_flow(G, s, t)[1]",
        told="hands the work to",
        stops=False,
    ),
    Right("max_flow", "discharges from a queue", DISCHARGING),
    Right("max_flow", "keeps the flow and not the rooms", BY_FLOW),
]
