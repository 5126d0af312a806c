"""Zones, categories and temperature classes in running text."""

from configurator.errors import SpecError
from configurator.reading.atex import CATEGORY, TEMPERATURE_CLASS, ZONE, read_marking
from configurator.reading.prose.negation import Stance, stance_on
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.numerals import unit_after
from configurator.reading.prose.tokens import NUMBER, WORD, Passage, Token, take, terms_of
from configurator.reading.vocabulary import word_set

Marking = tuple[str, list[Token]]
_DUST_ZONES = ("20", "21", "22")
_ZONES = ("0", "1", "2", *_DUST_ZONES)
_LEVELS = ("1", "2", "3")
_ATMOSPHERES = ("g", "d", "gd")
_COUNTED = ("quantity", "starts", "poles", "cylinders", "coupling", "harmless_unit")


def find_markings(notes: Notes) -> list[Marking]:
    """Marks them as a demand, so that the reach of a negation can be judged later."""
    markings = []
    for token in notes.passage:
        if token.is_taken or token.means("neutral"):
            continue
        found = {
            ZONE: _zone_at(token, notes),
            CATEGORY: _category_at(token, notes),
            TEMPERATURE_CLASS: _class_at(token, notes),
        }
        for field, tokens in found.items():
            take(tokens)
            for each in tokens:
                each.topic = ZONE
            markings += [(field, tokens)] if tokens else []
    return markings


def read_markings(markings: list[Marking], notes: Notes) -> None:
    passage = notes.passage
    by_stance: dict[Stance, list[Marking]] = {stance: [] for stance in Stance}
    for field, tokens in markings:
        by_stance[stance_on(tokens, passage)].append((field, tokens))
    _read_zones([tokens for field, tokens in by_stance[Stance.STATED] if field == ZONE], notes)
    for field, tokens in by_stance[Stance.STATED]:
        if field != ZONE:
            _read(field, passage.written(tokens), tokens, notes)
    for field, tokens in by_stance[Stance.UNCLEAR]:
        notes.doubt(field, "unclear", passage.clause(tokens))
    for field, tokens in by_stance[Stance.DENIED]:
        # "Not zone 1" leaves zone 2 open.
        if not notes.is_addressed(ZONE, CATEGORY):
            notes.ask(field, "mentioned", passage.clause(tokens))


def _read_zones(spans: list[list[Token]], notes: Notes) -> None:
    """Zones that hold at once give the stricter one; any others contradict each other."""
    tokens = [token for span in spans for token in span]
    zones = list(dict.fromkeys(token.key for token in tokens if token.kind == NUMBER))
    is_choice = any("or" in terms_of(notes.passage.clause(span)) for span in spans)
    is_gas_and_dust = len(zones) == 2 and sum(zone in _DUST_ZONES for zone in zones) == 1
    if (is_gas_and_dust or len(spans) == 1) and not is_choice:
        _read(ZONE, "/".join(zones), tokens, notes)
        return
    for span in spans:
        for token in span:
            if token.kind == NUMBER:
                _read(ZONE, token.key, span, notes)


def _read(field: str, text: str, tokens: list[Token], notes: Notes) -> None:
    try:
        fields, _ = read_marking(text, field, notes.data)
    except SpecError as error:
        if field == ZONE:
            notes.refuse(field, error.problems[0].message, tokens)
        else:
            notes.doubt(field, "mentioned", tokens)
        return
    unchecked = word_set("atex", "unchecked", notes.data)
    around = (*reversed(list(notes.passage.walk(tokens[0], -1))), *notes.passage.walk(tokens[0], 1))
    parts = ", ".join(token.text for token in around if token.key in unchecked)
    for name, value in fields.items():
        note = notes.assumption(name, value, "unchecked", tokens, parts=parts)
        notes.claim(name, value, tokens, *([note] if parts else []))


def _zone_at(token: Token, notes: Notes) -> list[Token]:
    numbers = _numbers_after(token, notes) if token.means("zone") else []
    if numbers and (numbers[0].key in _ZONES or "atex" in terms_of(notes.passage.clause([token]))):
        return notes.passage.span(token.at, numbers[-1].at)
    return []


def _category_at(token: Token, notes: Notes) -> list[Token]:
    """Also one that lacks its G or D, or has two levels; those are asked about."""
    passage = notes.passage
    before, letter = passage[token.at - 1], passage[token.at + 1]
    if token.means("category") and (numbers := _numbers_after(token, notes)):
        is_whole = passage[numbers[-1].at + 1].key in _ATMOSPHERES
        is_level = numbers[0].key in _LEVELS and not is_whole
        return passage.span(token.at, numbers[-1].at) if is_level else []
    if token.key not in _LEVELS or letter.key not in _ATMOSPHERES:
        return []
    if before.key == "/" and passage[token.at - 2].key in _LEVELS:
        return passage.span(token.at - 2, letter.at)
    has_dust = [each.key for each in passage.walk(letter, 1, 2)] == ["/", "d"]
    leading = list(passage.walk(token, -1, 6))
    is_led = any(
        each.key == "ii" or each.topic or each.means("atex", "category") for each in leading
    )
    # A "3D" alone is a drawing, and so is one before an unknown word or in a list with "2D".
    is_drawing = letter.key == "d" and passage.next_word(letter).means("drawing")
    is_plain = letter.text in ("G", "GD") and letter.is_glued and not token.is_glued
    if is_drawing or not (is_led or is_plain):
        return []
    return passage.span(token.at - (before.key == "ii"), letter.at + 2 * has_dust)


def _class_at(token: Token, notes: Notes) -> list[Token]:
    """Also a surface temperature, "T135 °C", which is asked about."""
    passage = notes.passage
    number, after = passage[token.at + 1], passage[token.at + 2]
    if (
        token.key != "t"
        or number.kind != NUMBER
        or (token.is_glued and passage[token.at - 1].kind == NUMBER)
    ):
        return []
    if number.key in tuple("123456"):
        is_symbol = after.key in ("=", ":") or (after.is_glued and after.kind == WORD)
        return [token, number] if number.is_glued and not is_symbol else []
    is_marking = number.is_glued or any(each.topic for each in passage.walk(token, -1, 8))
    is_surface = is_marking and after.key == "°"
    return [token, number, *unit_after(number, passage, notes.data)] if is_surface else []


def _numbers_after(word: Token, notes: Notes) -> list[Token]:
    """As in "zone 1", "zona ATEX: 2", "zones 1 and 21"."""
    numbers: list[Token] = []
    passage = notes.passage
    for token in passage.walk(word, 1, 8):
        if token.kind != NUMBER:
            if not (_lists(token) if numbers else _introduces(token)):
                break
        elif (
            token.is_taken or _has_unit(token, notes) or (numbers and not _goes_on(token, passage))
        ):
            break
        else:
            numbers.append(token)
    return numbers


def _introduces(token: Token) -> bool:
    return token.key in (":", "=", "-", ".", "\t", "(", ")") or token.means("atex", "filler")


def _lists(token: Token) -> bool:
    return token.key in ("/", "+", ",", "-") or token.means("and", "or", "range")


def _has_unit(number: Token, notes: Notes) -> bool:
    unit = unit_after(number, notes.passage, notes.data)
    return len(notes.passage.written(unit)) > 1 and not unit[0].is_filler


def _goes_on(number: Token, passage: Passage) -> bool:
    """Whether a further number is a zone too."""
    before, after = passage[number.at - 1], passage[number.at + 1]
    is_other = after.key in (*_ATMOSPHERES, "x") or after.means(*_COUNTED)
    is_new_clause = before.key in (",", "-") and not number.is_glued and after.kind == WORD
    return number.key in _ZONES and not (is_other or is_new_clause or before.kind == NUMBER)
