from algograph_core.classroom import check
from algograph_core.classroom.lessons import dynamic_trees as lesson


def test_an_expose_that_keeps_the_old_preferences_fails():
    def expose(parent, preferred, v):
        while v in parent:
            preferred, v = preferred | {v}, parent[v]
        return preferred

    assert check(expose, lesson.EXPOSE).status == "failed"


def test_a_single_tree_push_is_not_enough():
    def tree_pushes(rooms, excess):
        amount = min(excess, *rooms)
        return [excess - amount, *[0] * (len(rooms) - 1), amount]

    verdict = check(tree_pushes, lesson.TREE_PUSH)
    assert verdict.status == "failed"
    assert len(verdict.case[0]) == 2
