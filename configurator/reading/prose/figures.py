"""Finds the figures of a passage, and joins those that are a pair or a range."""

from dataclasses import replace

from configurator.data import Data
from configurator.reading.prose.numerals import Amount, Figure, figure_at
from configurator.reading.prose.tokens import NUMBER, SIGN, WORD, Passage, Token, take, terms_of

RANGE, PAIR, TIMES, EITHER, SAME = "range", "pair", "times", "either", "same"
_LINKS = {"-": RANGE, "~": RANGE, "÷": RANGE, "/": PAIR, ",": PAIR, "x": TIMES, "*": TIMES}
_MOST_AMOUNTS = 4
_OFTEN_BARE = {"shaft", "shafts", "bore", "diameter", "distance", "disc", "service_factor"}
_ABOUT_BOTH = {"filler", "shafts", "diameter", "respectively", "ambient", "temperature"}


def find_figures(passage: Passage, data: Data) -> list[Figure]:
    figures: list[Figure] = []
    for token in passage:
        figure = None if token.is_taken else figure_at(token, passage, data)
        if figure is None:
            continue
        take(figure.tokens)
        link = _link_between(figures[-1], figure, passage) if figures else None
        if link:
            _join(figures[-1], figure, link, passage)
        else:
            figures.append(figure)
    return figures


def _link_between(first: Figure, second: Figure, passage: Passage) -> str | None:
    last, start = first.tokens[-1], second.tokens[0]
    if start.at - last.at > 4 or last.sentence != start.sentence:
        return None
    between = passage.span(last.at + 1, start.at - 1)
    signs = [token for token in between if token.key not in "ø." and not token.means("about")]
    if len(signs) > 1 or len(first.amounts) == _MOST_AMOUNTS:
        return None
    one, other = first.amounts[-1], second.amounts[0]
    link = _link_by(signs[0], one, second, passage) if signs else _link_by_signs(one, other)
    if link in (RANGE, PAIR) and _stands_apart(first, second, passage):
        return None
    # A last number without unit or words goes with the first: "30 kW or 37".
    is_last = passage[second.tokens[-1].at + 1].kind != WORD and not other.units
    trails = is_last and signs and (link != PAIR or one.kinds == {"length"})
    is_alike = (
        one.kinds & other.kinds or not one.units or trails or (link == TIMES and not other.units)
    )
    return link if is_alike and (link == TIMES or first.link in (None, link)) else None


def _stands_apart(first: Figure, second: Figure, passage: Passage) -> bool:
    """As in "shaft 55 - 1470 rpm" or "DBSE 140 mm - 48 mm pump shaft"."""
    if passage[first.tokens[-1].at + 1].is_glued or first.kinds - {"length"}:
        return False
    name = terms_of(passage.walk(first.tokens[0], -1, 2))
    is_other = second.kinds - {"length"} or _has_own_words(second, passage)
    is_dashed = second.amounts[0].sign == "?"
    return bool(name & _OFTEN_BARE and is_other and (is_dashed or second.kinds - {"length"}))


def _link_by_signs(one: Amount, other: Amount) -> str | None:
    """As in "10 - 40", "-20 +40" or "55 ±1"."""
    if other.sign == "?" or (one.sign, other.sign) == ("-", "+"):
        return RANGE
    return EITHER if other.sign == "±" else None


def _link_by(sign: Token, one: Amount, second: Figure, passage: Passage) -> str | None:
    other = second.amounts[0]
    if sign.key.startswith("..") or sign.means("range"):
        return RANGE
    if sign.means("or") and not sign.means("respectively"):
        return EITHER
    if sign.key in ("(", "="):
        is_closed = sign.key == "=" or passage[second.tokens[-1].at + 1].key == ")"
        is_converted = one.kinds == {"length"} and one.units != other.units
        return SAME if is_closed and is_converted else None
    if sign.key == "," and not (one.units and one.units == other.units):
        return None
    link = PAIR if sign.means("and", "respectively") else _LINKS.get(sign.key)
    is_loose = link == PAIR and not (sign.key == "/" and sign.is_glued)
    return None if is_loose and _has_own_words(second, passage) else link


def _has_own_words(figure: Figure, passage: Passage) -> bool:
    """As the second has in "motor shaft 55 mm and 48 mm pump shaft"."""
    following = list(passage.walk(figure.tokens[-1], 1, 4))
    if [token.key for token in following[::2]] == ["(", "/"]:
        return False  # "(motor/pump)" gives the order of both.
    for token in following:
        is_sign = token.kind == SIGN and token.key != "("
        if is_sign or token.kind == NUMBER or token.means("and", "joint"):
            break
        if not (token.is_filler or token.terms <= _ABOUT_BOTH):
            return True
    return False


def _join(first: Figure, second: Figure, link: str, passage: Passage) -> None:
    """A unit written beside one of the amounts holds for all."""
    added, dash = second.amounts[0], second.tokens[0]
    if added.sign == "?" and dash.at == first.tokens[-1].at + 1:
        # The dash is the link, though in "20 -30" it may be a minus too.
        added = replace(added, sign="?" if second.tokens[1].is_glued else "")
    amounts = [*first.amounts, added]
    named = next((amount for amount in amounts[::-1] if amount.units), added)
    first.amounts = [
        amount if amount.units else replace(amount, units=named.units, spelling=named.spelling)
        for amount in amounts
    ]
    first.tokens = passage.span(first.tokens[0].at, second.tokens[-1].at + (link == SAME))
    first.link = link if first.link in (None, link) else EITHER
    first.terms |= second.terms | {"diameter" for token in first.tokens if token.key == "ø"}
    take(first.tokens)
