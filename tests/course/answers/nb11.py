from tests.course.answers import Mistake, Right

ANSWERS = [
    Mistake(
        "chance",
        "takes the potential of s for 0",
        "(y[v] - y[s]) / (y[t] - y[s])",
        "y[v] / (y[t] - y[s])",
        told="Is the potential of s subtracted?",
    ),
    Mistake(
        "best_push",
        "pushes the wrong way",
        "f + a",
        "f - a",
        told="the right amount, but the wrong way",
    ),
    Mistake(
        "by_cycles",
        "makes a single pass",
        "while any",
        "if any",
        told="A push round one cycle disturbs the others",
    ),
    Mistake(
        "by_cycles",
        "leaves its cycles open",
        "[*c, c[0]]",
        "c",
        told="Is each g a closed cycle?",
    ),
    Mistake(
        "by_cycles",
        "leaves out the resistances",
        "(r * f)) >= 1e-5 for g in cycles):\n"
        "        for g in cycles:\n            f = best_push(r, f, g)",
        "f) >= 1e-5 for g in cycles):\n"
        "        for g in cycles:\n            f = f - g * (g @ f) / (g @ g)",
        told="That would be the best if every resistance were 1",
    ),
    Mistake(
        "by_cycles",
        "keeps the flow in whole numbers",
        "",
        """
def by_cycles(G, s, t):
    index = {e: i for i, e in enumerate(G.edges)}
    def vec(route):
        x = np.zeros(len(index), dtype=int)
        for a, b in zip(route, route[1:]):
            if (a, b) in index:
                x[index[a, b]] += 1
            else:
                x[index[b, a]] -= 1
        return x
    res = circuit(G)[1]
    cur = vec(nx.shortest_path(G, s, t))
    loops = [vec(c + c[:1]) for c in nx.cycle_basis(G)]
    for sweep in range(300):
        for loop in loops:
            cur[:] = best_push(res, cur, loop)
    return cur
""",
        told="Kirchhoff's law holds",
    ),
    Mistake(
        "by_cycles",
        "solves a system",
        "",
        """
def by_cycles(G, s, t):
    B, r = circuit(G)
    L = B.T / r @ B
    y = np.append(0, np.linalg.solve(L[1:, 1:], unit_demand(G, s, t)[1:]))
    return B @ y / r
""",
        told="hands the work to np.linalg.solve",
        stops=False,
    ),
    Right(
        "by_cycles",
        "a dict, pushed in place edge by edge",
        """
def by_cycles(G, s, t):
    amount = dict.fromkeys(G.edges, 0.0)

    def signed(route):
        steps = zip(route, route[1:])
        return [((u, v), 1) if (u, v) in amount else ((v, u), -1) for u, v in steps]

    for e, sign in signed(nx.shortest_path(G, s, t)):
        amount[e] = sign
    worst = 1
    while worst >= 1e-7:
        worst = 0
        for cycle in nx.cycle_basis(G, t):
            edges = signed(cycle + cycle[:1])
            rise = sum(sign * amount[e] * G.edges[e]["resistance"] for e, sign in edges)
            length = sum(G.edges[e]["resistance"] for e, _ in edges)
            worst = max(worst, abs(rise))
            for e, sign in edges:
                amount[e] -= sign * rise / length
    return list(amount.values())
""",
    ),
]
