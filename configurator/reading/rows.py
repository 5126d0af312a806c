"""Reads one row of a table. This runs in worker processes, once for every row."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from configurator.core.inquiry import Inquiry, Question
from configurator.data import Data
from configurator.errors import Problem, SpecError
from configurator.reading.cells import Row, Unreadable, column_letter, is_blank, text_of
from configurator.reading.columns import Column
from configurator.reading.concerns import Concern, Mention, is_harmless, mentions_in
from configurator.reading.drive import Drive
from configurator.reading.headers import Heading
from configurator.reading.layout.labels import Aside, Label
from configurator.reading.numbers import Notation
from configurator.reading.units import unit_for, units_spelt, wrong_kind
from configurator.reading.values import read_tag
from configurator.reading.vocabulary import small_word

_LONGEST_QUOTE = 80


@dataclass(frozen=True)
class RowReader:
    """Turns the rows of one table into inquiries. It can be pickled."""

    file: str
    sheet: str | None
    labels: Sequence[Label]
    columns: Sequence[Column]
    notation: Notation
    asides: Sequence[tuple[Aside, Mention]] = ()
    comments: Mapping[int, str] = field(default_factory=dict)
    allows_blank_extras: bool = True
    """False where a surplus cell may come from a decimal comma that was not quoted."""

    def read(self, row: Row, data: Data) -> Inquiry:
        """The row's fields. Raises SpecError naming row, column, cell and value."""
        cells = row.cells
        if len(cells) != len(self.columns):
            cells = self._fitted(row)
        drive: Drive[int] = Drive(data, self.notation, partial(self._place, row.number))
        for index, heading, unit_column in self._read:
            cell = cells[index]
            if cell is None or cell == "":
                continue
            if unit_column is None:
                drive.add(index, heading, cell)
            elif with_unit := self._with_unit(heading, unit_column, cells, drive, data):
                drive.add(index, with_unit, cell)
        inquiry = drive.finish()
        inquiry.questions += self._questions(row.number, cells, inquiry.fields, data)
        return inquiry

    def tag(self, row: Row) -> str | None:
        """The row's id, also if the row is invalid."""
        for index, heading, _ in self._read:
            if heading.field == "id" and index < len(row.cells) and not is_blank(row.cells[index]):
                try:
                    return read_tag(row.cells[index])
                except SpecError:
                    return None
        return None

    @cached_property
    def _read(self) -> list[tuple[int, Heading, int | None]]:
        columns = enumerate(self.columns)
        return [(index, each.heading, each.unit_column) for index, each in columns if each.heading]

    @cached_property
    def _watched(self) -> list[tuple[int, Column]]:
        """Ignored columns, and a tag column that may be a description ("Equipment")."""
        return [
            (index, column)
            for index, column in enumerate(self.columns)
            if column.status in ("ignored", "suspicious")
            or (column.heading and column.heading.is_weak and column.heading.field == "id")
        ]

    def _fitted(self, row: Row) -> tuple[object, ...]:
        width, extra = len(self.columns), row.cells[len(self.columns) :]
        if not extra or (self.allows_blank_extras and all(map(is_blank, extra))):
            return (row.cells + ("",) * width)[:width]
        message = (
            f"The row has {len(row.cells)} cells, but there are {width} headers. "
            "A value that holds the separator must stand in quotation marks."
        )
        surplus = next((cell for cell in extra if not is_blank(cell)), None)
        if isinstance(surplus, Unreadable):
            message, surplus = surplus.reason, None
        raise SpecError(
            Problem(message, value=surplus, file=self.file, sheet=self.sheet, row=row.number)
        )

    def _with_unit(
        self, heading: Heading, index: int, cells: Sequence[object], drive: Drive[int], data: Data
    ) -> Heading | None:
        spelling = text_of(cells[index])
        if not isinstance(cells[index], Unreadable) and small_word(spelling, data) == "empty":
            return heading
        if unit := unit_for(heading.field, units_spelt(spelling, data), data):
            return Heading(heading.field, unit)
        drive.refuse(
            index, Problem(wrong_kind(spelling, heading.field, data), heading.field, spelling)
        )
        return None

    def _questions(
        self, number: int, cells: Sequence[object], fields: Mapping[str, Any], data: Data
    ) -> list[Question]:
        questions = []
        for index, column in self._watched:
            cell = cells[index]
            if cell is None or cell == "" or is_blank(cell):
                continue
            if column.concern and not is_harmless(cell, column.concern, fields, data):
                questions.append(_about_column(column, text_of(cell), column.concern))
            elif not column.concern and isinstance(cell, str) and not cell.isdecimal():
                questions += [
                    _about_text(
                        cell,
                        f"Column {column.name!r}",
                        f"Spalte „{column.name}“",
                        mention.concern,
                        column.name,
                    )
                    for mention in mentions_in(cell, data)
                    if not mention.is_answered(fields)
                ]
        for mention in mentions_in(self.comments[number], data) if number in self.comments else ():
            if not mention.is_answered(fields):
                questions.append(
                    _about_text(
                        self.comments[number],
                        "A comment in this row",
                        "Ein Kommentar in dieser Zeile",
                        mention.concern,
                        "comments",
                    )
                )
        questions += [
            _about_aside(aside, mention.concern)
            for aside, mention in self.asides
            if not mention.is_answered(fields)
        ]
        return list({each.message: each for each in questions}.values()) if questions else questions

    def _place(self, number: int, index: int) -> dict[str, Any]:
        label, column = self.labels[index], self.columns[index]
        if label.column is not None:
            across = number - 1 if label.value_column is None else label.value_column
            number, cell = label.row, f"{column_letter(across)}{label.row}"
        else:
            cell = f"{column.letter}{number}" if column.letter else ""
        place = {
            "file": self.file,
            "sheet": self.sheet,
            "row": number,
            "column": column.name,
            "cell": cell,
        }
        return {key: part for key, part in place.items() if part}


def _about_column(column: Column, text: str, concern: Concern) -> Question:
    name, text = column.name, _quoted(text)
    return Question(
        concern.fields[0],
        f"Column {name!r} was not read, but holds {text!r} and seems to be about {concern.about}. "
        "Does it apply to the coupling? Map the column with --map, or dismiss it with --ignore.",
        {
            "de": f"Die Spalte „{name}“ wurde nicht ausgewertet, enthält aber „{text}“ und "
            f"betrifft wohl {concern.about_de}. Gilt das für die Kupplung?"
        },
    )


def _about_aside(aside: Aside, concern: Concern) -> Question:
    if aside.sheet and aside.row:
        where, wo = (
            f"Row {aside.row} of sheet {aside.sheet!r}",
            f"Zeile {aside.row} im Blatt „{aside.sheet}“",
        )
    elif aside.sheet:
        where, wo = "The sheet's name", "Der Name des Blatts"
    else:
        where, wo = f"Row {aside.row}", f"Zeile {aside.row}"
    return _about_text(aside.text, where, wo, concern, aside.sheet or f"row {aside.row}")


def _about_text(text: str, where: str, wo: str, concern: Concern, name: str) -> Question:
    text, field = _quoted(text), concern.fields[0]
    return Question(
        field,
        f"{where} says {text!r}, which seems to be about {concern.about}. Does it apply to this "
        f'drive? Give it as {field}, or dismiss it with --ignore "{name}".',
        {
            "de": f"{wo} nennt „{text}“; das betrifft wohl {concern.about_de}. "
            "Gilt das für diesen Antrieb?"
        },
    )


def _quoted(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."
