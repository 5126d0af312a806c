"""Headers before their meaning is settled, and what vocabulary and mapping make of them."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.cells import text_of
from configurator.reading.concerns import concern_of_header
from configurator.reading.folding import plain, squeeze
from configurator.reading.headers import Heading, headings
from configurator.reading.limits import MAX_PHRASE_CHARACTERS
from configurator.reading.options import IGNORE, ReadOptions, mapped_heading
from configurator.reading.terms import alias_index
from configurator.reading.units import units_spelt
from configurator.reading.vocabulary import section, small_word, takes_number

_BRACKETS = re.compile(r"\[[^\[\]]*\]|\([^()]*\)")
_STARTS_AS_NUMBER = re.compile(r"(?:[-+±~<ø ]|ca\.)*[.,]?[0-9]")


class Label(NamedTuple):
    """One column's header. `parts` are the cells it was put together from, for mappings."""

    text: str
    parts: tuple[str, ...] = ()
    row: int = 0
    column: int | None = None
    """Set where drives stand in columns and the label heads a row."""
    value_column: int | None = None
    """Set where the value is not in its drive's own column."""


class Aside(NamedTuple):
    """Text outside the table that may hold for its drives: a title, a footnote, a cover sheet."""

    text: str
    row: int | None = None
    sheet: str | None = None


class Naming:
    """The vocabulary together with one run's mapping."""

    def __init__(self, options: ReadOptions, data: Data) -> None:
        self.data = data
        dismissed = [name for name, to in options.mapping.items() if to.strip().lower() == IGNORE]
        self.mapping = {name: to for name, to in options.mapping.items() if name not in dismissed}
        self.dismissed = [*options.ignore, *dismissed]
        self._mapped = {
            key_of(name): mapped_heading(name, to, data) for name, to in self.mapping.items()
        }
        self._dismissed = set(map(key_of, self.dismissed))

    def meanings(self, text: str) -> tuple[Heading, ...]:
        """For finding the layout, where a header with a wrong unit is still a header."""
        if not text or len(text) > MAX_PHRASE_CHARACTERS:
            return ()
        if self._mapped and (
            mapped := self._mapped.get(key_of(text)) or self._mapped.get(bare_key(text))
        ):
            return (mapped,)
        try:
            return headings(text, self.data)
        except SpecError as error:
            return (Heading(error.problems[0].field or ""),)

    def field_of(self, text: str) -> str | None:
        """The field that the text names beyond doubt."""
        return next((each.field for each in self.meanings(text) if not each.is_weak), None)

    def names_number(self, text: str) -> bool:
        return any(takes_number(each.field, self.data) for each in self.meanings(text)[:1])

    def score(self, texts: Iterable[str]) -> float:
        """How much the texts look like headers: one a field, and half for a weak alias."""
        weights: dict[str, float] = {}
        for text in texts:
            for heading in self.meanings(text)[:1]:
                weight = 0.5 if heading.is_weak else 1
                weights[heading.field] = max(weight, weights.get(heading.field, 0))
        return sum(weights.values())

    def has_essential(self, texts: Iterable[str]) -> bool:
        essential = section("sheets", self.data)["essential"]
        return any(each.field in essential for text in texts for each in self.meanings(text))

    def is_dismissed(self, *names: str) -> bool:
        return any(key_of(name) in self._dismissed for name in names if name)

    def is_unit(self, text: str) -> bool:
        return len(text) < 40 and bool(units_spelt(text.removeprefix("in "), self.data))

    def is_number(self, cell: object) -> bool:
        if isinstance(cell, str):
            return bool(_STARTS_AS_NUMBER.match(plain(cell[:40]))) and not self.is_unit(cell)
        return cell is not None

    def is_header_words(self, text: str) -> bool:
        """Whether the text is about a drive, as "Gearbox" is and "General" is not."""
        index = alias_index(self.data)
        terms = index.terms(text[:MAX_PHRASE_CHARACTERS])
        return bool(terms) and (
            all(map(index.knows, terms)) or bool(concern_of_header(text, self.data))
        )

    def under_group(self, group: str, text: str) -> str:
        """A header under a group: both, unless the group is a mere caption."""
        joined = f"{group} {text}".strip()
        own = self.meanings(text)
        if not own or not group or group == text:
            return joined if group != text else text
        if key_of(text) in self._mapped or self.is_dismissed(text):
            return text
        if both := self.meanings(joined):
            # "Ambient" above "Zone" must not make a temperature of it.
            return (
                text
                if both[0].is_weak and not self.names_number(text) and not own[0].is_weak
                else joined
            )
        # "Temperature" under "Fluid" is not the air's.
        if (
            own[0].is_weak
            and own[0].field.startswith("ambient")
            and concern_of_header(text, self.data)
        ):
            return joined
        # "Torque" under "Brake" is not the drive's torque.
        return joined if self.has_essential([text]) and self.is_header_words(group) else text

    def with_unit(self, text: str, unit: str) -> str:
        """A header with its cell of a units row. Beside words, that cell is only a hint."""
        unit = unit.strip("[]() ")
        is_hint = self.meanings(text) and not self.names_number(text) and not self.is_unit(unit)
        if not unit or is_hint or small_word(unit, self.data) == "empty" or unit == text:
            return text
        joined = f"{text} [{unit}]".strip()
        is_unitless = (
            self.field_of(text) and not self.meanings(joined) and not self.names_number(text)
        )
        return text if is_unitless else joined


def texts_of(cells: Sequence[object]) -> list[str]:
    return [" ".join(text_of(cell).split()) for cell in cells]


def key_of(header: str) -> str:
    return squeeze(header) or header.strip()


def bare_key(header: str) -> str:
    """The key without anything in brackets, so that a mapping need not repeat the unit."""
    return key_of(_BRACKETS.sub("", header))
