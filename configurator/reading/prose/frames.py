"""IEC frame sizes such as 180M, which give the motor's shaft where the text does not."""

import re
from typing import NamedTuple

from configurator.reading.numbers import tidy
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.tokens import NUMBER, Passage, Token, take, terms_of

_LOOKUP = "iec_shaft_of"
_TWO_POLES, _MORE_POLES = "diameter_2_pole_mm", "diameter_4_to_8_pole_mm"
# Rated speeds at 50 and 60 Hz, with slip.
_SPEEDS = {_TWO_POLES: (2600, 3600), _MORE_POLES: (640, 1800)}
_POLES = {"2": _TWO_POLES, "4": _MORE_POLES, "6": _MORE_POLES, "8": _MORE_POLES}
_LETTERS = re.compile("([sml])[abcdlmx]{0,2}")
_SHAFT = "shaft1_mm"


class Frame(NamedTuple):
    tokens: list[Token]
    rows: list[str]
    poles: str | None


def find_frames(notes: Notes) -> list[Frame]:
    passage, lookup = notes.passage, notes.data.lookups.get(_LOOKUP)
    names = [str(row[0]) for row in lookup.rows] if lookup else []
    frames = []
    for token in passage:
        if token.kind != NUMBER or token.is_taken:
            continue
        rows = [name for name in names if name.rstrip("SML") == token.key]
        if rows and (frame := _frame_at(token, rows, passage)):
            take(frame.tokens)
            frames.append(frame)
    return frames


def assume_motor_shaft(frames: list[Frame], notes: Notes) -> None:
    if notes.is_addressed(_SHAFT) or notes.value("driver") not in (None, "electric_motor"):
        return
    for frame in frames:
        if diameter := shaft_of(frame, notes):
            note = notes.assumption(_SHAFT, diameter, "frame", frame.tokens)
            notes.claim(_SHAFT, diameter, frame.tokens, note)
        else:
            notes.doubt(_SHAFT, "frame_open", frame.tokens)


def shaft_of(frame: Frame, notes: Notes) -> float | None:
    """None unless every reading of the frame and the poles gives the same diameter."""
    passage, speed = notes.passage, notes.value("speed_rpm") or 0
    counts = [frame.poles] + [
        passage[token.at - 1 - (passage[token.at - 1].key == "-")].key
        for token in passage
        if token.means("poles")
    ]
    columns = {_POLES[count] for count in counts if count in _POLES}
    columns |= {column for column, (low, high) in _SPEEDS.items() if low <= speed <= high}
    lookup = notes.data.lookups[_LOOKUP]
    diameters = {lookup(row, column) for row in frame.rows for column in columns or _SPEEDS}
    diameter = diameters.pop() if len(diameters) == 1 else None
    return tidy(diameter) if diameter else None


def _frame_at(number: Token, rows: list[str], passage: Passage) -> Frame | None:
    before = [
        token for token in passage.walk(number, -1, 4) if token.key not in (":", "-", ".", "=")
    ]
    names = [token for token in before[:2] if token.means("frame", "size", "motor")]
    terms = terms_of(names) if before and before[0] in names else frozenset()
    letter, after = passage[number.at + 1], passage[number.at + 2]
    match = _LETTERS.fullmatch(letter.key) if letter.key not in ("mm", "ml") else None
    is_named = "frame" in terms or (
        "size" in terms and "motor" in terms_of(passage.walk(number, -1, 12))
    )
    if not match or (after.key == "/" and not _LETTERS.fullmatch(passage[after.at + 1].key)):
        is_figure = (
            letter.means("power")
            or letter.key in ("mm", "kw", "hp", "/")
            or letter.kind == NUMBER
            and letter.is_glued
        )
        return Frame([*names[::-1], number], rows, None) if is_named and not is_figure else None
    is_capital = letter.text[0].isupper() and (
        letter.is_glued or terms or len(letter.key) > 1 or letter.key != "l"
    )
    if not (
        is_named
        or (is_capital and not (before and before[0].means("other_part", "height", "length")))
        or (terms and letter.is_glued)
    ):
        return None
    tokens = [*(names[::-1] if terms else ()), number, letter]
    poles = passage[after.at + 1] if after.key == "-" and after.is_glued else after
    has_poles = poles.is_glued and poles.key in _POLES
    own = [row for row in rows if row in (number.key, number.key + match[1].upper())]
    return Frame(
        passage.span(tokens[0].at, poles.at if has_poles else letter.at),
        own,
        poles.key if has_poles else None,
    )
