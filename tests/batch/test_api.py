import io
import json
import subprocess
import sys
import tempfile

import openpyxl
import pytest

import configurator
from configurator.core import operations

CODE = "GEAREX FA 20 d1 Ø70 d2 Ø65"


def test_importing_the_package_leaves_the_batch_out():
    probe = "import sys, configurator; print([m for m in sys.modules if 'batching' in m])"
    assert subprocess.check_output([sys.executable, "-c", probe], text=True) == "[]\n"


def test_a_row_is_the_result_of_check_with_its_place(sheet):
    path = sheet("{header}", "007,{drive}")
    (row,) = configurator.batch(path)
    spec = {"id": "007", "power_kw": 30, "speed_rpm": 250, "application": "textile_machine"}
    checked = configurator.check(spec | {"shaft1_mm": 70, "shaft2_mm": 65, "family": "GEAREX"})
    assert (row.id, row.row, row.verdict, row.order_code) == ("007", 2, "ok", CODE)
    assert row.to_dict() == checked.to_dict() | {"row": 2, "file": str(path), "sheet": None}


def test_rows_are_judged_only_as_they_are_asked_for(long_sheet, monkeypatch):
    judged, check = [], operations.check
    monkeypatch.setattr(operations, "check", lambda *given: judged.append(1) or check(*given))
    batch = configurator.batch(long_sheet(30))
    assert (len(batch), judged) == (30, [])
    next(iter(batch))
    assert judged == [1]


def test_counts_are_of_all_rows_even_after_a_broken_off_pass(inputs):
    batch = configurator.batch(inputs / "clean.csv")
    next(iter(batch))
    assert batch.counts == {"ok": 6, "review": 0, "incomplete": 1, "rejected": 2, "invalid": 0}
    assert batch.exit_code == 1


def test_one_pass_over_an_upload_gives_rows_and_workbook(inputs, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "no temporary file can be made"))
    batch = configurator.batch(("list.csv", (inputs / "clean.csv").read_bytes()))
    rows, stream = [], io.BytesIO()
    batch.write(stream, "xlsx", each=lambda row: rows.append(row.answer.to_dict()))
    assert openpyxl.load_workbook(stream).sheetnames == ["list", "Summary"]
    assert json.loads(json.dumps(rows)) == rows
    assert (rows[1]["id"], rows[1]["verdict"], rows[1]["alternative"]) == ("M-2", "rejected", CODE)
    assert "64 mm" in rows[1]["reasons"][0]["message"]


def test_an_unreadable_file_does_not_stop_the_others(sheet, tmp_path):
    (tmp_path / "empty").mkdir()
    good, bad = sheet("{header}", "A,{drive}"), sheet("no list", name="bad.csv")
    batch = configurator.batch([tmp_path / "empty", bad, good, tmp_path / "missing.csv"])
    assert [row.verdict for row in batch] == ["ok"]
    assert len(batch.unreadable) == 3
    assert batch.exit_code == 2


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"jobs": 0}, "jobs"),
        ({"rank": "price"}, "rank"),
        ({"mapping": {"Nowhere": "power_kw"}}, "Nowhere"),
        ({"decimal": "?"}, "decimal"),
    ],
)
def test_bad_options_are_refused_at_once(inputs, options, cause):
    with pytest.raises(configurator.SpecError, match=cause):
        configurator.batch(inputs / "clean.csv", **options)


def test_nothing_to_read_is_an_error(tmp_path):
    with pytest.raises(configurator.SpecError, match="No such file"):
        configurator.batch(tmp_path / "missing.csv")
    with pytest.raises(configurator.SpecError, match="No sheet"):
        configurator.batch([])


@pytest.mark.parametrize("suffix", [".json", ".jsonl"])
def test_results_are_not_taken_for_drives(inputs, tmp_path, suffix):
    configurator.batch(inputs / "clean.csv").write(report := tmp_path / f"out{suffix}")
    with pytest.raises(configurator.SpecError, match=report.name):
        configurator.batch(report)


def test_a_file_that_loses_rows_meanwhile_is_an_error(sheet):
    batch = configurator.batch(sheet("{header}", "A,{drive}", "B,{drive}"))
    sheet("{header}", "A,{drive}")
    with pytest.raises(configurator.SpecError, match="changed while it was read"):
        list(batch)


def test_a_fault_of_ours_names_the_row_and_is_no_verdict(cli, sheet, monkeypatch):
    monkeypatch.setattr(operations, "check", lambda *_: 1 / 0)
    result = cli("batch", sheet("{header}", "A,{drive}"))
    assert result.exit_code == 4
    assert "row 2" in result.stderr


def test_an_incomplete_selection_shows_no_figures_of_a_size_never_chosen(sheet):
    (row,) = configurator.batch(sheet("{header}", "A,30,250,textile_machine,,,GEAREX"))
    assert (row.verdict, row.answer.drive_torque_nm) == ("incomplete", 1146)
    assert row.answer.rated_torque_nm is None


def test_an_alternative_that_needs_the_makers_word_says_so(sheet):
    """Only PEX is flexible, and its catalogue has no inch bores."""
    header = "{header},order_code,inch_bores,torsion"
    path = sheet(header, "A,15,1800,generator,41.275,44.45,,PEX B 80,yes,flexible")
    (row,) = configurator.batch(path)
    assert (row.verdict, row.answer.alternative) == ("rejected", "PEX B 110 d1 Ø41.275 d2 Ø44.45")
    assert "Tecnamic must confirm" in row.answer.alternative_notes[0]
