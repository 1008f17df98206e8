from tests.course.answers import Mistake, Right

ANSWERS = [
    Mistake(
        "is_factor_critical",
        "takes a rank for each vertex",
        "",
        """
def is_factor_critical(T, F):
    return len(missed_one_by_one(T, F)) == len(T) == F.rank(T) + 1
""",
        told="One null space is enough",
    ),
    Mistake(
        "decompose",
        "takes any barrier for a proof",
        " and D == set().union(*odd)",
        "",
        told="D is the whole of the odd components",
    ),
    Mistake(
        "decompose",
        "keeps what a lower rank said",
        "best, D = rank, set()",
        "best = rank",
        told="comes from a draw of the lower rank",
    ),
    Mistake(
        "decompose",
        "keeps only the latest draw",
        "D |= ",
        "D = ",
        told="D keeps every vertex",
    ),
    Mistake(
        "decompose",
        "halves the bound but not the rank",
        "best == len(G) + len(A) - len(odd)",
        "best == (len(G) + len(A) - len(odd)) // 2",
        told="it had one",
    ),
    Mistake(
        "decompose",
        "asks the library",
        "",
        """
def decompose(G, draws, F):
    p = ag.gallai_edmonds(G)
    return p.D, p.A, p.C
""",
        told="hands the work to gallai_edmonds",
        stops=False,
    ),
    Right(
        "decompose",
        "finds the highest rank first",
        """
def decompose(G, draws, F):
    top = max(F.rank(M) for M in draws)
    out = set()
    for M in draws:
        if F.rank(M) == top:
            out.update(missed(M, F))
    hubs = neighbours(G, out)
    odd = odd_components(G, hubs)
    if top != len(G) + len(hubs) - len(odd) or out != set().union(*odd):
        return None
    return out, hubs, set(G) - out - hubs
""",
    ),
]
