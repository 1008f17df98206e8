"""The cost command, on DIMACS files and on tables of assignment costs."""

import io
import json
import warnings

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment, linprog

from algograph_course.cli._solving.cost import solvers
from algograph_course.cli.main import main

WORKERS = "Worker,Task A,Task B,Task C\nAda,9,2,7\nBo,6,4,3\nCy,5,2,1\n"
ROADS = "c two roads\np min 3 3\nn 1 4\nn 3 -4\na 1 3 0 9 1\na 1 2 1 5 2\na 2 3 0 5 2\n"


def test_a_lower_bound_forces_flow_onto_a_dear_road(cost):
    out = cost(ROADS)
    for expected in "as dimacs", "Minimum cost: 7 (", "0 finishing paths", "1 -> 2: 1", "1 -> 3: 3":
        assert expected in out


def test_dimacs_files_agree_with_a_linear_program_and_carry_their_proof(cost):
    rng = np.random.default_rng(0)
    for _ in range(15):
        tail, head = rng.integers(0, 5, (2, 14))
        lower, some, upper = np.sort(rng.integers(-2, 9, (3, 14)), axis=0)
        price, A = rng.integers(-9, 20, 14) / 4, np.eye(5)[:, tail] - np.eye(5)[:, head]
        lines = [f"n {v} {supply:g}" for v, supply in enumerate(A @ some, 1)]
        arcs = zip(tail + 1, head + 1, lower, upper, price, strict=True)
        lines += ["a " + " ".join(map(str, arc)) for arc in arcs]
        report = cost("\n".join(["p min 5 14", *lines, ""]), "--json")
        best = linprog(price, A_eq=A, b_eq=A @ some, bounds=np.column_stack([lower, upper]))
        x, p = np.array(report["arc_flows"]), np.array(report["potentials"])[:, 1]
        assert report["cost"] == price @ x == pytest.approx(best.fun)
        assert np.array_equal(A @ x, A @ some)
        assert np.array_equal(x, np.clip(x, lower, upper))
        reduced = price + p[tail] - p[head]
        assert (reduced[x < upper] >= 0).all()
        assert (reduced[x > lower] <= 0).all()


def test_a_labelled_table_is_assigned_by_name(cost, monkeypatch, capsys):
    assert 'Ada -> "Task B": 2' in cost(WORKERS)
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(WORKERS.encode())))
    assert main(["cost", "-", "--json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert report["cost"] == 9
    assert report["assignment"] == [["Ada", "Task B", 2], ["Bo", "Task A", 6], ["Cy", "Task C", 1]]


def test_rows_of_a_person_a_task_and_a_cost_are_read_too(cost):
    rows = "1,1,9\n1,2,2\n2,1,6\n2,2,4\n"
    assert cost("person,task,cost\n" + rows, "--json")["cost"] == 8
    assert cost(rows, "--json", "--format", "edgelist")["cost"] == 8
    assert "--format 'table'" in cost(rows, "--json")["cautions"][0]
    assert cost(rows, "--json", "--format", "table")["cost"] == 4


@pytest.mark.parametrize("labelled", [False, True])
@pytest.mark.parametrize("shape", [(2, 2), (3, 3), (5, 5), (2, 6), (6, 2), (7, 3), (1, 4)])
def test_tables_of_any_shape_with_blanks_cost_what_scipy_finds(cost, shape, labelled):
    rng = np.random.default_rng(shape)
    for blanks in 0, 0.3:
        table = rng.integers(-3, 30, shape).astype(float)
        table[(rng.random(shape) < blanks) & ~np.eye(*shape, dtype=bool)] = np.inf
        rows = [["" if x == np.inf else f"{x:g}" for x in row] for row in table]
        if labelled:
            rows = [[f"p{i}", *row] for i, row in enumerate(rows)]
            rows.insert(0, ["", *(f"t{j}" for j in range(shape[1]))])
        report = cost("".join(",".join(row) + "\n" for row in rows), "--json")
        assert report["cost"] == table[linear_sum_assignment(table)].sum()
        assert len(report["assignment"]) == min(shape)
        assert sum(price for _, price in report["prices"]) == report["cost"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            ",A,B,C\nAda,1,,\nBo,2,,\nCy,1,2,3\n",
            "the 2 rows {Ada, Bo} can take only the 1 column {A}",
        ),
        (ROADS.replace("0 9 1", "0 1 1").replace("1 5 2", "1 2 2"), "on top of the lower bounds"),
        ("p min 2 2\na 1 2 0 -1 -3\na 2 1 0 inf 1\n", "unbounded: the cycle"),
        (ROADS.replace("n 3 -4", "n 3 -3"), "add up to -1"),
        (ROADS.replace("1 5 2", "6 5 2"), "line 6: the lower bound 6 is above the capacity 5"),
        (ROADS.replace("n 3", "n 1"), "line 4: vertex 1 is given a second supply"),
        (ROADS.replace("0 9 1", "0 9 x"), "line 5: 'x' is not a number"),
        (ROADS.replace("a 2 3 0 5 2\n", ""), "declares 3 arcs but holds 2"),
        (ROADS[:-4], "line 7: expected"),
        ("p max 2 1\na 1 2 3\n", "expected the problem line 'p min n m'"),
    ],
)
def test_what_cannot_be_solved_is_refused_in_one_line(cost, text, message):
    error = cost(text)
    assert message in error
    assert error.count("\n") == 1


def test_the_text_shows_what_was_taken_and_the_cautions_below_the_answer(cost):
    out = cost("worker,task,profit\nA,x,1\nA,y,5\nB,x,5\nB,y,1\n")
    assert "Rows (2): A, B\nColumns (2): x, y\nMinimum cost: 2 (by the Hungarian method)\n" in out
    assert "method)\nCaution: This is the least total of 'profit'." in out


@pytest.mark.parametrize("shape", [(3, 3), (2, 5), (5, 2)])
def test_the_greatest_total_is_scipys_and_its_prices_prove_it(cost, shape):
    table = np.random.default_rng(shape).integers(-20, 90, shape) / 4
    report = cost("".join(" ".join(map(str, row)) + "\n" for row in table), "--json", "--maximize")
    u, v = np.split(np.array([price for _, price in report["prices"]]), [shape[0]])
    assert report["cost"] == table[linear_sum_assignment(table, True)].sum() == u.sum() + v.sum()
    assert (u[:, None] + v >= table).all()


def test_costs_are_exact_and_keep_their_zeros_and_signs(cost):
    assert cost(",A,B\nAda,0,-2\nBo,inf,4.5\n", "--json")["cost"] == 4.5
    assert cost(",A,B\nAda,0.1,9\nBo,9,0.2\n", "--json")["cost"] == 0.3
    assert cost(f",A,B\nAda,{10**30},{10**30}\nBo,1,2\n", "--json")["cost"] == 10**30 + 1
    assert cost("worker,job,cost\n1,1,0\n1,2,-3\n", "--json")["cost"] == -3


def test_a_sparse_list_too_large_for_a_table_is_solved_as_a_flow_and_says_so(cost, monkeypatch):
    rng = np.random.default_rng(0)
    rows = [f"p{i},t{(i + k) % 8},{rng.integers(9)}\n" for i in range(6) for k in range(2)]
    text = "person,task,cost\n" + "".join(rows)
    dense = cost(text, "--json")
    monkeypatch.setattr(solvers, "_LARGE_TABLE", 0)
    monkeypatch.setattr(solvers, "_CELLS_PER_PAIR", 0)
    sparse = cost(text, "--json")
    assert (dense["method"], sparse["method"]) == ("hungarian", "electrical")
    assert sparse.keys() == dense.keys()
    assert sparse["cost"] == dense["cost"] == sum(price for _, price in sparse["prices"])
    assert "{A, B} can take only the 1 column {x}" in cost("A,x,1\nB,x,2\nC,y,1\nC,z,1\n")


def test_a_warning_of_the_solver_is_a_caution(cost, monkeypatch):
    solve = solvers.minimum_cost_flow

    def warn_and_solve(G):
        warnings.warn("The steps ran out.", RuntimeWarning, stacklevel=1)
        return solve(G)

    monkeypatch.setattr(solvers, "minimum_cost_flow", warn_and_solve)
    assert cost(ROADS, "--json")["cautions"] == ["The steps ran out."]
