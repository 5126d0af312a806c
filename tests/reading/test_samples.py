import csv
import io
import json
import pickle

import pytest
import yaml

from configurator.reading.spec_files import read_spec_file


def drive(tag, power, speed, application, shaft1, shaft2, **more):
    names = ("id", "power_kw", "speed_rpm", "application", "shaft1_mm", "shaft2_mm")
    values = (tag, power, speed, application, shaft1, shaft2)
    return {name: value for name, value in zip(names, values, strict=True) if value} | more


PUMP = "centrifugal_pump"
NINE = [
    drive("M-1", 30, 250, "textile_machine", 70, 65, family="GEAREX"),
    drive("M-2", 30, 250, "textile_machine", 70, 65, order_code="GEAREX FA 15"),
    drive("M-3", 18.5, 1460, PUMP, 48, 42, ambient_max_c=45, family="PEX"),
    drive("M-4", 250, 985, "hoist", 100, 90, brake_disc_mm=630),
    drive("M-5", 22, 1470, PUMP, 48, 42, dbse_mm=1000),
    drive("M-6", 75, 1480, PUMP, 75, 60, atex_zone=1),
    drive("M-7", 75, 1480, PUMP, 75, 60, atex_zone=0),
    drive("M-8", 1250, 180, "stone_crusher", 240, 220, family="ZAKU-N"),
    drive("M-9", 11, None, "generator", 42, 42),
]
GEAREX_INCH = {"ambient_max_c": 40, "family": "GEAREX", "inch_bores": True}
PEX_INCH = {"ambient_max_c": pytest.approx(22.22222), "family": "PEX", "inch_bores": True}
SAMPLES = {
    "clean.csv": NINE,
    "german-excel.csv": [NINE[0], NINE[1] | {"order_code": "Gearex FA-15"}, *NINE[2:]],
    "datasheet.csv": [NINE[3]],
    "us-pump-list.csv": [
        drive("P-201", 74.5699872, 1750, PUMP, 73.025, 60.325, **GEAREX_INCH),
        drive("P-202", 14.91399744, 1800, PUMP, 41.275, 44.45, **PEX_INCH),
    ],
    "spanish.tsv": [
        drive("B-1", 29.41995, 250, "textile_machine", 70, 65, family="GEAREX"),
        drive("B-2", 5.516240625, 1450, PUMP, 38, 28, family="PEX"),
    ],
}


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_gives_its_drives_and_no_doubts(drives, inputs, name):
    found = drives(inputs / name)
    assert [inquiry.fields for inquiry in found] == SAMPLES[name]
    said = [each.message for inquiry in found for each in inquiry.questions + inquiry.assumptions]
    remarks = ["Bestand", "Drehzahl folgt"] if name == "german-excel.csv" else []
    assert said == [
        f"Column 'Bemerkung' says {each!r}. This was not taken into account." for each in remarks
    ]


def test_the_german_sheet_says_how_it_was_read(tables, inputs):
    (table,) = tables(inputs / "german-excel.csv")
    assert [row.number for row in table.rows()] == [5, 6, 7, 9, 10, 11, 12, 13, 14]
    assert vars(table.dialect) == {
        "separator": ";",
        "decimal": ",",
        "encoding": "cp1252",
        "sep_line": False,
    }
    assert "Decimal comma, as in '30,0' (row 6)." in table.notes
    assert "Skipped as titles: row 1, 2." in table.notes
    assert str(table.columns[1]) == "Leistung [kW]: power_kw in kW"
    assert str(table.columns[-1]) == "Bemerkung: ignored"


def test_bad_rows_name_their_cell_and_the_others_go_on(drives, tables, inputs):
    found = drives(inputs / "bad-rows.csv")
    problems = [error.problems[0] for error in found[2:6]]
    assert [(each.row, each.column, each.cell, each.value) for each in problems] == [
        (4, "power_kw", "B4", "NaN"),
        (5, "power_kw", "B5", "30 mm"),
        (6, "application", "D6", "genrator"),
        (7, "atex_zone", "G7", "yes"),
    ]
    assert found[0].places["speed_rpm"]["cell"] == "C2"
    assert found[7].fields["id"] == "=1+1"
    (table,) = tables(inputs / "bad-rows.csv")
    assert [table.reader.tag(row) for row in table.rows()][2:4] == ["E-3", "E-4"]


def test_readers_rows_and_inquiries_survive_pickling(tables, inputs, data):
    (table,) = tables(inputs / "us-pump-list.csv")
    reader, row = pickle.loads(pickle.dumps((table.reader, next(table.rows()))))
    inquiry = pickle.loads(pickle.dumps(reader.read(row, data)))
    assert inquiry.fields == SAMPLES["us-pump-list.csv"][0]
    assert inquiry.places["speed_rpm"]["cell"] == "C2"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(("separator", "end"), [(",", "\n"), ("\t", "\r"), ("|", "\r\n")])
def test_encodings_separators_and_line_ends(drives, inputs, encoding, separator, end):
    lines = (inputs / "german-excel.csv").read_text("cp1252").splitlines()
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=end).writerows(
        csv.reader(lines, delimiter=";")
    )
    found = drives(text.getvalue().encode(encoding))
    assert [inquiry.fields for inquiry in found] == SAMPLES["german-excel.csv"]


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize(
    ("suffix", "text"),
    [
        ("json", json.dumps(NINE, indent=1)),
        ("json", json.dumps({"drives": NINE})),
        ("jsonl", "\n".join(map(json.dumps, NINE))),
        ("yaml", yaml.safe_dump(NINE)),
        ("yaml", yaml.safe_dump_all(NINE)),
    ],
    ids=["list", "wrapped", "lines", "yaml", "documents"],
)
def test_lists_of_specifications_are_tables(drives, suffix, text, named):
    found = drives(text, f"list.{suffix}" if named else "-")
    assert [inquiry.fields for inquiry in found] == NINE


def test_the_data_sheet_is_a_specification_too(inputs, data):
    inquiry = read_spec_file((inputs / "datasheet.csv").read_bytes(), "-", data)
    assert inquiry.fields == NINE[3]
    assert inquiry.places["speed_rpm"]["cell"] == "B5"
