"""The value of an amount in a field's unit, with "1.480" settled by plausibility and language."""

from dataclasses import dataclass
from math import inf

from configurator.data import Data
from configurator.reading.amounts import AMBIENT, needs_unit
from configurator.reading.numbers import OTHER_MARK, is_ambiguous, mark_shown, read_number, tidy
from configurator.reading.prose.lexicon import phrases
from configurator.reading.prose.notes import Claim, Notes
from configurator.reading.prose.numerals import Amount, Figure
from configurator.reading.prose.tokens import Passage, Span
from configurator.reading.quantities import convert
from configurator.reading.units import MULTIPLE, Unit, unit_for
from configurator.reading.vocabulary import schema_of, usage_of

# How far a figure converted by hand may be from the exact one: 30 kW is "40 hp".
_ROUNDING = {"power": 0.025, "torque": 0.01, "speed": 0.005, "length": 0.002}
_ROUNDING_DEGREES = 0.6
_MM_AN_INCH = 25.4


@dataclass(frozen=True)
class Style:
    """How one text writes its numbers."""

    stated_mark: str | None
    likely_mark: str | None
    is_customary: bool


def style_of(figures: list[Figure], passage: Passage, decimal: str | None, data: Data) -> Style:
    amounts = [amount for figure in figures for amount in figure.amounts if amount.units]
    shown = {mark_shown(amount.digits) for amount in amounts} - {None}
    if not shown:
        shown = {phrases("languages", data)[code]["decimal"] for code in passage.languages}
    is_customary = any(unit.customary for amount in amounts for unit in amount.units)
    return Style(decimal, shown.pop() if len(shown) == 1 else None, is_customary)


def is_plausible(field: str, value: float, data: Data) -> bool:
    low, high = phrases("plausible", data).get(field, (-inf, inf))
    return bool(low <= value <= high)


def claims_of(
    amounts: list[Amount], field: str, tokens: Span, style: Style, notes: Notes
) -> list[Claim]:
    """A claim for each amount, or none after a question about one of them."""
    claims = [claim_of(amount, field, tokens, style, notes) for amount in amounts]
    return [claim for claim in claims if claim] if all(claims) else []


def claim_of(amount: Amount, field: str, tokens: Span, style: Style, notes: Notes) -> Claim | None:
    """None after a question about the amount. A multiple is returned as the bare factor."""
    unit = unit_for(field, amount.units, notes.data)
    is_unsigned = usage_of(field, notes.data).either_way or _is_dash(tokens, notes)
    sign = -1 if amount.sign == "-" and (field in AMBIENT or not is_unsigned) else 1
    numbers = {mark: tidy(read_number(amount.digits, mark)) for mark in OTHER_MARK}
    values = {mark: convert(sign * number, unit).value for mark, number in numbers.items()}
    mark, assumptions = style.stated_mark, []
    if is_ambiguous(amount.digits) and not mark:
        mark = _settled_mark(amount.digits, values, field, unit, style, notes.data)
        if mark is None:
            small, large = sorted(numbers.values())
            notes.doubt(field, "separator", tokens, small=small, large=large)
            return None
        if mark not in amount.digits:
            parts = {"written": amount.digits, "number": numbers[mark]}
            assumptions.append(notes.assumption(field, values[mark], "thousands", tokens, **parts))
    value = values[mark or "."]
    own_unit = schema_of(field, notes.data).get("x-unit")
    if not amount.units and own_unit != "1/h" and needs_unit(field, notes.data):
        if _may_be_customary(field, value, own_unit, style, notes.data):
            notes.doubt(field, "unit", tokens)
            return None
        assumptions.append(notes.assumption(field, value, "unit_assumed", tokens, unit=own_unit))
    return Claim(field, value, tokens, _tolerance(value, unit), tuple(assumptions))


def _may_be_customary(field: str, value: float, unit: object, style: Style, data: Data) -> bool:
    if unit == "mm":
        is_odd = style.is_customary or not is_plausible(field, value, data)
        return is_odd and is_plausible(field, value * _MM_AN_INCH, data)
    return style.is_customary and unit != "°"


def _is_dash(tokens: Span, notes: Notes) -> bool:
    """A dash that opens a line is a bullet, and one that clings to a word a hyphen."""
    dash = next((token for token in tokens if token.key == "-"), None)
    return bool(dash and (dash.is_glued or notes.passage[dash.at - 1].line != dash.line))


def _settled_mark(
    digits: str, readings: dict[str, float], field: str, unit: Unit | None, style: Style, data: Data
) -> str | None:
    own = digits[-4]
    if unit and unit.kind == MULTIPLE:
        return own if unit.factor == 1 else None
    possible = [mark for mark, value in readings.items() if is_plausible(field, value, data)]
    if len(possible) == 1:
        return possible[0]
    # Few give a power or a torque to three decimals, and too low a one would pass any coupling.
    return style.likely_mark if style.likely_mark != own else None


def _tolerance(value: float, unit: Unit | None) -> float:
    if unit is None or (unit.factor == 1 and not unit.offset):
        return 0
    if unit.kind == "temperature":
        return _ROUNDING_DEGREES
    return abs(value) * _ROUNDING.get(unit.kind, 0)
