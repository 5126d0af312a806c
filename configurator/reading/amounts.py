"""A cell of a field that takes a number: one value, a pair or a range."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from configurator.core.inquiry import Assumption, Statement
from configurator.data import Data
from configurator.data.schemas import spec_fields
from configurator.errors import SpecError
from configurator.reading.folding import plain
from configurator.reading.headers import Heading
from configurator.reading.numbers import Notation, is_ambiguous
from configurator.reading.quantities import Quantity, convert, read_quantity
from configurator.reading.ranges import read_both, split_pair, split_range
from configurator.reading.units import MULTIPLE, kinds_of
from configurator.reading.vocabulary import fields_of, schema_of, section, usage_of

SHAFTS = ("shaft1_mm", "shaft2_mm")
AMBIENT = LOWEST, HIGHEST = ("ambient_min_c", "ambient_max_c")
# The temperature that holds when none is given. A single figure replaces it on its own side.
_ROOM_TEMPERATURE = 20
_BARE_NUMBER = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,15})?")


class Multiple(float):
    """A torque given as a multiple of the running torque, which may be in another cell."""


class Reading(NamedTuple):
    """What one cell says. Readings are cached, so nobody may change one."""

    fields: Mapping[str, Any]
    statements: tuple[Statement, ...] = ()
    in_inches: bool = False
    unit_assumed: bool = False


def read_amount(value: str | float, heading: Heading, notation: Notation, data: Data) -> Reading:
    field = heading.field
    if isinstance(value, str) and _BARE_NUMBER.fullmatch(value) and not is_ambiguous(value):
        value = float(value)
    statements: tuple[Statement, ...] = ()
    if isinstance(value, str):
        amounts, statements = _read_text(plain(value), heading, notation, data)
    else:
        amounts = _single(convert(value, heading.unit), field, data)
    unitless = [name for name, amount in amounts.items() if amount.unit is None]
    unit_assumed = bool(unitless) and not heading.names_unit and needs_unit(field, data)
    if unit_assumed:
        statements += (_assume_unit(unitless[0], amounts[unitless[0]].value, notation),)
    if heading.is_weak and heading.field == "ambient":
        statements += (_taken_as_ambient(next(iter(amounts))),)
    return Reading(
        {name: _value_of(name, amount) for name, amount in amounts.items()},
        statements,
        any(name in SHAFTS and unit and unit.customary for name, (_, unit) in amounts.items()),
        unit_assumed,
    )


def _read_text(
    text: str, heading: Heading, notation: Notation, data: Data
) -> tuple[dict[str, Quantity], tuple[Statement, ...]]:
    field, unit, usage = heading.field, heading.unit, usage_of(heading.field, data)
    is_ambient = usage.gives[0] in AMBIENT
    pair = SHAFTS if usage.gives == SHAFTS else usage.followed_by and (field, usage.followed_by)
    if pair and (halves := split_pair(text, field, data, unit)):
        return dict(zip(pair, read_both(halves, field, data, notation, unit), strict=True)), ()
    if (is_ambient or usage.worst_case == "highest") and (ends := split_range(text, field, data)):
        low, high = read_both(ends, field, data, notation, unit)
        if is_ambient:
            if low.value > high.value and not ends[1].startswith("-"):
                raise SpecError("A range runs from the lowest value to the highest.")
            low, high = sorted((low, high), key=lambda end: end.value)
            return {LOWEST: low, HIGHEST: high}, ()
        if low.unit != high.unit or (low.value < 0 and not usage.either_way):
            raise SpecError("One number is expected here.")
        worst = high._replace(value=max(abs(low.value), abs(high.value)))
        return {field: worst}, (_took_worst(field, text, worst.value),)
    return _single(read_quantity(text, field, data, notation, unit), field, data), ()


def _single(amount: Quantity, field: str, data: Data) -> dict[str, Quantity]:
    given = fields_of(field, data)
    return {HIGHEST if given == AMBIENT and amount.value >= _ROOM_TEMPERATURE else given[0]: amount}


def _value_of(field: str, amount: Quantity) -> float:
    is_relative = amount.unit and amount.unit.kind == MULTIPLE and "x-unit" in spec_fields()[field]
    return Multiple(amount.value) if is_relative else amount.value


def needs_unit(field: str, data: Data) -> bool:
    if "x-unit" not in schema_of(field, data):
        return False
    return not section("units", data)[kinds_of(field, data)[0]].get("obvious")


def _assume_unit(field: str, value: float, notation: Notation) -> Assumption:
    title, unit = spec_fields()[field]["title"], spec_fields()[field]["x-unit"]
    if notation.customary_unit and unit != "°" and unit != "1/h":
        raise SpecError(
            f"No unit is given, and the sheet uses {notation.customary_unit} elsewhere, so {unit} "
            f'is not assumed. Put the unit in the header, or use --map "HEADER={field} [UNIT]".'
        )
    german = f"Für {field} ist keine Einheit angegeben; angenommen wurde {unit}."
    return Assumption(field, f"{title} has no unit; {unit} is assumed.", {"de": german}, value)


def _taken_as_ambient(field: str) -> Assumption:
    german = "Die Temperatur gilt als Umgebungstemperatur an der Kupplung."
    return Assumption(
        field, "The temperature is taken as that around the coupling.", {"de": german}
    )


def _took_worst(field: str, text: str, value: float) -> Assumption:
    german = f"Vom Bereich „{text}“ zählt der größte Wert."
    return Assumption(
        field, f"Of the range {text!r}, the largest value counts.", {"de": german}, value
    )
