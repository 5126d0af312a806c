"""Finds demands in what was not read: ignored columns, remarks, titles."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from string import ascii_lowercase
from typing import Any, NamedTuple

from configurator.data import Data
from configurator.reading.cells import Unreadable, is_error_text, text_of
from configurator.reading.folding import fold, plain, squeeze
from configurator.reading.headers import nearest_field, units_in_header
from configurator.reading.limits import MAX_CELL_CHARACTERS
from configurator.reading.units import units_spelt
from configurator.reading.vocabulary import fields_of, schema_of, section, small_word, word_set

_CLAUSE_END = re.compile(r"[;\n]|,(?![0-9])")
_OTHER = "other"
_FIGURE = re.compile(r"(?:(?<!\w)-)?\b[A-Za-z]?[0-9](?:\w|[.,][0-9])*")


class Concern(NamedTuple):
    """A demand that may be hidden somewhere. See `concerns` in the vocabulary's schema."""

    fields: tuple[str, ...]
    about: str
    about_de: str
    demand: object = None
    repeats: str | None = None
    harmless: frozenset[str] = frozenset()
    settled_by_any_value: bool = False
    is_inverted: bool = False
    """Under this header it is "no" that states the demand."""


class Mention(NamedTuple):
    concern: Concern
    figures: frozenset[str]

    def is_answered(self, fields: Mapping[str, Any]) -> bool:
        """Whether the fields that were read already say the same."""
        concern = self.concern
        if concern.demand is not None:
            return bool(fields.get(concern.fields[0]) == concern.demand)
        if not self.figures:
            return concern.settled_by_any_value and concern.fields[0] in fields
        return self.figures <= {text_of(fields.get(field)).lower() for field in concern.fields}


class _Patterns(NamedTuple):
    concern: Concern
    mentions: re.Pattern[str]
    headers: re.Pattern[str]
    opposites: re.Pattern[str]
    unless: re.Pattern[str]


def concern_of_header(header: str, data: Data, *, may_be_misspelt: bool = True) -> Concern | None:
    """What an ignored column looks to be about, if that could change a verdict."""
    implied = (
        section("units", data)[unit.kind].get("implies", "")
        for unit in units_in_header(header, data)
    )
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", header[:MAX_CELL_CHARACTERS])
    folded = fold(f"{spaced} {' '.join(implied)}")
    is_excused = False
    for entry in _patterns(data).values():
        if entry.opposites.search(folded):
            return entry.concern._replace(is_inverted=True, harmless=frozenset())
        if entry.mentions.search(folded) or entry.headers.search(folded):
            if not entry.unless.search(folded):
                return entry.concern
            is_excused = True
    field = nearest_field(header, data) if may_be_misspelt and not is_excused else None
    return concern_of_field(field, data) if field and field != "id" else None


def concern_of_field(field: str, data: Data) -> Concern:
    name = fields_of(field, data)[0]
    return Concern(
        (name,), f"the field {name} ({schema_of(name, data)['title']})", f"das Feld {name}"
    )


def is_harmless(cell: object, concern: Concern, fields: Mapping[str, Any], data: Data) -> bool:
    """Whether a cell of a column about `concern` states no demand."""
    text = text_of(cell)
    if isinstance(cell, Unreadable) or is_error_text(text):
        return False
    if concern.repeats in fields and _digits(text) == _digits(
        text_of(fields[concern.repeats or ""])
    ):
        return True
    if isinstance(cell, bool):
        return cell == concern.is_inverted
    meaning = small_word(text, data)
    if concern.is_inverted:
        return meaning == "yes"
    return meaning in ("empty", "no") or squeeze(text) in concern.harmless


@lru_cache(maxsize=4096)
def mentions_in(text: str, data: Data) -> tuple[Mention, ...]:
    """The demands that a text mentions without denying them."""
    text = text[:MAX_CELL_CHARACTERS]
    if not _any_mention(data).search(fold(text)):
        return ()
    found = []
    for clause in _CLAUSE_END.split(text):
        folded = fold(clause)
        for entry in _patterns(data).values():
            if any(
                not (_is_denied(match, data) or entry.unless.match(folded, match.start()))
                for match in entry.mentions.finditer(folded)
            ):
                found.append(Mention(entry.concern, _figures(clause, data)))
    return tuple(dict.fromkeys(found))


@lru_cache(maxsize=4096)
def mentions_in_remark(text: str, data: Data) -> tuple[Mention, ...]:
    """A remark is written to be heeded, so "must be ..." counts whatever it is about."""
    entry = _patterns(data)[_OTHER]
    is_demand = any(
        not _is_denied(match, data)
        for clause in map(fold, _CLAUSE_END.split(text[:MAX_CELL_CHARACTERS]))
        if not (_any_mention(data).search(clause) or entry.unless.search(clause))
        for match in entry.headers.finditer(clause)
    )
    return mentions_in(text, data) + (Mention(entry.concern, frozenset()),) * is_demand


def _figures(clause: str, data: Data) -> frozenset[str]:
    """Numbers without their unit ("630mm"), and codes such as "2G" and "T4" whole."""
    figures = _FIGURE.findall(plain(clause).lower().replace(",", "."))
    numbers = [figure.rstrip(ascii_lowercase) for figure in figures]
    return frozenset(
        number if units_spelt(figure.removeprefix(number), data) else figure
        for figure, number in zip(figures, numbers, strict=True)
    )


def _digits(text: str) -> str:
    return re.sub(r"[.,' ](?=[0-9]{3}$)", "", text).replace(",", ".")


def _is_denied(match: re.Match[str], data: Data) -> bool:
    text, start, end = match.string, match.start(), match.end()
    before = text[max(0, start - 40) : start].split(" ")[-2:-1]
    after = text[end : end + 60].split(" ")[1:]
    is_denied_before = not word_set("negations", "before", data).isdisjoint(before)
    # "ATEX zone: no" is denied as well as "ATEX: no".
    endings = ("".join(after), "".join(after[1:]) if after[:1] == ["zone"] else "")
    return is_denied_before or not word_set("negations", "after", data).isdisjoint(endings)


def _compiled(patterns: Iterable[str]) -> re.Pattern[str]:
    """Open ends are simply not anchored, which keeps the search linear."""
    whole: list[str] = []
    inner: list[str] = []
    for pattern in sorted(patterns, key=len, reverse=True):
        parts = ["[0-9]{1,9}" if word == "#" else re.escape(word) for word in fold(pattern).split()]
        # A lone "Ex" is a demand, "EX-101" is a tag.
        end = "" if pattern.endswith("*") else r"\b(?! [0-9]{3})" if len(pattern) < 4 else r"\b"
        if parts:
            (inner if pattern.startswith("*") else whole).append(" ".join(parts) + end)
    return re.compile("|".join([rf"(?<![^ ])(?:{'|'.join(whole) or '(?!)'})", *inner]))


@lru_cache(maxsize=8)
def _any_mention(data: Data) -> re.Pattern[str]:
    entries = section("concerns", data).values()
    return _compiled(pattern for entry in entries for pattern in entry.get("mentions", ()))


@lru_cache(maxsize=8)
def _patterns(data: Data) -> dict[str, _Patterns]:
    return {
        name: _Patterns(
            Concern(
                tuple(entry.get("fields", [name])),
                entry.get("about", {}).get("en", name),
                entry.get("about", {}).get("de", name),
                entry.get("demand"),
                entry.get("repeats"),
                frozenset(map(squeeze, entry.get("harmless", ()))),
                entry.get("settled_by_any_value", False),
            ),
            *(_compiled(entry.get(key, ())) for key in _Patterns._fields[1:]),
        )
        for name, entry in section("concerns", data).items()
    }
