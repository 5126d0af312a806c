"""Finds the figures of a passage: a number with its sign and unit, alone, as a pair or a range."""

import re
from dataclasses import dataclass, field, replace

from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.folding import squeeze
from configurator.reading.numbers import read_number
from configurator.reading.prose.lexicon import listed, phrases
from configurator.reading.prose.tokens import BREAK, NUMBER, SIGN, WORD, Passage, Token, take
from configurator.reading.units import MULTIPLE, Unit, fraction_unit, units_spelt

RANGE, PAIR, TIMES, EITHER = "range", "pair", "times", "either"
_FIT = re.compile(r"(?:js|[f-hjkmnpr-u])(?:[4-9]|1[01])", re.IGNORECASE)
_LINKS = {"-": RANGE, "~": RANGE, "÷": RANGE, "/": PAIR, "&": PAIR, "x": TIMES, "*": TIMES}
_LONGEST_UNIT = 6
_LONGEST_NUMBER = 24
# Above this, a whole number before "in" is followed by the preposition.
_MOST_INCHES = 12
_COUNTED = ("starts", "starting", "cylinders", "peaks", "poles", "times")
_NUMBERED = ("shaft", "shafts", "bore", "hub", "symbol")
_AFTER_A_PAIR = {
    "filler",
    "shafts",
    "diameter",
    "respectively",
    "ambient",
    "temperature",
    "and",
    "joint",
}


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
    tokens: list[Token]
    amounts: list[Amount]
    link: str | None = None
    terms: set[str] = field(default_factory=set)
    """What its own form says: a fit makes it a shaft."""

    @property
    def kinds(self) -> set[str]:
        return self.amounts[0].kinds


def find_figures(passage: Passage, data: Data) -> list[Figure]:
    figures: list[Figure] = []
    for token in passage:
        figure = None if token.is_taken else _figure_at(token, passage, data)
        if figure is None:
            continue
        take(figure.tokens)
        if not (figures and _join(figures[-1], figure, passage)):
            figures.append(figure)
    return figures


def unit_after(token: Token, passage: Passage, data: Data) -> list[Token]:
    """The tokens of the unit that follows a number."""
    following = list(passage.walk(token, 1, _LONGEST_UNIT))
    if following and following[0].key == "-" and not following[0].is_glued:
        return []
    for length in range(len(following), 0, -1):
        tokens, after = following[:length], passage[token.at + length + 1]
        if tokens[-1].key in ".-*()[]·" or tokens[0].key in ".([" or any(t.is_taken for t in tokens):
            continue
        is_cut = after.is_glued and after.kind == NUMBER and tokens[-1].kind == WORD
        has_gap = tokens[-1].kind == NUMBER and not tokens[-1].is_glued and not tokens[-2:-1]
        if not (is_cut or has_gap) and _units_of(tokens, data):
            return [] if length == 1 and _is_word(token, tokens[0], after, data) else tokens
    return []


def _units_of(tokens: list[Token], data: Data) -> tuple[Unit, ...]:
    written = "".join(token.key if token.kind != WORD else token.text for token in tokens)
    return units_spelt(written, data)


def _is_word(number: Token, unit: Token, after: Token, data: Data) -> bool:
    """Whether what is spelt like a unit is a word here: "48 in steel", "de 5 a 40", "48 x 110"."""
    if after.kind == NUMBER or after.key in ("+", "-", "ø") or after.means("minus"):
        return unit.means("range") or unit.key == "x"
    if after.key in (":", "=") and not unit.is_glued:
        return True
    if unit.key not in listed("units_that_are_words", data) or unit.is_glued:
        return False
    is_small = not number.key.isdecimal() or len(number.key) < 3 and int(number.key) <= _MOST_INCHES
    is_fraction = number.is_glued and number.kind == NUMBER
    return after.kind == WORD and not (is_small or is_fraction or after.means("and", "joint"))


def _figure_at(token: Token, passage: Passage, data: Data) -> Figure | None:
    if token.kind == WORD:
        return _spelt_out(token, passage, data)
    if token.kind != NUMBER or token.terms or len(token.key) > _LONGEST_NUMBER:
        return None
    tokens, digits = _number_at(token, passage, data)
    if len(tokens) == 1 and _is_name(token, passage, data):
        return None
    terms = (
        {"grouped"} if " " in digits and "/" not in digits and _may_count(token, passage) else set()
    )
    fit = _fit_after(tokens[-1], passage)
    unit = unit_after((fit or tokens)[-1], passage, data)
    fit = fit or _fit_after((unit or tokens)[-1], passage)
    units = _units_of(unit, data) if unit else ()
    if "/" in digits and not units and (inch := fraction_unit(data)):
        units = (inch,)
    if fit and all(each.kind == "length" for each in units):
        terms |= {"fit"}
    last = max(each.at for each in (*tokens, *unit, *(fit if "fit" in terms else ())))
    sign, first = _sign_before(token, passage)
    spelling = "".join(each.key for each in unit)
    return Figure(passage.span(first, last), [Amount(digits, sign, units, spelling)], None, terms)


def _spelt_out(token: Token, passage: Passage, data: Data) -> Figure | None:
    """Numbers in words count only before what is counted: "six cylinders", "twice"."""
    numbers = phrases("numbers", data)
    if not token.means("number_word"):
        return None
    spelt = {squeeze(word): number for word, number in numbers.items()}
    prefix = max(filter(token.key.startswith, spelt), key=len, default="")
    before, after = (
        passage[token.at - 1],
        passage[token.at + 1 + (passage[token.at + 1].key == "-")],
    )
    if not prefix or before.means("number_word") or passage[token.at - 2].means("number_word"):
        return None
    if not (token.means(*_COUNTED) or (token.key == prefix and after.means(*_COUNTED))):
        return None
    unit = unit_after(token, passage, data)
    units = _units_of(unit, data) if unit else ()
    if token.means("times"):
        units = (Unit("times", MULTIPLE),)
    return Figure([token, *unit], [Amount(str(spelt[prefix]), "", units)], None, set(token.terms))


def _number_at(token: Token, passage: Passage, data: Data) -> tuple[list[Token], str]:
    """With what belongs to the number: a fraction, or groups of thousands after spaces."""
    for length in (5, 4, 3):
        tokens = passage.span(token.at, token.at + length - 1)
        written = " ".join(each.key for each in tokens)
        match = re.fullmatch(
            r"(?:([0-9]{1,2})(?: - | |\.))?([0-9]?[13579]) / ([0-9]{1,2})", written
        )
        if match and not any(each.is_taken for each in tokens):
            unit = unit_after(tokens[-1], passage, data)
            is_inch = any(each.fractions for each in _units_of(unit, data)) if unit else None
            digits = f"{match[1] or ''} {match[2]}/{match[3]}".strip()
            if (is_inch or (is_inch is None and match[1])) and _is_number(digits):
                return tokens, digits
    tokens = [token]
    if re.fullmatch("[1-9][0-9]{0,2}", token.key) and not _is_name(token, passage, data):
        while len(tokens) < 4 and _is_group(passage[tokens[-1].at + 1], tokens[-1]):
            tokens.append(passage[tokens[-1].at + 1])
    return tokens, " ".join(each.key for each in tokens)


def _is_group(token: Token, before: Token) -> bool:
    is_next = token.start == before.end + 1 and before.key.isdecimal() and not token.is_taken
    return is_next and bool(re.fullmatch("[0-9]{3}(?:[.,][0-9]{1,2})?", token.key))


def _may_count(token: Token, passage: Passage) -> bool:
    """In "pump 2 980 rpm" the 2 may number the pump."""
    before = passage[token.at - 1 - (passage[token.at - 1].key in (".", "#"))]
    return before.means("driven", "reference", "quantity", "number", "size", "coupling")


def _is_number(digits: str) -> bool:
    try:
        read_number(digits, ".")
    except SpecError:
        return False
    return True


def _is_name(token: Token, passage: Passage, data: Data) -> bool:
    """Digits of a name are no figure: IP55, P-101, 1LE1503, shaft 1."""
    before, after = passage[token.at - 1], passage[token.at + 1]
    has_unit = bool(unit_after(token, passage, data))
    if token.key in ("1", "2") and before.means(*_NUMBERED):
        if not has_unit or (token.is_glued and before.means("symbol")):
            token.terms = frozenset({"first" if token.key == "1" else "second", "numbered"})
            token.is_used = True
            return True
    if not _is_number(token.key):
        return True
    if token.is_glued and before.kind == WORD and before.key != "x":
        return not before.terms or (before.means("symbol") and not has_unit and before.key != "d")
    owner = passage[token.at - 2]
    if token.is_glued and before.key == "-" and before.is_glued and owner.kind == WORD:
        return owner.text.isupper() and not owner.is_taken and not has_unit
    is_followed = after.is_glued and after.kind == WORD and after.is_unknown and not has_unit
    return is_followed and after.key != "x" and not _fit_after(token, passage)


def _fit_after(token: Token, passage: Passage) -> list[Token]:
    at = token.at + 1 + (passage[token.at + 1].key == "(")
    letter, grade = passage[at], passage[at + 1]
    if grade.is_glued and not letter.is_taken and _FIT.fullmatch(letter.key + grade.key):
        is_closed = at > token.at + 1 and passage[at + 2].key == ")"
        return passage.span(token.at + 1, at + 1 + is_closed) if letter.text != "T" else []
    return []


def _sign_before(token: Token, passage: Passage) -> tuple[str, int]:
    """The sign, and where the figure starts."""
    sign, before = passage[token.at - 1], passage[token.at - 2]
    if sign.is_taken:
        return "", token.at
    if sign.key in ("±", "+/-", "+-") or sign.means("minus", "plus"):
        return "-" if sign.means("minus") else "+" if sign.means("plus") else "±", sign.at
    if sign.key != "-":
        return "", token.at
    if sign.is_glued and (before.kind == NUMBER or (before.is_taken and before.key != "/")):
        return "", token.at
    is_minus = token.is_glued or before.key in (":", "=", "(") or before.means("range", "between")
    is_after_figure = before.is_taken and before.kind != BREAK
    return ("-" if is_minus and not is_after_figure else "?"), sign.at


def _join(first: Figure, second: Figure, passage: Passage) -> bool:
    """Makes `second` a part of `first` if the two are a pair or a range."""
    between = passage.span(first.tokens[-1].at + 1, second.tokens[0].at - 1)
    signs = [token for token in between if token.key != "ø" and not token.means("about")]
    one, other = first.amounts[-1], second.amounts[0]
    if (
        len(signs) > 1
        or len(first.amounts) > 3
        or first.tokens[0].sentence != second.tokens[0].sentence
    ):
        return False
    link = _link(signs[0], second, passage) if signs else None
    if not signs and other.sign == "?":
        link, other = RANGE, replace(other, sign="?" if _looks_negative(second) else "")
    elif not signs and other.sign in ("+", "±") and (one.sign == "-" or other.sign == "±"):
        link = RANGE if other.sign == "+" else EITHER
    is_alike = one.kinds & other.kinds or not one.units
    if signs and signs[0].key == "," and not (one.units and one.units == other.units):
        return False
    if not link or not (is_alike or (link == TIMES and not other.units)):
        return False
    if first.link and link != TIMES and first.link != link:
        return False
    first.tokens = passage.span(first.tokens[0].at, second.tokens[-1].at)
    first.amounts = [
        each if each.units else replace(other, digits=each.digits, sign=each.sign)
        for each in first.amounts
    ]
    first.amounts.append(
        other if other.units else replace(one, digits=other.digits, sign=other.sign)
    )
    first.link = link if first.link in (None, link) else EITHER
    first.terms |= second.terms | ({"diameter"} if len(signs) < len(between) else set())
    take(between)
    return True


def _looks_negative(figure: Figure) -> bool:
    return figure.tokens[1].is_glued and not figure.tokens[0].is_glued


def _link(sign: Token, second: Figure, passage: Passage) -> str | None:
    if sign.key.startswith("..") or sign.means("range"):
        link = RANGE
    elif sign.means("or"):
        return EITHER
    else:
        link = _LINKS.get(sign.key) or (PAIR if sign.means("and") or sign.key == "," else "")
    # In "motor shaft 55 mm and 48 mm pump shaft" each figure has its own words.
    following = passage[second.tokens[-1].at + 1]
    if link == PAIR and sign.key != "/" or (link == PAIR and not sign.is_glued):
        words = []
        for token in passage.walk(second.tokens[-1], 1, 4):
            if (
                token.kind == NUMBER
                or (token.kind == SIGN and token.key != "(")
                or token.means("and", "joint")
            ):
                break
            words.append(token)
        is_own = any(not token.terms <= _AFTER_A_PAIR for token in words)
        is_order = any(token.key == "/" for token in passage.walk(following, 1, 3))
        if is_own and not (is_order and following.key == "("):
            return None
    return link or None
