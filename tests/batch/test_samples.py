"""The sample sheets, through the command. The expectations are worked out from the catalogues."""

import csv
import io
import re

import jsonschema
import pytest

import configurator
from configurator.data.schemas import schema

HOIST = "ZAKU-N S 4000 – 630 – 100 H7 P1 x 90 H7 P1 – KWN 21017"
PLANT = [
    ("M-1", "ok", "GEAREX FA 20 d1 Ø70 d2 Ø65"),
    ("M-2", "rejected", None),
    ("M-3", "ok", "PEX B 125 d1 Ø48 d2 Ø42"),
    ("M-4", "ok", HOIST),
    ("M-5", "ok", "GTR/DBSE GR.4 Ø48 H7 A1 Ø42 H7 A1 DBSE=1000mm"),
    ("M-6", "ok", "GEAREX FA 20 d1 Ø75 d2 Ø60"),
    ("M-7", "rejected", None),
    ("M-8", "ok", "ZAKU-N A 16000 – 240 H7 P1 x 220 H7 P1 – KWN 21017"),
    ("M-9", "incomplete", None),
]
EXPECTED = {
    "clean.csv": PLANT,
    "german-excel.csv": PLANT,
    "datasheet.csv": [("M-4", "ok", HOIST)],
    "us-pump-list.csv": [
        ("P-201", "ok", "GEAREX FA 20 d1 Ø73.025 d2 Ø60.325"),
        ("P-202", "review", "PEX B 110 d1 Ø41.275 d2 Ø44.45"),
    ],
    "spanish.tsv": [
        ("B-1", "ok", "GEAREX FA 20 d1 Ø70 d2 Ø65"),
        ("B-2", "ok", "PEX B 80 d1 Ø28 d2 Ø38"),
    ],
    "bad-rows.csv": [
        *((f"E-{n}", "invalid", None) for n in range(1, 7)),
        ("E-7", "rejected", None),
        ("=1+1", "ok", "GEAREX FA 15 d1 Ø55 d2 Ø55"),
    ],
}
DIALECTS = {"german-excel.csv": ("cp1252", ";"), "spanish.tsv": ("utf-16", "\t")}


def outcomes(results):
    return [(each["id"], each["verdict"], each["order_code"]) for each in results]


def messages(result, status):
    findings = result["candidates"][0]["findings"]
    return " ".join(each["message"] for each in findings if each["status"] == status)


def test_every_sample_has_expectations(inputs):
    assert {path.name for path in inputs.glob("*.?sv")} == set(EXPECTED)


@pytest.mark.parametrize("name", EXPECTED)
def test_sample(lines, inputs, name):
    assert outcomes(lines(inputs / name)) == EXPECTED[name]


@pytest.mark.parametrize("name", EXPECTED)
def test_sample_as_a_workbook(lines, inputs, workbook, name):
    encoding, separator = DIALECTS.get(name, ("utf-8-sig", ","))
    text = io.StringIO((inputs / name).read_text(encoding))
    rows = [
        [int(cell) if re.fullmatch(r"-?\d+", cell) else cell or None for cell in row]
        for row in csv.reader(text, delimiter=separator)
    ]
    assert outcomes(lines(workbook({"List": rows}))) == EXPECTED[name]


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".tsv"])
@pytest.mark.parametrize("name", EXPECTED)
def test_a_report_read_again_gives_the_same(cli, lines, inputs, tmp_path, name, suffix):
    report = tmp_path / f"report{suffix}"
    cli("batch", inputs / name, "-o", report)
    again = lines(report)
    assert outcomes(again) == EXPECTED[name]
    assert [each.get("spec") for each in again] == [
        each.get("spec") for each in lines(inputs / name)
    ]


@pytest.mark.parametrize(
    ("name", "code"),
    [("bad-rows.csv", 2), ("clean.csv", 1), ("us-pump-list.csv", 3), ("spanish.tsv", 0)],
)
def test_exit_code(cli, inputs, name, code):
    assert cli("batch", inputs / name).exit_code == code


def test_results_follow_the_schema(lines, inputs):
    results = [*lines(inputs), *(row.to_dict() for row in configurator.batch(inputs))]
    assert len(results) == 2 * 31
    validator = jsonschema.Draft202012Validator(schema("result"))
    for result in results:
        validator.validate(result)


def test_reasons_remarks_and_figures(lines, inputs):
    by_tag = {each["id"]: each for each in lines(inputs)}
    assert "64 mm" in messages(by_tag["M-2"], "fail")
    assert by_tag["M-2"]["alternatives"][0]["order_code"] == "GEAREX FA 20 d1 Ø70 d2 Ø65"
    assert "ATEX" in by_tag["M-6"]["order_remarks"][0]
    assert [each["verdict"] for each in by_tag["M-7"]["candidates"]] == ["rejected"] * 4
    assert "key" in messages(by_tag["M-8"], "warn")
    assert [each["field"] for each in by_tag["M-9"]["questions"]] == ["speed_rpm"]
    assert "inch" in " ".join(by_tag["P-201"]["order_remarks"]).lower()
    assert round(by_tag["P-201"]["candidates"][0]["values"]["drive_torque_nm"], 1) == 406.9
    assert round(by_tag["B-1"]["candidates"][0]["values"]["required_torque_nm"], 1) == 1404.8
    assert "no size 12" in messages(by_tag["E-7"], "fail")


def test_rows_keep_the_sheets_own_numbers(lines, inputs):
    rows = [each["row"] for each in lines(inputs / "german-excel.csv")]
    assert rows == [5, 6, 7, 9, 10, 11, 12, 13, 14]


def test_bad_rows_name_row_column_and_value(lines, inputs):
    errors = [each["errors"][0] for each in lines(inputs / "bad-rows.csv")[:6]]
    assert [(each["row"], each["column"], each["value"]) for each in errors] == [
        (2, "speed_rpm", "0"),
        (3, "power_kw", "-30"),
        (4, "power_kw", "NaN"),
        (5, "power_kw", "30 mm"),
        (6, "application", "genrator"),
        (7, "atex_zone", "yes"),
    ]
    assert errors[4]["suggestion"] == "generator"
    assert "Which zone" in errors[5]["message"]
