from types import SimpleNamespace

import numpy as np
import pytest

from algograph_core import run as run_module
from algograph_core._arguments import check_options, choose
from algograph_core.errors import InputError
from algograph_core.run import Run
from algograph_core.trace import Invariant, Step


def test_nothing_is_described_when_tracing_is_off():
    run = Run()
    run.record("step", pytest.fail)
    assert run.trace() is None


def test_a_step_keeps_the_state_as_it_was():
    run, height = Run(trace=True), np.zeros(3)
    run.record("relabel", Step, "Up.", (), {"height": height})
    height += 1
    assert run.trace()[0].state["height"].sum() == 0


def test_a_long_trace_is_thinned_evenly_keeps_rare_steps_and_says_so():
    run = Run(trace=True)
    for i in range(20_000):
        run.record("rare" if i % 1001 == 1000 else "common", Step, str(i))
    trace = run.trace()
    assert len(trace) <= 2000
    assert len(trace.of_kind("rare")) == 19
    assert all(step.caption == str(step.number) for step in trace)
    assert np.diff([step.number for step in trace]).max() <= 17
    assert trace.thinned
    assert "thinned from 20000" in repr(trace)


def test_a_heavy_trace_is_thinned(monkeypatch):
    monkeypatch.setattr(run_module, "_MOST_BYTES", 8000)
    run = Run(trace=True)
    for _ in range(100):
        run.record("step", Step, "Heavy.", (), {"matrix": np.zeros(100)})
    assert 5 <= len(run.trace()) <= 10


def test_an_invariant_can_fail():
    assert not Invariant("height", 3, "<=", 2).holds
    assert not Invariant("norm", float("nan"), "<=", 2).holds


def test_progress_shows_on_a_long_run_only(monkeypatch, capsys):
    monkeypatch.delenv("ALGOGRAPH_PROGRESS", raising=False)
    with Run().progress("brief", 1) as bar:
        bar.update()
    monkeypatch.setattr(run_module, "_QUIET_SECONDS", 0)
    with Run().progress("lengthy", 1) as bar:
        bar.update()
    shown = capsys.readouterr().err
    assert "lengthy" in shown
    assert "brief" not in shown


@pytest.mark.parametrize("seed", [-1, 1.5, "7", None])
def test_a_bad_seed_is_refused(seed):
    with pytest.raises(InputError, match="seed must be a whole number"):
        Run(seed=seed)


def test_a_misspelt_name_gets_its_near_miss():
    with pytest.raises(InputError, match="Did you mean 'harvey'"):
        choose("method", "Harvy", {"harvey": 1, "blossom": 2})
    with pytest.raises(InputError, match="Did you mean 'base_size'"):
        check_options("harvey", lambda graph, *, base_size: None, ["basesize"])


def test_a_notebook_gets_no_text_bar(monkeypatch, capsys):
    monkeypatch.delenv("ALGOGRAPH_PROGRESS", raising=False)
    monkeypatch.setattr(run_module, "_QUIET_SECONDS", 0)
    monkeypatch.setattr("IPython.get_ipython", lambda: SimpleNamespace(kernel=object()))
    with Run().progress("lengthy", 1) as bar:
        bar.update()
    assert capsys.readouterr() == ("", "")
