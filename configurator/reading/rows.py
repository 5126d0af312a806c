"""Reads one row of a table. This runs in worker processes, once for every row."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, NamedTuple

from configurator.core.inquiry import Assumption, Inquiry, Question
from configurator.data import Data
from configurator.errors import Problem, SpecError
from configurator.reading.cells import Row, Unreadable, column_letter, is_blank, text_of
from configurator.reading.columns import Column
from configurator.reading.concerns import (
    Concern,
    Mention,
    is_harmless,
    mentions_in,
    mentions_in_remark,
)
from configurator.reading.drive import Drive
from configurator.reading.headers import Heading
from configurator.reading.layout.labels import Aside, Label
from configurator.reading.numbers import Notation
from configurator.reading.units import unit_for, units_spelt, wrong_kind
from configurator.reading.values import read_tag
from configurator.reading.vocabulary import small_word

_LONGEST_QUOTE = 80


class _Text(NamedTuple):
    """Words that no field took: their place in English and German, and its name for --ignore."""

    text: str
    where: str
    wo: str
    name: str
    is_remark: bool = False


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
        self._heed_the_rest(row.number, cells, inquiry, data)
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
        """Ignored columns, and the tags, which may be descriptions ("Equipment") or hold a note."""
        return [
            (index, column)
            for index, column in enumerate(self.columns)
            if column.status in ("ignored", "suspicious")
            or (column.heading and column.heading.field == "id")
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

    def _heed_the_rest(
        self, number: int, cells: Sequence[object], inquiry: Inquiry, data: Data
    ) -> None:
        """Ask about demands in what was not read. No list of words finds all, so quote the rest."""
        fields, questions = inquiry.fields, []
        texts: list[_Text] = []
        for index, column in self._watched:
            cell = cells[index]
            if column.heading and not column.heading.is_weak:
                # A tag proper may be anything ("EX-1"); only a note in brackets says something.
                cell = cell.partition("(")[2].rstrip(") ") if isinstance(cell, str) else None
            if cell is None or cell == "" or is_blank(cell):
                continue
            if column.concern and not is_harmless(cell, column.concern, fields, data):
                questions.append(_about_column(column, text_of(cell), column.concern))
            elif not column.concern and isinstance(cell, str) and not cell.isdecimal():
                name = column.name
                texts.append(
                    _Text(cell, f"Column {name!r}", f"Spalte „{name}“", name, column.holds_remarks)
                )
        if number in self.comments:
            where, wo = "A comment in this row", "Ein Kommentar in dieser Zeile"
            texts.append(_Text(self.comments[number], where, wo, "comments", is_remark=True))
        for text in texts:
            mentions = (mentions_in_remark if text.is_remark else mentions_in)(text.text, data)
            questions += [
                _about_text(text, each.concern) for each in mentions if not each.is_answered(fields)
            ]
            if text.is_remark and not mentions and not small_word(text.text, data):
                inquiry.assumptions.append(_without_effect(text))
        questions += [
            _about_aside(aside, mention.concern)
            for aside, mention in self.asides
            if not mention.is_answered(fields)
        ]
        inquiry.questions += {each.message: each for each in questions}.values()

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
    return _about_text(_Text(aside.text, where, wo, aside.sheet or f"row {aside.row}"), concern)


def _about_text(source: _Text, concern: Concern) -> Question:
    text, where, wo, name, _ = source
    text, field = _quoted(text), concern.fields[0]
    # A demand that no field can hold is filed under the driven machine.
    advice = "If not," if field == "application" else f"Give it as {field}, or"
    return Question(
        field,
        f"{where} says {text!r}, which seems to be about {concern.about}. Does it apply to this "
        f'drive? {advice} dismiss it with --ignore "{name}".',
        {
            "de": f"{wo} nennt „{text}“; das betrifft wohl {concern.about_de}. "
            "Gilt das für diesen Antrieb?"
        },
    )


def _without_effect(remark: _Text) -> Assumption:
    text = _quoted(remark.text)
    return Assumption(
        "application",
        f"{remark.where} says {text!r}. This was not taken into account.",
        {"de": f"{remark.wo} nennt „{text}“. Das wurde nicht berücksichtigt."},
    )


def _quoted(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."
