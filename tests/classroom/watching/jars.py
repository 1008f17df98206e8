"""A toy exercise: pour all of the first jar into the second, two at a time."""

from algograph_course.classroom import Exercise, Lens, Role, claim, expect


def _two_jars(value, _):
    return list(value) if len(value) == 2 and all(isinstance(x, int) for x in value) else None


def _invariants(now):
    lost = now.arguments[0] - sum(now["jars"])
    return [
        claim("Nothing is spilt", [f"{lost} is missing"] if lost else [], about=["jars"]),
        claim("No jar is below empty", (f"{x}" for x in now["jars"] if x < 0), always=True),
    ]


POUR = Exercise(lambda: [(0,), (2,), (4,), (6,)], expect(lambda water: [0, water]))
JARS = Lens(
    ("jars",),
    invariants=_invariants,
    graphs={"A little": (2,)},
    roles={"jars": Role("the water in each jar", _two_jars)},
)


def last(widget):
    return widget._packet(widget._frame(len(widget.scene.trace) - 1))


def marked(widget):
    return [widget._view.state["listing"][row][0] for row in last(widget)["blamed"]]


def broken(widget):
    return [name for status, name, _ in last(widget)["invariants"] if status == "broken"]
