"""Errors, formulas, formats, merges and comments of an xlsx file, from its XML."""

import posixpath
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse, parse
from xml.parsers import expat
from zipfile import ZipFile

from configurator.reading.cells import ERROR_CELL, NO_STORED_VALUE, Unreadable
from configurator.reading.files.details import Details, Position
from configurator.reading.files.formats import NumberFormat, parse_format

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_DIGITS = "0123456789"


def xlsx_details(archive: ZipFile) -> dict[str, Details]:
    book_part = next(iter(_related(archive, "", "officeDocument").values()))
    book = _root(archive, book_part)
    formats = [
        f
        for part in _related(archive, book_part, "styles").values()
        for f in _formats(archive, part)
    ]
    strings = _related(archive, book_part, "sharedStrings").values()
    lengths = [length for part in strings for length in _string_lengths(archive, part)]
    # Libraries that cannot calculate store 0 for every formula and ask for this on opening.
    is_uncalculated = any(
        settings.get("fullCalcOnLoad") in ("1", "true") for settings in book.iterfind("{*}calcPr")
    )
    parts = _related(archive, book_part, "worksheet")
    sheets = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        key = next(value for name, value in sheet.items() if name.endswith("}id"))
        if key in parts:
            details = _SheetScan(formats, lengths, is_uncalculated).run(archive, parts[key])
            for part in _related(archive, parts[key], "comments").values():
                for comment in _root(archive, part).iterfind(".//{*}comment"):
                    details.comments[_position(comment.attrib["ref"])] = "".join(comment.itertext())
            sheets[sheet.attrib["name"]] = details
    return sheets


class _SheetScan:
    def __init__(
        self, formats: list[NumberFormat | None], lengths: list[int], is_uncalculated: bool
    ) -> None:
        self._formats = {str(index): found for index, found in enumerate(formats) if found}
        self._lengths, self._is_uncalculated = lengths, is_uncalculated
        self._details = Details()
        self._row = self._column = -1
        self._cell: dict[str, str] = {}
        self._texts: dict[str, str] = {}
        self._inside = ""

    def run(self, archive: ZipFile, part: str) -> Details:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.CharacterDataHandler = self._text
        with archive.open(part) as stream:
            parser.ParseFile(stream)
        self._close_cell()
        return self._details

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name, self._inside = name.rpartition(":")[2], ""
        if name in ("v", "f", "t"):
            self._inside = name
            self._texts.setdefault(name, "")
        elif name == "c":
            self._close_cell()
            self._cell = attributes
            self._row, self._column = (
                _position(attributes["r"]) if "r" in attributes else (self._row, self._column + 1)
            )
        elif name == "row":
            self._close_cell()
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            if attributes.get("hidden") in ("1", "true"):
                self._details.hidden_rows.add(self._row)
        elif name == "mergeCell" and ":" in attributes["ref"]:
            (top, left), (bottom, right) = map(_position, attributes["ref"].split(":"))
            self._details.merges.append((range(top, bottom + 1), range(left, right + 1)))
        elif name == "extLst":
            # Extensions hold formulas too, which belong to no cell.
            self._close_cell()
            self._column = -1

    def _text(self, text: str) -> None:
        if self._inside:
            self._texts[self._inside] += text

    def _close_cell(self) -> None:
        texts, self._texts = self._texts, {}
        if not texts or self._column < 0:
            return
        details, place = self._details, (self._row, self._column)
        kind, value = self._cell.get("t", "n"), texts.get("v", "").strip()
        details.extend_to(*place)
        if kind == "e":
            details.unreadable[place] = Unreadable.of(value or "#N/A", ERROR_CELL)
        elif "f" in texts and self._lacks_result(kind, value, texts):
            details.unreadable[place] = Unreadable.of(f"={texts['f'].strip()}", NO_STORED_VALUE)
        elif kind == "s" and value:
            details.characters += self._lengths[int(value)]
        elif kind == "n" and (found := self._formats.get(self._cell.get("s", "0"))):
            details.formats[place] = found

    def _lacks_result(self, kind: str, value: str, texts: dict[str, str]) -> bool:
        if kind in ("str", "inlineStr"):
            return "v" not in texts and "t" not in texts
        return not value or (value == "0" and kind == "n" and self._is_uncalculated)


def _position(reference: str) -> Position:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]) - 1, _column_index(letters)


@lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters.strip("$").upper()[:7]:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _root(archive: ZipFile, part: str) -> Element:
    with archive.open(part) as stream:
        return parse(stream).getroot()


def _related(archive: ZipFile, part: str, kind: str) -> dict[str, str]:
    """The parts of one kind that a part refers to, by the id of the reference."""
    folder, name = posixpath.split(part)
    names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    listing = names.get(posixpath.join(folder, "_rels", f"{name}.rels").lower())
    targets = {
        entry.attrib["Id"]: posixpath.normpath(posixpath.join("/", folder, entry.attrib["Target"]))
        for entry in (_root(archive, listing) if listing else ())
        if entry.get("Type", "").endswith(f"/{kind}")
    }
    found = {key: names.get(target.lstrip("/").lower()) for key, target in targets.items()}
    return {key: target for key, target in found.items() if target}


def _formats(archive: ZipFile, part: str) -> list[NumberFormat | None]:
    styles = _root(archive, part)
    codes = _BUILT_IN_FORMATS | {
        entry.get("numFmtId", ""): entry.get("formatCode", "")
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = (style.get("numFmtId", "0") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return [parse_format(codes.get(key, "")) for key in used]


def _string_lengths(archive: ZipFile, part: str) -> Iterator[int]:
    with archive.open(part) as stream:
        for _, element in iterparse(stream):
            if element.tag.rpartition("}")[2] == "si":
                yield sum(map(len, element.itertext()))
                element.clear()
