"""Tables whose cells are not vertices, and the edge lists that must not be taken for them."""

import re

import networkx as nx
import numpy as np
import pytest

from algograph_core import FileFormatError, maximum_flow, maximum_matching
from tests.graphs.reading.samples import arcs, assumed, read

WHO_CAN = {("Ada", "J1"), ("Ada", "J2"), ("Bo", "J2"), ("Cy", "J3")}


@pytest.mark.parametrize(
    "text",
    [
        ",J1,J2,J3\nAda,1,1,0\nBo,0,1,0\nCy,0,0,1\n",
        "Name;J1;J2;J3\nAda;x;X;\nBo;;x;\nCy;;;x\n",
        "\tJ1\tJ2\tJ3\nAda\t✓\t✓\t\nBo\t\t✓\t\nCy\t\t\t✓\n",
        ",J1,J2,J3\nAda,✓,✓,x\nBo,x,✓,x\nCy,x,x,✓\n",
        "J1 J2 J3\nAda 1 1 0\nBo 0 1 0\nCy 0 0 1\n",
        "     J1  J2  J3\nAda   x   x   -\nBo    -   x   -\nCy    -   -   x\n",
        "Who can do what,,,\n,,,\nWho,J1,J2,J3\nAda,yes,yes,no\nBo,no,Yes,no\nCy,no,no,yes\n",
        "Who can do what\nWho,J1,J2,J3\nAda,TRUE,TRUE\nBo,FALSE,TRUE\nCy,,,TRUE\n",
        "Worker,J1,J2,J3,Total\nAda,1,1,,2\nBo,,1,,1\nCy,,,1,1\nTotal,1,2,1,4\n",
        "Worker;J1;J2;J3;;\nAda;2,5;7;;;\nBo;;4;;;\nCy;0;0;1;;\n",
        "| | J1 | J2 | J3 |\n|--|---|---|---|\n| Ada | x | x | |\n| Bo | | x | |\n| Cy | | | x |\n",
        '"","J1","J2","J3"\n"Ada",1.0,1.0,NA\n"Bo",NA,1.0,NA\n"Cy",NA,NA,1.0\n',
        ",,,,\n,,J1,J2,J3\n,Ada,1,1,0\n,Bo,0,1,0\n,Cy,0,0,1\n",
        ",J1,J2,J3\nDi,,,\nAda,x,x,\nBo,,x,\nCy,,,x\nEd,,,\nFay,,,\nGus,,,\n",
        'Student,Projects\nAda,"J1, J2"\nBo,J2\nCy,J3\n',
        "Student,Project\nAda,J1;J2\nBo,J2\nCy,J3\n",
        "Student;Projects\nAda;J1, J2\nBo;J2\nCy;J3\n",
        "Student,Projects\nAda,J1 J2\nBo,J2\nCy,J3\nDi,\n",
        "Student,Projects\nAda,\"['J1', 'J2']\"\nBo,['J2']\nCy,['J3']\n",
        'Timestamp,Name,Projects\n5/1 9:00,Ada,"J1, J2"\n5/1 9:01,Bo,J2\n6/1 9:00,Cy,J3\n',
        "Student,Choice 1,Choice 2\nAda,J1,J2\nBo,J2,\nCy,J3,\n",
        "Student,First choice,Second choice\nAda,J1,J2\nBo,J2,J2\nCy,J3,J3\n",
        "Student,Project 1,Project 2\nAda,J1,J2\nBo,J2,\nCy,J3,\n",
        "Student,1st,2nd\nAda,J1,J2\nBo,J2,\nCy,J3,\n",
        "Student,Projects\nAda,J1/J2\nBo,J2\nCy,J3\n",
        "ID,Name,Dept,J1,J2,J3\n1,Ada,HR,1,1,0\n2,Bo,IT,0,1,0\n3,Cy,IT,0,0,1\n",
        ",J1,J2,J3,Notes\nAda,x,x,,new here\nBo,,x,,\nCy,,,x,away\n",
        "J3,J2,J1,\n0,1,1,Ada\n0,1,0,Bo\n1,0,0,Cy\n",
        "Who,Jobs,,\n,J1,J2,J3\n,-,-,-\nAda,1,1,0\nBo,0,1,0\nCy,0,0,1\n",
        'Projects,Student\n"J1, J2",Ada\nJ2,Bo\nJ3,Cy\n',
        "Ada: J1, J2\nBo: J2\nCy: J3\n",
        "Ada: J1 J2\nBo: J2\nCy: J3\nDi:\n",
        "Ada -> J1, J2\nBo -> J2\nCy -> J3\n",
        '{"Ada": ["J1", "J2"], "Bo": ["J2"], "Cy": ["J3"]}',
        "{'Ada': ['J1', 'J2'], 'Bo': ['J2'], 'Cy': ['J3']}",
    ],
)
def test_people_against_tasks(text):
    for data in (text, text.replace("\n", "\r\n").encode("utf-16")):
        G = read(data, capacity=False)
        assert set(map(frozenset, G.edges)) == set(map(frozenset, WHO_CAN))


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("1,1,0,0\n0,1,0,0\n0,0,1,1\n", 3),
        ("1 0\n1 0\n0 1\n", 2),
        ("1,1,0\n0,1,1\n", 2),
        ("0,1,1,\n1,0,0,\n1,0,0,\n", 1),
        ("x,x,\n,x,\n,,x\nx,,\n", 3),
        ("Ada,1,1,0\nBo,0,1,0\nCy,0,0,1\n", 3),
        ("Ada,9,2,7\nBo,6,4,3\nCy,5,2,1\n", 3),
        ("J1,J2,J3\n1,1,0\n0,1,0\n0,0,1\n", 3),
        ("Task A,Task B,Task C\n9,2,7\n6,4,3\n5,2,1\n", 3),
        (",1,2,3\n1,1,0,0\n2,0,0,1\n3,0,1,0\n4,1,0,0\n", 3),
        ("Worker,1,2,3\nAda,9,2,7\nBo,6,4,3\nCy,5,2,1\n", 3),
        ("Worker,1,2,3\n1,9,2,7\n2,6,4,3\n3,5,2,1\n", 3),
        ("ID,Task A,Task B\n101,9,2\n102,6,2\n", 2),
        (",Cook,Wash\nAda,9,2\nBo,9,4\n", 2),
        ("Swimmer,Back,Breast,Fly\nAda,37.7,43.4,33.3\nBo,32.9,33.1,28.5\n", 2),
        ("Name,Driver,Teacher,Doctor\nAda,3,4,5\nBo,3,4,5\nCy,3,1,1\n", 3),
        ("Name,Teacher,Driver,Doctor\nAda,3,4,5\nBo,3,4,5\nCy,3,1,1\n", 3),
        (",X,Y,Z\nAda,1,0,0\nBo,1,0,0\nCy,0,1,1\n", 2),
        (",A,B,C\nAda,$9,$2,$7\nBo,$9,$4,$3\nCy,$9,$2,$1\n", 3),
        ("0 3 0 2\n0 0 0 4\n1 0 5 0\n", 3),
        ("0.5 1.5 2.5\n0.5 1.5 3.5\n0.5 1.5 7.5\n", 3),
    ],
)
def test_the_size_of_an_assignment(text, size):
    assert maximum_matching(read(text, capacity=False)).size == size


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("top", [2, 9])
@pytest.mark.parametrize("n", [3, 4, 7, 210])
def test_an_adjacency_matrix_in_every_dress(n, top, directed):
    A = np.random.default_rng(n).integers(0, top, (n, n)) * (1 - np.eye(n, dtype=int))
    A[0, 1], A[1, 0] = 1, 0
    A = A if directed else np.triu(A) + np.triu(A).T
    names = [f"v{i}" for i in range(n)]

    def lines(rows, mark=","):
        return "".join(mark.join(map(str, row)) + "\n" for row in rows)

    labelled = [[name, *row] for name, row in zip(names, A, strict=True)]
    files = [lines(A), lines([["", *names], *labelled], "\t")]
    if n < 100:
        files += [lines([[n], *A], " "), lines([names, *A]), lines([range(n), *A]), lines(labelled)]
        files += [lines([["", *range(n)], *([i, *row] for i, row in enumerate(A))])]
        files += [str(A), str(A.tolist()), lines(np.char.mod("%.18e", A), " ")]
    for text in files:
        G = read(text)
        assert G.is_directed() == directed, text
        assert (nx.to_numpy_array(G, weight="capacity") == A).all(), text


def test_a_table_of_capacities_may_leave_out_the_column_of_the_source():
    assert maximum_flow(read(",a,b,t\ns,3,2,\na,,1,2\nb,,,4\n"), "s", "t").value == 5


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("worker,task,cost\nAda,1,9\nBo,2,4\n", {("Ada", "1"): None, ("Bo", "2"): None}),
        ("worker,job,hours\nAda,1,9\nBo,2,4\n", {("Ada", "1"): 9, ("Bo", "2"): 4}),
        ("worker,job,cost\n1,7,8\n2,8,7\n3,9,7\n", dict.fromkeys([(1, 7), (2, 8), (3, 9)])),
        ("name,bus0,bus1,s_nom\nL1,1,2,5\nL2,2,3,6\n", {(1, 2): 5, (2, 3): 6}),
        ("0 1 1\n1 2 1\n2 0 1\n", {(0, 1): 1, (1, 2): 1, (0, 2): 1}),
        ("1 2 3\n2 3 1\n3 1 2\n", {(1, 2): 3, (2, 3): 1, (1, 3): 2}),
        ("s 1 2\n1 2 5\n2 3 1\n", {("s", "1"): 2, ("1", "2"): 5, ("2", "3"): 1}),
        ("s 1 5\ns 2 4\ns 3 3\n", {("s", "1"): 5, ("s", "2"): 4, ("s", "3"): 3}),
        ("hq a 5\nhq b 4\nhq c 3\n", {("hq", "a"): 5, ("hq", "b"): 4, ("hq", "c"): 3}),
        ("x y\nx n\ny n\n", dict.fromkeys([("x", "y"), ("x", "n"), ("y", "n")])),
        ("0 1\n", {(0, 1): None}),
        (
            'a,"Paris, France"\nb,"Lyon, France"\n',
            {("a", "Paris, France"): None, ("b", "Lyon, France"): None},
        ),
        ("A - 1,B - 2\nB - 2,C - 3\n", {("A - 1", "B - 2"): None, ("B - 2", "C - 3"): None}),
        ("1-2 2-3\n2-3 3-4\n", {("1-2", "2-3"): None, ("2-3", "3-4"): None}),
        (
            "(0, 0)\t(0, 1)\n(0, 1)\t(1, 1)\n",
            {("(0, 0)", "(0, 1)"): None, ("(0, 1)", "(1, 1)"): None},
        ),
        ("from,to\nint,float\nfloat,str\n", {("int", "float"): None, ("float", "str"): None}),
    ],
)
def test_an_edge_list_stays_one(text, edges):
    assert arcs(read(text)) == edges


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (",J1,J2\nAda,x,\nBo,maybe,x\nCy,x,\n", "line 3: the cell 'maybe'"),
        (",J1,J2\n#1,x,\nBo,,x\nCy,x,\n", "line 2: .* a row or a comment"),
        (",J1,J2\nAda,x,\nAda,,x\n", "2 rows are called 'Ada'"),
        (",J1,J2\nAda,x,\n,,x\nBo,x,\n", "line 3: a row of the table has no name"),
    ],
)
def test_a_faulty_table_is_refused(text, message):
    with pytest.raises(FileFormatError, match=message):
        read(text)


@pytest.mark.parametrize("corner", ["", "Name", "Course", "Class", "Équipe", "ID", "#", "x"])
@pytest.mark.parametrize("names", ["Ada Bo Cy", "1 2 3", "17 4 230"])
@pytest.mark.parametrize("tasks", ["Mon Tue Wed", "1 2 3", "Tâche_1 Tâche_2 Tâche_3"])
def test_the_corner_does_not_change_a_matching(corner, names, tasks):
    rows = map(",".join, zip(names.split(), ["1,1,0", "0,1,0", "0,0,1"], strict=True))
    text = "\n".join([",".join([corner, *tasks.split()]), *rows])
    assert maximum_matching(read(text)).size == 3


@pytest.mark.parametrize(
    ("text", "left_out"),
    [
        ("Name,Age,J1,J2,J3\nAda,31,x,x,\nBo,45,,x,\nCy,28,,,x\n", "Age"),
        ("Wer;J1;Lohn;J2;J3\nAda;ja;9,5;ja;nein\nBo;nein;;ja;nein\nCy;nein;8;nein;ja\n", "Lohn"),
        ("Nom,J1,J2,J3,Âge\nAda,1,1,0,31\nBo,0,1,0,45\nCy,0,0,1,28\n", "Âge"),
        ("Job,Ada,Bo,Cy\nAge,31,45,28\nJ1,x,,\nJ2,x,x,\nJ3,,,x\n", "Age"),
        (",J1,J2,J3,Razem\nAda,1,1,,2\nBo,,1,,1\nCy,,,1,1\nRazem,1,2,1,4\n", "Razem"),
    ],
)
def test_a_line_of_another_kind_is_left_out_by_name(text, left_out):
    G = read(text)
    assert set(map(frozenset, G.edges)) == set(map(frozenset, WHO_CAN))
    assert re.search(f"Ignored the .* {left_out!r}", assumed(G))


def test_a_column_or_a_row_is_ignored_by_name_or_position():
    text = "Who,J1,J2,J3,Trained\nAda,x,x,,x\nBo,,x,,x\nCy,,,x,\nAnyone,x,x,x,x\n"
    for column in ("Trained", "trained", 4):
        G = read(text, ignore=[column, "Anyone"])
        assert set(G.edges) == WHO_CAN
    with pytest.raises(FileFormatError, match="Did you mean 'Trained'"):
        read(text, ignore=["Traind"])


@pytest.mark.parametrize("corner", ["Name", "student", "Class"])
def test_a_name_and_two_numbers_are_an_edge_with_a_caution(corner):
    text = f"{corner},Cook,Wash\nAda,9,2\nBo,9,4\n"
    result = maximum_matching(read(text))
    assert result.size == 1
    assert "format='table'" in result.cautions[0]
    assert maximum_matching(read(text, format="table")).size == 2
