import json
import os
import shlex
import subprocess
import sys

import pytest

CODE = "GEAREX FA 20 d1 Ø70 d2 Ø65"


def squeezed(text):
    return " ".join(text.split())


def test_a_short_list_shows_its_reading_codes_and_reasons(cli, inputs):
    shown = squeezed(cli("batch", inputs / "german-excel.csv").stdout)
    for part in (
        "B Leistung [kW] -> power_kw in kW",
        "Ignored Bemerkung",
        f"M-1 (row 5): ok {CODE}",
        "size 15 bores to 64 mm. [KTR GEAREX catalogue",
        f"Would do {CODE}",
        "9 rows: 6 ok, 1 incomplete, 2 rejected",
    ):
        assert part in shown


def test_with_a_report_only_rows_that_need_attention_are_shown(cli, inputs, tmp_path):
    shown = cli("batch", inputs / "clean.csv", "-o", tmp_path / "out.xlsx").stdout
    assert "M-2" in shown
    assert "M-1" not in shown


def test_a_long_list_is_capped_and_says_so(cli, long_sheet):
    # Of rows 2 to 141, 20 divide by seven, and 24 more by five.
    shown = cli("batch", long_sheet(140)).stdout
    assert shown.count("(row ") == 20
    assert "24 more rows" in shown
    assert "96 ok, 24 rejected, 20 invalid" in shown


def test_a_data_sheets_drive_stands_in_a_column(cli, inputs):
    assert "M-4 (column B)" in cli("batch", inputs / "datasheet.csv").stdout


@pytest.mark.parametrize("header", ["Hazard rating", "Hazard $(rating) 'x'"])
def test_the_flags_shown_for_a_suspicious_column_work(cli, lines, sheet, header):
    path = sheet(f"{{header}},{header}", "A,{drive},Zone 0")
    result = cli("batch", path)
    assert result.exit_code == 3
    mapping, dismissal = (
        shlex.split(line.partition(" it with ")[2])
        for line in result.stdout.splitlines()
        if line.strip().startswith(("Read it with", "or dismiss it with"))
    )
    assert lines(path, *mapping)[0]["verdict"] == "rejected"
    assert lines(path, *dismissal)[0]["verdict"] == "ok"
    assert '--ignore "Hazard $' not in result.stdout


def test_map_goes_before_the_map_file(lines, sheet):
    path = sheet("id,Foo,Baz,application,shaft1_mm,shaft2_mm", "A,30,250,hoist,70,65")
    mapping = sheet("Foo=power_kw [hp]", "Baz=speed_rpm", name="map.txt")
    (result,) = lines(path, "--map-file", mapping, "--map", "Foo=power_kw")
    assert (result["spec"]["power_kw"], result["spec"]["speed_rpm"]) == (30, 250)


def test_json_lines_are_alone_on_standard_output(cli, inputs):
    result = cli("batch", inputs / "clean.csv", "missing.csv", "--format", "jsonl")
    assert [json.loads(line)["row"] for line in result.stdout.splitlines()] == [*range(2, 11)]
    assert "-> power_kw" in squeezed(result.stderr)
    assert "missing.csv: No such file" in result.stderr
    assert result.exit_code == 2


def test_json_is_one_document(cli, inputs):
    document = cli("batch", inputs / "us-pump-list.csv", "missing.csv", "--format", "json").json()
    assert [each["id"] for each in document["results"]] == ["P-201", "P-202"]
    assert (document["counts"]["review"], document["exit_code"]) == (1, 2)
    assert document["unreadable"][0]["file"] == "missing.csv"
    assert document["tables"][0]["columns"][7]["status"] == "ignored"


def test_standard_input(lines, inputs):
    assert lines("-", stdin=(inputs / "spanish.tsv").read_bytes())[0]["order_code"] == CODE


def test_ascii_changes_codes_and_not_tags(cli, lines, sheet, records, tmp_path):
    path = sheet("{header}", "Ø-1,{drive}")
    (result,) = lines(path, "--ascii")
    assert (result["id"], result["order_code"]) == ("Ø-1", "GEAREX FA 20 d1 D70 d2 D65")
    cli("batch", path, "--ascii", "-o", tmp_path / "out.csv")
    (row,) = records(tmp_path / "out.csv")
    assert (row["id"], row["Result: order code"]) == ("Ø-1", "GEAREX FA 20 d1 D70 d2 D65")


@pytest.mark.parametrize("output_format", ["text", "jsonl"])
def test_a_customers_text_cannot_steer_the_terminal(cli, sheet, output_format):
    path = sheet("{header},x\x1b[2J", "a\x1b]0;b\x07\x9b\u202ec\u2028d,{drive},1")
    shown = cli("batch", path, "--format", output_format).output
    assert CODE in shown
    assert set(shown).isdisjoint("\x1b\x07\x9b\u202e\u2028")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_long_run_shows_progress_on_a_terminal_only(cli, sheet):
    path = sheet("{header}", *["A,0,250,hoist,70,65,"] * 1000)
    assert cli("batch", path).stderr == ""
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "configurator", "batch", path]
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=terminal, check=False)
    assert b"1000/1000" in os.read(screen, 1 << 16)
    os.close(screen), os.close(terminal)
