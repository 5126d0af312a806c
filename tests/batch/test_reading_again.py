"""A report of ours, corrected by the customer, comes back as input."""

import json

import openpyxl
import pytest
from openpyxl.comments import Comment

pytestmark = pytest.mark.parametrize("suffix", [".xlsx", ".csv"])


@pytest.fixture
def report(cli, tmp_path, suffix):
    def write(source, *options):
        target = tmp_path / f"{source.stem}-report{suffix}"
        cli("batch", source, "-o", target, *options)
        return target

    return write


def test_a_selection_stays_a_selection_and_our_columns_are_replaced(report, records, sheet):
    first = report(sheet("{header}", "A,{drive}"))
    if first.suffix == ".csv":
        first.write_bytes(first.read_bytes().replace(b"A,30,", b"A,100,"))
    else:
        book = openpyxl.load_workbook(first)
        book.active["B2"] = 100
        book.save(first)
    # 9550 × 100 / 250 × 1.25 = 4775 Nm, above size 20's 3500 Nm.
    (row,) = records(report(first))
    assert row["Result: order code"] == "GEAREX FA 25 d1 Ø70 d2 Ø65"
    assert list(row) == list(records(first)[0])


def test_the_terminal_says_that_it_is_a_report(cli, report, inputs):
    shown = " ".join(cli("batch", report(inputs / "clean.csv")).stdout.split())
    assert "This is a report of ours" in shown
    assert "Result:" not in shown


def test_the_customers_own_verdict_and_order_code_are_kept(report, lines, sheet):
    second = report(report(sheet("{header},Order code,Verdict", "A,{drive},GEAREX FA 15,theirs")))
    assert lines(second)[0]["verdict"] == "rejected"
    if second.suffix == ".csv":
        assert ",theirs,rejected," in second.read_text("utf-8")
    else:
        assert list(openpyxl.load_workbook(second).active.values)[1][8:10] == ("theirs", "rejected")


def test_our_codes_are_checked_if_they_are_mapped(report, records, lines, sheet):
    first, mapping = report(sheet("{header}", "A,{drive}")), "Result: order code=order_code"
    assert lines(first, "--map", mapping)[0]["spec"]["size"] == "20"
    assert records(report(first, "--map", mapping))[0]["order_code"].startswith("GEAREX FA 20")


def test_a_doubt_from_a_title_is_not_lost(report, lines, sheet):
    source = sheet("All drives stand in ATEX zone 1", "{header}", "A,{drive}")
    (result,) = lines(report(report(source)))
    assert (result["verdict"], result["questions"][0]["field"]) == ("incomplete", "atex_zone")


def test_nor_is_one_from_a_comment(report, lines, workbook):
    header = ["power_kw", "speed_rpm", "application", "shaft1_mm", "shaft2_mm"]
    source = workbook({"List": [header, *[[30, 250, "textile_machine", 70, 65]] * 2]})
    book = openpyxl.load_workbook(source)
    book.active["A3"].comment = Comment("Needs a brake disc", "")
    book.save(source)
    assert [each["verdict"] for each in lines(report(source))] == ["ok", "incomplete"]


def test_a_row_with_shifted_cells_stays_invalid(report, lines, sheet):
    """Read as it stands, this drive of 18,5 kW would be a plausible one at 5 rpm."""
    header = "id,application,shaft1_mm,shaft2_mm,power_kw,speed_rpm"
    source = sheet(header, "A,hoist,200,200,18,5,1460", "B,hoist,200,200,18,1460")
    assert [each["verdict"] for each in lines(report(report(source)))] == ["invalid", "ok"]


def test_a_range_that_starts_with_a_minus_comes_back(report, lines, sheet):
    (result,) = lines(report(sheet("{header},Ambient temperature", "A,{drive},-20…+40")))
    assert (result["spec"]["ambient_min_c"], result["spec"]["ambient_max_c"]) == (-20, 40)


def test_check_sets_our_columns_aside(cli, report, sheet):
    shown = cli("check", report(sheet("{header}", "A,{drive}")), "--format", "json").stdout
    result = json.loads(shown)
    assert (result["order_code"], result["questions"]) == ("GEAREX FA 20 d1 Ø70 d2 Ø65", [])


def test_check_does_not_trust_shifted_cells(cli, report, sheet):
    header = "id,application,shaft1_mm,shaft2_mm,power_kw,speed_rpm"
    source = report(sheet(header, "A,hoist,200,200,18,5,1460"))
    (question,) = json.loads(cli("check", source, "--format", "json").stdout)["questions"]
    assert "Cells without a header" in question["message"]
