import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.drives import ROOT, TEXTILE

SPEC = ROOT / "examples" / "textile-drive.yaml"
CODE = "GEAREX FA 20 d1 Ø70 d2 Ø65"


def run(*arguments, **environment):
    command = [sys.executable, "-m", "configurator", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, env=os.environ | environment, check=False)


def test_the_default_text_explains_the_choice_on_one_screen(cli):
    result = cli("select", SPEC)
    lines, text = result.stdout.splitlines(), " ".join(result.stdout.split())
    assert (result.exit_code, lines[0]) == (0, CODE)
    assert "× 1.25 (S_Z 1 × S_B 1.25) = 1432.5 Nm required" in text
    assert "Size 15 is strong enough" in text
    assert "bores to 64 mm" in text
    assert "PEX B 225" in text
    assert len(lines) <= 24


def test_explain_shows_actual_limit_utilisation_and_source(cli):
    text = " ".join(cli("select", SPEC, "--explain").stdout.split())
    assert "1432.5 Nm, against at most 3500 Nm. Utilisation 41%." in text
    assert "gearex.rated-torque: KTR GEAREX catalogue, coupling selection, step 2" in text


@pytest.mark.parametrize(
    ("options", "verdict", "exit_code"),
    [
        (["--order-code", "GEAREX FA 20"], "ok", 0),
        (["--family", "GEAREX", "--design", "fa", "--size", "15"], "rejected", 1),
        (["--power-kw", "0"], "invalid", 2),
        (["--power", "30", "--power-kw", "40"], "invalid", 2),
        (["--order-code", "GEAREX FA 20", "--orientation", "vertical"], "review", 3),
        (["--atex-temperature-class", "T3"], "incomplete", 3),
    ],
)
def test_each_verdict_has_its_exit_code(cli, options, verdict, exit_code):
    result = cli("check", SPEC, *options, "--format", "json")
    assert (result.json()["verdict"], result.exit_code) == (verdict, exit_code)


@pytest.mark.parametrize(
    ("words", "reversing"),
    [
        (["--reversing"], True),
        (["--reversing", "yes"], True),
        (["--reversing=false"], False),
        (["--no-reversing"], False),
    ],
)
def test_a_flag_may_carry_its_value(cli, words, reversing):
    assert cli("select", *words, SPEC, "--format", "json").json()["spec"]["reversing"] is reversing


def test_standard_input_and_options_with_units(cli):
    result = cli("select", "-", "--power", "40 hp", "--format", "json", stdin=json.dumps(TEXTILE))
    # 9550 · 40 · 0.7457 / 250
    assert result.json()["candidates"][0]["values"]["drive_torque_nm"] == pytest.approx(
        1139.43, abs=0.01
    )


def test_when_nothing_fits_the_demand_in_the_way_is_named(cli):
    result = cli("select", SPEC, "--atex-zone", "0")
    assert result.stdout.startswith("No coupling fits.")
    assert "needs ATEX category 1" in result.stdout


@pytest.mark.parametrize(
    ("content", "parts"),
    [
        ("power_kw: 30\natex_zon: 1\n", ["line 2", "atex_zon", "'atex_zone'"]),
        ("power_kw: 30\npower_kw: 40\n", ["line 2", "power_kw", "Duplicate"]),
        ("speed_rpm: 250\npower_kw: -30\n", ["line 2", "power_kw", "-30"]),
        ("power_kw: .nan\n", ["line 1", "power_kw"]),
        ("application: genrator\n", ["line 1", "genrator", "'generator'"]),
        ("power_kw: [30\nspeed_rpm: 250\n", ["Broken YAML", "line"]),
        ("", ["empty"]),
        (None, ["drive.yaml"]),
    ],
)
def test_bad_input_names_field_value_and_line(cli, tmp_path, content, parts):
    path = tmp_path / "drive.yaml"
    if content is not None:
        path.write_text(content)
    result = cli("select", path)
    assert result.exit_code == 2
    assert [part for part in parts if part not in result.stderr] == []


def test_ascii_changes_the_codes_but_not_the_tag(cli):
    result = cli("select", SPEC, "--id", "Förderer Ø1", "--ascii", "--format", "json").json()
    assert (result["id"], result["order_code"]) == ("Förderer Ø1", "GEAREX FA 20 d1 D70 d2 D65")


def test_a_tag_cannot_steer_the_terminal(cli):
    assert "\x1b" not in cli("select", SPEC, "--id", "P\x1b]0;x\x07").stdout


@pytest.mark.parametrize("encoding", ["ascii", "cp437"])
def test_a_console_without_the_diameter_sign(encoding):
    text = run("select", SPEC, "--explain", PYTHONIOENCODING=encoding)
    as_json = run("select", SPEC, "--format", "json", PYTHONIOENCODING=encoding)
    assert text.stdout.splitlines()[0] == b"GEAREX FA 20 d1 D70 d2 D65"
    assert json.loads(as_json.stdout)["order_code"] == CODE


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_not_a_verdict():
    command = [sys.executable, "-m", "configurator", "select", SPEC]
    with Path("/dev/full").open("wb") as full:
        result = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, check=False)
    assert (result.returncode, result.stderr.count(b"\n")) == (4, 1)


def test_a_report_is_written_though_nobody_reads_the_terminal(tmp_path):
    sheet, report = ROOT / "examples" / "drive-list.csv", tmp_path / "answers.csv"
    command = [sys.executable, "-m", "configurator", "batch", sheet, "-o", report]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        process.stdout.close()
    assert "0104" in report.read_text("utf-8-sig")


def test_the_plain_matcher_gives_the_same_answer_and_is_named():
    arguments = ("select", SPEC, "--format", "json")
    assert run(*arguments, CONFIGURATOR_MATCHER="plain").stdout == run(*arguments).stdout
    assert b"plain Python" in run("--version", CONFIGURATOR_MATCHER="plain").stdout


def test_a_damaged_or_unwritable_cache_changes_nothing(tmp_path):
    first = run("select", SPEC, CONFIGURATOR_CACHE=str(tmp_path))
    (entry,) = tmp_path.iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"[15, 64,", b"[15, 99,"))
    assert b"[15, 99," in entry.read_bytes()
    assert run("select", SPEC, CONFIGURATOR_CACHE=str(tmp_path)).stdout == first.stdout
    assert (
        run("select", SPEC, CONFIGURATOR_CACHE=str(entry / "below-a-file")).stdout == first.stdout
    )


def test_catalog_lists_shows_and_searches(cli):
    assert [each["family"] for each in cli("catalog", "list", "--format", "json").json()] == [
        "GEAREX",
        "GTR",
        "PEX",
        "ZAKU-N",
    ]
    shown = " ".join(cli("catalog", "show", "GEAREX", "FAB", "35").stdout.split())
    assert "gap_fab_mm 23 mm E_FAB" in shown
    assert "printed is 21.5" in shown
    assert cli("catalog", "applications", "hubwerk", "--format", "json").json()[0]["id"] == "hoist"
    assert cli("catalog", "show", "GEAREX", "12").exit_code == 2
