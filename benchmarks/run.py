"""Measures the figures of docs/performance.md. Linux only, since it reads memory from /proc.

python benchmarks/run.py [start] [batch] [stream] [zen]
"""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from varied_drives import drives, inquiries, write_sheet

import configurator
from configurator.engine.matching import matcher_name

ROWS = 10_000
REPEATS = 3
EXAMPLE = Path(__file__).parent.parent / "examples" / "textile-drive.yaml"


def run_command(*arguments: object, **environment: str) -> tuple[float, float]:
    """Seconds for the whole command, and the peak MB of all its processes together."""
    command = [str(Path(sys.executable).with_name("configurator")), *map(str, arguments)]
    quiet = subprocess.DEVNULL
    start, peak = time.perf_counter(), 0.0
    with subprocess.Popen(
        command, stdout=quiet, stderr=quiet, env=os.environ | environment
    ) as process:
        # Waiting in a thread keeps the time exact while memory is sampled at leisure.
        waiter = threading.Thread(target=process.wait)
        waiter.start()
        while waiter.is_alive():
            peak = max(peak, resident_mb(process.pid))
            waiter.join(0.1)
    if process.returncode not in (0, 1, 3):
        raise SystemExit(f"{command} exited with {process.returncode}")
    return time.perf_counter() - start, peak


def resident_mb(pid: int) -> float:
    with suppress(OSError):
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        tasks = Path(f"/proc/{pid}/task").iterdir()
        children = [
            int(child) for task in tasks for child in (task / "children").read_text().split()
        ]
        return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(map(resident_mb, children))
    return 0.0


def median_of(repeats: int, *arguments: object) -> tuple[float, float]:
    seconds, peaks = zip(*(run_command(*arguments) for _ in range(repeats)), strict=True)
    return statistics.median(seconds), max(peaks)


def start(folder: Path) -> None:
    first = [
        run_command("select", EXAMPLE, CONFIGURATOR_CACHE=str(folder / f"c{n}"))[0]
        for n in range(5)
    ]
    print(f"one select, new process: {median_of(11, 'select', EXAMPLE)[0]:.2f} s")
    print(f"one select, first start after installing: {statistics.median(first):.2f} s")


def batch(folder: Path) -> None:
    sheets = {
        "selections": write_sheet(folder / "selections.csv", drives(ROWS)),
        "checks": write_sheet(folder / "checks.csv", inquiries(ROWS), "order_code"),
    }
    for name, sheet in sheets.items():
        for suffix in ("csv", "xlsx", "jsonl"):
            seconds, _ = median_of(REPEATS, "batch", sheet, "-o", folder / f"report.{suffix}")
            print(f"{ROWS:,} {name} to {suffix}: {seconds:.1f} s")


def stream(folder: Path) -> None:
    measured = []
    for rows, repeats in ((ROWS, REPEATS), (10 * ROWS, 1)):
        sheet = write_sheet(folder / "stream.csv", drives(rows))
        seconds, peak = median_of(repeats, "batch", sheet, "-o", folder / "report.csv")
        print(f"{rows:,} selections, CSV to CSV: {seconds:.1f} s, {peak:.0f} MB in all processes")
        measured.append(seconds)
    print(f"ten times the rows take {measured[1] / measured[0]:.1f} times as long")


def zen(_: Path) -> None:
    from zen_peer import zen_seconds

    for drive in drives(500, seed=3):
        configurator.select(drive)
    sample, ours, theirs, candidates = list(drives(5000)), 0.0, 0.0, 0
    # In turns, so that a passing load on the machine slows both alike.
    for first in range(0, len(sample), 500):
        turn, began = sample[first : first + 500], time.perf_counter()
        for drive in turn:
            configurator.select(drive).order_code  # noqa: B018
        ours += time.perf_counter() - began
        seconds, count = zen_seconds(turn)
        theirs, candidates = theirs + seconds, candidates + count
    print(f"select, one process: {len(sample) / ours:.0f} drives/s")
    print(f"zen-engine, one process: {len(sample) / theirs:.0f} drives/s")
    print(f"candidates a drive: {candidates / len(sample):.0f}")
    print(f"ratio: {theirs / ours:.1f}")


BENCHMARKS: dict[str, Callable[[Path], None]] = {
    each.__name__: each for each in (start, batch, stream, zen)
}

if __name__ == "__main__":
    python = platform.python_version()
    print(f"Python {python}, {os.cpu_count()} cores, rules matched by {matcher_name()}")
    with tempfile.TemporaryDirectory() as scratch:
        for chosen in sys.argv[1:] or BENCHMARKS:
            BENCHMARKS[chosen](Path(scratch))
