"""Advice must work: each refusal or caution is followed, flags as printed, to the right answer."""

import json
import re
import shlex

import pytest

from algograph_course.cli.main import main

MTX = "%%MatrixMarket matrix coordinate pattern general\n"
YED = (
    '<graphml xmlns:y="y"><key id="c" for="edge" attr.name="capacity"/><graph>'
    '<node id="n0"><data key="g"><y:N><y:NodeLabel>s<y:Model/></y:NodeLabel></y:N></data></node>'
    '<node id="n1"><data key="g"><y:N><y:NodeLabel>t</y:NodeLabel></y:N></data></node>'
    '<edge source="n0" target="n1"><data key="c">3</data></edge></graph></graphml>'
)
_FLAG = r"--[a-z-]+(?: (?:'[^']*'|\d+))*"
_ADVICE = re.compile(rf"{_FLAG}(?: and {_FLAG})*")


@pytest.fixture
def solve(tmp_path, capsys):
    def run(job, text, *flags):
        """The answer, or None for a refusal, and what was said beside it."""
        (tmp_path / "g.txt").write_text(text, encoding="utf-8")
        name, *ends = job.split()
        ends = ["--source", ends[0], "--sink", ends[1]] if ends else []
        status = main([name, str(tmp_path / "g.txt"), "--json", *ends, *flags])
        out, err = capsys.readouterr()
        if status:
            return None, err
        report = json.loads(out)
        return report.get("size", report.get("value")), " ".join(report["cautions"])

    return run


@pytest.mark.parametrize(
    ("job", "text", "before", "after"),
    [
        ("matching", "worker,job\n1,1\n2,3\n3,2\n", 1, 3),
        ("matching", "1 2\n2 1\n3 1\n3 3\n", 1, 3),
        ("matching", "1 2\n2 1\n3 1\n", 1, 2),
        ("matching", MTX + "3 3 3\n1 1\n2 3\n3 2\n", 1, 3),
        ("matching", "1,1,0\n0,1,0\n0,0,1\n", 1, 3),
        ("matching", "9 2 7 8\n6 2 3 7\n5 2 1 8\n7 2 9 4\n", 1, 4),
        ("matching", MTX + "2 1\n3 2\n4 3\n", None, 2),
        ("matching", "% no banner\n2 3 2\n1 1\n2 2\n", None, 2),
        ("matching", "# a contest\n4 2\n1 2 7\n3 4 9\n", None, 2),
        ("matching", "4 2\n1 2\n3 4\n", None, 2),
        ("matching", "1 knows 2\n3 knows 4\n5 knows 6\n", 1, 3),
        ("matching", "a binds b\nc cuts d\ne binds f\n", None, 3),
        ("matching", "a b red\nb c blue\nc d red\n", None, 2),
        ("matching", "Ada,Red,Blue\nBo,Red\nCy,Blue,Green,Red\n", None, 3),
        ("matching", "1 2 3\n2 4\n3\n4\n", None, 2),
        ("matching", "4\n2\n1 2\n3 4\n", None, 2),
        ("matching", "a/b\nc/d\n", None, 2),
        ("matching", "1,a,b\n2,c,d\n3,a,d\n", None, 2),
        ("matching", "cat,toy\nTom,Ball\nKit,Yarn\n", None, 2),
        ("matching", "Nurse,Ward\nTom,East\nKit,West\n", 3, 2),
        ("matching", 'Ada,"Red, Blue"\nBo,"Red, Blue"\n', 1, 2),
        ("matching", "# Nodes: 4 Edges: 9\n1 2\n3 4\n", None, 2),
        ("flow c a", "Source,Target,Weight\na,b,3\nb,c,2\n", 0, 2),
        ("flow s t", "a s 3\na t 2\n", 2, 0),
        ("flow s t", "s t 3\nt s 4\n", 7, 3),
        ("flow s t", "from,to\ns,a\na,t\ns,t\n", None, 2),
        ("flow s t", "from,to,year\ns,a,1999\na,t,2001\n", None, 1),
        ("flow s t", "from,to,capacity\ns,a,\na,t,4\ns,t,1\n", None, 1),
        ("flow s t", "from,to,weight,limit\ns,t,1,5\n", 1, 5),
        ("flow s t", "from,to,rating,limit\ns,t,6,5\n", None, 6),
    ],
)
def test_the_first_advice_gives_the_answer(solve, job, text, before, after):
    answer, said = solve(job, text)
    assert answer == before
    flags = shlex.split(_ADVICE.search(said)[0].replace(" and ", " "))
    assert solve(job, text, *flags)[0] == after


@pytest.mark.parametrize(
    ("job", "text", "answer", "caution"),
    [
        ("matching", "% bip unweighted\n% 3 3 3\n1 1\n2 3\n3 2\n", 3, ""),
        ("matching", ",J1,J2\nAda,1,1\nBo,0,1\n", 2, ""),
        ("matching", "1 2\n2 3\n3 4\n", 2, ""),
        ("matching", "a b 1\nc d 1\n", 2, ""),
        ("matching", MTX + "% 4 4 3\n2 1\n3 2\n4 3\n", 2, "--bipartite"),
        ("matching", "Worker,Task A,Task B\nAda,9,2\nBo,6,2\n", 2, "costs.* ignored"),
        ("matching", "worker,job,cost\nAda,cook,9\nBo,wash,6\n", 2, "'cost' were ignored"),
        ("matching", "worker,job,able\nAda,cook,no\nBo,wash,yes\n", 2, "'able' says 0 or no"),
        ("matching", "p edge 4 2\ne 1 2 5\ne 3 4 6\n", 2, "ignored"),
        ("flow s t", "from,to,capacity,cost\ns,a,3,1\na,t,2,9\n", 2, ""),
        ("flow s t", "from,to,capacity\nstring,string,int\ns,a,3\na,t,2\n", 2, ""),
        ("flow s t", "s a 3\na s 3\na t 2\nt a 2\n", 2, "both ways"),
        ("flow s t", "from,to,resistance\ns,t,3\n", 3, "'resistance' was taken"),
        ("flow 1 3", "source,target,capacity\n1,2.0,3\n2,3.0,4\n", 3, "'2.0' and '2'"),
        ("flow 1 3", "source,target,capacity\n1.0,2.0,3\n2.0,3.0,4\n", 3, ""),
        ("flow s t", YED, 3, ""),
    ],
)
def test_a_caution_stands_beside_an_answer_only_if_it_could_matter(
    solve, job, text, answer, caution
):
    found, said = solve(job, text)
    assert found == answer
    assert re.search(caution, said) if caution else not said


def test_the_text_has_the_caution_on_the_line_after_the_answer(tmp_path, capsys):
    (tmp_path / "g.csv").write_text("worker,job\n1,1\n2,3\n3,2\n")
    main(["matching", str(tmp_path / "g.csv")])
    assert re.search(r"Maximum matching: 1 .*\nCaution: .*--bipartite", capsys.readouterr().out)
    main(["matching", str(tmp_path / "g.csv"), "--bipartite"])
    assert '"worker 2" -- "job 3"' in capsys.readouterr().out
