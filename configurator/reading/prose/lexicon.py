"""Finds the phrases of the data files in a passage, and tells each token what it means."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, Generic, NamedTuple, TypeVar

from configurator.data import Data
from configurator.reading.folding import squeeze
from configurator.reading.prose.tokens import FILLER, NUMBER, WORD, Passage, Token, tokenise
from configurator.reading.terms import alias_index
from configurator.reading.vocabulary import section

Meaning = TypeVar("Meaning")
_INSIDE_A_PHRASE = ("-", "'", ".", "/")


def phrases(name: str, data: Data) -> Any:
    return data.words("phrases").get(name, {})


class _Word(NamedTuple):
    key: str
    open_start: bool
    open_end: bool

    def fits(self, token: Token) -> bool:
        if self.key == "#":
            return token.kind == NUMBER
        if self.open_start:
            return self.key in token.key if self.open_end else token.key.endswith(self.key)
        return token.key.startswith(self.key) if self.open_end else token.key == self.key


class Hit(NamedTuple, Generic[Meaning]):
    """`meanings` are those of the longest phrases; `exact`, of those without `*`, come first."""

    tokens: list[Token]
    meanings: list[Meaning]
    exact: list[Meaning]


class PhraseBook(Generic[Meaning]):
    """Phrases in which `*` stands for the rest of a word and `#` for a number."""

    def __init__(self, entries: Iterable[tuple[str, Meaning]]) -> None:
        self._by_first: dict[str, list[tuple[list[_Word], Meaning]]] = {}
        self._open: list[tuple[list[_Word], Meaning]] = []
        for phrase, meaning in entries:
            if not (words := _words_of(str(phrase))):
                continue
            if words[0].open_start or words[0].open_end or words[0].key == "#":
                self._open.append((words, meaning))
            else:
                self._by_first.setdefault(words[0].key, []).append((words, meaning))

    def find(self, passage: Passage) -> Iterator[Hit[Meaning]]:
        """From left to right, without overlaps."""
        starting: dict[str, list[tuple[list[_Word], Meaning]]] = {}
        free_from = 0
        for token in passage:
            if token.at < free_from:
                continue
            if token.key not in starting:
                fitting = [entry for entry in self._open if entry[0][0].fits(token)]
                starting[token.key] = self._by_first.get(token.key, []) + fitting
            ends = [(_end_of(entry[0], token, passage), entry) for entry in starting[token.key]]
            end = max((end for end, _ in ends), default=-1)
            if end >= 0:
                longest = [entry for each, entry in ends if each == end]
                exact = [meaning for words, meaning in longest if _is_exact(words)]
                rest = [meaning for words, meaning in longest if not _is_exact(words)]
                yield Hit(passage.span(token.at, end), exact + rest, exact)
                free_from = end + 1


def add_terms(passage: Passage, data: Data) -> None:
    """The vocabulary's terms, compounds included; a phrase listed in full replaces them."""
    known = {squeeze(term): term for term in section("terms", data)}
    index, filler = alias_index(data), filler_words(data)
    by_key: dict[str, frozenset[str]] = {}
    for token in passage:
        if token.key not in by_key:
            is_word = token.kind == WORD or token.key == "ø"
            parts = index.terms(token.text) if is_word else ()
            terms = frozenset(known[part] for part in parts if part in known)
            by_key[token.key] = FILLER if token.key in filler else terms
        token.terms = by_key[token.key]
    for hit in _term_book(data).find(passage):
        for token in hit.tokens:
            kept = token.terms if len(hit.tokens) == 1 else frozenset()
            token.terms = (
                (kept & FILLER).union(hit.exact) if hit.exact else kept.union(hit.meanings)
            )
        if "not" in hit.meanings:
            # "Doesn't" is one negation, though it is three tokens.
            for token in hit.tokens[:-1]:
                token.terms = FILLER


@lru_cache(maxsize=8)
def filler_words(data: Data) -> frozenset[str]:
    return frozenset().union(*language_words(data).values())


@lru_cache(maxsize=8)
def language_words(data: Data) -> dict[str, frozenset[str]]:
    return {code: keys_of(entry["filler"]) for code, entry in phrases("languages", data).items()}


@lru_cache(maxsize=64)
def listed(name: str, data: Data) -> frozenset[str]:
    """The keys of one of the phrases' lists of single words."""
    return keys_of(phrases(name, data))


@lru_cache(maxsize=8)
def spelt_numbers(data: Data) -> dict[str, float]:
    return {squeeze(word): number for word, number in phrases("numbers", data).items()}


def keys_of(words: Iterable[str]) -> frozenset[str]:
    return frozenset(token.key for token in tokenise(" ".join(words)))


@lru_cache(maxsize=8)
def _term_book(data: Data) -> PhraseBook[str]:
    terms = phrases("terms", data).items()
    return PhraseBook((phrase, term) for term, spellings in terms for phrase in spellings)


def _words_of(phrase: str) -> list[_Word]:
    tokens = tokenise(phrase)
    if len(tokens) > 1:
        tokens = [token for token in tokens if token.key not in _INSIDE_A_PHRASE]
    return [
        _Word(token.key, phrase[: token.start].endswith("*"), phrase.startswith("*", token.end))
        for token in tokens
        if token.key != "*"
    ]


def _is_exact(words: list[_Word]) -> bool:
    return not any(word.open_start or word.open_end for word in words)


def _end_of(words: list[_Word], first: Token, passage: Passage) -> int:
    """Where the phrase ends, or -1 if it does not stand here."""
    at = first.at
    for word in words[1:]:
        at += 1
        if passage[at].key in _INSIDE_A_PHRASE and passage[at].is_glued:
            at += 1
        if passage[at].sentence != first.sentence or not word.fits(passage[at]):
            return -1
    return at
