from tests.course.answers import Mistake, Right

TWO_LOOPS = """
def smaller_piece(nb, a, b):
    left, right = {a}, {b}
    todo_left, todo_right = [a], [b]
    while True:
        for w in nb(todo_left.pop()):
            if w not in left:
                left.add(w)
                todo_left.append(w)
        if not todo_left:
            return left
        for w in nb(todo_right.pop()):
            if w not in right:
                right.add(w)
                todo_right.append(w)
        if not todo_right:
            return right
"""

GENERATORS = """
def smaller_piece(neighbours, u, v):
    def walk(x, found):
        found.add(x)
        yield
        for w in neighbours(x):
            if w not in found:
                yield from walk(w, found)

    pieces = set(), set()
    walks = [walk(u, pieces[0]), walk(v, pieces[1])]
    while True:
        for piece, steps in zip(pieces, walks):
            if next(steps, "done") == "done":
                return piece
"""

ANSWERS = [
    Mistake(
        "cut", "keeps an arc of the edge", "tour[i + 1 : j]", "tour[i:j]", told="does not belong"
    ),
    Mistake(
        "link", "does not turn a tour", "other[j:] + other[:j]", "other", told="not a closed walk"
    ),
    Mistake(
        "smaller_piece", "never changes sides", "1 - side", "side", told="known to be no smaller"
    ),
    Mistake(
        "smaller_piece", "shares one set", "[{u}, {v}]", "[{u, v}] * 2", told="in a set of its own"
    ),
    Mistake("smaller_piece", "never pops", ".pop()", "[-1]", told="No vertex is searched twice"),
    Mistake(
        "smaller_piece",
        "pastes the first loop unchanged",
        "",
        TWO_LOOPS.replace("todo_right.append", "todo_left.append"),
        told="Stopped.",
    ),
    Right("smaller_piece", "two loops and four variables", TWO_LOOPS),
    Right("smaller_piece", "recursive generators", GENERATORS),
]
