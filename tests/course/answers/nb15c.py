from tests.course.answers import Mistake, Right

ANSWERS = [
    Mistake(
        "one_way_flow",
        "does not halve the rooms",
        "c / 2",
        "c",
        told="An arc's two rooms add up to its capacity",
    ),
    Mistake(
        "one_way_flow",
        "keeps the old right-hand side",
        "(u[1] + drift)",
        "drift",
        told="The piles have not shrunk",
    ),
    Mistake(
        "one_way_flow",
        "aims at a fifth of the sum",
        "(u * z).mean() / 5",
        "(u * z).sum() / 5",
        told="times the mean product",
    ),
    Mistake(
        "one_way_flow",
        "stops by the mean product",
        "(u * z).sum() >= 1",
        "(u * z).mean() >= 1",
        told="It goes on until the products add up to less than 1",
    ),
    Mistake(
        "central_pair",
        "stops when no product is too large",
        "abs(u * z / mu - 1)",
        "(u * z / mu - 1)",
        told="not on the central path",
    ),
    Right(
        "one_way_flow",
        "keeps the flow and no embedding",
        """
def one_way_flow(G):
    B, c = arrays(G)
    inner = B[:, 1:-1]
    _, _, price = start(B, c / 2)
    x = c / 2
    while True:
        room = np.array([c - x, x])
        if (room * price).sum() < 1 and abs(inner.T @ x).max() <= 1e-7:
            return x
        want = (room * price).mean() / 5 - room * price
        r = (price / room).sum(axis=0)
        drift = (want[1] / room[1] - want[0] / room[0]) / r
        rise = np.linalg.solve(inner.T @ (inner / r[:, None]), -inner.T @ (x + drift))
        dx = drift + inner @ rise / r
        change = np.array([-dx, dx])
        dprice = (want - price * change) / room
        x = x + 0.99 * reach(room, change) * dx
        price = price + 0.99 * reach(price, dprice) * dprice
""",
    ),
    Right(
        "one_way_flow",
        "in place, with a helper",
        """
def step(B, room, price):
    w = (room * price).mean() / 5 - room * price
    r = (price / room).sum(axis=0)
    drift = (w[1] / room[1] - w[0] / room[0]) / r
    inner, dy = B[:, 1:-1], np.zeros(B.shape[1])
    dy[1:-1] = np.linalg.solve(inner.T @ (inner / r[:, None]), -inner.T @ (room[1] + drift))
    df = drift + B @ dy / r
    du = np.array([-df, df])
    return du, dy, (w - price * du) / room


def one_way_flow(G):
    B, c = arrays(G)
    rooms, places, prices = start(B, c)
    rooms /= 2
    while (rooms * prices).sum() >= 1 or abs(B.T @ rooms[1])[1:-1].max() > 1e-7:
        du, dy, dz = step(B, rooms, prices)
        part = 0.99 * min(reach(rooms, du), reach(prices, dz))
        rooms += part * du
        places += part * dy
        prices += part * dz
    return list(rooms[1])
""",
    ),
]
