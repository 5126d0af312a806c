"""Which shaft a diameter belongs to. A gearbox is driven by a motor, but drives a machine."""

from dataclasses import dataclass, replace

from configurator.reading.amounts import SHAFTS
from configurator.reading.prose.amounts import Style, claim_of, is_plausible
from configurator.reading.prose.context import SIDES, Label
from configurator.reading.prose.figures import PAIR, RANGE, TIMES
from configurator.reading.prose.negation import is_figure_denied
from configurator.reading.prose.notes import Claim, Notes
from configurator.reading.prose.placing import Placed
from configurator.reading.prose.tokens import Span, Token, terms_of

DRIVING, DRIVEN = SHAFTS
_GEARBOX, _BOTH = "gearbox", "both"
_SHAFT = ("shaft", "shafts", "bore", "hub")
# Two shafts on one coupling seldom differ by more, whereas an impeller or a drum does.
_WIDEST_RATIO = 2.0
# A shaft end is longer than this many diameters; a second shaft is not that much thicker.
_SHORTEST_END = 1.45


@dataclass
class _Shaft:
    claim: Claim
    side: str | None
    is_inch: bool
    is_weak: bool
    likely_side: str | None = None


def read_shafts(figures: list[Placed], style: Style, notes: Notes) -> Span:
    """Returns the words that put the coupling behind a gearbox, if there are any."""
    shafts = [shaft for placed in figures for shaft in _shafts_in(placed, style, notes)]
    shafts = _without_doubtful(shafts, notes)
    sides = {shaft.side for shaft in shafts}
    behind: Span = ()
    for shaft in shafts:
        if shaft.side == _GEARBOX:
            shaft.side = DRIVING if DRIVEN in sides and DRIVING not in sides else DRIVEN
        if shaft.side == DRIVING and "gearbox" in terms_of(shaft.claim.tokens):
            behind = shaft.claim.tokens
    _assign_the_rest(shafts, notes)
    for shaft in shafts:
        for field in SHAFTS if shaft.side == _BOTH else [shaft.side] if shaft.side else ():
            assumptions = tuple(replace(each, field=field) for each in shaft.claim.assumptions)
            notes.add(replace(shaft.claim, field=field, assumptions=assumptions))
        if shaft.is_inch and shaft.side:
            notes.claim("inch_bores", True, shaft.claim.tokens)
    return behind


def side_of(tokens: Span, anchor: Token) -> str | None:
    """The side named nearest to the anchor; the words before it win a tie."""
    named = [token for token in tokens if token.terms & SIDES]
    owners = [token for token in named if token.terms & SIDES - {"input", "output"}] or named
    if not owners:
        return None
    nearest = min(owners, key=lambda token: (abs(token.at - anchor.at), token.at))
    terms = terms_of(token for token in named if abs(token.at - nearest.at) <= 4)
    if nearest.means("gearbox") or (
        nearest.means("driver", "driven")
        and "gearbox" in terms
        and not nearest.means("machine_name")
    ):
        is_output = "output" in terms or (
            nearest.means("driven") and not nearest.means("machine_name")
        )
        return DRIVING if is_output else DRIVEN if terms & {"input", "driver"} else _GEARBOX
    if nearest.means("driver") and not nearest.means("motor") and "machine_name" in terms:
        # "The conveyor's drive shaft" is the conveyor's.
        return (
            DRIVEN
            if any(each.means("machine_name") and abs(each.at - nearest.at) == 1 for each in named)
            else DRIVING
        )
    return (
        DRIVING
        if nearest.means("motor", "driver", "first", "input") and not nearest.means("machine_name")
        else DRIVEN
    )


def _shafts_in(placed: Placed, style: Style, notes: Notes) -> list[_Shaft]:
    label, figure, words = placed.label, placed.figure, placed.words
    assert placed.rule
    terms, amounts = label.terms, figure.amounts
    anchor = _anchor(label)
    side = (
        placed.rule.field
        if placed.rule.field in SHAFTS
        else side_of(_own_words(label, anchor), anchor)
    )
    if is_figure_denied(figure.tokens, notes.passage):
        return []
    is_plural = bool(terms & {"each", "shafts"})
    if figure.link == TIMES and amounts[0].digits == "2":
        amounts, side, is_plural = amounts[1:], None, True
        terms |= {"each"}
    claims = [
        claim_of(each, side if side in SHAFTS else DRIVING, words, style, notes) for each in amounts
    ]
    is_open = terms & {"max", "min", "more", "less", "undecided", "grouped"}
    if not all(claims):
        return []
    shafts = [
        _Shaft(claim, side, any(unit.customary for unit in amount.units), placed.rule.weak)
        for claim, amount in zip(claims, amounts, strict=True)
        if claim
    ]
    order = _sides_in_order(label)
    is_end = (
        figure.link == TIMES
        and len(shafts) > 1
        and shafts[1].claim.value > _SHORTEST_END * shafts[0].claim.value
    )
    if is_end:
        shafts = shafts[:1]
        last = next(token for token in figure.tokens[::-1] if token.key in ("x", "*"))
        shafts[0].claim = replace(
            shafts[0].claim, tokens=[each for each in words if each.at < last.at]
        )
    is_restated = (
        len(shafts) == 2
        and shafts[0].is_inch != shafts[1].is_inch
        and abs(shafts[0].claim.value - shafts[1].claim.value) < 0.15
    )
    if (
        is_open
        or len(shafts) > 2
        or (
            len(shafts) == 2
            and figure.link not in (PAIR, TIMES)
            and not (figure.link == RANGE and is_plural)
        )
    ):
        notes.doubt(side if side in SHAFTS else DRIVING, "unclear", words)
        return []
    if len(shafts) == 2 and not is_restated:
        if (
            len(order) == 1
            and "shafts" not in terms
            and not placed.rule.weak
            and _touches(label, anchor)
        ):
            return shafts  # Two diameters for one shaft, which is asked about.
        shafts[0].side, shafts[1].side = order if len(order) == 2 else SHAFTS
    elif "each" in terms or (is_plural and not _has_own_side(label, anchor, order)):
        for shaft in shafts:
            shaft.side = _BOTH if len(order) != 1 or "each" in terms else None
    elif side is None:
        nearest = next((token for token in label.topic if token.terms & SIDES), None)
        for shaft in shafts:
            shaft.likely_side = side_of([nearest], nearest) if nearest else None
    return shafts


def _anchor(label: Label) -> Token:
    first = label.figure.tokens[0]
    named = [token for token in label.tokens if token.means(*_SHAFT) and not token.means("shafts")]
    return min(named, key=lambda token: abs(token.at - first.at), default=first)


def _own_words(label: Label, anchor: Token) -> list[Token]:
    """Without sides that are merely spoken of: "for a fan we have a shaft of 55 mm"."""
    first, last = label.figure.tokens[0].at, label.figure.tokens[-1].at
    return [
        token for token in label.tokens if token.at > last or min(anchor.at, first) - token.at <= 5
    ]


def _touches(label: Label, anchor: Token) -> bool:
    return any(token.terms & SIDES and abs(token.at - anchor.at) <= 2 for token in label.tokens)


def _has_own_side(label: Label, anchor: Token, order: list[str]) -> bool:
    """As in "shafts: motor 55 mm" or "shafts are 55 mm on the motor"."""
    plural = next((token for token in label.tokens if token.means("shafts")), anchor)
    return len(order) == 1 and any(
        token.terms & SIDES and token.at > plural.at for token in label.tokens
    )


def _sides_in_order(label: Label) -> list[str]:
    """The sides that a label lists: "pump / motor"."""
    anchor = next((token for token in label.tokens if token.means(*_SHAFT)), label.figure.tokens[0])
    named = [token for token in label.tokens if token.terms & SIDES and token.at - anchor.at > -5]
    order = list(dict.fromkeys(filter(None, (side_of([token], token) for token in named))))
    if (
        len(order) == 2
        and named[-1].at < anchor.at
        and named[-1].means("machine_name")
        and anchor.at - named[-1].at > 1
    ):
        return []
    return order


def _without_doubtful(shafts: list[_Shaft], notes: Notes) -> list[_Shaft]:
    """A diameter without the word for a shaft counts only where it suits the other shaft."""
    plausible = [each for each in shafts if is_plausible(DRIVING, each.claim.value, notes.data)]
    stated = {each.side: each for each in shafts if not each.is_weak and each.side}
    kept = []
    for shaft in shafts[:40]:
        value = shaft.claim.value
        others = [each.claim.value for each in plausible if each is not shaft]
        others += [each for field in SHAFTS if (each := notes.value(f"frame_{field}"))]
        suits = any(1 / _WIDEST_RATIO <= value / other <= _WIDEST_RATIO for other in others)
        is_said = "side" in terms_of(shaft.claim.tokens) or shaft.side == _BOTH
        is_stated = shaft.side in stated or _BOTH in stated or (not shaft.side and len(stated) > 1)
        if not shaft.is_weak or (shaft in plausible and (suits or is_said) and not is_stated):
            kept.append(shaft)
        elif not (is_stated and shaft.side and others and value > _WIDEST_RATIO * max(others)):
            if not any(each.claim.value == value for each in stated.values()):
                notes.ask(
                    "dbse_mm" if is_stated else shaft.side if shaft.side in SHAFTS else DRIVING,
                    "unplaced",
                    shaft.claim.tokens,
                )
    if shafts[40:]:
        notes.doubt(DRIVING, "unclear", shafts[40].claim.tokens)
    return kept


def _assign_the_rest(shafts: list[_Shaft], notes: Notes) -> None:
    """Shafts without a side take the one their sentence speaks of, or else the free ones in turn."""
    rest = [shaft for shaft in shafts if shaft.side is None]
    taken = {shaft.side for shaft in shafts}
    free = [] if _BOTH in taken else [field for field in SHAFTS if field not in taken]
    likely = [DRIVEN if each.likely_side == _GEARBOX else each.likely_side for each in rest]
    if (
        len(rest) == len(free) == 2
        and (likely[0] == DRIVEN != likely[1] or likely[1] == DRIVING != likely[0])
        and likely[1] != likely[0]
        and likely[1]
    ):
        free.reverse()
    elif len(rest) == 1 and len(free) == 2 and likely[0]:
        free = [likely[0]]
    for shaft, spoken_of in zip(rest, likely, strict=True):
        is_repeated = any(
            each.side and each.claim.value == shaft.claim.value
            for each in shafts
            if each not in rest
        )
        is_other = (
            len(rest) == 1
            and spoken_of
            and spoken_of not in free
            and "other" not in terms_of(shaft.claim.tokens)
        )
        if len(rest) <= len(free) and not is_other and not (is_repeated and not spoken_of):
            shaft.side = free[rest.index(shaft)]
        elif is_other and spoken_of:
            shaft.side = spoken_of
        elif not is_repeated:
            notes.ask(free[0] if free else DRIVEN, "which_shaft", shaft.claim.tokens)
