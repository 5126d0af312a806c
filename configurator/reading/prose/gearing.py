"""Behind a gearbox the torque is many times the motor's, so the motor's speed must not be used."""

from collections.abc import Iterator
from dataclasses import replace
from math import pi

from configurator.reading.amounts import SHAFTS
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.tokens import Passage, Span, Token, terms_of

_SPEED = "speed_rpm"
# No motor on the mains is rated much slower, so a lower speed is already the gearbox's.
_SLOWEST_MOTOR_RPM = 480
# The shaft of a standard motor is stressed at least so much; a slow shaft would seem idle.
_LEAST_STRESS_MPA = 4


def check_gearing(gearbox_shaft: Span, notes: Notes) -> bool:
    """Whether the coupling may sit behind a gearbox. `gearbox_shaft` is a driving one's words."""
    passage, speed = notes.passage, notes.value(_SPEED) or 0
    words = gearbox_shaft or next(_places_behind(passage), ())
    gearbox = [token for token in passage if token.means("gearbox") and not token.is_taken][:1]
    is_open = not words and not _is_before_gearbox(notes)
    if is_open:
        words = next(_hints(passage), gearbox if _has_slow_shafts(notes) else ())
    if speed > _SLOWEST_MOTOR_RPM and not _is_at_coupling(notes):
        if words:
            notes.doubt(_SPEED, "gearbox", words)
        elif is_open and gearbox:
            first, *rest = notes.claims[_SPEED]
            note = notes.assumption(_SPEED, speed, "before_gearbox", gearbox)
            notes.claims[_SPEED] = [replace(first, assumptions=(*first.assumptions, note)), *rest]
    return bool(words)


def _places_behind(passage: Passage) -> Iterator[Span]:
    for token in passage:
        if token.means("behind_gearbox") and not token.is_taken:
            yield [each for each in passage.clause([token]) if each.means("behind_gearbox")]
    for words in _betweens(passage):
        if "gearbox" in terms_of(words) and "motor" not in terms_of(words):
            yield words


def _betweens(passage: Passage) -> Iterator[list[Token]]:
    """Each "between A and B", up to the first known word of B."""
    for token in passage:
        words, has_and = [token], False
        for each in passage.walk(token, 1, 10) if token.means("between") else ():
            if each.key == ",":
                break
            words.append(each)
            if has_and and each.is_meaningful:
                break
            has_and |= each.means("and")
        if has_and:
            yield words


def _is_before_gearbox(notes: Notes) -> bool:
    shafts = [terms_of(claim.tokens) for name in SHAFTS for claim in notes.claims.get(name, ())]
    is_said = any("motor" in terms_of(words) for words in _betweens(notes.passage))
    return is_said or any(terms & {"motor", "gearbox"} for terms in shafts)


def _hints(passage: Passage) -> Iterator[Span]:
    for token in passage:
        near = passage.span(token.at - 3, token.at + 3)
        if token.means("gearbox") and "output" in terms_of(near):
            yield [each for each in near if each.means("gearbox", "output")]
        elif token.means("gear_ratio"):
            clause = passage.clause([token])
            yield [each for each in clause if each.means("gear_ratio") or each.at == token.at + 2]


def _has_slow_shafts(notes: Notes) -> bool:
    power, speed, diameter = map(notes.value, ("power_kw", _SPEED, SHAFTS[0]))
    if not (power and speed and diameter):
        return False
    torque_nmm = 1e6 * power / (speed * pi / 30)
    return bool(16 * torque_nmm < _LEAST_STRESS_MPA * pi * diameter**3)


def _is_at_coupling(notes: Notes) -> bool:
    own = notes.claims[_SPEED][0].tokens
    clause = notes.passage.clause(own)
    near = terms_of(token for token in clause if own[0].at - 2 <= token.at <= own[-1].at + 3)
    is_named = "output" in near or ("coupling" in near and "speed" in near)
    return is_named and "motor" not in near
