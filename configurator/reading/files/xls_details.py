"""Errors, formats, merges and comments of an xls file. calamine reads an error cell as empty."""

import io

import xlrd  # type: ignore[import-untyped]

from configurator.reading.cells import ERROR_CELL, Unreadable
from configurator.reading.files.details import Details
from configurator.reading.files.formats import parse_format


def xls_details(content: bytes) -> dict[str, Details]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    codes = {key: entry.format_str or "" for key, entry in book.format_map.items()}
    formats = [parse_format(codes.get(style.format_key, "")) for style in book.xf_list]
    sheets = {}
    for sheet in book.sheets():
        details = sheets[sheet.name] = Details(
            merges=[(range(*edges[:2]), range(*edges[2:])) for edges in sheet.merged_cells],
            comments={place: note.text for place, note in sheet.cell_note_map.items()},
            hidden_rows={row for row, info in sheet.rowinfo_map.items() if info.hidden},
        )
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    details.extend_to(row, column)
                if cell.ctype == xlrd.XL_CELL_TEXT:
                    details.characters += len(cell.value)
                elif cell.ctype == xlrd.XL_CELL_ERROR:
                    shown = xlrd.error_text_from_code.get(cell.value, "#N/A")
                    details.unreadable[row, column] = Unreadable.of(shown, ERROR_CELL)
                elif cell.ctype == xlrd.XL_CELL_NUMBER and (found := formats[cell.xf_index]):
                    details.formats[row, column] = found
    return sheets
