"""A text as words, numbers and signs, each of which remembers where it stood."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from configurator.reading.folding import squeeze, unaccented

WORD, NUMBER, SIGN, BREAK = "word", "number", "sign", "line_end"
FILLER = frozenset({"filler"})

_TOKEN = re.compile(
    r"(?P<number>[0-9]+(?:[.,'][0-9]+)*|(?<![\w.,)])\.[0-9]+)"
    r"|(?P<word>[^\W0-9_ø]+)|(?P<line_end>\n)|(?P<sign>\.{2,}|\+/?-|[<>]=|''|\t|[^\s_])"
)
_LONGEST_QUOTE = 160


@dataclass(eq=False, slots=True)
class Token:
    """`key` is the folded spelling, and `terms` what the token means (see the phrases' `terms`)."""

    kind: str
    key: str
    text: str
    start: int
    end: int
    is_glued: bool
    """No space stands before it."""
    at: int = -1
    terms: frozenset[str] = frozenset()
    sentence: int = 0
    line: int = 0
    in_signature: bool = False
    may_be_noun: bool = True
    topic: str | None = None
    """The field of the demand that it names."""
    is_taken: bool = False
    """One reader has dealt with it, so the later ones pass it over."""
    is_used: bool = False
    """It gave a value, so it is not listed as unused."""

    def means(self, *terms: str) -> bool:
        return not self.terms.isdisjoint(terms)

    @property
    def is_unknown(self) -> bool:
        return self.kind == WORD and not self.terms

    @property
    def ends_clause(self) -> bool:
        is_spaced_slash = self.key == "/" and not self.is_glued
        return self.key in (",", ";", "|") or is_spaced_slash or self.means("but")

    @property
    def is_filler(self) -> bool:
        return "filler" in self.terms

    @property
    def is_meaningful(self) -> bool:
        return bool(self.terms) and not self.is_filler


Span = Sequence[Token]
_EDGE = Token(BREAK, "\n", "", 0, 0, False, sentence=-1, line=-1)


class Passage:
    """The tokens of one text. Past either end there are line ends, so a look ahead is safe."""

    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text, self.tokens = text, tokens
        self.languages: list[str] = []
        """The codes of those that it may be written in."""
        for at, token in enumerate(tokens):
            token.at = at

    def __getitem__(self, at: int) -> Token:
        return self.tokens[at] if 0 <= at < len(self.tokens) else _EDGE

    def __iter__(self) -> Iterator[Token]:
        return iter(self.tokens)

    def span(self, first: int, last: int) -> list[Token]:
        return self.tokens[max(first, 0) : last + 1]

    def walk(self, token: Token, step: int, most: int = 40) -> Iterator[Token]:
        """The neighbours in the same sentence, nearest first."""
        for at in range(token.at + step, token.at + step * (most + 1), step):
            if self[at].sentence != token.sentence or self[at].kind == BREAK:
                return
            yield self[at]

    def next_word(self, token: Token, step: int = 1) -> Token:
        """The neighbour, past a hyphen."""
        return self[token.at + step * (1 + (self[token.at + step].key == "-"))]

    def clause(self, span: Span) -> list[Token]:
        """The span with its neighbours up to the next commas."""
        ends = [span[0], span[-1]]
        for side, step in enumerate((-1, 1)):
            for token in self.walk(ends[side], step):
                if token.ends_clause:
                    break
                ends[side] = token
        return self.span(ends[0].at, ends[1].at)

    def written(self, tokens: Iterable[Token]) -> str:
        """The writer's own words, from the first of these tokens to the last."""
        ordered = sorted(tokens, key=lambda token: token.start)
        return " ".join(self.text[ordered[0].start : ordered[-1].end].split()) if ordered else ""

    def quote(self, tokens: Iterable[Token]) -> str:
        """`written`, fit to be shown."""
        words = "".join(filter(str.isprintable, self.written(tokens)))
        words += ")" * (words.count("(") - words.count(")") == 1)
        return words if len(words) <= _LONGEST_QUOTE else words[:_LONGEST_QUOTE] + "..."


def tokenise(text: str) -> list[Token]:
    pieces = [_folded(character) for character in text]
    origins = [at for at, piece in enumerate(pieces) for _ in piece]
    tokens, last_end = [], -1
    for match in _TOKEN.finditer("".join(pieces)):
        start, end = origins[match.start()], origins[match.end() - 1] + 1
        kind = str(match.lastgroup)
        key = squeeze(match[0]) if kind == WORD else match[0]
        tokens.append(Token(kind, key, text[start:end], start, end, match.start() == last_end))
        last_end = match.end() if kind != BREAK else -1
    return tokens


def terms_of(tokens: Iterable[Token]) -> frozenset[str]:
    return frozenset().union(*(token.terms for token in tokens))


def take(tokens: Iterable[Token], *, used: bool = False) -> None:
    for token in tokens:
        token.is_taken = True
        token.is_used |= used


@lru_cache(maxsize=4096)
def _folded(character: str) -> str:
    if character in "\n\t":
        return character
    if not (character.isprintable() or character.isspace()):
        return ""
    # Between two letters, a space that belongs to the folded form survives.
    return unaccented(f"a{character}a")[1:-1].replace("⁄", "/")
