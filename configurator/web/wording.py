"""The library's sentences, for people who have a form before them and no command line."""

import re

from configurator.data.model import Data
from configurator.data.schemas import spec_fields

VERDICT_WORDS = {
    "ok": "OK",
    "review": "Review",
    "incomplete": "Incomplete",
    "rejected": "Rejected",
    "invalid": "Invalid",
}
STATUS_WORDS = {
    "fail": "Broken",
    "review": "To confirm",
    "warn": "Warning",
    "note": "Note",
    "pass": "Passed",
    "unchecked": "Not checked",
}

_OPTIONS = {
    r"Name the decimal mark with --decimal": "Choose the decimal mark",
    r", as given with --decimal": ", as chosen",
    r": use --decimal": "",
    r"Map the column with --map, or dismiss it with --ignore": "Map or dismiss it under Columns",
    r'Dismiss one, as in --ignore (".*")': r"Dismiss one, such as \1, under Reading options",
    r'dismiss it with --ignore (".*")': r"dismiss \1 under Reading options",
    r'use --map (".*")': r"add \1 under Reading options",
    r"or --map\b": "or map them under Reading options",
    r", or use batch --encoding": "",
    r"; `configurator catalog applications` lists them": "",
    r"Use `configurator batch` for a list": "Drop it as a sheet",
}
# Quotations are the customer's words and stay as they are, and so does the name of a file.
_IDENTIFIER = re.compile(
    r"""(?<!\w)(?:"[^"]*"|'[^']*'|“[^”]*”|(?P<name>[a-z0-9]+(?:_[a-z0-9]+)+)(?!\.?\w))"""
)


def for_the_page(message: str) -> str:
    """With the page's controls for the command's options, and titles for the fields' names."""
    for option, control in _OPTIONS.items():
        message = re.sub(option, control, message)
    return _IDENTIFIER.sub(_in_words, message)


def with_titles(meaning: str) -> str:
    """How a column was read, as in "power_kw in hp", with each field's title for its name."""
    if "the field " in meaning:
        return re.sub(r"the field \w+ \((.*)\)", r"“\1”", meaning)
    if meaning.startswith("ignored"):
        return meaning
    fields, _, unit = meaning.partition(" in ")
    titles = re.sub(r"\w+", lambda word: title_of(word[0]), fields)
    return f"{titles} [{unit}]" if unit else titles


def title_of(name: str | None) -> str:
    return str(spec_fields().get(name or "", {}).get("title", name or ""))


def value_in_words(name: str, value: object, data: Data) -> str:
    schema = spec_fields().get(name, {})
    if name == "application" and value in data.applications:
        return data.applications[str(value)].names["en"][0]
    if isinstance(value, str) and "enum" not in schema:
        return value
    return data.language("en").quantity(value, schema.get("x-unit")).replace("_", " ")


def _in_words(identifier: re.Match[str]) -> str:
    name = identifier["name"]
    if not name:
        return identifier[0]
    return f"“{title_of(name)}”" if name in spec_fields() else name.replace("_", " ")
