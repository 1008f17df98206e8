from tests.course.answers import Mistake, Right

BY_LAST_JUMP = """
def operate(children, above, task):
    kind, a = task[:2]
    if kind == "link":
        expose(children, above, a)
        expose(children, above, task[2])
        children[a][0] = task[2]
        above[task[2]] = a
        return None, children, above
    expose(children, above, a)
    if kind == "cut":
        left, children[a][0] = children[a][0], None
        above[left] = None
        return None, children, above
    if kind == "root":
        while children[a][0]:
            a = children[a][0]
        expose(children, above, a)
        return a, children, above
    last, b = None, task[2]
    while b is not None:
        splay(children, above, b)
        children[b][1] = last
        last, b = b, above[b]
    splay(children, above, task[2])
    return last, children, above
"""

ANSWERS = [
    Mistake(
        "preferred_after",
        "lets the exposed vertex keep its child",
        "not in path}",
        "not in path[1:]}",
        told="prefers none of its children",
    ),
    Mistake("tree_pushes", "pushes once", "    while mass", "    if mass", told="must push again"),
    Mistake(
        "operate",
        "cuts but leaves up set",
        "        up[kids[v][0]] = None\n",
        "",
        told="up['a'] is 'b'",
    ),
    Mistake(
        "operate",
        "cuts but keeps the child",
        "        kids[v][0] = None\n",
        "",
        told="Every child points back to its parent",
    ),
    Mistake(
        "operate",
        "meets without splaying the first vertex again",
        "        splay(kids, up, v)\n",
        "",
        told="first meet",
    ),
    Mistake(
        "operate",
        "has its own expose, which swaps the wrong child",
        "",
        BY_LAST_JUMP.replace("children[b][1]", "children[b][0]"),
        told="The forest itself does not change",
    ),
    Right("operate", "meets at the last jump of an expose", BY_LAST_JUMP),
]
