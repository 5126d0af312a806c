"""Look-ups in the vocabulary files. Each index is built when it is first needed."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from configurator.data import Data
from configurator.data.schemas import spec_fields
from configurator.reading.folding import plain, squeeze


class Usage(NamedTuple):
    """How a field's values are written; see `fields` in the vocabulary's schema."""

    gives: tuple[str, ...]
    diameter: bool = False
    followed_by: str | None = None
    relative: bool = False
    either_way: bool = False
    at_least: bool = False
    worst_case: str | None = None
    doubtful_below: float = 0
    hint: str = ""


def section(name: str, data: Data) -> Any:
    return data.words("vocabulary").get(name, {})


@lru_cache(maxsize=512)
def usage_of(field: str, data: Data) -> Usage:
    entry = section("fields", data).get(field, {})
    stated = {key: entry[key] for key in Usage._fields[1:] if key in entry}
    return Usage(tuple(entry.get("gives", [field])), **stated)


def fields_of(field: str, data: Data) -> tuple[str, ...]:
    """The specification's fields behind a name: two for a pair such as `shafts`."""
    return (field,) if field in spec_fields() else usage_of(field, data).gives


def schema_of(field: str, data: Data) -> Mapping[str, Any]:
    schema: Mapping[str, Any] = spec_fields()[fields_of(field, data)[0]]
    return schema


def takes_number(field: str, data: Data) -> bool:
    schema = schema_of(field, data)
    return schema["type"] in ("number", "integer") and "enum" not in schema


@lru_cache(maxsize=128)
def word_set(part: str, name: str, data: Data) -> frozenset[str]:
    """One list of the vocabulary, squeezed."""
    return frozenset(map(squeeze, section(part, data).get(name, ())))


def small_word(text: str, data: Data) -> str | None:
    """`empty`, `undecided`, `yes`, `no` or `any`, if the whole text is such a word."""
    key = squeeze(text)
    if key:
        return _small_words(data).get(key)
    if "?" in text:
        return "undecided"
    return None if plain(text).strip("-_/. ") else "empty"


def choice_of(text: str, field: str, data: Data) -> str | None:
    """The value of an enumerated field that the text names."""
    return choices(field, data).get(squeeze(text))


@lru_cache(maxsize=64)
def choices(field: str, data: Data) -> dict[str, str]:
    aliases = section("choices", data).get(field, {})
    return {
        squeeze(word): value
        for value in spec_fields()[field]["enum"]
        for word in (value, *aliases.get(value, ()))
    }


@lru_cache(maxsize=8)
def _small_words(data: Data) -> dict[str, str]:
    meanings = ("empty", "undecided", "yes", "no", "any")
    return {word: meaning for meaning in meanings for word in word_set("words", meaning, data)}
