"""Order codes in running text. The code grammar is lenient, so the end of a code is found here."""

from functools import lru_cache

from configurator.core.code_parsing import Code, parse_code
from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.names import read_size
from configurator.reading.prose.figures import unit_after
from configurator.reading.prose.lexicon import PhraseBook
from configurator.reading.prose.negation import is_figure_denied
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.tokens import NUMBER, WORD, Passage, Token, take
from configurator.reading.units import units_spelt
from configurator.reading.vocabulary import section

_LONGEST_CODE = 44
_MOST_CODES = 12


def read_codes(notes: Notes) -> None:
    passage, data = notes.passage, notes.data
    found: list[tuple[Code, str, list[Token]]] = []
    for hit in _family_book(data).find(passage):
        if hit.tokens[0].is_taken or hit.tokens[0].in_signature:
            continue
        if len(found) == _MOST_CODES:
            notes.doubt("order_code", "unclear", hit.tokens)
            return
        code, text, tokens = _longest_code(hit.tokens, hit.meanings[0], passage, data)
        take(tokens)
        if is_figure_denied(tokens, passage):
            notes.ask("family", "unclear", passage.span(tokens[0].at - 2, tokens[-1].at))
        else:
            found.append((code, text, tokens))
    found += _without_family(notes)
    # A later "the FA 20" or a subject line repeats the fullest code.
    for code, text, tokens in found:
        fuller = [each for each in found if _is_part(code, each[0])]
        code, text, _ = max(fuller, key=lambda each: len(_parts(each[0])))
        if code.size or code.slots:
            notes.claim("order_code", text, tokens)
        else:
            notes.claim("family", code.family.name, tokens)
            if code.design:
                notes.claim("design", code.design, tokens)
    if notes.claims.get("order_code") and notes.claims.get("family"):
        for claim in notes.claims.pop("family"):
            notes.claim("order_code", claim.value, claim.tokens)
    if found:
        _read_apart(found[0][0], notes)


def _parts(code: Code) -> set[tuple[str, object]]:
    parts = {"family": code.family.name, "design": code.design, "size": code.size, **code.slots}
    return {(name, value) for name, value in parts.items() if value is not None}


def _is_part(code: Code, other: Code) -> bool:
    return _parts(code) <= _parts(other)


def _longest_code(
    name: list[Token], family: str, passage: Passage, data: Data
) -> tuple[Code, str, list[Token]]:
    tail = _possible_tail(name[-1], passage, data)
    for length in range(len(tail), 0, -1):
        tokens = tail[:length]
        if tokens[-1].kind not in (WORD, NUMBER) and tokens[-1].key != ")":
            continue
        kept = [
            token
            for token in tokens
            if not token.means("coupling", "type", "size") or token.key == "gr"
        ]
        text = family + "".join((" " * (not token.is_glued)) + token.text for token in kept)
        text = (
            text if len(kept) == len(tokens) else f"{family} {text[len(family) :].lstrip(' -,:(')}"
        )
        try:
            code = parse_code(text, data)
        except SpecError:
            continue
        if kept and kept[-1] is tokens[-1] and _is_whole(code, tokens, passage):
            return code, text, [*name, *tokens]
    return Code(data.families[family], None, None, {}), family, name


def _possible_tail(last: Token, passage: Passage, data: Data) -> list[Token]:
    """Up to the first figure that is something else: "…, 30 kW"."""
    tail: list[Token] = []
    for token in passage.walk(last, 1, _LONGEST_CODE):
        if token.is_taken or (token.key in (",", ";") and passage[token.at + 1].kind == NUMBER):
            break
        unit = unit_after(token, passage, data) if token.kind == NUMBER else []
        units = units_spelt(passage.written(unit), data) if len(passage.written(unit)) > 1 else ()
        if units and not any(each.name == "mm" for each in units):
            break
        tail.append(token)
    return tail


def _is_whole(code: Code, tokens: list[Token], passage: Passage) -> bool:
    last, after = tokens[-1], passage[tokens[-1].at + 1]
    if after.is_glued and after.kind in (WORD, NUMBER):
        return False
    if code.design:
        written = next((token for token in tokens if token.key == code.design.lower()), None)
        is_capital = bool(written and written.text.isupper())
        is_known = code.design in code.family.designs
        if not (is_capital and (is_known or code.size)) and not (is_known and code.size):
            return False
    if not code.slots:
        is_counted = after.means("quantity", "starts", "poles", "cylinders") or after.key == "mm"
        is_cut = after.key == "/" and after.is_glued and code.size not in code.family.sizes
        ends_well = last.kind == NUMBER or last.key == (code.design or "").lower()
        return ends_well and not (last.kind == NUMBER and (is_counted or is_cut))
    if not code.size or after.means("shaft", "shafts", "quantity", "starts", "poles", "cylinders"):
        return False
    if after.key == "mm" or (after.key in ("/", "x") and passage[after.at + 1].kind == NUMBER):
        return False
    is_marked = any(token.key in ("ø", "d", "h", "=") for token in tokens[2:])
    is_counting = last.kind == NUMBER and after.is_unknown and not last.is_glued
    has_one_bore = "bore1_mm" in code.slots and "bore2_mm" not in code.slots
    return is_marked or not (has_one_bore or is_counting)


def _without_family(notes: Notes) -> list[tuple[Code, str, list[Token]]]:
    """A design of several capitals with one of its sizes names its family too."""
    passage, data = notes.passage, notes.data
    found = []
    for token in passage:
        size = passage[token.at + 1 + (passage[token.at + 1].key == "-")]
        if token.is_taken or token.terms or len(token.key) < 2 or size.kind != NUMBER:
            continue
        owners = [each for each in data.families.values() if token.text in each.designs]
        if len(owners) == 1 and len(found) < _MOST_CODES:
            code, text, tokens = (
                _longest_code([passage[token.at - 1]], owners[0].name, passage, data)
                if passage[token.at - 1].sentence == token.sentence
                else (None, "", [])
            )
            if code is None or not code.size:
                code = Code(owners[0], token.text, size.key, {})
                text, tokens = f"{owners[0].name} {token.text} {size.key}", [token, token, size]
            take(passage.span(token.at, tokens[-1].at))
            found.append((code, text, tokens[1:]))
    return found


def _read_apart(code: Code, notes: Notes) -> None:
    """A design or a size that stands apart from its family: "… in design B, size 140"."""
    passage = notes.passage
    for token in passage:
        if token.is_taken or not token.means("size", "type"):
            continue
        value = next(
            (
                each
                for each in passage.walk(token, 1, 3)
                if each.key not in ":=." and not (each.is_filler and each.text.islower())
            ),
            None,
        )
        owner = [
            each
            for each in passage.walk(token, -1, 2)
            if each.means("motor", "frame", "driven", "shaft", "gearbox", "bore")
        ]
        if value is None or value.is_taken or owner or token.means("motor", "frame", "driven"):
            continue
        tokens = passage.span(token.at, value.at)
        if value.text in code.family.designs and not passage[value.at + 1].key.isdecimal():
            notes.claim(
                "design" if code.design in (None, value.text) else "order_code", value.text, tokens
            )
            take(tokens)
        elif (
            value.kind == NUMBER
            and token.means("size")
            and not unit_after(value, passage, notes.data)
        ):
            size = read_size(value.key, notes.data)
            notes.claim("size" if code.size in (None, size) else "order_code", size, tokens)
            take(tokens)


@lru_cache(maxsize=8)
def _family_book(data: Data) -> PhraseBook[str]:
    return PhraseBook(
        (spelling, name)
        for name in data.families
        for spelling in (name, name.replace("-", ""), *section("families", data).get(name, ()))
    )
