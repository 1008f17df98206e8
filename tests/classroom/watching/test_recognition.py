"""The lecture's variables are found under the student's names."""

from algograph_course.classroom import watch
from tests.classroom.watching.jars import JARS, broken, last


def with_decoys(water):
    start, sizes, cups = [water, 0], [9, 9], [water, 0]
    while cups[0]:
        sizes = [sizes[0] + 1, 9]
        cups[0] -= 2
        cups[1] += 1
    return start


def test_of_several_that_fit_it_takes_the_one_that_starts_sound_and_changes():
    widget = watch(with_decoys, lens=JARS)
    assert "This reads your cups as jars" in last(widget)["caption"]
    assert "names={'jars': 'cups'}" in last(widget)["caption"]
    assert broken(widget) == ["Nothing is spilt"]


def test_names_override_it():
    widget = watch(with_decoys, lens=JARS, names={"jars": "start"})
    assert [name for name, *_ in last(widget)["variables"]] == ["start"]


def test_the_lectures_name_on_something_else_is_passed_over():
    def pour(water):
        jars, state = 2, (water, 0)
        while state[0]:
            state = state[0] - jars, state[1] + jars

    assert "your state as jars" in last(watch(pour, lens=JARS))["caption"]


def test_where_nothing_fits_it_says_what_it_looked_for():
    def pour(water):
        return [0, water]

    caption = last(watch(pour, lens=JARS))["caption"]
    assert "needs jars (the water in each jar)" in caption
    assert "names={'jars': 'yours'}" in caption


def test_an_argument_that_never_changes_gives_way_to_its_working_copy():
    def pour(water, jars=(6, 0)):
        cups = list(jars)
        while cups[0]:
            cups = [cups[0] - 2, cups[1] + 2]

    assert "your cups as jars" in last(watch(pour, 6, lens=JARS))["caption"]


def test_a_recursive_helper_takes_over_and_its_callers_stale_variables_do_not_come_back():
    def pour(water):
        def go(jars):
            return go([jars[0] - 2, jars[1] + 2]) if jars[0] else jars

        jars = [water, 0]
        return go(jars)

    steps = watch(pour, 4, lens=JARS).scene.trace
    assert [step.state["now"]["jars"] for step in steps] == [[4, 0], [2, 2], [0, 4], [0, 4]]
