from tests.course.answers import Mistake

ANSWERS = [
    Mistake(
        "is_matching",
        "says yes to all",
        "",
        "def is_matching(G, pairs):\n    return True",
        told="The pair 0–1 is not an edge",
    ),
]
