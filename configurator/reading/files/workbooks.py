"""xlsx, xls and ods workbooks as grids."""

import io
import math
from collections import defaultdict
from functools import partial
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from configurator.errors import SpecError
from configurator.reading.cells import Row, is_blank, is_filler
from configurator.reading.files.details import Details, check_extent, unpacks_too_large
from configurator.reading.files.grid import Grid, check_row
from configurator.reading.files.ods_details import ods_details
from configurator.reading.files.sources import Source
from configurator.reading.files.xlsx_details import xlsx_details
from configurator.reading.limits import MAX_BYTES

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_PROTECTED = "The workbook is protected by a password. Save a copy without one."


def open_workbook(source: Source) -> list[Grid]:
    content = source.read()
    try:
        details = _details_of(content, source)
        check_extent(details, source.label)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        grids = []
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet:
                values = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                cells: list[list[object]] = [list(row) for row in values]
                grids.append(_grid(cells, details[sheet.name], source.label, sheet.name))
                grids[-1].is_hidden = sheet.visible != SheetVisibleEnum.Visible
    except (SpecError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except PasswordError:
        raise source.error(_PROTECTED) from None
    except BaseException as error:
        # Three parsers fail in many ways on a damaged file, and a Rust panic is no Exception.
        cause = str(error)[:200] or type(error).__name__
        raise source.error(
            f"This is no xlsx, xls or ods workbook, or a damaged one ({cause})."
        ) from None
    return grids


def _details_of(content: bytes, source: Source) -> dict[str, Details]:
    if not content.startswith(b"PK"):
        if _ENCRYPTED in content:
            raise source.error(_PROTECTED)
        from configurator.reading.files.xls_details import xls_details

        return xls_details(content)
    with ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
            raise unpacks_too_large(source.label)
        # This also finds a member that is larger than it says.
        if damaged := archive.testzip():
            raise source.error(f"The workbook is damaged: {damaged} cannot be unpacked.")
        if "xl/workbook.bin" in archive.namelist():
            raise source.error("Binary workbooks (xlsb) are not read. Save it as xlsx.")
        if "content.xml" in archive.namelist():
            return ods_details(archive, source.label)
        return xlsx_details(archive)


def _grid(cells: list[list[object]], details: Details, file: str, sheet: str) -> Grid:
    width = max(details.width, len(cells[0]) if cells else 0)
    cells += [[] for _ in range(details.height - len(cells))]
    for line in cells:
        line += [""] * (width - len(line))
    for (row, column), unreadable in details.unreadable.items():
        cells[row][column] = unreadable
    for (row, column), number_format in details.formats.items():
        number = cells[row][column]
        if (
            type(number) in (int, float)
            and isinstance(number, int | float)
            and math.isfinite(number)
        ):
            cells[row][column] = number_format.apply(number)
    filled = [index for index, line in enumerate(cells) if not all(map(is_filler, line))]
    spans = _fill_merges(cells, details, set(filled))
    rows = [Row(index + 1, tuple(cells[index])) for index in filled]
    for each in rows:
        check_row(each, file, sheet)
    grid = Grid(file, partial(iter, rows), sheet, spans=spans)
    for (row, _), comment in details.comments.items():
        grid.comments[row + 1] = f"{grid.comments.get(row + 1, '')}\n{comment}".strip()
    if hidden := len(details.hidden_rows.intersection(filled)):
        grid.notes.append(f"Hidden rows are read like the others: {hidden}.")
    return grid


def _fill_merges(
    cells: list[list[object]], details: Details, filled: set[int]
) -> dict[int, list[range]]:
    """Copy a merged value down into the rows it covers, and return the sideways spans."""
    spans: dict[int, list[range]] = defaultdict(list)
    for rows, columns in details.merges:
        if rows.start >= len(cells) or columns.start >= len(cells[0]):
            continue
        for row in filled.intersection(range(rows.start, min(rows.stop, len(cells)))):
            if is_blank(cells[row][columns.start]):
                cells[row][columns.start] = cells[rows.start][columns.start]
            if len(columns) > 1:
                spans[row + 1].append(range(columns.start, min(columns.stop, len(cells[0]))))
    return dict(spans)
