"""Whatever a student's function does, `check` comes back with the case and what it printed."""

import itertools
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from algograph_course.classroom import Exercise, check, expect

DOUBLE = Exercise(lambda: [(1,), (2,)], expect(lambda n: [n, n]))


def spins(n):
    while n == 2:
        print("again")
    return [n, n]


def swallows(n):
    print("again")
    while n == 2:
        try:
            while True:
                pass
        except:  # noqa: E722
            pass
    return [n, n]


def sleeps(n):
    while n == 2:
        print("again")
        time.sleep(0.01)
    return [n, n]


def yields(n):
    print("again")
    return itertools.repeat(n, 2) if n == 1 else itertools.repeat(n)


@pytest.mark.parametrize("function", [spins, swallows, sleeps, yields])
def test_an_endless_answer_is_stopped(function):
    before = sys.stdout, sys.gettrace()
    verdict = check(function, DOUBLE, seconds=0.2)
    assert verdict.case == (2,)
    assert "ran for too long" in verdict.message
    assert "It printed:\nagain" in verdict.message
    assert len(verdict.message) < 1000
    assert (sys.stdout, sys.gettrace()) == before


def test_it_is_stopped_off_the_main_thread_too():
    with ThreadPoolExecutor() as pool:
        assert pool.submit(check, spins, DOUBLE, seconds=0.2).result().status == "failed"


def test_an_interrupt_names_the_case():
    def interrupted(n):
        raise KeyboardInterrupt

    assert "interrupted" in (message := check(interrupted, DOUBLE).message)
    assert "n = 1" in message


def test_a_generator_is_read_once_for_a_judge_that_looks_twice():
    twice = Exercise(
        DOUBLE.cases, lambda answer, n: None if set(answer) == set(answer) == {n} else "No"
    )
    assert check(lambda n: (n for _ in "ab"), twice).status == "passed"


def test_what_a_right_answer_prints_is_shown_once():
    verdict = check(lambda n: print("at", n) or [n, n], DOUBLE)
    assert verdict.status == "passed"
    assert verdict.message.endswith("n = 1.\nIt printed:\nat 1\n")


def test_a_wrong_matrix_is_told_by_one_entry_and_a_picture():
    same = Exercise(lambda: [(np.arange(9).reshape(3, 3) + 3396260,)], expect(lambda M: M))
    verdict = check(lambda M: M.T, same)
    assert "in row 0, column 1" in verdict.message
    assert "M = a 3 × 3 matrix" in verdict.message
    assert verdict.picture


SCRIPT = """
import debugpy._vendored.force_pydevd, pydevd_tracing
from algograph_course.classroom import Exercise, check, expect, watch

def spins(n):
    while True:
        pass

pydevd_tracing.replace_sys_set_trace_func()  # as attaching a kernel's debugger does
verdict = check(spins, Exercise(lambda: [(1,)], expect(abs)), seconds=0.2)
kept = watch(spins)
print(verdict.status, kept.verdict.status)
"""


def test_neither_a_debugger_nor_the_end_of_a_script_brings_a_warning(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)
    command = [sys.executable, "-X", "frozen_modules=off", tmp_path / "script.py"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert (done.stdout, done.stderr) == ("failed failed\n", "")


def test_an_error_with_no_message_gets_a_sentence():
    message = check(lambda n: next(x for x in ()), DOUBLE).message
    assert message.startswith("Your function raised StopIteration. `next` found nothing")


@pytest.mark.filterwarnings("error")
def test_an_endless_loop_of_finalisers_and_overflows_is_stopped_without_noise():
    class Slow:
        def __del__(self):
            sum(i for i in range(10_000))

    def diverges(n):
        while True:
            Slow(), np.array([1e308]) * 10

    assert "ran for too long" in check(diverges, DOUBLE, seconds=0.2).message
