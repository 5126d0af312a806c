import datetime
import io
import pickle
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from configurator.errors import SpecError, TooLargeError

HERE = Path(__file__).parent
LIST = [["Tag", "kW", "rpm"], ["A", 30, 1480]]


def plant(sheet, style):
    """plant.xls and plant.ods are this sheet, behind a cover, as LibreOffice saves it."""
    sheet.merge_range("B2:B3", "Tag")
    sheet.merge_range("C2:E2", "Motor")
    sheet.write_row("C3", ["Power [kW]", "Speed [rpm]", "Shaft [mm]"])
    sheet.merge_range("F2:F3", "Ex zone")
    for cell, value, code in (
        ("B4", 7, "000"),
        ("C4", 40, '0.0" hp"'),
        ("D4", 1480, "#,##0"),
        ("E4", 55, '"Ø"0'),
    ):
        sheet.write(cell, value, style(code))
    sheet.merge_range("F4:F5", "Zone 1")
    sheet.write_row("B5", ["P-2", 18.5, None, 48])
    sheet.write_formula("D5", "=2*730", None, 1460)
    sheet.set_row(4, None, None, {"hidden": True})
    sheet.write_row("B6", ["P-3", 30, 1480, 55])
    sheet.write_formula("F6", "=NA()", None, "#N/A")
    sheet.write_row("B7", ["P-4", None, 1480, 55])
    sheet.write_datetime("C7", datetime.datetime(2026, 5, 7), style("dd.mm.yyyy"))
    sheet.write_row("B8", ["P-5", 30, 1480, 55])


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_every_format_gives_the_same(drives, tables, workbook, suffix):
    made = workbook(Cover=[["Drive list, plant 2"]], Drives=plant)
    content = made if suffix == "xlsx" else HERE / f"plant.{suffix}"
    first, hidden, error, date, last = drives(content)
    names = ("id", "power_kw", "speed_rpm", "shaft1_mm", "atex_zone")
    assert first.fields == dict(zip(names, ("007", 29.82799488, 1480, 55, 1), strict=True))
    assert hidden.fields == dict(zip(names, ("P-2", 18.5, 1460, 48, 1), strict=True))
    assert "cell F6: atex_zone = '#N/A'" in str(error)
    assert re.search("sheet 'Drives', row 7, .* cell C7: .* date", str(date))
    assert (last.fields["id"], last.questions) == ("P-5", [])
    (table,) = tables(content)
    assert "Hidden rows are read like the others: 1." in table.notes
    assert table.notes[-1].startswith("Skipped sheet 'Cover'")
    assert table.reader.tag(pickle.loads(pickle.dumps(next(table.rows())))) == "007"


def rezipped(content, part, change):
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(buffer, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if name == part else old.read(name))
    return buffer.getvalue()


def test_a_formula_with_no_stored_value_is_an_error(drives, workbook):
    rows = [["kW", "rpm", "ambient_max_c"], [30, 1480, "=50+45"]]
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(saved)
    for content in (saved.getvalue(), workbook(Drives=rows)):
        assert "cell C2: ambient_max_c = '=50+45': The cell holds a formula" in str(
            drives(content)[0]
        )
    ods = rezipped(
        (HERE / "plant.ods").read_bytes(),
        "content.xml",
        lambda xml: re.sub(r'(of:=2\*730").*?</text:p>', r"\1>", xml),
    )
    assert "cell D5: speed_rpm = '=2*730': The cell holds a formula" in str(drives(ods)[1])


@pytest.mark.parametrize(
    ("header", "value", "code", "expected"),
    [
        ("id", 42, '"P-"000', "P-042"),
        ("id", 1042, "00-000", "01-042"),
        ("shaft1_mm", 2.375, '# ?/8\\"', 60.325),
        ("shaft1_mm", 55.125, "0.0", 55.125),
        ("dbse_mm", 1.125, '0.0 "m";[Red]-0.0', 1125),
        ("dbse_mm", 140, "_-* #,##0_-;-* #,##0_-", 140),
        ("starting_torque_nm", 2.5, "0%", 2865),
        ("atex_zone", 1, '"Zone "0', 1),
    ],
)
def test_number_formats(drives, workbook, header, value, code, expected):
    def write(sheet, style):
        sheet.write_row("A1", ["kW", "rpm", header])
        sheet.write_row("A2", [30, 250])
        sheet.write("C2", value, style(code))

    assert drives(workbook(Drives=write))[0].fields[header] == expected


def test_a_value_merged_across_both_shafts_holds_for_both(drives, workbook):
    def write(sheet, _):
        sheet.write_row("A1", ["kW", "shaft1_mm", "shaft2_mm"])
        sheet.write("A2", 30)
        sheet.merge_range("B2:C2", 55)

    assert drives(workbook(A=write))[0].fields == {"power_kw": 30, "shaft1_mm": 55, "shaft2_mm": 55}


def test_several_sheets_and_the_choice_of_one(tables, workbook):
    content = workbook(North=LIST, Empty=[], Help=[["kW", "1"], ["rpm", "2"]], South=LIST)
    assert [table.sheet for table in tables(content)] == ["North", "South"]
    assert [table.sheet for table in tables(content, sheet="south")] == ["South"]
    with pytest.raises(SpecError, match="Did you mean 'North'"):
        tables(content, sheet="Norht")


def test_a_cover_a_sheet_name_and_a_comment_can_hold_a_demand(drives, workbook):
    def commented(sheet, _):
        for number, cells in enumerate(LIST):
            sheet.write_row(number, 0, cells)
        sheet.write_comment("A2", "Stands in zone 1")

    for sheets in ({"Cover": [["ATEX zone", 1]], "A": LIST}, {"Zone 1": LIST}, {"A": commented}):
        (inquiry,) = drives(workbook(**sheets))
        assert [question.field for question in inquiry.questions] == ["atex_zone"]


def test_a_stray_cell_far_away_is_refused_before_it_fills_the_memory(tables, workbook):
    with pytest.raises(TooLargeError, match="30,000,000 cells"):
        tables(workbook(Drives=lambda sheet, _: sheet.write("XFD1048576", 1)))
    ods = rezipped(
        (HERE / "plant.ods").read_bytes(),
        "content.xml",
        lambda xml: xml.replace(
            'repeated="16384"/></table:table-row>',
            'repeated="16384" office:value-type="float" office:value="1"/></table:table-row>',
        ),
    )
    with pytest.raises(TooLargeError, match="30,000,000 cells"):
        tables(ods)


def test_a_workbook_that_unpacks_too_large_is_refused(tables):
    buffer = io.BytesIO()
    with (
        zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/sharedStrings.xml", "w") as part,
    ):
        for _ in range(201):
            part.write(bytes(1_000_000))
    with pytest.raises(TooLargeError, match="200 MB"):
        tables(buffer.getvalue())
