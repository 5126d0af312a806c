"""Order codes in running text. The code grammar is lenient, so the end of a code is found here."""

from functools import lru_cache
from typing import NamedTuple

from configurator.core.code_parsing import Code, parse_code
from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.folding import squeeze
from configurator.reading.names import read_size
from configurator.reading.prose.lexicon import PhraseBook
from configurator.reading.prose.negation import is_figure_denied
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.numerals import unit_after, units_of
from configurator.reading.prose.tokens import NUMBER, WORD, Passage, Token, take, terms_of
from configurator.reading.vocabulary import section

_FIELD = "order_code"
_LONGEST_CODE = 44
_MOST_CODES = 12
_QUOTES = frozenset("\"'“”»«")
_COUNTED = ("quantity", "starts", "poles", "cylinders", "revolutions")
_NOT_THE_COUPLING = frozenset({"motor", "frame", "driven", "shaft", "gearbox", "bore"})


class _Named(NamedTuple):
    code: Code
    text: str
    tokens: list[Token]

    @property
    def parts(self) -> set[tuple[str, object]]:
        code = self.code
        parts = {"family": code.family.name, "design": code.design, "size": code.size, **code.slots}
        return {(name, value) for name, value in parts.items() if value is not None}


def read_codes(notes: Notes) -> None:
    found = _find(notes)
    has_code = any(each.code.size or each.code.slots for each in found)
    for named in found:
        # A subject line or a later mention repeats a part of the fullest code.
        fuller = (each for each in found if named.parts <= each.parts)
        code, text, _ = max(fuller, key=lambda each: len(each.parts))
        if has_code:
            notes.claim(_FIELD, text, named.tokens)
            continue
        notes.claim("family", code.family.name, named.tokens)
        if code.design:
            notes.claim("design", code.design, named.tokens)


def read_sizes_apart(notes: Notes) -> None:
    """A design or a size that stands apart from its family: "… in design B, size 140"."""
    passage, data = notes.passage, notes.data
    text = notes.value(_FIELD) or notes.value("family")
    code = parse_code(text, data) if text else None
    families = [code.family] if code else list(data.families.values())
    for token in passage:
        is_label = token.means("size", "type") and not token.is_taken
        owners = (each for each in passage.walk(token, -1, 2) if not each.is_taken)
        if not is_label or terms_of([token, *owners]) & _NOT_THE_COUPLING:
            continue
        value = passage[token.at + 1 + (passage[token.at + 1].key in (":", "=", ".", "\t"))]
        tokens = passage.span(token.at, value.at)
        is_bare = value.kind == NUMBER and not unit_after(value, passage, data)
        # "A size a little larger" names no design.
        design = value.text.upper() if token.means("type") else value.text
        if code and design in code.family.designs and not value.is_taken:
            notes.claim("design" if code.design in (None, design) else _FIELD, design, tokens)
            take(tokens)
        elif token.means("size") and is_bare and not value.is_taken:
            size = read_size(value.key, data)
            if code:
                notes.claim("size" if code.size in (None, size) else _FIELD, size, tokens)
            elif any(size in family.sizes for family in families):
                notes.ask("family", "mentioned", tokens)
            take(tokens)
        elif code and token.means("size") and value.means("number_word"):
            notes.ask("size", "unclear", tokens)


def _find(notes: Notes) -> list[_Named]:
    passage, data = notes.passage, notes.data
    names = {hit.tokens[0]: hit for hit in _family_book(data).find(passage)}
    found: list[_Named] = []
    tried = 0
    for token in passage:
        hit = names.get(token)
        family = hit.meanings[0] if hit else _family_of_design(token, passage, data)
        if token.is_taken or not family:
            continue
        tried += 1
        if tried > _MOST_CODES:
            notes.doubt(_FIELD, "unclear", [token])
            break
        name = hit.tokens if hit else []
        rest = passage[token.at + len(name)]
        named = _longest(family, name, passage[rest.at + 1] if rest.key in _QUOTES else rest, notes)
        if not named.code.size and (token.in_signature or not hit):
            continue
        take(named.tokens)
        if is_figure_denied(named.tokens, passage):
            notes.ask("family", "unclear", [*passage.walk(token, -1, 2), *named.tokens])
        else:
            found.append(named)
    return found


def _family_of_design(token: Token, passage: Passage, data: Data) -> str | None:
    """A design names its family if glued to that name, or as several capitals before a number."""
    for name, family in data.families.items():
        if token.key in (squeeze(name + design) for design in family.designs):
            return name
    if token.terms or len(token.key) < 2 or passage.next_word(token).kind != NUMBER:
        return None
    owners = [name for name, family in data.families.items() if token.text in family.designs]
    return owners[0] if len(owners) == 1 else None


def _longest(family: str, name: list[Token], first: Token, notes: Notes) -> _Named:
    """`name` is the family's, and `first` the token after it."""
    passage, data = notes.passage, notes.data
    tail = (
        _possible_tail(first, passage, data) if first.sentence == [*name, first][0].sentence else []
    )
    for length in range(len(tail), 0, -1):
        tokens, last = tail[:length], tail[length - 1]
        if (last.kind not in (WORD, NUMBER) and last.key != ")") or _is_label(last):
            continue
        text = _text_of(family, tokens, bool(name))
        try:
            code = parse_code(text, data)
        except SpecError:
            continue
        if _has_design(code, tokens) and _ends_at(code, tokens, passage):
            return _Named(code, text, [*name, *tokens])
    return _Named(Code(data.families[family], None, None, {}), family, name)


def _is_label(token: Token) -> bool:
    """A whole word; an abbreviation may be a part of the code's own form."""
    return token.means("coupling", "type", "size") and len(token.key) > 2


def _text_of(family: str, tokens: list[Token], follows_name: bool) -> str:
    kept = [token for token in tokens if not _is_label(token)]
    rest = "".join(token.text if token.is_glued else f" {token.text}" for token in kept)
    if not follows_name and squeeze(rest).startswith(squeeze(family)):
        return f"{family} {rest.strip()[len(squeeze(family)) :]}"
    is_verbatim = follows_name and (len(kept) == len(tokens) or kept[0].key == "/")
    return family + rest if is_verbatim else f"{family} {rest.lstrip(' -,:(')}"


def _possible_tail(first: Token, passage: Passage, data: Data) -> list[Token]:
    """Up to the first figure that is something else: "…, 30 kW"."""
    tail: list[Token] = []
    for token in (first, *passage.walk(first, 1, _LONGEST_CODE)):
        if token.is_taken or (token.key in (",", ";") and passage[token.at + 1].kind == NUMBER):
            break
        unit = unit_after(token, passage, data) if token.kind == NUMBER else []
        # A single letter is more likely a fixing or a design than volts or amperes.
        if len(passage.written(unit)) > 1 and units_of(unit, data)[0].name != "mm":
            break
        tail.append(token)
    return tail


def _has_design(code: Code, tokens: list[Token]) -> bool:
    """The grammar takes any short word for a design: "for", or the article "a"."""
    if not code.design:
        return True
    is_capital = any(token.text == code.design for token in tokens)
    is_known = code.design in code.family.designs
    return is_capital + is_known + bool(code.size) >= 2 or bool(code.slots and is_known)


def _ends_at(code: Code, tokens: list[Token], passage: Passage) -> bool:
    last, after = tokens[-1], passage[tokens[-1].at + 1]
    is_in_pair = after.key in ("/", "x") and passage[after.at + 1].kind == NUMBER
    if after.is_glued and after.kind in (WORD, NUMBER):
        return False
    if last.kind == NUMBER and (after.key == "mm" or after.means(*_COUNTED)):
        return False
    if not code.slots and last.kind == NUMBER:
        return code.size in code.family.sizes or not is_in_pair
    if not code.slots:
        return last.key == (code.design or "").lower()
    if not code.size or is_in_pair or after.means("shaft", "shafts"):
        return False
    is_marked = any(token.key in ("ø", "d", "h", "=") for token in tokens[2:])
    is_counting = last.kind == NUMBER and after.is_unknown and not last.is_glued
    has_one_bore = "bore1_mm" in code.slots and "bore2_mm" not in code.slots
    return is_marked or not (has_one_bore or is_counting)


@lru_cache(maxsize=8)
def _family_book(data: Data) -> PhraseBook[str]:
    return PhraseBook(
        (spelling, name)
        for name in data.families
        for spelling in (name, name.replace("-", ""), *section("families", data).get(name, ()))
    )
