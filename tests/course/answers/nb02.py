from tests.course.answers import Mistake, Right

ANSWERS = [
    Mistake(
        "find_matching",
        "tests N but not T",
        "block[0, j] and N[0, j]",
        "N[0, j]",
        told="Every pair is an edge",
    ),
    Mistake(
        "find_matching",
        "takes places in the block for vertices",
        "matching.append((u, v))",
        "matching.append((0, j))",
        told="Stopped.",
    ),
    Mistake(
        "find_matching",
        "takes any edge",
        "block[0, j] and N[0, j]",
        "block[0, j]",
        told="The block of T on the vertices left is invertible",
    ),
    Right(
        "find_matching",
        "a set and a dict of mates",
        """
def find_matching(T, F):
    free, mate = set(F.pivots(T)[0].tolist()), {}
    while free:
        order = sorted(free)
        inverse = F.inverse(T[np.ix_(order, order)])
        a = order[0]
        b = next(b for k, b in enumerate(order) if T[a, b] and inverse[0, k])
        mate[a] = b
        mate[b] = a
        free -= {a, b}
    return [(a, b) for a, b in mate.items() if a < b]
""",
    ),
]
