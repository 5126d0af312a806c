import os
import subprocess
import sys

import pytest

import configurator

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs links and modes")


@pytest.fixture
def drives(sheet):
    return sheet("{header}", "A,{drive}", "B,{drive}")


@posix
@pytest.mark.parametrize("way", ["itself", "symlink", "hardlink", "detour", "folder"])
def test_an_input_is_never_written_over(cli, drives, tmp_path, way):
    before, target = drives.read_bytes(), tmp_path / "other.csv"
    if way == "symlink":
        target.symlink_to(drives)
    elif way == "hardlink":
        target.hardlink_to(drives)
    else:
        target = tmp_path / ".." / tmp_path.name / drives.name if way == "detour" else drives
    result = cli("batch", tmp_path if way == "folder" else drives, "-o", target)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "This is an input" in result.stderr
    assert drives.read_bytes() == before


def test_nor_is_a_file_that_could_not_be_read(drives, sheet):
    broken = sheet("no list", name="broken.csv")
    with pytest.raises(configurator.SpecError, match="This is an input"):
        configurator.batch([drives, broken]).write(broken)


def test_nor_the_mapping_file(cli, drives, sheet):
    mapping = sheet('{"id": "id"}', name="map.json")
    assert "This is an input" in cli("batch", drives, "--map-file", mapping, "-o", mapping).stderr


@posix
def test_nor_the_file_behind_standard_input(drives):
    command = [sys.executable, "-m", "configurator", "batch", "-", "-o", drives]
    with drives.open() as stdin:
        assert (
            "This is an input"
            in subprocess.run(command, stdin=stdin, capture_output=True, text=True).stderr
        )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere/out.csv"], "no folder"),
        (["out.pdf"], "format is unknown"),
        (["out.xlsx", "--format", "csv"], "says xlsx"),
        ([".", "--format", "csv"], "is a folder"),
        (["x" * 300 + ".csv"], "Cannot be written"),
    ],
)
def test_a_bad_target_is_refused_before_any_reading(cli, tmp_path, arguments, cause):
    result = cli("batch", "missing.csv", "-o", tmp_path / arguments[0], *arguments[1:])
    assert result.exit_code == 2
    assert cause in result.stderr
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".jsonl", ".json", ".html", ".txt"])
def test_a_run_that_fails_leaves_the_earlier_report(drives, tmp_path, suffix):
    report = tmp_path / f"out{suffix}"
    report.write_text("earlier")

    def interrupt(row):
        if row.id == "B":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        configurator.batch(drives).write(report, each=interrupt)
    assert report.read_text() == "earlier"
    assert set(tmp_path.iterdir()) == {drives, report}


@posix
def test_a_link_and_the_permissions_stay(cli, drives, tmp_path):
    report, link = tmp_path / "out.csv", tmp_path / "link.csv"
    report.touch(0o600)
    link.symlink_to(report)
    cli("batch", drives, "-o", link)
    assert link.is_symlink()
    assert b"GEAREX FA 20" in report.read_bytes()
    assert report.stat().st_mode & 0o777 == 0o600


@posix
def test_a_pipe_is_written_to_and_not_replaced(cli, drives, tmp_path):
    os.mkfifo(pipe := tmp_path / "out.csv")
    end = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    cli("batch", drives, "-o", pipe)
    assert b"GEAREX FA 20" in os.read(end, 1 << 16)
    assert pipe.is_fifo()
    os.close(end)


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
@pytest.mark.parametrize("output_format", ["xlsx", "csv"])
def test_a_full_disk_is_one_clear_error(drives, output_format):
    arguments = ["batch", drives, "--format", output_format, "-o", "/dev/full"]
    done = subprocess.run([sys.executable, "-m", "configurator", *arguments], capture_output=True)
    assert done.returncode == 2
    assert done.stderr == b"Error: /dev/full: Cannot be written: No space left on device.\n"
