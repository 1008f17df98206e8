from tests.course.answers import Mistake, Right

IN_PLACE = """
def fast_pfaffian(A):
    M, n, sgn, pf = A.copy(), len(A), 1, 1
    if n % 2:
        return 0
    for k in range(0, n, 2):
        j = next((j for j in range(k + 1, n) if M[k, j]), None)
        if j is None:
            return 0
        if j != k + 1:
            M[[k + 1, j]] = M[[j, k + 1]]
            M[:, [k + 1, j]] = M[:, [j, k + 1]]
            sgn = -sgn
        for w in range(k + 2, n):
            c = M[k, w] / M[k, k + 1]
            M[w] -= c * M[k + 1]
            M[:, w] -= c * M[:, k + 1]
        pf *= M[k, k + 1]
    return sgn * pf
"""

ANSWERS = [
    Mistake(
        "sign",
        "counts nested chords",
        "a < c < b < d",
        "a < c < b",
        told="No chords cross",
    ),
    Mistake(
        "sign",
        "asks SymPy",
        "",
        """
def sign(m):
    from sympy.combinatorics import Permutation
    return Permutation([v for e in m for v in e]).signature()
""",
        told="hands the work to SymPy",
    ),
    Mistake(
        "fast_pfaffian",
        "changes the sign with no swap",
        "        if (v := partners[0]) != 1:",
        "        if v := partners[0]:",
        told="only the sign is wrong",
    ),
    Mistake(
        "fast_pfaffian",
        "finds c anew for the column",
        "A[:, w] += c * A[:, 1]",
        "A[:, w] += -A[w, 0] / A[1, 0] * A[:, 1]",
        told="is skew-symmetric",
    ),
    Mistake(
        "fast_pfaffian",
        "overlooks an odd last row",
        "while len(A):",
        "while len(A) > 1:",
        told="is all zeros, so that is 0",
    ),
    Mistake(
        "fast_pfaffian",
        "in place, and forgets the sign",
        "",
        IN_PLACE.replace("sgn = -sgn", "pass"),
        told="This round did not change sgn",
        marked=False,
    ),
    Mistake(
        "fast_pfaffian",
        "asks the library",
        "",
        """
def fast_pfaffian(A):
    return ag.pfaffian(A)
""",
        told="hands the work to ag.pfaffian",
        stops=False,
    ),
    Right("fast_pfaffian", "in place, with the sign kept apart", IN_PLACE),
    Right(
        "fast_pfaffian",
        "recursive",
        """
def fast_pfaffian(A):
    if len(A) == 0:
        return 1
    if not A[0].any():
        return 0
    A = A.copy()
    v = next(v for v in range(len(A)) if A[0, v])
    A[[1, v]] = A[[v, 1]]
    A[:, [1, v]] = A[:, [v, 1]]
    for w in range(2, len(A)):
        c = -A[0, w] / A[0, 1]
        A[w] += c * A[1]
        A[:, w] += c * A[:, 1]
    return (1 if v == 1 else -1) * A[0, 1] * fast_pfaffian(A[2:, 2:])
""",
    ),
]
