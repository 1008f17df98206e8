"""Supplies and demands: in the margins of a table, or given by flags to a list of arcs."""

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

PLANTS = ",D1,D2,D3,Supply\nS1,4,6,9,30\nS2,5,3,8,40\nS3,7,5,2,30\nDemand,20,50,30,\n"
ARCS = "s,a,4,1\ns,b,2,5\na,b,2,1\na,t,2,6\nb,t,4,1\n"
SEND = "--supply", "s", "4", "--demand", "t", "4"


def best_shipment(table, supply, demand, sign):
    n, m = table.shape
    totals = np.vstack([np.kron(np.eye(n), np.ones(m)), np.kron(np.ones(n), np.eye(m))])
    shipped = {"A_eq": [np.ones(n * m)], "b_eq": [min(sum(supply), sum(demand))]}
    return sign * linprog(sign * table.ravel(), totals, [*supply, *demand], **shipped).fun


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("excess", [0, 15, -15])
@pytest.mark.parametrize(
    ("rows", "columns"),
    [
        ("S1 S2 S3 Demand", "D1 D2 D3 D4 Supply"),
        ("1 2 3 Popyt", "1 2 3 4 Podaż"),
        ("Ulm Kiel Bonn Bedarf", "Metz Lyon Nice Pau Angebot"),
        ("Ulm Kiel Bonn Total", "Metz Lyon Nice Pau Total"),
    ],
)
def test_a_transportation_table_costs_what_a_linear_program_finds(
    cost, rows, columns, excess, sign
):
    table = np.random.default_rng(len(rows)).integers(1, 10, (3, 4))
    supply, demand = [30, 40, 30 + excess], [20, 35, 30, 15]
    cells = [[*row, x] for row, x in zip(table, supply, strict=True)] + [[*demand, ""]]
    lines = [["Werk", *columns.split()]]
    lines += [[name, *row] for name, row in zip(rows.split(), cells, strict=True)]
    margins_first = [[row[0], row[-1], *row[1:-1]] for row in (lines[0], lines[-1], *lines[1:-1])]
    for layout in (lines, zip(*lines, strict=True), margins_first):
        text = "".join(";".join(map(str, row)) + "\n" for row in layout)
        report = cost(text, "--json", "--maximize" if sign < 0 else "--minimize")
        assert report["cost"] == pytest.approx(best_shipment(table, supply, demand, sign))
        assert (report["problem"], report["cautions"]) == ("transportation", [])
        assert sum(x for _, x in report["left_over"]) == abs(excess)
        first, second = (supply, demand) if len(report["rows"]) == 3 else (demand, supply)
        assert np.dot([x for _, x in report["prices"]], first + second) == report["cost"]


def test_margins_that_may_be_costs_get_a_caution_and_a_flag_settles_them(cost):
    text = ",Metz,Lyon,Pau\nUlm,4,6,3\nKiel,5,3,4\nBonn,2,4,\n"
    report = cost(text, "--json")
    assert (report["cost"], report["problem"]) == (8, "assignment")
    assert "--transport" in report["cautions"][0]
    for flag, total in (("--transport", 20), ("--no-transport", 8)):
        report = cost(text, "--json", flag)
        assert (report["cost"], report["cautions"]) == (total, [])


@pytest.mark.parametrize(
    "text",
    [
        ",J1,J2,J3\nAda,1,2,30\nBo,2,1,40\nCy,40,30,\n",
        ",Ulm,Kiel,Bonn\nUlm,,5,70\nKiel,5,,30\nBonn,70,30,\n",
        ",J1,J2,Dummy\nW1,1,2,0\nW2,2,1,0\nDummy,0,0,0\n",
    ],
)
def test_a_series_a_blank_diagonal_or_a_dummy_is_not_taken_for_margins(cost, text):
    report = cost(text, "--json")
    assert (report["problem"], report["cautions"]) == ("assignment", [])


@pytest.mark.parametrize("header", ["from,to,capacity,cost\n", "od,do,limit,cena\n", ""])
@pytest.mark.parametrize("names", ["sabt", "1234"])
def test_arcs_with_capacities_are_never_assigned(cost, header, names):
    text = header + ARCS.translate(str.maketrans("sabt", names))
    assert "--supply VERTEX AMOUNT and --demand VERTEX AMOUNT" in cost(text)
    report = cost(text, "--json", "--supply", names[0], "4", "--demand", names[-1], "4")
    assert (report["cost"], report["arc_flows"]) == (18, [2, 2, 2, 0, 4])
    assert bool(report["cautions"]) != header.startswith("from")


@pytest.mark.parametrize("directed", [True, False])
def test_a_graph_with_attributes_costs_what_networkx_finds(cost, directed):
    G = nx.gnm_random_graph(7, 20, seed=2, directed=directed)
    for i, (u, v) in enumerate(G.edges):
        G[u][v].update(capacity=2 + i % 3, weight=1 + i * i % 7)
    text = "\n".join(nx.generate_graphml(G))
    assert "--supply" in cost(text)
    nx.set_node_attributes(G, {0: -2, 6: 2}, "demand")
    report = cost(text, "--json", "--supply", "0", "2", "--demand", "6", "2")
    assert report["cost"] == nx.min_cost_flow_cost(G.to_directed())


def test_a_list_from_plants_to_shops_need_not_balance(cost):
    text = "plant,shop,cost\nA,x,1\nA,y,5\nB,x,5\nB,y,1\n"
    flags = "--supply A 3 --supply B 9 --demand x 4 --demand y 5.5"
    report = cost(text, "--json", *flags.split())
    assert (report["cost"], report["left_over"]) == (13.5, [["B", 2.5]])


@pytest.mark.parametrize(
    ("text", "flags", "message"),
    [
        (PLANTS.replace(",40", ","), (), "must hold an amount"),
        (PLANTS.replace("4,6,9", "4,,"), (), "{S1} (30 in all) can take only"),
        (ARCS, ("--supply", "z", "4"), "no vertex is called 'z'"),
        (ARCS, ("--supply", "s", "inf"), "the amount 'inf' is not a number"),
        (ARCS, (*SEND, "--demand", "s", "1"), "'s' is given a second supply"),
        (ARCS, SEND[:3], "add up to -4"),
        (ARCS, (*SEND, "--transport"), "--transport is for tables"),
    ],
)
def test_supplies_that_cannot_be_used_are_refused(cost, text, flags, message):
    assert message in cost(text, *flags)
