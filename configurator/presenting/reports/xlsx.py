"""Writing workbooks within Excel's limits, with text that stays text."""

import datetime
import io
import math
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from configurator.reading.cells import Formatted, text_of

MAX_ROWS, MAX_COLUMNS = 1_048_576, 16_384
NAVY, SLATE, RULE, MUTED = "#1f3a5f", "#e4e9ef", "#c5ccd6", "#566170"
_MAX_CELL_UNITS, _MAX_NAME_UNITS = 32_767, 31
_POINTS_A_LINE, _MAX_POINTS, _PADDING = 15, 409, 2
# Widths are counted in digits, which are wider than the average letter.
_LETTERS_A_DIGIT = 1.05
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_DATE_FORMATS = {datetime.date: "yyyy-mm-dd", datetime.datetime: "yyyy-mm-dd hh:mm"}


class Book:
    def __init__(self, workbook: Any, reserved: Iterable[str]) -> None:
        self.workbook = workbook
        self._names = {name.casefold() for name in (*reserved, "History")}
        self._styles: dict[tuple[tuple[str, Any], ...], Any] = {}

    def style(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self._styles:
            self._styles[key] = self.workbook.add_format({"valign": "top", **properties})
        return self._styles[key]

    def add_sheet(self, wish: str) -> Any:
        """A sheet with the nearest name that Excel allows and no other sheet has."""
        base = " ".join(_NOT_IN_A_NAME.sub(" ", wish).split()).strip("' ") or "Drives"
        name, count = _cut(base, _MAX_NAME_UNITS).rstrip("' "), 1
        while name.casefold() in self._names:
            count += 1
            name = f"{_cut(base, _MAX_NAME_UNITS - len(str(count)) - 3)} ({count})"
        self._names.add(name.casefold())
        return self.workbook.add_worksheet(name)

    def write(self, sheet: Any, row: int, column: int, cell: object, **properties: Any) -> None:
        """A number, a truth value or a date as what it is, and anything else as text."""
        if isinstance(cell, bool):
            sheet.write_boolean(row, column, cell, self.style(**properties))
        elif _is_plain_number(cell):
            sheet.write_number(row, column, cell, self.style(**properties))
        elif isinstance(cell, datetime.date) and _is_excel_date(cell):
            style = self.style(**properties, num_format=_DATE_FORMATS[type(cell)])
            sheet.write_datetime(row, column, cell, style)
        else:
            text = cell if isinstance(cell, str) else text_of(cell)
            # With this mark, "=1+1" stays text even when the cell is edited.
            guard = {"quote_prefix": True} if text[:1] in ("=", "+", "-", "@") else {}
            write_text(sheet, row, column, text, self.style(**properties, **guard))


@contextmanager
def new_book(
    stream: BinaryIO, title: str, *, is_long: bool = False, reserved: Iterable[str] = ()
) -> Iterator[Book]:
    """A long book passes through a temporary folder, and its rows must be written in order."""
    with ExitStack() as stack:
        # Packed apart from `stream`: an archive that fails halfway complains when it is collected.
        packed: io.BytesIO | Path = io.BytesIO()
        options: dict[str, Any] = {"in_memory": True}
        if is_long:
            folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="configurator-"))
            options = {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
            packed = Path(folder, "book.xlsx")
        workbook = Workbook(packed, options)
        workbook.set_properties({"title": title})
        try:
            yield Book(workbook, reserved)
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in workbook.worksheets():
                if sheet.row_data_fh:
                    sheet.row_data_fh.close()
        if isinstance(packed, Path):
            shutil.copyfileobj(stack.enter_context(packed.open("rb")), stream)
        else:
            stream.write(packed.getvalue())


def write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if not text:
        sheet.write_blank(row, column, None, style)
        return
    text = text.encode(errors="backslashreplace").decode()
    if len(text) > _MAX_CELL_UNITS // 2 and _cut(text, _MAX_CELL_UNITS) != text:
        text = _cut(text, _MAX_CELL_UNITS - 1) + "…"
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes such a string for its own markup, and would not escape it.
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)


def height_for(cells: Iterable[object], widths: Iterable[float]) -> float:
    """Of a row of wrapped cells, in points. Not every program fits a row to its text."""
    lines = 1
    for cell, width in zip(cells, widths, strict=True):
        room = (width - _PADDING) * _LETTERS_A_DIGIT
        if isinstance(cell, str) and (len(cell) > room or "\n" in cell):
            lines = max(lines, sum(_lines(part, room) for part in cell.split("\n")))
    return min(_POINTS_A_LINE * lines + 3, _MAX_POINTS)


def _lines(text: str, width: float) -> int:
    lines, used = 1, -1.0
    for length in map(len, text.split()):
        if used >= 0 and used + 1 + length > width:
            lines, used = lines + 1, -1
        used += 1 + length
        while used > width:
            lines, used = lines + 1, used - width
    return lines


def _is_plain_number(cell: object) -> bool:
    """Not "007" or "40 hp" by its format, and with no more digits than Excel keeps."""
    if isinstance(cell, float):
        return math.isfinite(cell) and not isinstance(cell, Formatted)
    return isinstance(cell, int) and abs(cell) < 10**15


def _is_excel_date(day: datetime.date) -> bool:
    return type(day) in _DATE_FORMATS and day.year > 1900 and not getattr(day, "tzinfo", None)


def _cut(text: str, units: int) -> str:
    """Excel counts in UTF-16."""
    return text.encode("utf-16-le")[: 2 * units].decode("utf-16-le", "ignore")
