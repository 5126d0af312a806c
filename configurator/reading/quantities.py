"""A number with its unit, read into the unit of a field."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.folding import plain
from configurator.reading.limits import MAX_PHRASE_CHARACTERS
from configurator.reading.numbers import (
    DIGITS,
    FRACTION,
    OTHER_MARK,
    Notation,
    is_ambiguous,
    read_number,
    tidy,
)
from configurator.reading.units import (
    MULTIPLE,
    Unit,
    fraction_unit,
    kinds_of,
    unit_for,
    unit_key,
    units_spelt,
    wrong_kind,
)
from configurator.reading.vocabulary import schema_of, section, usage_of

_FIT = re.compile(r"(?<![a-z])\(?(?:js|[f-hjkmnpr-u])(?:[4-9]|1[01])\)?(?![0-9a-z])|ø$", re.I)
_DEGREES_AND_MINUTES = re.compile(r"([0-9]{1,3}) ?° ?([0-5]?[0-9]) ?'")


class Quantity(NamedTuple):
    """`value` is in the field's unit, unless `unit` is of the kind `MULTIPLE`."""

    value: int | float
    unit: Unit | None = None
    """The unit it was given in; None if neither the text nor the caller named one."""


class Parts(NamedTuple):
    """A quantity taken apart: "max. ±0,5 mm"."""

    at_most: bool
    at_least: bool
    sign: str
    digits: str
    unit: str


def read_quantity(
    text: str, field: str, data: Data, notation: Notation | None = None, unit: Unit | None = None
) -> Quantity:
    """Read text such as "40 hp". `unit` is the one that holds if the text has none."""
    usage = usage_of(field, data)
    text = plain(text)
    if angle := _DEGREES_AND_MINUTES.fullmatch(text):
        text = f"{int(angle[1]) * 60 + int(angle[2])}'"
    parts = take_apart(text, field, data)
    if parts is None:
        raise SpecError(f"Not a number. {usage.hint}".strip())
    if (parts.at_most and not usage.worst_case) or (parts.at_least and not usage.at_least):
        raise SpecError(f"The value itself is needed, not a limit. {usage.hint}".strip())
    if parts.sign == "±" and not usage.either_way:
        raise SpecError("One value is expected here, without ±.")
    unit = unit_in(parts, field, data) or unit
    if "/" in parts.digits:
        unit = _unit_of_fraction(unit, field, data)
    mark = _mark_for(parts, unit, field, data, notation or Notation())
    number = read_number(parts.digits, mark) * (-1 if parts.sign == "-" else 1)
    return convert(number, unit)


def convert(number: float, unit: Unit | None) -> Quantity:
    value = unit.to_base(number) if unit else tidy(number)
    if not math.isfinite(value):
        raise SpecError("Not a finite number.")
    return Quantity(value, unit)


def take_apart(text: str, field: str, data: Data) -> Parts | None:
    """The parts of `plain` text that starts like a quantity."""
    match = _pattern(data).fullmatch(text) if len(text) <= MAX_PHRASE_CHARACTERS else None
    if not match:
        return None
    is_diameter = usage_of(field, data).diameter or "diameter" in field
    if match["diameter"] and not is_diameter:
        return None
    unit = _FIT.sub("", match["unit"]).strip(" ,") if is_diameter else match["unit"]
    sign = "±" if len(match["sign"] or "") > 1 else match["sign"] or ""
    return Parts(bool(match["at_most"]), bool(match["at_least"]), sign, match["digits"], unit)


def unit_in(parts: Parts, field: str, data: Data) -> Unit | None:
    """The unit written beside the number, if there is one."""
    if parts.unit in ("", "."):
        return None
    if unit := unit_for(field, units_spelt(parts.unit, data), data):
        return unit
    for kind in kinds_of(field, data):
        if unit_key(parts.unit) in map(unit_key, section("units", data)[kind].get("bare", ())):
            return None
    if re.search("[0-9]", parts.unit) and not units_spelt(parts.unit, data):
        raise SpecError(f"One number is expected here. {usage_of(field, data).hint}".strip())
    raise SpecError(wrong_kind(parts.unit, field, data))


def only_possible_mark(digits: str, unit: Unit | None, field: str, data: Data) -> str | None:
    """The mark of a number like 73.025, if it must be the decimal one: no shaft is 73 m thick."""
    if unit and unit.kind == MULTIPLE:
        return digits[-4] if unit.factor == 1 else None
    as_thousands = convert(read_number(digits, OTHER_MARK[digits[-4]]), unit).value
    return digits[-4] if as_thousands > schema_of(field, data).get("maximum", math.inf) else None


def _mark_for(
    parts: Parts, unit: Unit | None, field: str, data: Data, notation: Notation
) -> str | None:
    if notation.is_stated or not is_ambiguous(parts.digits):
        return notation.decimal
    if notation.decimal is None:
        return only_possible_mark(parts.digits, unit, field, data)
    value = convert(read_number(parts.digits, notation.decimal), unit).value
    return None if value < usage_of(field, data).doubtful_below else notation.decimal


def _unit_of_fraction(unit: Unit | None, field: str, data: Data) -> Unit:
    inch = fraction_unit(data)
    if unit is None and inch and inch.kind in kinds_of(field, data):
        return inch
    if unit and (unit.fractions or unit.customary):
        return unit
    raise SpecError("One number is expected here. A fraction needs its unit, as in 2 3/8 in.")


def either_of(name: str, data: Data) -> str:
    """A pattern for one of the vocabulary's lists of small words."""
    spellings = sorted(map(plain, section("words", data).get(name, ())), key=len, reverse=True)
    return f"(?:{'|'.join(map(re.escape, spellings)) or '(?!)'})"


@lru_cache(maxsize=8)
def _pattern(data: Data) -> re.Pattern[str]:
    # The point in "max.5" ends the word; that in "<.5" starts the number.
    word_end = r"(?:(?<=[a-z])\.)? ?"
    return re.compile(
        rf"(?:{either_of('about', data)}{word_end})?"
        rf"(?:(?:(?P<at_most>{either_of('at_most', data)})"
        rf"|(?P<at_least>{either_of('at_least', data)})){word_end})?"
        rf"(?:(?P<diameter>{either_of('diameter', data)}){word_end})?"
        rf"(?:(?P<sign>\+/?-|[-+±]) ?)?(?P<digits>{FRACTION}|{DIGITS}) ?(?P<unit>.*)",
        re.IGNORECASE,
    )
