"""Values as they stand in the form, and figures whose decimal mark is unclear."""

import re
from collections.abc import Mapping

from configurator.data.model import Data
from configurator.data.schemas import spec_fields
from configurator.errors import Problem, SpecError
from configurator.language.messages import exact_number
from configurator.reading.fields import read_fields
from configurator.reading.folding import plain
from configurator.reading.names import find_application
from configurator.reading.numbers import is_ambiguous
from configurator.reading.vocabulary import takes_number, usage_of

_FIGURE = re.compile(r"[0-9]+(?:[.,][0-9]+)*")
_UNCLEAR = "Decimal mark or thousands separator?"


def spelt(name: str, value: object, data: Data) -> str:
    """The text that the library reads back as this value."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if name == "application" and value in data.applications:
        shown = data.applications[str(value)].names["en"][0]
        return shown if find_application(shown, data) == value else str(value)
    if not isinstance(value, int | float):
        return " ".join(str(value).split())
    figure = _FIGURE.sub(lambda digits: _as_decimal(digits[0]), exact_number(value))
    # A bare torque might be a multiple of the running torque.
    is_relative = takes_number(name, data) and usage_of(name, data).relative
    return f"{figure} {spec_fields()[name].get('x-unit', '')}".strip() if is_relative else figure


def unclear_figures(typed: Mapping[str, str], data: Data) -> list[Problem]:
    """Each field must be clear alone.

    A file has one author, so the library lets "18.5" settle "1.250" beside it. A form mixes the
    customer's figures, the reader's and the user's.
    """
    return [
        Problem(_UNCLEAR, name, text)
        for name, text in typed.items()
        if takes_number(name, data) and _first_unclear(text) and _needs_mark(name, text, data)
    ]


def corrections(problem: Problem, text: str, data: Data) -> list[str]:
    """What the user may have meant by the text of a field."""
    if problem.message == _UNCLEAR and (figure := _first_unclear(text)):
        readings = re.sub("[.,]", "", figure[0]), _as_decimal(figure[0].replace(",", "."))
        before, after = figure.string[: figure.start()], figure.string[figure.end() :]
        return [f"{before}{reading}{after}" for reading in readings]
    if problem.suggestion and problem.field in ("application", "family", "design"):
        return [spelt(problem.field, problem.suggestion, data)]
    return []


def _first_unclear(text: str) -> re.Match[str] | None:
    return next((each for each in _FIGURE.finditer(plain(text)) if is_ambiguous(each[0])), None)


def _needs_mark(name: str, text: str, data: Data) -> bool:
    try:
        read_fields({name: text}, data)
    except SpecError as error:
        return "--decimal" in error.problems[0].message
    return False


def _as_decimal(digits: str) -> str:
    """Three decimals look like thousands: 1.480 becomes 1.48, and 60.325 becomes 60.3250."""
    if not is_ambiguous(digits):
        return digits
    return digits.rstrip("0").rstrip(".") if digits.endswith("0") else f"{digits}0"
