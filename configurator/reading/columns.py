"""Settles what each column is read as."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from configurator.errors import Problem, SpecError
from configurator.reading.amounts import needs_unit
from configurator.reading.cells import Row, column_letter, is_blank, text_of
from configurator.reading.concerns import Concern, concern_of_field, concern_of_header
from configurator.reading.folding import words
from configurator.reading.headers import Heading, headings
from configurator.reading.layout.labels import Label, Naming, bare_key, key_of
from configurator.reading.options import mapped_heading
from configurator.reading.terms import alias_index
from configurator.reading.units import kinds_of, unit_for, units_spelt
from configurator.reading.vocabulary import fields_of, schema_of, small_word, takes_number, word_set
from configurator.reading.weak_aliases import fits

Status = Literal["read", "unit", "ignored", "suspicious", "dismissed"]
_CODE = Heading("order_code")


@dataclass(frozen=True)
class Column:
    """How one column was read. A `suspicious` one was ignored but looks as if it mattered.

    `letter` is the row's number where drives stand in columns, and empty for JSON and YAML.
    """

    header: str
    letter: str
    status: Status = "ignored"
    fields: tuple[str, ...] = ()
    unit: str | None = None
    unit_assumed: bool = False
    heading: Heading | None = None
    concern: Concern | None = None
    unit_column: int | None = None
    mapped_as: str | None = None
    """The header as the mapping spells it."""
    holds_remarks: bool = False

    @property
    def name(self) -> str:
        return self.header or f"column {self.letter}"

    def __str__(self) -> str:
        unit = f" in {self.unit}{' (assumed)' * self.unit_assumed}" if self.unit else ""
        about = self.concern.about if self.concern else ""
        return f"{self.name}: " + {
            "read": f"{' and '.join(self.fields)}{unit}",
            "unit": f"the unit of {' and '.join(self.fields)}",
            "suspicious": f"ignored, but seems to be about {about}",
        }.get(self.status, self.status)


def settle_columns(
    labels: Sequence[Label], sample: Sequence[Row], naming: Naming, *, are_keys: bool = False
) -> list[Column]:
    """One Column a label. With `are_keys`, two may give one field: no record need have both."""
    settler = _Settler(labels, sample, naming, are_keys)
    settler.follow_mapping()
    settler.read_strong_aliases()
    settler.read_weak_aliases()
    settler.attach_unit_columns()
    settler.look_at_the_rest()
    if settler.problems:
        raise SpecError(settler.problems)
    return settler.columns


class _Settler:
    def __init__(
        self, labels: Sequence[Label], sample: Sequence[Row], naming: Naming, are_keys: bool
    ) -> None:
        self._labels, self._sample, self._are_keys = labels, sample, are_keys
        self._naming, self._data = naming, naming.data
        self._taken: dict[str, int] = {}
        self._weak: dict[int, tuple[Heading, ...]] = {}
        self.problems: list[Problem] = []
        self.columns = [
            Column(
                label.text,
                ""
                if are_keys
                else column_letter(index)
                if label.column is None
                else str(label.row),
            )
            for index, label in enumerate(labels)
        ]

    def follow_mapping(self) -> None:
        for name in self._naming.dismissed:
            for index in self._called(name):
                self._set(index, status="dismissed")
        for name, target in self._naming.mapping.items():
            for index in self._called(name):
                self._set(index, mapped_as=name)
                try:
                    self._take(index, mapped_heading(self._labels[index].text, target, self._data))
                except SpecError as error:
                    self._refuse(index, error.problems[0])

    def read_strong_aliases(self) -> None:
        meanings = {}
        for index in self._open():
            try:
                meanings[index] = headings(self._labels[index].text, self._data)
            except SpecError as error:
                self._refuse(index, error.problems[0])
        has_family = "family" in self._taken or any(
            each.field == "family" and not each.is_weak
            for found in meanings.values()
            for each in found
        )
        for index, found in meanings.items():
            first = found[0] if found else None
            # With no family beside it, "Size" may be the pump's. A second tag does no harm.
            is_doubtful = first and (
                first.is_weak
                or (
                    first.field in ("size", "design")
                    and not has_family
                    and not self._are_keys
                    and key_of(self._labels[index].text) == first.field
                )
                or (
                    first.field == "id"
                    and "id" in self._taken
                    and not self._are_keys
                    and self.columns[self._taken["id"]].header != self.columns[index].header
                )
            )
            if is_doubtful:
                self._weak[index] = found
            elif first:
                self._take(index, first)

    def read_weak_aliases(self) -> None:
        """Designs and sizes come after their family, and the tag takes what is left."""
        turns = {"design": 1, "size": 1, "id": 2}
        candidates = [(index, each) for index, found in self._weak.items() for each in found]
        candidates.sort(
            key=lambda pair: (
                turns.get(pair[1].field, 0),
                pair[1].field == "id" and self._counts_rows(pair[0]),
                # "Ambient" goes before "Temp.", which may be the product's.
                pair[1].field == "ambient" and not self._says_ambient(pair[0]),
            )
        )
        for index, heading in candidates:
            is_free = self._taken.keys().isdisjoint(fields_of(heading.field, self._data))
            if (
                is_free
                and self.columns[index].status == "ignored"
                and fits(heading, self._cells(index), self._taken, self._data)
            ):
                self._take(index, heading)

    def attach_unit_columns(self) -> None:
        """A column of units serves the number to its left, and more of that kind that lack one."""
        for index in self._open():
            left = self.columns[index - 1].heading if index else None
            if left is None or not self._holds_units(index, left.field):
                continue
            kinds, served = kinds_of(left.field, self._data), [index - 1]
            for further in range(index - 2, -1, -1):
                heading = self.columns[further].heading
                if (
                    not heading
                    or heading.names_unit
                    or kinds_of(heading.field, self._data)[:1] != kinds[:1]
                ):
                    break
                served.insert(0, further)
            for each in served:
                self._set(each, unit_column=index, unit=None, unit_assumed=False)
            fields = tuple(field for each in served for field in self.columns[each].fields)
            self._set(index, status="unit", fields=fields)

    def look_at_the_rest(self) -> None:
        for index in self._open():
            header = self._labels[index].text
            concern = (
                concern_of_header(header, self._data, may_be_misspelt=index not in self._weak)
                if header
                else None
            )
            for field in list(self._taken) if concern is None else ():
                if (
                    self._is_named_unit(index)
                    and self._cells(index)
                    and self._holds_units(index, field)
                ):
                    concern = concern_of_field(field, self._data)
            # Ignored, a named coupling would go unchecked, and the row be ok with another one.
            if concern is None and _CODE.field not in self._taken:
                holds_codes = fits(_CODE, self._cells(index), self._taken, self._data)
                concern = concern_of_field(_CODE.field, self._data) if holds_codes else None
            if concern:
                self._set(index, status="suspicious", concern=concern)
            elif not word_set("sheets", "remark_headers", self._data).isdisjoint(words(header)):
                self._set(index, holds_remarks=True)

    def _take(self, index: int, heading: Heading) -> None:
        fields = fields_of(heading.field, self._data)
        for field in fields:
            other = self._taken.setdefault(field, index)
            if other != index and not self._are_keys:
                name, place = self.columns[other].name, self._cell(other)
                message = (
                    f"Two columns give this field; the other is {name!r} in {place}. "
                    f'Dismiss one, as in --ignore "{self._by_letter(index)}".'
                )
                self._refuse(index, Problem(message, field))
        base = schema_of(heading.field, self._data).get("x-unit")
        is_assumed = not heading.names_unit and needs_unit(heading.field, self._data)
        unit = heading.unit.name if heading.unit else base
        self._set(
            index, status="read", fields=fields, heading=heading, unit=unit, unit_assumed=is_assumed
        )

    def _called(self, name: str) -> list[int]:
        """The columns of that name: by whole header, else by a part of it, else by letter."""
        whole = [[key_of(label.text)] for label in self._labels]
        parts = [
            [bare_key(label.text), *map(key_of, label.parts), *map(bare_key, label.parts)]
            for label in self._labels
        ]
        letters = [[key_of(self._by_letter(index))] for index in range(len(self._labels))]
        key = key_of(name)
        for keys in (whole, parts, letters) if key else ():
            if found := [index for index, own in enumerate(keys) if key in own]:
                return found
        return []

    def _by_letter(self, index: int) -> str:
        line = "column" if self._labels[index].column is None else "row"
        return f"{line} {self.columns[index].letter}"

    def _holds_units(self, index: int, field: str) -> bool:
        texts = [
            text
            for text in map(text_of, self._cells(index))
            if small_word(text, self._data) != "empty"
        ]
        if not takes_number(field, self._data) or not kinds_of(field, self._data):
            return False
        fitting = sum(
            bool(unit_for(field, units_spelt(text, self._data), self._data)) for text in texts
        )
        if self._is_named_unit(index):
            return not texts or any(map(self._naming.is_unit, texts))
        return 2 * fitting > len(texts) and (
            not self._labels[index].text or all(len(text) > 1 for text in texts)
        )

    def _is_named_unit(self, index: int) -> bool:
        captions = word_set("sheets", "unit_headers", self._data)
        return not captions.isdisjoint(words(self._labels[index].text))

    def _says_ambient(self, index: int) -> bool:
        return "ambient" in alias_index(self._data).terms(self._labels[index].text)

    def _counts_rows(self, index: int) -> bool:
        return all(text_of(cell).rstrip(".").isdecimal() for cell in self._cells(index))

    def _cells(self, index: int) -> list[object]:
        cells = (row.cells[index] for row in self._sample if index < len(row.cells))
        return [cell for cell in cells if not is_blank(cell)]

    def _open(self) -> list[int]:
        return [index for index, column in enumerate(self.columns) if column.status == "ignored"]

    def _set(self, index: int, **changes: Any) -> None:
        self.columns[index] = replace(self.columns[index], **changes)

    def _cell(self, index: int) -> str:
        label = self._labels[index]
        return f"{column_letter(index if label.column is None else label.column)}{label.row}"

    def _refuse(self, index: int, problem: Problem) -> None:
        cell = None if self._are_keys else self._cell(index)
        self.problems.append(replace(problem, column=self.columns[index].name, cell=cell))
