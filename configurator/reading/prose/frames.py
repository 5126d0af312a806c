"""IEC frame sizes such as 180M, which give the motor's shaft where the text does not."""

import re
from typing import NamedTuple

from configurator.reading.numbers import tidy
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.numerals import unit_after
from configurator.reading.prose.tokens import NUMBER, Passage, Token, take, terms_of

_LOOKUP = "iec_shaft_of"
_TWO_POLES, _MORE_POLES = "diameter_2_pole_mm", "diameter_4_to_8_pole_mm"
# Rated speeds at 50 and 60 Hz, with slip.
_SPEEDS = {_TWO_POLES: (2600, 3600), _MORE_POLES: (640, 1800)}
_POLES = {"2": _TWO_POLES, "4": _MORE_POLES, "6": _MORE_POLES, "8": _MORE_POLES}
_LETTERS = re.compile("(?!mm|ml$)([sml])[abcdlmx]{0,2}")
_SHAFT = "shaft1_mm"


class Frame(NamedTuple):
    """`rows` are those of the table that it may be."""

    name: str
    tokens: list[Token]
    rows: list[str]
    poles: str | None = None


def find_frames(notes: Notes) -> list[Frame]:
    lookup = notes.data.lookups.get(_LOOKUP)
    by_height: dict[str, list[str]] = {}
    for row in lookup.rows if lookup else ():
        by_height.setdefault(str(row[0]).rstrip("SML"), []).append(str(row[0]))
    frames = []
    for token in notes.passage:
        is_free = token.kind == NUMBER and not token.is_taken and token.key in by_height
        if is_free and (frame := _frame_at(token, by_height[token.key], notes)):
            take(frame.tokens)
            frames.append(frame)
    return frames


def assume_motor_shaft(frames: list[Frame], notes: Notes) -> None:
    if notes.is_addressed(_SHAFT) or notes.value("driver") not in (None, "electric_motor"):
        return
    passage, speed = notes.passage, notes.value("speed_rpm") or 0
    counts = [passage.next_word(token, -1).key for token in passage if token.means("poles")]
    columns = {column for column, (low, high) in _SPEEDS.items() if low <= speed <= high}
    for frame in frames:
        stated = {_POLES[count] for count in (frame.poles, *counts) if count in _POLES}
        diameters = {
            notes.data.lookups[_LOOKUP](row, column)
            for row in frame.rows
            for column in (columns | stated or _SPEEDS)
        }
        if len(diameters) == 1 and None not in diameters:
            diameter = tidy(diameters.pop())
            note = notes.assumption(_SHAFT, diameter, "frame", frame.tokens, name=frame.name)
            notes.claim(_SHAFT, diameter, frame.tokens, note)
        else:
            notes.doubt(_SHAFT, "frame_open", frame.tokens, name=frame.name)


def _frame_at(number: Token, rows: list[str], notes: Notes) -> Frame | None:
    passage = notes.passage
    words = _words_before(number, passage)
    terms, is_of_motor = terms_of(words), "motor" in terms_of(passage.walk(number, -1, 12))
    is_named = "frame" in terms or ("size" in terms and is_of_motor)
    letter = passage[number.at + 1]
    match = _LETTERS.fullmatch(letter.key)
    if not match:
        is_bare = is_named and not unit_after(number, passage, notes.data)
        return Frame(number.key, [*words, number], rows) if is_bare else None
    if not (is_named or _looks_like_frame(number, bool(terms), passage)):
        return None
    count = passage.next_word(letter)
    has_poles = count.is_glued and count.key in _POLES
    tokens = passage.span([*words, number][0].at, count.at if has_poles else letter.at)
    own = [row for row in rows if row in (number.key, number.key + match[1].upper())]
    return Frame(number.key + letter.key.upper(), tokens, own, count.key if has_poles else None)


def _words_before(number: Token, passage: Passage) -> list[Token]:
    words: list[Token] = []
    for token in passage.walk(number, -1, 4):
        if token.means("frame", "size", "motor"):
            words.insert(0, token)
        elif token.key not in (":", "-", ".", "="):
            break
    return words


def _looks_like_frame(number: Token, is_introduced: bool, passage: Passage) -> bool:
    """Rather than metres, litres or a shaft with its fit."""
    before, letter, after = (passage[number.at + step] for step in (-1, 1, 2))
    is_rate = after.key == "/" and not _LETTERS.fullmatch(passage[after.at + 1].key)
    is_measure = terms_of([before, after]) & {"other_part", "height", "length", "distance"}
    is_fit = after.is_glued and after.kind == NUMBER and letter.text == "m"
    is_shaft = terms_of(passage.walk(number, -1, 2)) & {"shaft", "shafts", "bore", "diameter"}
    if is_rate or is_measure or is_fit or is_shaft:
        return False
    if is_introduced:
        return letter.is_glued or letter.text.isupper()
    return letter.text[0].isupper() and (letter.is_glued or letter.key != "l")
