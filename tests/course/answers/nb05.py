from tests.course.answers import Mistake, Right

OWN_NAMES = """
def tile(cells, F):
    black = sorted(c for c in cells if sum(c) % 2)
    white = sorted(c for c in cells if sum(c) % 2 == 0)
    gen, k = np.random.default_rng(1), len(black)
    while True:
        A = np.zeros((k, k), dtype=int)
        for r, (x, y) in enumerate(black):
            for c, (a, b) in enumerate(white):
                if abs(x - a) + abs(y - b) == 1:
                    A[r, c] = gen.integers(1, F.p)
        if F.det(A):
            break
    test = F.inverse(A).T
    out = {}
    for r in range(k):
        c = next(c for c in range(k) if A[r, c] and test[r, c])
        test = pivot(test, r, c, F)
        out[black[r]] = white[c]
    return list(out.items())
"""

SHRINKING = """
def tile(squares, field):
    even = [s for s in squares if sum(s) % 2 == 0]
    odd = [s for s in squares if sum(s) % 2]
    near = np.array([[abs(x - a) + abs(y - b) == 1 for a, b in odd] for x, y in even])
    rng = np.random.default_rng(0)
    while not field.det(B := near * rng.integers(1, field.p, near.shape)):
        pass
    W, laid = field.inverse(B).T, []
    while even:
        j = np.flatnonzero(B[0] * W[0])[-1]
        laid.append((even.pop(0), odd.pop(j)))
        W = eliminate(W, 0, j, field.p)
        B = np.delete(B[1:], j, axis=1)
    return laid
"""

ANSWERS = [
    Mistake(
        "eliminate",
        "exchanges the row and the column",
        "i, axis=0), j,",
        "j, axis=0), i,",
        told="clears row i and column j",
    ),
    Mistake(
        "eliminate",
        "goes back to A",
        "",
        """
def eliminate(N, i, j, p):
    A = ag.PrimeField(p).inverse(N)
    return ag.PrimeField(p).inverse(np.delete(np.delete(A, j, axis=0), i, axis=1))
""",
        told="O(n³)",
    ),
    Mistake(
        "verify",
        "never updates N",
        "N = pivot",
        "_ = pivot",
        told="no perfect matching has it together",
    ),
    Mistake("tile", "forgets the transpose", "(B).T", "(B)", told="the inverse itself"),
    Mistake("tile", "ignores B", "B[i] * W[i]", "W[i]", told="Each domino covers two neighbours"),
    Mistake("tile", "drops the result of pivot", "W = pivot(W", "pivot(W", told="has had no pivot"),
    Mistake(
        "tile",
        "takes squares further off for neighbours",
        "axis=2) == 1",
        "axis=2) <= 3",
        told="for each pair of neighbours",
    ),
    Mistake(
        "tile",
        "forgets the transpose under its own names",
        "",
        OWN_NAMES.replace("(A).T", "(A)"),
        told="Your test comes from the inverse of A",
    ),
    Right("tile", "own names, odd rows and a dict", OWN_NAMES),
    Right("tile", "deletes rows and columns", SHRINKING),
]
