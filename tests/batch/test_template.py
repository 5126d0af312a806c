import openpyxl
import pytest

import configurator
from configurator.data.schemas import spec_fields
from configurator.reading.sheets import read_sheets

NAMES = ["id", *(name for name in spec_fields() if name != "id")]


@pytest.fixture
def template(cli, tmp_path):
    assert cli("template", "-o", tmp_path / "list.xlsx").exit_code == 0
    return tmp_path / "list.xlsx"


def fill(path, drives):
    book = openpyxl.load_workbook(path)
    for row, drive in enumerate(drives, 2):
        for name, value in drive.items():
            book["Drives"].cell(row, NAMES.index(name) + 1, value)
    book.save(path)


def drop_downs(path):
    book, found = openpyxl.load_workbook(path), {}
    for rule in book["Drives"].data_validations.dataValidation:
        if rule.type == "list":
            page, cells = rule.formula1.split("!")
            name = NAMES[next(iter(rule.sqref)).min_col - 1]
            found[name] = [cell.value for (cell,) in book[page][cells.replace("$", "")]]
    return found


def test_filled_in_it_is_answered(template, lines):
    drive = {"power_kw": 30, "speed_rpm": 250, "shaft1_mm": 70, "shaft2_mm": 65}
    drive |= {"application": "Textile machine", "family": "GEAREX"}
    fill(template, [drive | {"id": "007"}, drive | {"id": "8", "design": "FA", "size": "15"}])
    assert [(each["id"], each["verdict"], each["order_code"]) for each in lines(template)] == [
        ("007", "ok", "GEAREX FA 20 d1 Ø70 d2 Ø65"),
        ("8", "rejected", None),
    ]


def test_every_column_is_read_as_its_field_in_its_unit(template):
    numbers = {name: 2 for name, field in spec_fields().items() if field["type"] == "number"}
    fill(template, [numbers])
    data = configurator.load_data()
    (table,) = read_sheets([template], data)
    assert [column.fields for column in table.columns] == [(name,) for name in NAMES]
    assert table.reader.read(next(table.rows()), data).fields == numbers


def test_every_entry_of_a_drop_down_is_read_as_what_it_stands_for(template):
    data, offered = configurator.load_data(), drop_downs(template)
    expected = {
        name: field.get("enum", [True, False])
        for name, field in spec_fields().items()
        if "enum" in field or field["type"] == "boolean"
    }
    machines = {each.names["en"][0]: each.id for each in data.applications.values()}
    expected["application"] = [machines[name] for name in offered["application"]]
    expected["family"] = list(data.families)
    assert set(offered) == {*expected, "design"}
    assert len(offered["application"]) == len(data.applications)
    entries = [(name, entry) for name in expected for entry in offered[name]]
    fill(template, [{"power_kw": 1, name: entry} for name, entry in entries])
    (table,) = read_sheets([template], data)
    inquiries = [table.reader.read(row, data) for row in table.rows()]
    assert [each.fields[name] for each, (name, _) in zip(inquiries, entries, strict=True)] == [
        value for values in expected.values() for value in values
    ]
    assert [each.questions for each in inquiries if each.questions] == []


def test_every_column_has_help_and_tags_are_text(template):
    book = openpyxl.load_workbook(template)
    hints = [rule.prompt for rule in book["Drives"].data_validations.dataValidation]
    assert hints == [spec_fields()[name]["description"] for name in NAMES]
    assert {row[3] for row in book["Help"].values} >= set(NAMES)
    assert book["Drives"]["A2"].number_format == "@"


def test_left_empty_it_is_refused(cli, template):
    result = cli("batch", template)
    assert result.exit_code == 2
    assert "no drive" in result.stderr


def test_a_list_that_is_there_is_not_written_over(cli, template):
    template.write_text("filled in")
    assert cli("template", template).exit_code == 2
    assert template.read_text() == "filled in"
    assert cli("template", template, "--force").exit_code == 0
    assert openpyxl.load_workbook(template).sheetnames == ["Drives", "Help", "Lists"]


def test_it_is_a_workbook_only(cli, tmp_path):
    assert "must end in .xlsx" in cli("template", tmp_path / "list.csv").stderr
