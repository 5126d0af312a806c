"""The aliases of the fields, matched as sets of words so that one alias covers many headers."""

from functools import lru_cache
from typing import NamedTuple

from configurator.data import Data
from configurator.data.schemas import spec_fields
from configurator.reading.folding import fold, is_within, squeeze, words
from configurator.reading.vocabulary import section

_JOINTS = ("", "s", "n", "en")
_SHORTEST_PART = 3
_LONGEST_COMPOUND = 45
_SHORTEST_MISSPELT = 5


class Match(NamedTuple):
    field: str
    is_weak: bool


class _Alias(NamedTuple):
    match: Match
    needed: frozenset[str]
    allowed: frozenset[str]


class AliasIndex:
    def __init__(self, data: Data) -> None:
        fields = {
            field: entry
            for field, entry in section("fields", data).items()
            if all(given in spec_fields() for given in entry.get("gives", [field]))
        }
        fillers = [fold(word) for word in section("filler", data)]
        self._filler = {word for word in fillers if " " not in word}
        self._filler_phrases = [f" {phrase} " for phrase in fillers if " " in phrase]
        self._terms = {word: word for word in self._filler} | {
            squeeze(word): squeeze(term)
            for term, synonyms in section("terms", data).items()
            for word in (term, *synonyms)
        }
        self._add_words_of(fields)
        self.own_names = {squeeze(field): field for field in spec_fields()}
        self._spelt_out = dict(self.own_names)
        self._aliases: dict[str, list[_Alias]] = {}
        for field, entry in fields.items():
            allowed = self.terms(" ".join(entry.get("qualifiers", ())))
            for key, is_weak in (("aliases", False), ("weak_aliases", True)):
                for alias in entry.get(key, ()):
                    self._add(alias, Match(field, is_weak), allowed)

    def match(self, text: str) -> list[Match]:
        """The fields whose fullest alias the text holds. Two strong ones cancel each other."""
        terms = self.terms(text)
        fitting = [
            alias
            for term in terms
            for alias in self._aliases.get(term, ())
            if alias.needed <= terms <= alias.allowed
        ]
        most = max((len(alias.needed) for alias in fitting), default=0)
        best = list(dict.fromkeys(alias.match for alias in fitting if len(alias.needed) == most))
        strong = [match for match in best if not match.is_weak]
        return best if not strong else strong if len(strong) == 1 else []

    def terms(self, text: str) -> frozenset[str]:
        folded = f" {fold(text)} "
        for phrase in self._filler_phrases:
            folded = folded.replace(phrase, " ")
        parts = (part for word in folded.split() for part in self._parts(word) or [word])
        return frozenset(self._terms.get(part, part) for part in parts) - self._filler

    def knows(self, word: str) -> bool:
        return word.isalpha() and squeeze(word) in self._terms

    def corrected(self, word: str) -> str:
        if len(word) < _SHORTEST_PART or self._parts(word):
            return word
        return next((known for known in self._terms if is_within(1, word, known)), word)

    def misspelt(self, text: str) -> str | None:
        """The field whose name or alias is one slip away from the text, or two for a long name."""
        key = squeeze(text)
        for slips, names in ((1, self._spelt_out), (1 + (len(key) > 8), self.own_names)):
            for name, field in names.items():
                if len(name) >= _SHORTEST_MISSPELT and is_within(slips, key, name):
                    return field
        return None

    def _add_words_of(self, fields: dict[str, dict[str, list[str]]]) -> None:
        """Make the aliases' own words known, except compounds of words that are known already."""
        lists = ("aliases", "weak_aliases", "qualifiers")
        phrases = (
            phrase for entry in fields.values() for key in lists for phrase in entry.get(key, ())
        )
        for word in sorted(
            {word for phrase in phrases for word in words(phrase)},
            key=lambda word: (len(word), word),
        ):
            if not self._parts(word):
                self._terms[word] = word

    def _add(self, alias: str, match: Match, qualifiers: frozenset[str]) -> None:
        if needed := self.terms(alias):
            self._aliases.setdefault(min(needed), []).append(
                _Alias(match, needed, needed | qualifiers)
            )
        if not match.is_weak and len(squeeze(alias)) >= _SHORTEST_MISSPELT:
            self._spelt_out.setdefault(squeeze(alias), match.field)

    def _parts(self, word: str) -> list[str] | None:
        """The known words of a compound: "motorwellendurchmesser" has three."""
        if word in self._terms:
            return [word]
        if len(word) > _LONGEST_COMPOUND:
            return None
        tails: dict[int, list[str]] = {len(word): []}
        for start in range(len(word) - _SHORTEST_PART, -1, -1):
            for end in range(start + _SHORTEST_PART, len(word) + 1):
                part = word[start:end]
                # "Förderleistung" is not "for der Leistung".
                if part not in self._terms or (part in self._filler and len(part) < 4):
                    continue
                for joint in _JOINTS if end < len(word) - 2 or len(part) > 5 else ("",):
                    # "drivenShaft" is not "drive-n-shaft".
                    if joint and self._terms.get(part + joint) == part + joint:
                        continue
                    tail = tails.get(end + len(joint)) if word.startswith(joint, end) else None
                    if tail is not None and (
                        start not in tails or len(tail) + 1 < len(tails[start])
                    ):
                        tails[start] = [part, *tail]
        return tails.get(0)


@lru_cache(maxsize=8)
def alias_index(data: Data) -> AliasIndex:
    return AliasIndex(data)
