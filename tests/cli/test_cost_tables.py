"""Which cells are costs: labels, remarks, marks, and formats that speak for themselves."""

import json
import re
import shlex

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

CELLS = "5,9,7\n8,4,6\n9,9,3\n"  # the least total is 12
MTX = "%%MatrixMarket matrix "


def labelled(header, names, ends=("", "", "")):
    rows = zip(names.split(), CELLS.split(), ends, strict=True)
    return f"{header}\n" + "".join(f"{name},{row}{end}\n" for name, row, end in rows)


@pytest.mark.parametrize("n", [3, 4, 7])
@pytest.mark.parametrize("rows", ["{}", "Équipe {}", "{}.0", "name{}x"])
@pytest.mark.parametrize("columns", ["{}", "Tâche {}", "t{}x"])
def test_a_clean_table_gets_no_caution_whatever_its_corner(cost, n, rows, columns):
    table = np.random.default_rng(n).integers(10, 99, (n, n))
    for corner, mark in zip(["", "Course", "Class", "#", "Nr.", "i"], ",;,;\t,", strict=True):
        lines = [[corner, *(columns.format(j + 1) for j in range(n))]]
        lines += [[rows.format(i + 1), *map(str, row)] for i, row in enumerate(table)]
        report = cost("\n".join(map(mark.join, lines)), "--json")
        assert report["cost"] == table[linear_sum_assignment(table)].sum(), corner
        assert (len(report["rows"]), len(report["columns"]), report["cautions"]) == (n, n, [])


@pytest.mark.parametrize(
    ("text", "total", "said"),
    [
        (CELLS, 12, ""),
        ("J1,J2,J3\n1,2,3\n2,4,6\n3,6,9\n", 10, ""),
        (labelled("W,Cook,Wash,Shop,Notes", "A B C", [",new", ",", ",on leave"]), 12, "'Notes'"),
        (labelled("W,Cook,Wash,Shop,Aktiv", "1 2 3", [",ja", ",nein", ",ja"]), 12, "'Aktiv'"),
        (labelled("W,Cook,Wash,Shop,Suma", "A B C", [",21", ",18", ",21"]), 12, "'Suma'"),
        (labelled("W,Cook,Wash,Shop", "A B C") + "Razem,22,22,16\n", 12, "'Razem'"),
        (labelled("ID,Name,Cook,Wash,Shop", "7,Ada 3,Bo 5,Cy"), 12, "'ID'"),
        (",J1,J2\nA,5,*\nB,8,9\n", 14, "'*' forbids"),
        (",J1,J2\nA,5,x\nB,8,9\n", 14, "'x' forbids"),
        (",J1,J2\nA,5,NaN\nB,8,9\n", 14, "'NaN' forbids"),
        ("3\n5 9\n7\n8 4 6 9\n9 3\n", 12, "size"),
        ("3\n5 9 7 8 4 6 9 9 3\n", 12, "size"),
        ("2 3\n5 9\n7 8\n4\n6\n", 9, "size"),
        (json.dumps([[5, 9], [8, 4]], indent=2), 9, ""),
        ('{"0": {"0": 4, "1": 1}, "1": {"0": 2, "1": 6}}', 3, ""),
        ('{"A": {"x": 5, "y": 1}, "B": {"x": null, "y": 4}}', 9, "does not list"),
        (MTX + "coordinate real general\n2 2 4\n1 1 5\n1 2 8\n2 1 9\n2 2 4\n", 9, ""),
        (MTX + "array integer symmetric\n2 2\n5\n0\n4\n", 0, ""),
        ("c tasks first\np asn 4 4\nn 3\nn 4\na 3 1 5\na 3 2 9\na 4 1 8\na 4 2 4\n", 9, ""),
        ("crew,job,hours\n1,1,9\n1,2,2\n2,1,6\n2,2,4\n", 8, "'hours'"),
        ("id,cost,who,what\n1,1,A,x\n2,5,A,y\n3,5,B,x\n4,1,B,y\n", 2, "Left out column 'id'"),
    ],
)
def test_what_has_one_reading_is_solved_and_what_was_left_out_is_named(cost, text, total, said):
    report = cost(text, "--json")
    assert (report["cost"], report["cautions"]) == (total, [])
    assert said in " ".join(report["assumed"])


@pytest.mark.parametrize(
    ("text", "taken", "other"),
    [
        ("0,1,2\n" + CELLS, 12, 7),
        ("1,5,9,7\n2,8,4,6\n3,9,9,3\n", 12, 8),
        ("1 2 3\n7 4 6\n7 6 8\n", 13, 11),
        ("Cook,Wash,Shop,Sand\n2,5,9,7\n9,8,4,6\n4,9,9,3\n1,1,9,9\n", 10, 8),
        (labelled("Crew,Paint,Weld,Sand", "10 20 30"), 12, 12),
        ("Ada,1,2,3\nBo,3,1,2\nCy,2,1,3\n", 3, 4),
        (labelled("Name,Nr,Paint,Weld,Sand", "A,1 B,2 C,3"), 8, 12),
        (",D1,D2,D3,Stock\nS1,4,6,9,1\nS2,5,3,8,1\nS3,7,5,2,1\n", 6, 9),
        ("driver,order,distance,weight\nA,x,1,20\nA,y,5,30\nB,x,5,20\nB,y,1,30\n", 2, 50),
        ("weight,distance,order,driver\n20,1,x,A\n30,5,y,A\n20,5,x,B\n30,1,y,B\n", 2, 50),
        ("wer;was;Strecke;Masse\nA;x;1;20\nA;y;5;30\nB;x;5;20\nB;y;1;30\n", 2, 50),
        ("worker,task,profit\nA,x,1\nA,y,5\nB,x,5\nB,y,1\n", 2, 10),
        ("kto,co,zysk\nA,x,1\nA,y,5\nB,x,5\nB,y,1\n", 2, 10),
        ("Profit per unit\n,x,y\nA,1,5\nB,5,1\n", 2, 10),
    ],
)
def test_a_second_reading_is_named_with_the_flag_that_gives_it(cost, text, taken, other):
    report = cost(text, "--json")
    assert report["cost"] == taken
    flag = re.search(r"--[a-z-]+( '[^']*')?", report["cautions"][0])[0]
    settled = cost(text, "--json", *shlex.split(flag))
    assert settled["cost"] == other
    assert report["cautions"][0] not in settled["cautions"]


def test_the_flag_for_capacities_still_names_the_costs_of_pairs(cost):
    text = "driver,order,distance,weight\nA,x,1,20\nA,y,5,30\nB,x,5,20\nB,y,1,30\n"
    assert cost(text, "--json", "--capacity", "weight")["cost"] == 50
    assert cost(text, "--json", "--ignore", "weight")["cautions"] == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("nan,nan\nnan,nan\n", "NaN"),
        ("who,what,cost\nA,x,NaN\nB,y,NaN\n", "line 2: the cost 'NaN' is not a number"),
        (",A,B\nAda,x,\nBo,,x\n", "no cell is a cost"),
        (",A,B\nAda,5,yes\nBo,8,9\n", "line 2: the cell 'yes'"),
        (",A,B\nAda,,\nBo,8,9\n", "the 1 row {Ada} can take no column"),
        (",A,B\nAda,1,\nBo,2,\nCy,3,\n", "the 1 column {B} can take no row"),
        (",A,B\nAda,5,-inf\nBo,8,9\n", "--maximize"),
        ("3\n5 9\n7 8\n4 6\n9 9\n", "declares 3 × 3 costs but holds 8"),
        (labelled("Crew,Paint,Weld,Sand", "1 2 3").replace("\n2", "\n"), "line 3: a row of the"),
        ("A,x,1\nA,y,2\nA,x,3\n", "'A' and 'x' have more than one cost"),
        (MTX + "coordinate pattern general\n2 2 1\n1 1\n", "has no costs"),
    ],
)
def test_what_holds_no_assignment_is_refused_with_the_cause(cost, text, message):
    assert message in cost(text)
