"""One cell or option, read as the field that its header names."""

import datetime
import math
import re
from decimal import Decimal
from functools import lru_cache
from numbers import Real

from configurator.core.inquiry import Assumption, Question
from configurator.data import Data
from configurator.errors import Problem, SpecError, TooLargeError, nearest
from configurator.reading import atex, names
from configurator.reading.amounts import Reading, read_amount
from configurator.reading.cells import (
    ERROR_CELL,
    Formatted,
    Numeral,
    Unreadable,
    is_error_text,
    text_of,
)
from configurator.reading.folding import plain, squeeze
from configurator.reading.headers import Heading
from configurator.reading.limits import MAX_CELL_CHARACTERS
from configurator.reading.numbers import Notation
from configurator.reading.vocabulary import (
    choice_of,
    choices,
    fields_of,
    schema_of,
    small_word,
    takes_number,
)

_NOTHING = Reading({})
_HAS_DIGIT = re.compile("[0-9]").search
_LARGEST_NUMBER = 1e300


def read_value(value: object, heading: Heading, notation: Notation, data: Data) -> Reading:
    """What the value says. Errors carry neither field nor place; the caller knows those."""
    if isinstance(value, Unreadable):
        raise SpecError(value.reason)
    if isinstance(value, Formatted):
        value, notation = value.shown, notation._replace(decimal=".", is_stated=True)
    elif isinstance(value, Numeral) and notation.decimal is None:
        notation = notation._replace(decimal=".")
    if heading.field == "id" and not isinstance(value, list | dict | tuple | set | bytes):
        tag = read_tag(value)
        return Reading({"id": tag}) if tag else _NOTHING
    if isinstance(value, str):
        if len(value) > MAX_CELL_CHARACTERS:
            raise TooLargeError(f"The text is longer than {MAX_CELL_CHARACTERS:,} characters.")
        return _read_text(value, heading, notation, data)
    if isinstance(value, bool):
        return _read_answer(value, heading.field, data)
    if isinstance(value, int | float | Real | Decimal):
        return _read_number(_finite(value), heading, notation, data)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        raise SpecError(
            "The cell holds a date or a time. A spreadsheet makes one of an entry such as 7.5 or "
            "3/8: format the cell as a number or as text, and type the value again."
        )
    if value is None:
        return _NOTHING
    raise SpecError(f"Expected one number or text, not a {type(value).__name__}.")


def read_tag(value: object) -> str | None:
    if isinstance(value, int | float):
        _finite(value)
    tag = text_of(value)
    return str(tag) if tag.strip("-–—") else None


def _finite(value: float | Real | Decimal) -> float:
    try:
        number = float(value)
    except (OverflowError, ValueError):
        number = math.inf
    if not abs(number) < _LARGEST_NUMBER:
        raise SpecError("Not a finite number.")
    return number


@lru_cache(maxsize=8192, typed=True)
def _read_number(number: float, heading: Heading, notation: Notation, data: Data) -> Reading:
    if takes_number(heading.field, data):
        return read_amount(number, heading, notation, data)
    return _read_text(text_of(number), heading, notation, data)


@lru_cache(maxsize=8192)
def _read_text(text: str, heading: Heading, notation: Notation, data: Data) -> Reading:
    field, text = heading.field, " ".join(text.split())
    if not text:
        return _NOTHING
    if is_error_text(text):
        raise SpecError(ERROR_CELL)
    if field == "application" and (machine := names.find_application(text, data)):
        return Reading({field: machine})
    is_own_word = text in schema_of(field, data).get("enum", ()) or text in data.families
    if not (is_own_word or _HAS_DIGIT(text)) and (meaning := small_word(text, data)):
        if meaning == "undecided":
            return Reading({}, statements=(_still_open(text, fields_of(field, data)[0], data),))
        if meaning == "empty" or (meaning == "any" and field not in atex.ATEX_FIELDS):
            return _NOTHING
        if meaning in ("yes", "no"):
            return _read_answer(meaning == "yes", field, data, is_word=True)
    if takes_number(field, data):
        return read_amount(text, heading, notation, data)
    return _read_words(text, field, data)


def _read_answer(is_yes: bool, field: str, data: Data, *, is_word: bool = False) -> Reading:
    schema = schema_of(field, data)
    if schema["type"] == "boolean":
        return Reading({field: is_yes})
    if field in atex.ATEX_FIELDS and is_yes:
        raise atex.which(field)
    # "No keyway" is a fixing of its own, so "no" cannot stand for the default there.
    if not is_yes and (field in atex.ATEX_FIELDS or (is_word and "fixing" not in field)):
        return _NOTHING
    wanted = "a number" if takes_number(field, data) else "a name"
    raise SpecError(f"Expected {wanted} ({schema['title'].lower()}), not yes or no.")


def _read_words(text: str, field: str, data: Data) -> Reading:
    schema = schema_of(field, data)
    for valid in schema.get("enum", ()):
        if text == str(valid):
            return Reading(dict.fromkeys(fields_of(field, data), valid))
    if field in atex.ATEX_FIELDS:
        fields, unchecked = atex.read_marking(text, field, data)
        return Reading(fields, statements=(_unchecked(field, unchecked),) if unchecked else ())
    if schema["type"] == "boolean":
        if text not in ("0", "1"):
            raise SpecError("Expected yes or no.")
        return Reading({field: text == "1"})
    if "enum" in schema:
        given = fields_of(field, data)
        return Reading(dict.fromkeys(given, _read_choice(text, given[0], data)))
    if field == "application":
        return Reading({field: names.read_application(text, data)})
    # The core reports a family, design or size that the catalogue lacks.
    if field == "family":
        return Reading(names.find_family(text, data) or {field: text})
    if field == "design":
        return Reading({field: names.find_design(text, data) or text})
    return Reading({field: names.read_size(plain(text), data) if field == "size" else text})


def _read_choice(text: str, field: str, data: Data) -> str:
    valid = schema_of(field, data)["enum"]
    if found := choice_of(text, field, data):
        return found
    close = nearest(squeeze(text), choices(field, data))
    suggestion = choices(field, data)[close] if close else None
    raise SpecError(Problem(f"Expected one of {', '.join(valid)}.", suggestion=suggestion))


def _still_open(text: str, field: str, data: Data) -> Question:
    title = schema_of(field, data)["title"]
    german = f"Die Angabe zu {field} ist noch offen („{text}“). Welcher Wert gilt?"
    return Question(field, f"{title} is still open ({text!r}). What is it?", {"de": german})


def _unchecked(field: str, parts: list[str]) -> Assumption:
    listed = ", ".join(parts)
    german = f"Dieser Teil der Ex-Kennzeichnung wurde nicht geprüft: {listed}."
    return Assumption(
        field, f"This part of the Ex marking was not checked: {listed}.", {"de": german}
    )
