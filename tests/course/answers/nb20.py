from tests.course.answers import Mistake, Right

ANSWERS = [
    Mistake(
        "bound",
        "turns the prices round",
        "p[u] - p[v]",
        "p[v] - p[u]",
        told="Is the reduced cost w + p[u] − p[v]?",
    ),
    Mistake(
        "whole_prices",
        "rounds to the nearest",
        "in shifts",
        "in [0.5]",
        told="Another θ does better",
    ),
    Mistake(
        "centre",
        "gives the prices the wrong sign",
        "w - N.T",
        "w + N.T",
        told="The prices have the wrong sign",
    ),
    Mistake(
        "centre",
        "does not damp its steps",
        " / (1 + math.sqrt(abs(unmet @ dp) / mu))",
        "",
        told="all of Δp is added",
    ),
    Mistake(
        "centre",
        "forgets to square μ",
        "np.hypot(r * c, 2 * mu)",
        "np.sqrt((r * c) ** 2 + 4 * mu)",
        told="so it should carry",
    ),
    Mistake(
        "centre",
        "tests the sum of what is unmet",
        "abs(unmet).max()",
        "abs(unmet.sum())",
        told="It goes on until every demand is met",
    ),
    Right(
        "centre",
        "a helper for the flows, and prices in place",
        """
def centre(G, mu):
    N, cap, cost, need = arrays(G)
    def flows(price):
        red = cost - N.T @ price
        return 2 * mu * cap / (red * cap + 2 * mu + np.hypot(red * cap, 2 * mu))
    price = np.zeros(len(G))
    x = flows(price)
    while abs(need - N @ x).max() > 1e-8:
        short = need - N @ x
        R = mu / x**2 + mu / (cap - x) ** 2
        move = np.linalg.pinv((N / R) @ N.T) @ short
        price += move / (1 + math.sqrt(abs(short @ move) / mu))
        x = flows(price)
    return x
""",
    ),
]
