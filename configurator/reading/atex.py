"""Explosion protection as people write it: "Zone 1", "1/21", "II 2G Ex h IIC T4"."""

import re
from functools import lru_cache

from configurator.data import Data
from configurator.data.schemas import spec_fields
from configurator.errors import SpecError
from configurator.reading.folding import fold, plain, squeeze
from configurator.reading.vocabulary import word_set

ATEX_FIELDS = ZONE, CATEGORY, TEMPERATURE_CLASS = (
    "atex_zone",
    "atex_category",
    "atex_temperature_class",
)
_CATEGORY = re.compile(r"\b([123]) (gd|g d|g|d)\b")
_TEMPERATURE_CLASS = re.compile(r"\bt ([1-6])\b")


def read_marking(text: str, field: str, data: Data) -> tuple[dict[str, object], list[str]]:
    """The ATEX fields in a cell of `field`, and the parts of it that no field holds."""
    if squeeze(text) in word_set("atex", "safe", data):
        return {}, []
    text = re.sub(r"^([0-9]+)[.,]0+$", r"\1", plain(text))
    if re.search(r"^-[0-9]|[0-9]\.[0-9]", text):
        raise which(field)
    folded = fold(text)
    categories = [(level, kind.replace(" ", "")) for level, kind in _CATEGORY.findall(folded)]
    classes = _TEMPERATURE_CLASS.findall(folded)
    rest = _TEMPERATURE_CLASS.sub("", _CATEGORY.sub("", folded)).split()
    zones = [_zones()[word] for word in rest if word in _zones()]
    is_named = field == ZONE or not word_set("atex", "zone", data).isdisjoint(rest)
    could_be_category = zones and not word_set("atex", "category", data).isdisjoint(rest)
    unknown = [word for word in rest if word not in _zones() and word not in _words(data)]
    is_empty = not (zones or categories or classes)
    if unknown or is_empty or (zones and not is_named) or (could_be_category and not categories):
        raise which(field)
    if min(zones, default=20) < 20 <= max(zones, default=0):
        # Gas and dust at once: one zone cannot say that, but a category can.
        categories += [(str(zone % 10 + 1), "gd") for zone in zones]
    fields: dict[str, object] = {}
    if zones:
        fields[ZONE] = min(zones, key=lambda zone: (zone % 10, zone))
    if categories:
        kinds = "".join(kind for kind in "gd" if any(kind in each for _, each in categories))
        fields[CATEGORY] = min(categories)[0] + kinds.upper()
    if classes:
        fields[TEMPERATURE_CLASS] = f"T{max(classes)}"
    return fields, [word.upper() for word in rest if word in word_set("atex", "unchecked", data)]


def which(field: str) -> SpecError:
    """The error for a cell that demands explosion protection without saying how much."""
    schema = spec_fields()[field]
    valid = ", ".join(map(str, schema["enum"]))
    name = schema["title"].removeprefix("ATEX ")
    return SpecError(f"Which {name} is it? Give one of {valid}, or 'none'.")


@lru_cache(maxsize=1)
def _zones() -> dict[str, int]:
    return {str(zone): zone for zone in spec_fields()[ZONE]["enum"]}


@lru_cache(maxsize=8)
def _words(data: Data) -> frozenset[str]:
    lists = ("zone", "category", "unchecked", "filler")
    return frozenset().union(*(word_set("atex", name, data) for name in lists))
