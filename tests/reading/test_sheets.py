import io
import sys

import pytest

from configurator.errors import SpecError, TooLargeError
from configurator.reading.sheets import expand_sources, read_mapping_file, read_sheets


@pytest.mark.parametrize(
    ("text", "options", "power"),
    [
        ("kW;rpm\n1.250;980\n7,5;980", {}, 1250),
        ("kW;rpm\n1.250;980\n7.5;980", {}, 1.25),
        ('kW,rpm,shaft1_mm\n"1,250",980,73.025', {}, 1250),
        ("kW;rpm\n1.250;980", {"decimal": ","}, 1250),
    ],
)
def test_the_file_settles_its_decimal_mark(drives, text, options, power):
    assert drives(text, **options)[0].fields["power_kw"] == power


@pytest.mark.parametrize(
    "text",
    [
        "kW;rpm\n1.250;980",
        "kW;rpm\n1.250;980\n7,5;980\n5.5;980",
        "Pos.;kW;rpm\n1.1;1.250;980",
        "kW;rpm\n1.250;980\n7.5;1.480",
    ],
)
def test_a_mark_that_nothing_settles_is_an_error(drives, text):
    assert "--decimal" in str(drives(text)[0])


def test_no_unit_is_assumed_in_a_us_sheet(drives, tables):
    text = "Power,RPM,Shaft 1 (in)\n40,1750,2\n40 hp,1750,2"
    bare, stated = drives(text)
    assert "kW is not assumed" in str(bare)
    assert stated.fields["power_kw"] == 29.82799488
    assert drives(text, mapping={"Power": "power_kw [hp]"})[0].fields["power_kw"] == 29.82799488
    column = tables("Power,RPM\n40,1750")[0].columns[0]
    assert str(column) == "Power: power_kw in kW (assumed)"


def test_a_mapping_names_columns_and_keeps_their_units(drives):
    mapping = {"puissance": "power_kw", "Vitesse": "speed", "column C": "shaft1_mm [in]"}
    (inquiry,) = drives("Puissance (CV);Vitesse;\n100;1480;2", mapping=mapping)
    expected = {"power_kw": 73.549875, "speed_rpm": 1480, "shaft1_mm": 50.8, "inch_bores": True}
    assert inquiry.fields == expected


@pytest.mark.parametrize(
    "text", ["Régime: speed_rpm\nP: power_kw [hp]", "Régime=speed_rpm\nP = power_kw [hp]"]
)
def test_a_mapping_file(tmp_path, text):
    (tmp_path / "map").write_text(text, "utf-8")
    assert read_mapping_file(tmp_path / "map") == {"Régime": "speed_rpm", "P": "power_kw [hp]"}


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("kW,Motor HP,rpm\n30,40,1480", {}, "cell B1: power_kw: Two columns .* 'kW' in A1"),
        ("Title\nPower [mm],rpm\n30,1480", {}, "cell A2: power_kw: 'mm' is a unit of length"),
        ("Power,Speed\nmm,rpm\n30,1480", {}, "unit of length"),
        ("a,b\n1,2", {}, "No header .* 'a', 'b'"),
        ("kW,rpm\n", {}, "no drive"),
        (" \n", {}, "empty"),
        ("kW,rpm\n30,1480", {"mapping": {"rmp": "speed_rpm"}}, "occurs nowhere"),
        ("kW,rpm\n30,1480", {"mapping": {"kW": "powr_kw"}}, "Did you mean 'power_kw'"),
        ("kW,rpm\n30,1480", {"mapping": {"kW": "power_kw [mm]"}}, "unit of length"),
        ("kW,rpm\n30,1480", {"encoding": "klingon"}, "Unknown encoding"),
        ('Tag,kW,rpm\nA,30,"1480\nB,30,1480', {}, "quotation mark .* row 2"),
        ('Tag,kW,rpm\nA,30,1480\nB,",1480\nC,",1480', {}, "quotation mark .* row 3"),
        (b"kW,rpm\n30,1480,\x81", {}, "--encoding"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", {}, "neither text"),
        (b"kW,rpm,\xc3\x98\n30,1480,\xd8", {}, "mixes two encodings"),
        (b"PK\x03\x04 and no more", {}, "damaged"),
        ("<html><table>", {}, "HTML"),
    ],
)
def test_a_fault_of_the_sheet_names_its_cause(tables, content, options, message):
    with pytest.raises(SpecError, match=message):
        tables(content, **options)


def test_a_row_with_a_cell_too_many_is_invalid(drives):
    shifted, good = drives("kW,rpm,dbse_mm\n18,5,1460,\n30,1480,")
    assert "row 2" in str(shifted) and "4 cells" in str(shifted)
    assert good.fields == {"power_kw": 30, "speed_rpm": 1480}


def test_a_bad_record_spoils_only_itself(drives):
    lines = ['{"power": "30 kW"}', "{broken", "5", '{"id": 1, "id": 2}', '{"power_kw": 11}']
    first, *bad, last = drives("\n".join(lines), "list.jsonl")
    assert (first.fields, last.fields) == ({"power_kw": 30}, {"power_kw": 11})
    assert [error.problems[0].row for error in bad] == [2, 3, 4]


def test_a_misspelt_or_nested_key_is_not_lost(drives):
    text = "- {power_kw: 30, atex_zon: 1}\n- {power_kw: 30, extras: {orientation: vertical}}"
    found = drives(text, "list.yaml")
    assert [inquiry.questions[0].field for inquiry in found] == ["atex_zone", "orientation"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("kW,rpm\n30," + "1" * 10_001, "cell B2: .*10,000 characters"),
        ("kW,rpm\n30," + "1" * 200_000, "10,000 characters"),
        ("kW,rpm\n" + "," * 20_000 + "1", "16,384 columns"),
        ("kW,rpm\n" + "1," * 600_000, "1,000,000 characters"),
        ("kW,rpm\n" + "1,1\n" * 1_000_001, "1,000,000 rows"),
    ],
    ids=["cell", "field", "columns", "line", "rows"],
)
def test_limits(tables, content, message):
    with pytest.raises(TooLargeError, match=message):
        tables(content)


def test_folders_are_searched_and_standard_input_is_read_twice(tmp_path, monkeypatch, data):
    (tmp_path / "more").mkdir()
    for name in ("b.csv", "more/a.tsv", "~$lock.xlsx", ".hidden.csv", "notes.pdf"):
        (tmp_path / name).write_text("kW,rpm\n30,1480")
    skipped = []
    sources = expand_sources([tmp_path], skipped)
    assert [source.path.name for source in sources] == ["b.csv", "a.tsv"]
    assert skipped == [tmp_path / "notes.pdf"]
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"kW,rpm\n11,980")))
    (table,) = read_sheets(["-"], data)
    assert list(table.rows()) == list(table.rows()) == [(2, ("11", "980"))]
