"""The empty workbook to fill in, made from the specification's schema and the loaded data."""

from collections.abc import Mapping, Sequence
from typing import Any, BinaryIO

from xlsxwriter.utility import xl_range_abs

from configurator.data.model import Data
from configurator.data.schemas import spec_fields
from configurator.language.messages import format_number
from configurator.presenting.reports.xlsx import (
    MUTED,
    NAVY,
    RULE,
    SLATE,
    Book,
    height_for,
    new_book,
)
from configurator.reading.limits import MAX_ROWS

Field = Mapping[str, Any]

# The reader skips sheets of these names.
_HELP, _LISTS = "Help", "Lists"
_ESSENTIAL = "Essentials"
_RULED_ROWS = 25
_LONGEST_HINT_TITLE, _LONGEST_HINT = 32, 255
_MOST_CHOICES_IN_HELP = 12
_HELP_WIDTHS = (36, 76, 50, 28)
_HELP_STYLES: tuple[Field, ...] = ({"bold": True}, {}, {}, {"font_color": MUTED})
_SHADES = (SLATE, "#cfd8e3")
_GRID = {"border": 1, "border_color": RULE}
_ADVICE = (
    "Give each drive a row of the sheet Drives. The dark columns are needed; fill in the others "
    "where you know them.",
    "To have a coupling checked, give its order code, or its family, design and size. Otherwise "
    "one is selected.",
    "Figures are in the unit of their header. For another unit, write it in the cell: 40 hp, "
    "2 3/8 in, 104 °F.",
    "Columns that you do not need may be deleted, and your own may be added.",
)


def write_template(data: Data, stream: BinaryIO) -> None:
    fields = {"id": spec_fields()["id"]} | spec_fields()
    choices = {name: _choices(name, field, data) for name, field in fields.items()}
    with new_book(stream, "List of drives") as book:
        drives, help_sheet, lists = map(book.add_sheet, ("Drives", _HELP, _LISTS))
        ranges = _write_lists(book, lists, fields, choices)
        _write_drives(book, drives, fields, choices, ranges)
        _write_help(book, help_sheet, fields, choices)


def _header(field: Field) -> str:
    return f"{field['title']} [{field['x-unit']}]" if "x-unit" in field else str(field["title"])


def _choices(name: str, field: Field, data: Data) -> list[Any]:
    families = data.families.values()
    if name == "application":
        return sorted((each.names["en"][0] for each in data.applications.values()), key=str.lower)
    if name == "family":
        return [family.name for family in families]
    if name == "design":
        return sorted({design for family in families for design in family.designs})
    if field["type"] == "boolean":
        return ["yes", "no"]
    listed = field.get("enum", ())
    return [each.replace("_", " ") if isinstance(each, str) else each for each in listed]


def _write_lists(
    book: Book, sheet: Any, fields: Mapping[str, Field], choices: Mapping[str, Sequence[Any]]
) -> dict[str, str]:
    """Returns each drop-down's range. Written into the drop-down, a list could not be long."""
    ranges = {}
    for column, name in enumerate(name for name in fields if choices[name]):
        cells = [fields[name]["title"], *choices[name]]
        sheet.set_column(column, column, max(len(str(cell)) for cell in cells) + 2)
        book.write(sheet, 0, column, cells[0], bold=True, bg_color=SLATE)
        for row, choice in enumerate(choices[name], 1):
            book.write(sheet, row, column, choice, align="left")
        ranges[name] = f"={_LISTS}!{xl_range_abs(1, column, len(choices[name]), column)}"
    sheet.freeze_panes(1, 0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    return ranges


def _write_drives(
    book: Book,
    sheet: Any,
    fields: Mapping[str, Field],
    choices: Mapping[str, Sequence[Any]],
    ranges: Mapping[str, str],
) -> None:
    groups = list(dict.fromkeys(field["x-group"] for name, field in fields.items() if name != "id"))
    sheet.set_row(0, 48)
    for column, (name, field) in enumerate(fields.items()):
        colours = {"bg_color": _SHADES[groups.index(field["x-group"]) % 2]}
        if field["x-group"] == _ESSENTIAL:
            colours = {"bg_color": NAVY, "font_color": "white"}
        book.write(sheet, 0, column, _header(field), bold=True, text_wrap=True, **_GRID, **colours)
        # As text, a tag keeps its leading zeros and "1-2" does not become a date.
        kind = {"num_format": "@"} if "string" in field["type"] else {}
        sheet.set_column(column, column, _width(name, field, choices[name]), book.style(**kind))
        for row in range(1, _RULED_ROWS + 1):
            book.write(sheet, row, column, None, **_GRID, **kind)
        sheet.data_validation(1, column, MAX_ROWS, column, _validation(field, ranges.get(name)))
    sheet.freeze_panes(1, 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.fit_to_pages(5, 0)
    sheet.repeat_columns(0)


def _width(name: str, field: Field, choices: Sequence[Any]) -> int:
    words = [*_header(field).split(), *map(str, choices)]
    return {"id": 14, "order_code": 44}.get(name) or min(max(10, *map(len, words)) + 3, 36)


def _validation(field: Field, source: str | None) -> dict[str, Any]:
    """It warns and never refuses, since the reader also takes units and other languages."""
    rule: dict[str, Any] = {"validate": "any"}
    if source:
        complaint = "This is not in the list. Keep it if it is another name for an entry."
        rule = {"validate": "list", "source": source, "error_message": complaint}
    elif field["type"] in ("number", "integer"):
        rule = {
            "validate": "integer" if field["type"] == "integer" else "decimal",
            "criteria": "between",
            "minimum": field.get("minimum", field.get("exclusiveMinimum")),
            "maximum": field["maximum"],
            "error_message": f"Expected: {_range(field)}. Keep it if it has its own unit.",
        }
    return rule | {
        "error_type": "warning",
        "input_title": field["title"][:_LONGEST_HINT_TITLE],
        "input_message": field["description"][:_LONGEST_HINT],
    }


def _range(field: Field) -> str:
    noun = "a whole number" if field["type"] == "integer" else "a number"
    if "exclusiveMinimum" in field:
        return f"{noun} above {format_number(field['exclusiveMinimum'])}"
    return f"{noun}, at least {format_number(field['minimum'])}"


def _allowed(field: Field, choices: Sequence[Any]) -> str:
    if len(choices) > _MOST_CHOICES_IN_HELP:
        return f"see the sheet {_LISTS}"
    if choices:
        return ", ".join(map(str, choices))
    return "text" if "string" in field["type"] else _range(field)


def _write_help(
    book: Book, sheet: Any, fields: Mapping[str, Field], choices: Mapping[str, Sequence[Any]]
) -> None:
    for column, width in enumerate(_HELP_WIDTHS):
        sheet.set_column(column, column, width)
    sheet.set_row(0, 29)
    book.write(sheet, 0, 0, "How to fill in the list", bold=True, font_size=18, font_color=NAVY)
    for row, advice in enumerate(_ADVICE, 1):
        book.write(sheet, row, 0, advice)
    line = {"text_wrap": True, "bottom": 1, "bottom_color": RULE}
    row = len(_ADVICE) + 1
    for group in dict.fromkeys(field["x-group"] for field in spec_fields().values()):
        row += 1
        for column, text in enumerate((group, "Meaning", "Allowed", "Field")):
            book.write(sheet, row, column, text, bold=True, bg_color=NAVY, font_color="white")
        for name, field in fields.items():
            if field["x-group"] == group:
                row += 1
                cells = (_header(field), field["description"], _allowed(field, choices[name]), name)
                sheet.set_row(row, height_for(cells, _HELP_WIDTHS))
                for column, style in enumerate(_HELP_STYLES):
                    book.write(sheet, row, column, cells[column], **line, **style)
        row += 1
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.fit_to_pages(1, 0)
