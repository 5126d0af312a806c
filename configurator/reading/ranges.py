"""Two numbers in one cell: a range such as "-20…+40", or a pair such as "55/48"."""

import re
from functools import lru_cache

from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.folding import plain
from configurator.reading.limits import MAX_PHRASE_CHARACTERS
from configurator.reading.numbers import FRACTION, Notation
from configurator.reading.quantities import Quantity, either_of, read_quantity, take_apart, unit_in
from configurator.reading.units import Unit, kinds_of, units_spelt

_BETWEEN_PAIR = re.compile(r" ?[/x;&] ?| - ", re.IGNORECASE)
_FRACTION = re.compile(FRACTION)
_MAX_SPLITS = 6


def split_range(text: str, field: str, data: Data) -> tuple[str, str] | None:
    """The two ends of a range, if the text is one."""
    start, between = _range_patterns(data)
    text = start.sub("", plain(text))
    if _FRACTION.search(text) and "length" in kinds_of(field, data):
        return None
    return _split(text, between, field, data)


def split_pair(text: str, field: str, data: Data, unit: Unit | None) -> tuple[str, str] | None:
    """The two values of a pair, if the text is one. In inches, "7/8" is a single value."""
    text = plain(text)
    whole = take_apart(text, field, data)
    if whole and _FRACTION.fullmatch(whole.digits) and not re.search("[0-9]", whole.unit):
        units = units_spelt(whole.unit, data) or (unit,)
        if any(each and each.fractions for each in units) or re.search("[ -]", whole.digits):
            return None
    return _split(text, _BETWEEN_PAIR, field, data)


def read_both(
    halves: tuple[str, str], field: str, data: Data, notation: Notation, unit: Unit | None
) -> tuple[Quantity, Quantity]:
    """Both values. A unit written beside only one of them holds for both."""
    for half in halves:
        parts = take_apart(half, field, data)
        unit = (parts and unit_in(parts, field, data)) or unit
    first, second = (read_quantity(half, field, data, notation, unit) for half in halves)
    return first, second


def _split(text: str, between: re.Pattern[str], field: str, data: Data) -> tuple[str, str] | None:
    if len(text) > MAX_PHRASE_CHARACTERS:
        return None
    for gap in list(between.finditer(text, 1))[:_MAX_SPLITS]:
        halves = text[: gap.start()].strip(), text[gap.end() :].strip()
        cuts_fraction = gap[0] == "/" and re.search(r"[0-9][ -][0-9]{1,2}$", halves[0])
        if not cuts_fraction and all(_is_quantity(half, field, data) for half in halves):
            return halves
    return None


def _is_quantity(text: str, field: str, data: Data) -> bool:
    parts = take_apart(text, field, data)
    if parts is None:
        return False
    try:
        unit_in(parts, field, data)
    except SpecError:
        return False
    return True


@lru_cache(maxsize=8)
def _range_patterns(data: Data) -> tuple[re.Pattern[str], re.Pattern[str]]:
    start = re.compile(rf"^{either_of('range_start', data)} ", re.IGNORECASE)
    between = rf"\.{{2,}}|[~÷]| {either_of('range', data)} |[/-]"
    return start, re.compile(between, re.IGNORECASE)
