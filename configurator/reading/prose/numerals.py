"""One number of a passage, with its sign, its unit and its fit."""

import re
from dataclasses import dataclass, field

from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.numbers import read_number
from configurator.reading.prose.lexicon import listed, spelt_numbers
from configurator.reading.prose.tokens import NUMBER, WORD, Passage, Token
from configurator.reading.units import MULTIPLE, Unit, fraction_unit, units_spelt

_FIT = re.compile(r"(?:js|[f-hjkmnpr-u])(?:[4-9]|1[01])")
_FRACTION = re.compile(r"(?:([0-9]{1,2})(?: - | |\.))?([0-9]?[13579]) / ([0-9]{1,2})")
_THOUSANDS = re.compile("[0-9]{3}(?:[.,][0-9]{1,2})?")
_LONGEST_UNIT = 6
_LONGEST_NUMBER = 24
# Above this, a whole number before "in" is followed by the preposition.
_MOST_INCHES = 12
_COUNTED = ("starts", "starting", "cylinders", "peaks", "poles", "times")
_TIMES = (Unit("times", MULTIPLE),)


@dataclass(frozen=True)
class Amount:
    """`sign` is "", "+", "-", "±", or "?" for a dash that may or may not be a minus."""

    digits: str
    sign: str = ""
    units: tuple[Unit, ...] = ()
    spelling: str = ""

    @property
    def kinds(self) -> set[str]:
        return {unit.kind for unit in self.units}


@dataclass(eq=False)
class Figure:
    """One amount, or several with the `link` between them."""

    tokens: list[Token]
    amounts: list[Amount]
    terms: set[str] = field(default_factory=set)
    """What its own form says: a fit makes it a shaft."""
    link: str | None = None

    @property
    def kinds(self) -> set[str]:
        return self.amounts[0].kinds


def figure_at(token: Token, passage: Passage, data: Data) -> Figure | None:
    if token.means("number_word"):
        return _spelt_out(token, passage, data)
    if token.kind != NUMBER or token.terms or len(token.key) > _LONGEST_NUMBER:
        return None
    fraction = _fraction_at(token, passage, data)
    if not fraction and _is_name(token, passage, data):
        return None
    tokens, digits = fraction or _grouped_at(token, passage)
    terms = {"doubtful"} if not fraction and tokens[1:] and _may_count(token, passage) else set()
    fit = _fit_after(tokens[-1], passage)
    unit = unit_after((fit or tokens)[-1], passage, data)
    fit = fit or _fit_after((unit or tokens)[-1], passage)
    units = units_of(unit, data)
    if fraction and not units:
        units = tuple(filter(None, [fraction_unit(data)]))
    if (factor := passage.next_word(tokens[-1])).means("times"):
        unit, units, terms = unit or [factor], _TIMES, terms | {"times"}
    if any(each.means("torque", "rated") for each in unit):
        terms |= {"torque"}  # "% of rated torque" is one unit.
    if fit and all(each.kind == "length" for each in units):
        tokens, terms = tokens + fit, terms | {"fit"}
    sign, first = _sign_before(token, passage)
    amount = Amount(digits, sign, units, "".join(each.key for each in unit))
    return Figure(passage.span(first, max(each.at for each in tokens + unit)), [amount], terms)


def unit_after(number: Token, passage: Passage, data: Data) -> list[Token]:
    """The tokens of the unit that follows a number."""
    following = list(passage.walk(number, 1, _LONGEST_UNIT))
    if not following or following[0].key in ".()[]":
        return []
    if following[0].key == "-" and not following[0].is_glued:
        return []
    for length in range(len(following), 0, -1):
        tokens, after = following[:length], passage[number.at + length + 1]
        if tokens[-1].key in ".-*()[]·" or any(token.is_taken for token in tokens):
            continue
        is_cut = after.is_glued and after.kind == NUMBER and tokens[-1].kind == WORD
        if not is_cut and units_of(tokens, data):
            return [] if length == 1 and _is_word(number, tokens[0], after, data) else tokens
    return []


def units_of(tokens: list[Token], data: Data) -> tuple[Unit, ...]:
    # One character may be several tokens, as ℃ is.
    written = "".join({token.start: token.text for token in tokens}.values())
    return units_spelt(written, data) if tokens else ()


def _is_word(number: Token, unit: Token, after: Token, data: Data) -> bool:
    """Whether what is spelt like a unit is a word here: "48 in steel", "de 5 a 40", "48 x 110"."""
    if after.kind == NUMBER or after.key in ("+", "-", "ø") or after.means("minus"):
        is_amperes = unit.is_glued and unit.text.isupper() and not after.is_glued
        return (unit.means("range") and not is_amperes) or unit.key == "x"
    if unit.is_glued:
        return False
    if after.key in (":", "=") and unit.means("symbol"):
        return True
    if unit.key not in listed("units_that_are_words", data) or after.kind != WORD:
        return False
    is_whole = number.key.isdecimal() and not number.is_glued
    return is_whole and float(number.key) > _MOST_INCHES and not after.means("and", "joint")


def _spelt_out(token: Token, passage: Passage, data: Data) -> Figure | None:
    """Numbers in words count only before what is counted: "six cylinders", "twice"."""
    numbers, following = spelt_numbers(data), passage.next_word(token)
    word = max(filter(token.key.startswith, numbers), key=len, default="")
    is_part = any(each.means("number_word") for each in passage.walk(token, -1, 2))
    is_counting = token.means(*_COUNTED) or (token.key == word and following.means(*_COUNTED))
    if is_part or not (word and is_counting):
        return None
    unit = unit_after(token, passage, data)
    terms = set(token.terms) | (following.terms & {"times"})
    units = _TIMES if "times" in terms else units_of(unit, data)
    return Figure([token, *unit], [Amount(str(numbers[word]), "", units)], terms)


def _fraction_at(token: Token, passage: Passage, data: Data) -> tuple[list[Token], str] | None:
    """Without a whole number or the unit, "25/32" is a pair of shafts."""
    for length in (5, 4, 3):
        tokens = passage.span(token.at, token.at + length - 1)
        match = _FRACTION.fullmatch(" ".join(each.key for each in tokens))
        if match and not any(each.is_taken for each in tokens):
            units = units_of(unit_after(tokens[-1], passage, data), data)
            is_inch = any(unit.fractions for unit in units) if units else bool(match[1])
            digits = f"{match[1] or ''} {match[2]}/{match[3]}".strip()
            if is_inch and _is_number(digits):
                return tokens, digits
    return None


def _grouped_at(token: Token, passage: Passage) -> tuple[list[Token], str]:
    """A number with the groups of thousands that follow it after spaces."""
    tokens = [token]
    for group in passage.walk(token, 1, 3) if re.fullmatch("[1-9][0-9]{0,2}", token.key) else ():
        is_next = group.start == tokens[-1].end + 1 and tokens[-1].key.isdecimal()
        if not is_next or group.is_taken or not _THOUSANDS.fullmatch(group.key):
            break
        tokens.append(group)
    return tokens, " ".join(each.key for each in tokens)


def _may_count(token: Token, passage: Passage) -> bool:
    """In "pump 2 980 rpm" the 2 may number the pump, and in "shaft 48 250 kW" it is a shaft."""
    before = passage[token.at - 1 - (passage[token.at - 1].key in (".", "#", ":"))]
    counting = ("driven", "reference", "quantity", "number", "size", "coupling", "not")
    return before.means(*counting, "shaft", "shafts", "bore", "diameter") or before.key == "/"


def _is_number(digits: str) -> bool:
    try:
        read_number(digits, ".")
    except SpecError:
        return False
    return True


def _is_name(token: Token, passage: Passage, data: Data) -> bool:
    """Digits of a name are no figure: IP55, P-101, 1LE1503, shaft 1, hall 7, the 3~ of a motor."""
    before, after = passage[token.at - 1], passage[token.at + 1]
    has_unit = bool(unit_after(token, passage, data))
    is_index = token.is_glued and before.means("symbol")
    is_ordinal = before.means("shaft", "shafts", "bore", "hub") and after.key != "x"
    if token.key in ("1", "2") and (is_index or (is_ordinal and not has_unit)):
        token.terms = frozenset({"first" if token.key == "1" else "second"})
        token.is_used = True
        return True
    if not _is_number(token.key):
        return True
    if token.is_glued and before.kind == WORD and before.key != "x":
        return not before.terms or (is_index and not has_unit and not before.means("shaft"))
    if has_unit:
        return False
    is_linked = passage[after.at + 1].kind == NUMBER and after.key != ","
    is_linked |= after.means("range") or after.key.startswith(("..", "-", "+"))
    is_phases = after.key == "~" and not passage[after.at + 1].is_glued and token.key in "13"
    if (is_phases and after.is_glued) or (before.means("place") and not is_linked):
        return True
    owner = passage[token.at - 2]
    if token.is_glued and before.key == "-" and before.is_glued and owner.kind == WORD:
        return owner.text.isupper() and not owner.is_taken
    is_followed = after.is_glued and after.is_unknown and after.key != "x"
    return is_followed and not _fit_after(token, passage)


def _fit_after(token: Token, passage: Passage) -> list[Token]:
    is_bracketed = passage[token.at + 1].key == "("
    letter, grade = passage[token.at + 1 + is_bracketed], passage[token.at + 2 + is_bracketed]
    if letter.is_taken or not (grade.is_glued and _FIT.fullmatch(letter.key + grade.key)):
        return []
    is_closed = is_bracketed and passage[grade.at + 1].key == ")"
    return passage.span(token.at + 1, grade.at + is_closed)


def _sign_before(token: Token, passage: Passage) -> tuple[str, int]:
    """The sign, and where the figure starts."""
    sign, before = passage[token.at - 1], passage[token.at - 2]
    if sign.is_taken or sign.sentence != token.sentence:
        return "", token.at
    if sign.key in ("±", "+/-", "+-"):
        return "±", sign.at
    if sign.means("minus", "plus"):
        return "-" if sign.means("minus") else "+", sign.at
    if sign.key != "-" or (sign.is_glued and (before.kind == NUMBER or before.is_taken)):
        return "", token.at
    is_minus = token.is_glued or before.key in (":", "=", "(") or before.means("range", "between")
    return "-" if is_minus and not before.is_taken else "?", sign.at
