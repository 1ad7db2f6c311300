"""Surveys: their groups, their executors, and the file from which they resume."""

import json
import os
import signal
import socket
import sys
from concurrent.futures import Executor, Future, ThreadPoolExecutor

import dask
import pytest
from distributed import Client, LocalCluster

from cayleysort import InputError, Machine, Word, all_words
from cayleysort.survey import journal, survey
from commanding import command, ended, refusal, started, wait_until

# Its first two patterns have a formula, and the third would take years.
ENDLESS = ("survey", 3, "--length", 30, "--jobs", 2)


class Immediate(Executor):
    """Does each task as it is given, and remembers for which σ."""

    def __init__(self, failing=None):
        self.asked, self.failing = [], failing

    def submit(self, function, settings, sigma):
        self.asked.append(str(sigma))
        future = Future()
        if str(sigma) == self.failing:
            future.set_exception(MemoryError())
        else:
            future.set_result(function(settings, sigma))
        return future


def saved(path):
    """The patterns on the whole lines of a survey's file."""
    lines = path.read_text().split("\n")[1:-1] if path.exists() else []
    return [json.loads(line)["sigma"] for line in lines]


@pytest.mark.parametrize(
    ("options", "machine"),
    [
        ({}, Machine.sigma),
        ({"over": "permutations"}, Machine.sigma),
        ({"machine": "stack", "passes": 2}, lambda sigma: Machine.stack(sigma, passes=2)),
        ({"machine": "pop-stack", "consecutive": True}, lambda s: Machine.pop_stack(s, True)),
    ],
)
def test_the_groups_are_those_of_running_every_word(options, machine):
    over, expected = options.get("over", "cayley"), {}
    for sigma in all_words(3, over):
        counts = tuple(sum(map(machine(sigma).sorts, all_words(n, over))) for n in range(5))
        expected[counts] = (*expected.get(counts, ()), sigma)
    groups = survey(3, 4, **options)
    assert {counts: patterns for patterns, counts in groups} == expected
    with ThreadPoolExecutor(3) as executor:
        assert survey(3, 4, executor, **options) == groups


def test_a_file_torn_at_any_byte_resumes_with_only_what_it_lacks(tmp_path):
    path = tmp_path / "survey.jsonl"
    groups, whole = survey(2, 4, file=path), path.read_bytes()
    for size in range(len(whole) + 1):
        path.write_bytes(whole[:size])
        executor = Immediate()
        assert survey(2, 4, executor, file=path) == groups
        assert executor.asked == ["11", "12", "21"][whole[:size].count(b"]}") :]
        assert path.read_bytes() == whole


def test_one_failure_costs_no_other_result(tmp_path):
    path = tmp_path / "survey.jsonl"
    with pytest.raises(MemoryError):
        survey(2, 4, Immediate(failing="11"), file=path)
    assert saved(path) == ["12", "21"]


def test_the_file_holds_counts_of_any_size(tmp_path):
    path, sigma = tmp_path / "survey.jsonl", Word("21")
    journal.resume(path, {}, [sigma], 1)
    journal.append(path, sigma, [7**6000])
    assert journal.resume(path, {}, [sigma], 1) == {sigma: [7**6000]}


@pytest.mark.parametrize(
    ("flags", "difference"),
    [
        ("3 -n 4", "sigma_length 2, not 3"),
        ("2 -n 5", "length 4, not 5"),
        ("2 -n 4 --over permutations", "over cayley, not permutations"),
        ("2 -n 4 --machine stack", "machine sigma, not stack"),
        ("2 -n 4 --consecutive", "consecutive False, not True"),
        ("2 -n 4 --passes 2", "passes 1, not 2"),
    ],
)
def test_a_file_from_other_settings_is_left_alone(tmp_path, flags, difference):
    path = tmp_path / "survey.jsonl"
    survey(2, 4, file=path)
    before = path.read_bytes()
    assert difference in refusal("survey", *flags.split(), "--output", path)
    assert path.read_bytes() == before


def test_a_damaged_or_foreign_file_is_left_alone(tmp_path):
    path = tmp_path / "survey.jsonl"
    survey(2, 4, file=path)
    whole = path.read_text()
    for text, cause in [
        (whole.replace('"12", "56"', '"12"', 1), "Line 2"),
        (whole.replace('"sigma": "12"', '"sigma": "13"'), "Line 3"),
        (whole + whole.splitlines()[3].replace("73", "74") + "\n", "Line 5"),
        ("My thesis", "not the file of a survey"),
        ("[1]\n", "not the file of a survey"),
    ]:
        path.write_text(text)
        with pytest.raises(InputError, match=cause):
            survey(2, 4, file=path)
        assert path.read_text() == text
    assert "cannot be written" in refusal("survey", 2, "--output", tmp_path / "no/survey.jsonl")
    assert "not a regular file" in refusal("survey", 2, "--output", tmp_path)


def test_a_killed_survey_resumes_with_nothing_lost(tmp_path):
    path = tmp_path / "survey.jsonl"
    arguments = ("survey", 4, "--length", 6, "--output", path, "--json")
    with started(*arguments, "--jobs", 2) as process:
        reported = [process.stderr.readline().decode() for _ in range(5)]
        process.kill()  # the parent alone: its workers must notice
        assert ended(process).status == -signal.SIGKILL
    kept = saved(path)
    assert {line.split()[1][:-1] for line in reported if line.startswith("[")} <= set(kept)
    assert 0 < len(kept) < 75
    resumed = command(*arguments)
    assert len(resumed.err.splitlines()) == 75 - len(kept)
    assert sorted(saved(path)) == [str(sigma) for sigma in all_words(4)]
    assert resumed.json == command("survey", 4, "--length", 6, "--json").json


def test_ctrl_c_stops_the_workers_too(tmp_path):
    path = tmp_path / "survey.jsonl"
    with started(*ENDLESS, "--output", path) as process:
        wait_until(lambda: len(saved(path)) == 2)
        os.killpg(process.pid, signal.SIGINT)
        status, out, err = ended(process)
    assert (status, out) == (130, "")
    assert [line for line in err.splitlines() if not line.startswith("[")] == ["Interrupted."]


def test_a_real_dask_cluster(tmp_path):
    path = tmp_path / "survey.jsonl"
    # Even with no dashboard, a scheduler opens a port for HTTP, by default a fixed one.
    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        protocol="tcp://",
        scheduler_port=0,
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        local_directory=tmp_path,
    ) as cluster:
        address = cluster.scheduler_address
        outcome = command("survey", 3, "-n", 6, "--scheduler", address, "-o", path, "--json")
        assert cluster.scheduler.n_tasks == 13
        with Client(cluster) as client:  # as if the workers lacked the package
            client.run(lambda: __import__("sys").modules.update(cayleysort=None))
        status, _, err = command("survey", 2, "--scheduler", address)
        assert status == 1 and "not installed on the worker" in err
    assert outcome.json == command("survey", 3, "-n", 6, "--json").json
    assert len(saved(path)) == 13


def test_a_missing_scheduler_or_a_missing_dask_gets_one_line(monkeypatch):
    with socket.socket() as deaf, dask.config.set({"distributed.comm.timeouts.connect": "0.2s"}):
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        assert "No Dask scheduler" in refusal("survey", 2, "--scheduler", address)
        for mistyped in ("", "127.0.0.1", "tcp://127.0.0.1:x", address.replace("tcp", "tpc")):
            assert "no address" in refusal("survey", 2, "--scheduler", mistyped)
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert "pip install" in refusal("survey", 2, "--scheduler", address)
