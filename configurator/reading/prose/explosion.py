"""Zones, categories and temperature classes in running text."""

from collections.abc import Iterator

from configurator.errors import SpecError
from configurator.reading.atex import CATEGORY, TEMPERATURE_CLASS, ZONE, read_marking
from configurator.reading.prose.figures import unit_after
from configurator.reading.prose.negation import Stance, stance_on
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.tokens import NUMBER, Token, take
from configurator.reading.vocabulary import word_set

Marking = tuple[str, list[Token]]
_DUST_ZONES = ("20", "21", "22")


def find_markings(notes: Notes) -> list[Marking]:
    """Marks them as a demand, so that a negation's reach can be judged later."""
    markings = []
    for token in notes.passage:
        if token.is_taken or token.means("neutral"):
            continue
        for field, tokens in _markings_at(token, notes):
            take(tokens)
            for each in tokens:
                each.topic = ZONE
            markings.append((field, tokens))
    return markings


def read_markings(markings: list[Marking], notes: Notes) -> None:
    passage = notes.passage
    stated: list[Marking] = []
    denied: list[Marking] = []
    for field, tokens in markings:
        stance = stance_on(tokens, passage)
        if stance is Stance.UNCLEAR:
            notes.doubt(field, "unclear", passage.clause(tokens))
        else:
            (denied if stance is Stance.DENIED else stated).append((field, tokens))
    _read_zones([tokens for field, tokens in stated if field == ZONE], notes)
    for field, tokens in stated:
        if field != ZONE:
            _read(field, passage.written(tokens), tokens, notes)
    for field, tokens in denied:
        # "Not zone 1" leaves zone 2 open.
        if not notes.is_addressed(ZONE, CATEGORY):
            notes.ask(field, "mentioned", passage.clause(tokens))


def _read_zones(spans: list[list[Token]], notes: Notes) -> None:
    numbers = [token for span in spans for token in span if token.kind == NUMBER]
    zones = list(dict.fromkeys(token.key for token in numbers))
    is_choice = any(token.means("or") for span in spans for token in notes.passage.clause(span))
    if len(zones) == 2 and sum(zone in _DUST_ZONES for zone in zones) == 1 and not is_choice:
        _read(ZONE, "/".join(zones), [token for span in spans for token in span], notes)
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
    parts = [token.text for token in notes.passage.clause(tokens) if token.key in unchecked]
    for name, value in fields.items():
        note = notes.assumption(name, value, "unchecked", tokens, parts=", ".join(parts))
        is_first = parts and not any(notes.claims.get(each) for each in (ZONE, CATEGORY))
        notes.claim(name, value, tokens, *([note] if is_first else []))


def _markings_at(token: Token, notes: Notes) -> Iterator[Marking]:
    passage = notes.passage
    following, before = passage[token.at + 1], passage[token.at - 1]
    if token.means("zone"):
        numbers = _numbers_after(token, notes)
        is_meant = token.means("atex") or any(
            each.means("atex") for each in passage.clause([token])
        )
        if numbers and (is_meant or numbers[0].key in ("0", "1", "2", *_DUST_ZONES)):
            yield ZONE, passage.span(token.at, numbers[-1].at)
    elif token.key in ("1", "2", "3") and following.key in ("g", "d", "gd"):
        tokens = [token, following]
        if passage[token.at + 2].key == "/" and passage[token.at + 3].key == "d":
            tokens = passage.span(token.at, token.at + 3)
        is_led = any(
            each.key == "ii" or each.means("atex", "category")
            for each in passage.walk(token, -1, 6)
        )
        is_plain = following.key != "d" and following.is_glued and following.text.isupper()
        if before.key == "/" and passage[token.at - 2].kind == NUMBER:
            yield CATEGORY, passage.span(token.at - 2, following.at)
        elif is_led or (is_plain and not token.is_glued):
            yield CATEGORY, [before, *tokens] if before.key == "ii" else tokens
    elif token.means("category") and (numbers := _numbers_after(token, notes)):
        if numbers[0].key in ("1", "2", "3") and passage[numbers[-1].at + 1].key not in (
            "g",
            "d",
            "gd",
        ):
            yield CATEGORY, passage.span(token.at, numbers[-1].at)
    elif token.key == "t" and following.is_glued and following.key in tuple("123456"):
        after = passage[token.at + 2]
        is_symbol = after.key in ("=", ":") or (token.is_glued and before.kind == NUMBER)
        if not is_symbol and not (after.is_glued and after.kind == "word"):
            yield TEMPERATURE_CLASS, [token, following]


def _numbers_after(word: Token, notes: Notes) -> list[Token]:
    """As in "zone 1", "zona ATEX: 2", "zones 1 and 21"."""
    numbers: list[Token] = []
    passage = notes.passage
    for token in passage.walk(word, 1, 8):
        after = passage[token.at + 1]
        if token.kind == NUMBER and not token.is_taken:
            unit = unit_after(token, passage, notes.data)
            is_other = (
                unit and len(passage.written(unit)) > 1 and unit[0].key != "in"
            ) or after.means("quantity", "starts", "poles", "cylinders", "coupling")
            is_listed = token.key in ("0", "1", "2", *_DUST_ZONES) and (
                passage[token.at - 1].key != "," or after.kind != "word"
            )
            if numbers and (
                is_other
                or not is_listed
                or after.key in ("g", "d", "gd")
                or passage[token.at - 1].kind == NUMBER
            ):
                break
            if is_other and len(token.key) > 2 or (not numbers and unit and is_other):
                break
            numbers.append(token)
        elif numbers and not (
            token.key in ("/", "+", "&", ",", "-") or token.means("and", "or", "range")
        ):
            break
        elif not numbers and not (
            token.key in (":", "=", "-", ".", "\t", "(", ")")
            or token.means("atex")
            or token.is_filler
        ):
            break
    return numbers
