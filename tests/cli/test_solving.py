"""The matching and flow commands: their answers, their refusals and their output."""

import io
import json
import os
import subprocess
import sys

import networkx as nx
import pytest

from algograph_course.cli.main import main


@pytest.fixture
def command(tmp_path, capsys):
    def run(name, text, *flags):
        path = tmp_path / "graph.txt"
        path.write_text(text, encoding="utf-8")
        status = main([name, str(path), *flags])
        return status, *capsys.readouterr()

    return run


def test_flow_prints_assumptions_value_and_cut(command):
    text = "from,to,capacity\ns,a,2\ns,a,5\na,t,9\n"
    status, out, err = command("flow", text, "--source", "s", "--sink", "t")
    assert (status, err) == (0, "")
    for expected in [
        "Maximum flow: 7 ",
        "Source side: {s}",
        "s -> a: 7",
        "--no-directed",
        "Merged",
    ]:
        assert expected in out


def test_flow_as_json_uses_the_files_terminals_unless_told_otherwise(command):
    text = "p max 3 2\nn 1 s\nn 3 t\na 1 2 5000000000\na 2 3 3000000000\n"
    report = json.loads(command("flow", text, "--json")[1])
    assert (report["value"], report["source_side"]) == (3000000000, [1, 2])
    assert report["cut"] == [[2, 3, 3000000000]]
    assert report["flow"] == [[1, 2, 3000000000], [2, 3, 3000000000]]
    assert json.loads(command("flow", text, "--json", "--sink", "2")[1])["value"] == 5000000000


def test_the_json_of_a_matching_is_enough_to_check_it(command):
    G = nx.Graph(["ab", "ac", "ad", "de", "df", "ef"])
    text = "\n".join(nx.generate_edgelist(G, data=False))
    report = json.loads(command("matching", text, "--json", "--method", "gaussian")[1])
    assert nx.is_matching(G, set(map(tuple, report["edges"])))
    parts = nx.connected_components(G.subgraph(set(G) - set(report["barrier"])))
    odd = sum(len(part) % 2 for part in parts)
    assert 2 * len(report["edges"]) == len(G) + len(report["barrier"]) - odd == 2 * report["size"]


def test_the_advice_in_a_refusal_works_as_flags(command):
    text, ends = "1;7;8;1.500\n2;8;9;2.000\n", ["--source", "7", "--sink", "9"]
    assert "--endpoints 1 2" in command("flow", text, *ends)[2]
    ends += ["--endpoints", "1", "2"]
    assert "--decimal ','" in command("flow", text, *ends)[2]
    assert "Maximum flow: 1500 " in command("flow", text, *ends, "--decimal", ",")[1]


@pytest.mark.parametrize(
    ("text", "flags", "message"),
    [
        ("a b 1\n", [], "names no source. Pass --source"),
        ("alpha b 1\n", ["--source", "alpah", "--sink", "b"], "Did you mean 'alpha'"),
        ("a b 1\n", ["--method", "push-relable"], "Did you mean 'push-relabel'"),
        ("a b\n", ["--source", "a", "--sink", "b"], "unbounded"),
        ("a,b,1\nb,c,header=True\n", [], "line 2: the capacity 'header=True'"),
        ("a b 1\n", ["--colour\n"], "unrecognized"),
    ],
)
def test_an_error_is_one_line_and_a_failing_status(command, text, flags, message):
    status, out, err = command("flow", text, *flags)
    assert (status != 0, out, err.count("\n")) == (True, "", 1)
    assert message in err


def test_labels_are_shown_as_typed_but_cannot_steer_the_terminal(command):
    out = command("matching", "from,to\n<b>x</b>,50%\nNew York,a\x1b[2Jb\n")[1]
    assert "<b>x</b> -- 50%" in out
    assert '"New York" -- a\\x1b[2Jb' in out


def test_standard_input_and_a_console_that_is_not_utf8(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp1252")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("é 東\n".encode())))
    monkeypatch.setattr(sys, "stdout", console)
    assert main(["matching", "-"]) == 0
    assert b"\xe9 -- \\u6771" in console.buffer.getvalue()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows reports a closed pipe differently")
def test_a_closed_pipe_ends_the_command_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    words = [sys.executable, "-m", "algograph_core", "matching", "-"]
    done = subprocess.run(words, input=b"a b\n", stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")
