"""The compiled path for long, clean edge lists prints just what the careful reader prints."""

import io
import random

import pytest

from algograph_core.graphs.reading._compiled import clean
from algograph_core.graphs.reading._options import Options
from algograph_core.graphs.reading._text import load
from algograph_course.cli._solving import input as reading
from algograph_course.cli.main import main

LABELS = {"integer": str, "short": "v{}".format, "long": "Zürich Hbf {}".format}
CAPACITIES = {
    "whole": lambda rng: rng.randrange(100),
    "huge": lambda rng: 10**15 + rng.randrange(9),
    "cents": lambda rng: f"{rng.randrange(900) / 100:.{rng.randrange(4)}f}",
    "whole floats": lambda rng: float(rng.randrange(9)),
    "floats": lambda rng: rng.choice([rng.random(), rng.random() / 1e7, 3]),
}


@pytest.fixture(autouse=True)
def every_file_is_long(monkeypatch):
    monkeypatch.setattr(clean, "WORTHWHILE", 0)
    monkeypatch.setattr(clean, "TOP", 40)


@pytest.fixture
def compare(tmp_path, capsys, monkeypatch):
    def run(text, label=str, *flags):
        """Check that the two paths print the same. Return whether the compiled one ran."""
        (tmp_path / "g.csv").write_bytes(text.encode())
        ends = ["--source", label(0), "--sink", label(1)]
        printed, taken = [], []
        for path in (lambda s: taken.append(clean.clean_edges(s)) or taken[0], lambda s: None):
            monkeypatch.setattr(reading, "clean_edges", path)
            status = main(["flow", str(tmp_path / "g.csv"), "--json", *ends, *flags])
            printed.append((status, *capsys.readouterr()))
        assert printed[0] == printed[1]
        return bool(taken) and taken[0] is not None

    return run


def rows(label=str, capacity=CAPACITIES["whole"], form="{},{},{}\n", seed=0):
    rng = random.Random(seed)
    edges = [(rng.randrange(25), rng.randrange(25), capacity(rng)) for _ in range(150)]
    return "".join(form.format(label(u), label(v), c) for u, v, c in edges)


@pytest.mark.parametrize("header", ["from,to,capacity\n", "u,v,weight\n", ""])
@pytest.mark.parametrize("capacity", CAPACITIES)
@pytest.mark.parametrize("label", LABELS)
def test_the_paths_agree_on_loops_parallel_rows_and_every_kind_of_cell(
    compare, label, capacity, header
):
    assert compare(header + rows(LABELS[label], CAPACITIES[capacity]), LABELS[label])


@pytest.mark.parametrize(
    ("header", "form", "flags"),
    [
        ("\ufefffrom;to;capacity\r\n", "{};{};{}\r\n", []),
        ("", "{} {} {}\n", ["--directed"]),
        ("capacity\ttarget\tnote\tsource\n", "{2}\t{1}\ta b\t{0}\n", ["--no-directed"]),
        ("from,to,a,b\n", "{0},{1},7,{2}\n", ["--capacity", "b"]),
        ("from,to\n", "{},{}\n", ["--default-capacity", "1"]),
        ("u,v,capacity\n", "{0},{1},{2}\n{1},{0},{2}\n", []),
    ],
)
def test_the_paths_agree_on_other_layouts(compare, header, form, flags):
    assert compare(header + rows(form=form), str, *flags)


@pytest.mark.parametrize("last", [False, True])
@pytest.mark.parametrize(
    "row",
    [
        *("1,2,-3", "1,2,", "1,2,x", "1,2,nan", "1,2,inf", "1,2,1e999", "1,2,1e-999", "1,2,1_0"),
        *("1,2,1.2.3", "1,2,3 ", "1,2,2,5", "1,2", ",2,3", "1,,3", " 1,2,3", "1 ,2,3", '"1",2,3'),
        *("#1,2,3", "from,to,capacity", "1,-,3", "1,2;3,4", "1,2.0,3", "1,e\u0301,3", "1,\xa02,3"),
        *("Total,,9", ",,", "1,2,99999999999999999999", "1,2,1.00000000000000000001"),
    ],
)
def test_one_unclean_row_hands_the_file_to_the_careful_reader(compare, row, last):
    assert not compare(f"from,to,capacity\n{rows()}{row}\n{'' if last else rows(seed=1)}")


def test_a_total_and_a_column_of_types_are_left_to_the_careful_reader(compare):
    assert not compare(f"from,to,capacity\n{rows()}Total,all,9\n")
    assert not compare("from,to,capacity,type\n" + rows(form="{},{},{},Directed\n"))


def test_names_that_differ_in_one_letter_stay_apart():
    names = [f"{'x' * length}{i}" for length in (1, 5, 6, 7, 8, 20) for i in range(300)]
    text = "from,to,capacity\n" + "".join(
        f"{u},{v},1\n" for u, v in zip(names, names[::-1], strict=True)
    )
    assert sorted(clean.clean_edges(load(io.StringIO(text), Options())).labels) == sorted(names)
