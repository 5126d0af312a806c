"""Errors, formulas, formats, merges and comments of an ods file, from its XML."""

import re
from xml.parsers import expat
from zipfile import ZipFile

from configurator.reading.cells import ERROR_CELL, NO_STORED_VALUE, Unreadable
from configurator.reading.files.details import Details, check_extent
from configurator.reading.files.formats import NumberFormat

_CELLS = ("table:table-cell", "table:covered-table-cell")
_SHOWN_NUMBER = re.compile(r"([^0-9]*?)[-−+]?([0-9](?:[0-9.,' \xa0\u202f-]*[0-9])?)(.*)")


def ods_details(archive: ZipFile, file: str) -> dict[str, Details]:
    scan = _Scan(file)
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = scan.start
    parser.EndElementHandler = scan.end
    parser.CharacterDataHandler = scan.text
    with archive.open("content.xml") as stream:
        parser.ParseFile(stream)
    return scan.sheets


class _Scan:
    def __init__(self, file: str) -> None:
        self.sheets: dict[str, Details] = {}
        self._file, self._details = file, Details()
        self._rows = self._columns = range(0)
        self._is_hidden = self._in_comment = self._in_paragraph = False
        self._cell: dict[str, str] = {}
        self._shown: str | None = None
        self._comment = ""

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "table:table":
            self._details = self.sheets[attributes["table:name"]] = Details()
            self._rows = range(0)
        elif name == "table:table-row":
            self._rows = _following(self._rows, attributes.get("table:number-rows-repeated"))
            self._columns = range(0)
            self._is_hidden = attributes.get("table:visibility", "visible") != "visible"
        elif name in _CELLS:
            repeats = attributes.get("table:number-columns-repeated")
            self._columns = _following(self._columns, repeats)
            self._cell, self._shown, self._comment = attributes, None, ""
        elif name == "office:annotation":
            self._in_comment = True
        elif name == "text:p":
            self._in_paragraph = True
            self._shown = self._shown if self._in_comment else self._shown or ""

    def text(self, text: str) -> None:
        if self._in_paragraph and self._in_comment:
            self._comment += f"{text} "
        elif self._in_paragraph:
            self._shown = (self._shown or "") + text

    def end(self, name: str) -> None:
        if name == "text:p":
            self._in_paragraph = False
        elif name == "office:annotation":
            self._in_comment = False
        elif name in _CELLS:
            self._close_cell()

    def _close_cell(self) -> None:
        cell, details = self._cell, self._details
        top, left = self._rows.start, self._columns.start
        height = int(cell.get("table:number-rows-spanned", 1))
        width = int(cell.get("table:number-columns-spanned", 1))
        if height * width > 1:
            details.merges.append((range(top, top + height), range(left, left + width)))
        if self._comment:
            details.comments[top, left] = self._comment
        if "office:value-type" not in cell and "table:formula" not in cell:
            return
        details.extend_to(self._rows[-1], self._columns[-1])
        details.characters += len(self._shown or "") * len(self._rows) * len(self._columns)
        if len(self._rows) * len(self._columns) > 1:
            check_extent(self.sheets, self._file)
        if self._is_hidden:
            details.hidden_rows.update(self._rows)
        places = ((row, column) for row in self._rows for column in self._columns)
        if unreadable := self._unreadable():
            details.unreadable.update(dict.fromkeys(places, unreadable))
        elif "office:value" in cell and (found := self._format()):
            details.formats.update(dict.fromkeys(places, found))

    def _unreadable(self) -> Unreadable | None:
        cell, shown = self._cell, self._shown
        formula = cell.get("table:formula")
        is_error = cell.get("calcext:value-type") == "error"
        if formula and (is_error or (shown or "").startswith(("#", "Err:"))):
            return Unreadable.of(shown or "#N/A", ERROR_CELL)
        has_value = (
            any(re.fullmatch(r"office:(\w+-)?value", name) for name in cell) if formula else True
        )
        if formula and shown is None and not has_value:
            return Unreadable.of(formula.removeprefix("of:"), NO_STORED_VALUE)
        return None

    def _format(self) -> NumberFormat | None:
        """The format, as far as the text that the cell shows gives it away."""
        parts = _SHOWN_NUMBER.fullmatch((self._shown or "")[:255])
        if not parts or re.match("/[0-9]|E[+-]", parts[3]):
            after = parts and re.sub(r"^(?:/|E[+-])[0-9]+", "", parts[3]).strip()
            return NumberFormat(after=after) if after else None
        before, number, after = parts.groups()
        if after.startswith("/") and number.endswith(" 1"):
            after = f" 1{after}"
        is_code = re.fullmatch("0[0-9][0-9 -]*|[0-9]+-[0-9-]+", number)
        digits = re.sub("[0-9]", "0", number) if is_code else ""
        is_percent = self._cell.get("office:value-type") == "percentage"
        found = NumberFormat(before + "-" * _has_dash(parts, self._cell), after, digits, is_percent)
        return found if any(found) else None


def _has_dash(parts: re.Match[str], cell: dict[str, str]) -> bool:
    """Whether a dash before the number is part of a tag (P-007) and no minus sign."""
    return parts.string[parts.end(1)] == "-" and not cell["office:value"].startswith("-")


def _following(before: range, repeats: str | None) -> range:
    return range(before.stop, before.stop + max(1, int(repeats or 1)))
