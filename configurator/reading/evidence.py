"""How a file writes its numbers, settled from the numbers that leave no doubt."""

import re

from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.cells import Formatted
from configurator.reading.folding import plain
from configurator.reading.headers import Heading
from configurator.reading.limits import MAX_PHRASE_CHARACTERS
from configurator.reading.numbers import Notation, is_ambiguous, mark_shown, read_number
from configurator.reading.quantities import only_possible_mark, take_apart, unit_in
from configurator.reading.vocabulary import usage_of

_BARE_NUMBER = re.compile(r"[-+]?[0-9]*([.,])[0-9]{1,2}")
_MARK_NAMES = {".": "point", ",": "comma"}


class Evidence:
    """Collects what the cells of numeric fields show. Other columns ("Pos. 1.2") prove nothing."""

    def __init__(self, data: Data) -> None:
        self._data = data
        self._marks: dict[str, str] = {}
        self._doubted: dict[str, str] = {}
        self._has_ambiguous = False
        self.customary_unit: str | None = None

    def note(self, cell: object, heading: Heading, place: object = None) -> None:
        is_typed = isinstance(cell, str)
        text = cell.shown if isinstance(cell, Formatted) else cell
        if not isinstance(text, str) or text.isdecimal() or len(text) > MAX_PHRASE_CHARACTERS:
            return
        if is_typed and (bare := _BARE_NUMBER.fullmatch(text)):
            if bare[1] not in self._marks:
                self._found(bare[1], text, place)
            return
        text = plain(text)
        parts = take_apart(text, heading.field, self._data)
        if parts is None:
            return
        try:
            unit = unit_in(parts, heading.field, self._data) or heading.unit
        except SpecError:
            return
        if unit and unit.customary:
            self.customary_unit = unit.name
        if is_typed and is_ambiguous(parts.digits):
            self._has_ambiguous = True
            mark = parts.digits[-4]
            # A speed of 1.480 settles nothing, but it does speak against a decimal point.
            if read_number(parts.digits, mark) < usage_of(heading.field, self._data).doubtful_below:
                self._doubted.setdefault(mark, _example(text, place))
            self._found(
                only_possible_mark(parts.digits, unit, heading.field, self._data), text, place
            )
        elif is_typed:
            self._found(mark_shown(parts.digits), text, place)

    def notation(self, stated: str | None) -> Notation:
        inferred = next(iter(self._marks)) if len(self._marks) == 1 else None
        inferred = None if inferred in self._doubted else inferred
        return Notation(stated or inferred, stated is not None, self.customary_unit)

    def summary(self, stated: str | None) -> str | None:
        if stated:
            return f"Decimal {_MARK_NAMES[stated]}, as given with --decimal."
        shown = [f"{_MARK_NAMES[mark]}, as in {example}" for mark, example in self._marks.items()]
        if len(shown) > 1:
            return f"Both decimal marks occur: {'; '.join(shown)}."
        for mark in self._marks.keys() & self._doubted.keys():
            return f"Decimal {shown[0]}? {self._doubted[mark]} speaks against it: use --decimal."
        if shown:
            return f"Decimal {shown[0]}."
        return "Nothing settles the decimal mark: use --decimal." if self._has_ambiguous else None

    def _found(self, mark: str | None, text: str, place: object) -> None:
        if mark:
            self._marks.setdefault(mark, _example(text, place))


def _example(text: str, row: object) -> str:
    return f"{text!r} (row {row})" if row else repr(text)
