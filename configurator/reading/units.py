"""Units: their spellings, their kinds, and conversion to a field's own unit."""

from functools import lru_cache
from typing import NamedTuple

from configurator.data import Data
from configurator.reading.folding import unaccented
from configurator.reading.numbers import tidy
from configurator.reading.vocabulary import schema_of, section, takes_number, usage_of

MULTIPLE = "multiple"
"""The kind of "2.5 x" and "250 %"."""

_IGNORED_SIGNS = str.maketrans("", "", " .·⋅•*-_()[]")


class Unit(NamedTuple):
    name: str
    kind: str
    factor: float = 1
    offset: float = 0
    customary: bool = False
    fractions: bool = False

    def to_base(self, number: float) -> int | float:
        return tidy((number + self.offset) * self.factor)


def unit_key(text: str) -> str:
    return unaccented(text).translate(_IGNORED_SIGNS)


def units_spelt(text: str, data: Data) -> tuple[Unit, ...]:
    """The units written so. There can be several: 1/min is a speed and a rate of starts."""
    return _by_spelling(data).get(unit_key(text), ())


def unit_for(field: str, candidates: tuple[Unit, ...], data: Data) -> Unit | None:
    """The candidate that the field can take."""
    kinds = kinds_of(field, data)
    return next((unit for unit in candidates if unit.kind in kinds), None)


@lru_cache(maxsize=512)
def kinds_of(field: str, data: Data) -> tuple[str, ...]:
    """The kinds of unit that a field takes, its own first."""
    if not takes_number(field, data):
        return ()
    base = schema_of(field, data).get("x-unit")
    if base is None:
        return (MULTIPLE,)
    own = tuple(kind for kind, entry in section("units", data).items() if entry.get("base") == base)
    return (*own, MULTIPLE) if usage_of(field, data).relative else own


def wrong_kind(spelling: str, field: str, data: Data) -> str:
    """The message for a unit that the field cannot take."""
    kinds = section("units", data)
    names = ", ".join(name for kind in kinds_of(field, data) for name in kinds[kind]["units"])
    known = units_spelt(spelling, data)
    fault = f"is a unit of {known[0].kind}" if known else "is not a known unit"
    return f"{spelling!r} {fault}; {field} takes {names or 'no unit'}."


@lru_cache(maxsize=8)
def fraction_unit(data: Data) -> Unit | None:
    """The unit that a bare fraction is in."""
    units = (unit for spelt in _by_spelling(data).values() for unit in spelt)
    return next((unit for unit in units if unit.fractions), None)


@lru_cache(maxsize=8)
def _by_spelling(data: Data) -> dict[str, tuple[Unit, ...]]:
    index: dict[str, tuple[Unit, ...]] = {}
    for kind, entry in section("units", data).items():
        for name, stated in entry.get("units", {}).items():
            unit = Unit(name, kind, **{key: stated[key] for key in stated if key != "spellings"})
            for key in {unit_key(spelling) for spelling in (name, *stated.get("spellings", ()))}:
                index[key] = (*index.get(key, ()), unit)
    return index
