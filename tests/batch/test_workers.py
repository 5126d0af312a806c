import multiprocessing
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

import configurator
from configurator.batching import workers

linux = pytest.mark.skipif(sys.platform != "linux", reason="looks at processes through /proc")
RULE = """
    rules:
      - id: own.slow-drives-only
        title: Speed on our site
        require: speed_rpm <= {}
        otherwise: fail
        message: Too fast for our site.
        source: Site standard
"""


def test_workers_give_every_row_in_order(long_sheet, inputs):
    sources = [long_sheet(430), inputs]
    rows = list(configurator.batch(sources, jobs=3))
    assert [(row.id, row.row, row.verdict) for row in rows[:430]] == [
        (f"T-{n}", n, "invalid" if n % 7 == 0 else "rejected" if n % 5 == 0 else "ok")
        for n in range(2, 432)
    ]
    assert [row.to_dict() for row in rows] == [row.to_dict() for row in configurator.batch(sources)]
    assert multiprocessing.active_children() == []


@pytest.mark.parametrize("output_format", ["jsonl", "csv", "text"])
def test_output_is_the_same_with_workers(cli, inputs, output_format):
    alone, shared = (cli("batch", inputs, "--format", output_format, "-j", n) for n in (1, 2))
    assert "M-9" in shared.stdout
    assert shared.stdout_bytes == alone.stdout_bytes


def test_a_short_list_starts_no_worker(cli, inputs, monkeypatch):
    monkeypatch.delattr(workers, "_Worker")
    assert cli("batch", inputs / "clean.csv").exit_code == 1


def test_workers_use_the_users_data(long_sheet, own_data):
    batch = configurator.batch(long_sheet(2), data=own_data(rules=RULE.format(100)), jobs=2)
    assert [row.verdict for row in batch] == ["rejected", "rejected"]


def test_data_that_changed_meanwhile_is_an_error(long_sheet, own_data):
    batch = configurator.batch(long_sheet(2), data=own_data(rules=RULE.format(100)), jobs=2)
    own_data(rules=RULE.format(1000))
    with pytest.raises(configurator.EngineError, match="have changed"):
        list(batch)


def test_workers_run_only_so_far_ahead_and_end_with_the_loop(long_sheet, monkeypatch):
    given, give = [], workers._Worker.give
    monkeypatch.setattr(workers._Worker, "give", lambda *both: given.append(1) or give(*both))
    for _ in configurator.batch(long_sheet(3000), jobs=2):
        assert len(multiprocessing.active_children()) == 2
        break
    assert len(given) <= 8
    assert multiprocessing.active_children() == []


def processes_in(group):
    found = {}
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            state, _, own_group = (folder / "stat").read_text().rpartition(")")[2].split()[:3]
            if int(own_group) == group and state != "Z":
                found[int(folder.name)] = (folder / "cmdline").read_bytes()
    return found


def workers_of(command):
    return [pid for pid, line in processes_in(command.pid).items() if b"spawn_main" in line]


def has_written(folder):
    return any(path.stat().st_size for path in folder.glob(".*.tmp"))


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.fixture(params=["starting", "working"])
def running(request, long_sheet, tmp_path):
    """A long batch with two workers, in a process group of its own."""
    arguments = ["batch", long_sheet(20_000), "-j", "2", "-o", tmp_path / "out.jsonl"]
    with subprocess.Popen(
        [sys.executable, "-m", "configurator", *arguments],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # A test run in the background inherits an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as command:
        try:
            wait_until(lambda: command.poll() is not None or len(workers_of(command)) == 2)
            if request.param == "working":
                wait_until(lambda: command.poll() is not None or has_written(tmp_path))
            assert command.poll() is None, command.stderr.read()
            yield command
        finally:
            with suppress(ProcessLookupError):
                os.killpg(command.pid, signal.SIGKILL)


def ending(command):
    errors = command.communicate(timeout=60)[1]
    wait_until(lambda: not processes_in(command.pid))
    return command.returncode, errors


@linux
def test_ctrl_c_stops_everything_quietly(running, tmp_path):
    os.killpg(running.pid, signal.SIGINT)
    assert ending(running) == (130, "Interrupted.\n")
    assert [path.name for path in tmp_path.iterdir()] == ["drives.csv"]


@linux
def test_termination_leaves_nothing(running, tmp_path):
    running.terminate()
    assert ending(running) == (143, "")
    assert [path.name for path in tmp_path.iterdir()] == ["drives.csv"]


@linux
def test_a_dead_worker_is_an_error(running, tmp_path):
    os.kill(workers_of(running)[0], signal.SIGKILL)
    code, errors = ending(running)
    assert code == 4
    assert errors.startswith("Error: A worker process was ended by signal 9")
    assert [path.name for path in tmp_path.iterdir()] == ["drives.csv"]


@linux
def test_workers_do_not_outlive_a_killed_command(running, tmp_path):
    running.kill()
    assert ending(running)[0] == -signal.SIGKILL
    assert not (tmp_path / "out.jsonl").exists()
