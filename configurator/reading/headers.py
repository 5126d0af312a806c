"""Which field a header or a key names, and in which unit."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from configurator.data import Data
from configurator.data.schemas import spec_fields
from configurator.errors import Problem, SpecError
from configurator.reading.folding import plain, squeeze, words
from configurator.reading.limits import MAX_PHRASE_CHARACTERS
from configurator.reading.terms import alias_index
from configurator.reading.units import Unit, kinds_of, unit_for, units_spelt, wrong_kind
from configurator.reading.vocabulary import section

_TOKEN = re.compile(r"""/?[^\s_,;:/()\[\]{}"°%]+|/?°[CFcf]?(?![a-z])|/?["°%]|/""")
_HYPHENATION = re.compile(r"(?<=[^\W\d])-\s*(?=[a-zäöü])")
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_BEFORE_UNIT = ("in", "en")
_LONGEST_UNIT = 4
_MOST_TOKENS = 24


class Heading(NamedTuple):
    """What a header says. `field` may be a pair of the vocabulary, such as `shafts`."""

    field: str
    unit: Unit | None = None
    names_unit: bool = True
    """False if the unit is left to be assumed. A field's own name includes its unit."""
    is_weak: bool = False


class _UnitPlace(NamedTuple):
    spelling: str
    units: tuple[Unit, ...]
    other_words: str


def read_heading(header: str, data: Data) -> Heading | None:
    """The header's best meaning. Raises SpecError if its unit is of the wrong kind."""
    if header in spec_fields():
        return Heading(header)
    return next(iter(headings(header, data)), None)


@lru_cache(maxsize=4096)
def headings(header: str, data: Data) -> tuple[Heading, ...]:
    """Every meaning of a header. Only weak aliases have several."""
    if len(header) > MAX_PHRASE_CHARACTERS:
        return ()
    index = alias_index(data)
    if field := index.own_names.get(squeeze(header)):
        return (Heading(field),)
    places = list(_unit_places(header, data))
    for place in places:
        if found := _with_unit(place, data):
            return found
    if matches := index.match(header):
        return tuple(Heading(match.field, None, False, match.is_weak) for match in matches)
    if _HYPHENATION.search(header):
        return headings(_HYPHENATION.sub("", header), data)
    if header.isalnum() and _CAMEL_HUMP.search(header):
        return headings(_CAMEL_HUMP.sub(" ", header), data)
    for place in places:
        for match in () if _could_be_word(place.spelling, data) else index.match(place.other_words):
            if not match.is_weak and kinds_of(match.field, data):
                raise SpecError(Problem(wrong_kind(place.spelling, match.field, data), match.field))
    return ()


def units_in_header(header: str, data: Data, kinds: tuple[str, ...] = ()) -> tuple[Unit, ...]:
    """The units that a header of unknown meaning holds.

    A spelling that may as well be a word or a symbol ("m", "in", "min") counts only if it ends
    the header or stands in brackets, and is of one of the expected `kinds`.
    """
    header = plain(header[:MAX_PHRASE_CHARACTERS])
    places = list(_unit_places(header, data))
    units: list[Unit] = []
    for place in places:
        spelling = place.spelling
        if any(spelling != other.spelling and spelling in other.spelling for other in places):
            continue
        is_short = spelling.isalpha() and len(spelling) == 1
        if not (is_short or _could_be_word(spelling, data)):
            units += place.units
        elif re.search(rf"{re.escape(spelling)}\W*$|[\[(]{re.escape(spelling)}[\])]", header):
            units += [unit for unit in place.units if unit.kind in kinds]
    return tuple(units)


def nearest_field(header: str, data: Data) -> str | None:
    """The field of which the header looks like a misspelling."""
    index = alias_index(data)
    header = header[:MAX_PHRASE_CHARACTERS]
    for text in (header, *(place.other_words for place in _unit_places(header, data))):
        if field := index.misspelt(text):
            return field
        corrected = " ".join(index.corrected(word) for word in words(text)[:_MOST_TOKENS])
        for match in index.match(corrected) if not index.match(text) else ():
            if not match.is_weak:
                return match.field
    return None


def _could_be_word(spelling: str, data: Data) -> bool:
    """In "Speed min" and "Speed in", the last word only happens to be a unit too."""
    return alias_index(data).knows(spelling) or spelling.lower() in _BEFORE_UNIT


def _with_unit(place: _UnitPlace, data: Data) -> tuple[Heading, ...]:
    implied = [section("units", data)[unit.kind].get("implies") for unit in place.units]
    texts = [f"{place.other_words} {word}" for word in implied if word] + [place.other_words]
    # "Shaft 1 [kW]" is a shaft in the wrong unit rather than the shaft power.
    own = alias_index(data).match(place.other_words)
    is_named = any(not match.is_weak and kinds_of(match.field, data) for match in own)
    for text in texts:
        for match in alias_index(data).match(text):
            unit = unit_for(match.field, place.units, data)
            if unit and not (is_named and match.is_weak):
                return (Heading(match.field, unit, True, match.is_weak),)
    return ()


def _unit_places(header: str, data: Data) -> Iterator[_UnitPlace]:
    """Each unit that the header may hold, last first, with the words that are left without it."""
    tokens = _TOKEN.findall(plain(header))
    if len(tokens) > _MOST_TOKENS:
        return
    spans = [
        (start, end, units)
        for end in range(len(tokens), 0, -1)
        for start in range(max(0, end - _LONGEST_UNIT), end)
        if (units := _units_of("".join(tokens[start:end]), data))
    ]
    for start, end, units in spans:
        # The same unit may be written twice: "Motor HP [hp]".
        taken = set(range(start, end))
        for other_start, other_end, others in spans:
            if others[0] == units[0] and (other_end <= start or other_start >= end):
                taken.update(range(other_start, other_end))
        taken.update([at - 1 for at in taken if at and tokens[at - 1].lower() in _BEFORE_UNIT])
        rest = " ".join(token for at, token in enumerate(tokens) if at not in taken)
        yield _UnitPlace("".join(tokens[start:end]), units, rest)


def _units_of(spelling: str, data: Data) -> tuple[Unit, ...]:
    return units_spelt(spelling, data) or units_spelt(spelling.removeprefix("/"), data)
