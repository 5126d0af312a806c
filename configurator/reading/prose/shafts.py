"""Which shaft a diameter belongs to."""

from dataclasses import dataclass, replace
from itertools import takewhile

from configurator.reading.amounts import SHAFTS
from configurator.reading.prose.amounts import Style, claim_of, is_plausible
from configurator.reading.prose.context import SIDES, Label
from configurator.reading.prose.figures import PAIR, RANGE, SAME, TIMES
from configurator.reading.prose.negation import is_figure_denied
from configurator.reading.prose.notes import Claim, Notes
from configurator.reading.prose.placing import Placed, has_harmless_unit
from configurator.reading.prose.sides import DRIVEN, DRIVING, GEARBOX, side_of
from configurator.reading.prose.tokens import Span, Token, terms_of

_BOTH = "both"
_OPEN = frozenset({"max", "min", "more", "less", "undecided", "doubtful"})
# Two shafts on one coupling seldom differ by more, whereas an impeller or a drum does.
_WIDEST_RATIO = 2.0
# A shaft end is longer than this many diameters; a second shaft is not that much thicker.
_SHORTEST_END = 1.45
# A side further than this many words before its shaft is merely spoken of.
_REACH = 5
_MOST_DIAMETERS = 20


@dataclass(eq=False)
class _Shaft:
    """A weak one lacks the word for a shaft. `spoken_of` is the side that its sentence names."""

    claim: Claim
    is_inch: bool
    is_weak: bool
    side: str | None = None
    spoken_of: str | None = None


def read_shafts(figures: list[Placed], style: Style, notes: Notes) -> Span:
    """Returns the words of a gearbox's shaft if that is the driving one."""
    for placed in figures[_MOST_DIAMETERS:][:1]:
        notes.doubt(DRIVING, "unclear", placed.words)
    found = [each for placed in figures[:_MOST_DIAMETERS] for each in _shafts(placed, style, notes)]
    shafts = [shaft for shaft in found if not shaft.is_weak or _counts(shaft, found, notes)]
    sides = {shaft.side for shaft in shafts}
    for shaft in shafts:
        if shaft.side == GEARBOX:
            shaft.side = DRIVING if DRIVEN in sides and DRIVING not in sides else DRIVEN
    driving = [shaft.claim.tokens for shaft in shafts if shaft.side == DRIVING]
    _assign_the_rest(shafts, notes)
    for shaft in shafts:
        for field in SHAFTS if shaft.side == _BOTH else filter(None, [shaft.side]):
            notes.add(shaft.claim.of(field))
            if shaft.is_inch:
                notes.claim("inch_bores", True, shaft.claim.tokens)
    return next((words for words in driving if "gearbox" in terms_of(words)), ())


def _shafts(placed: Placed, style: Style, notes: Notes) -> list[_Shaft]:
    label, link = placed.label, placed.figure.link
    is_weak = bool(placed.rule and placed.rule.weak)
    is_harmless = is_weak and has_harmless_unit(placed.figure, notes.data)
    if is_harmless or is_figure_denied(placed.figure.tokens, notes.passage):
        return []
    anchor = _anchor(label)
    own = [token for token in label.tokens if token.at >= _start(label, anchor) - _REACH]
    topic = [token for token in label.topic if token.terms & SIDES and token not in own][:1]
    if terms_of(own) & SIDES in ({"input"}, {"output"}) and "gearbox" in terms_of(topic):
        own += topic  # "A gearbox, input shaft 50 mm"
    elif terms_of(own) & SIDES == {"input"} and _is_machines(topic, label):
        own += topic  # "A conveyor with a 45 mm input shaft"
    named = placed.rule.field if placed.rule and placed.rule.field in SHAFTS else None
    side = named or side_of(own, anchor)
    field = DRIVEN if side == DRIVEN else DRIVING
    is_twice = link == TIMES and placed.figure.amounts[0].digits == "2"
    shafts = _diameters(placed, field, is_twice, style, notes)
    is_plural = is_twice or bool(label.terms & {"each", "shafts"})
    is_pair = link in (PAIR, TIMES) or (link == RANGE and is_plural)
    if label.terms & _OPEN or len(shafts) > 1 + is_pair:
        notes.doubt(field, "unclear", placed.words)
        return []
    order = _sides_in_order(own, anchor)
    if len(shafts) == 2:
        # "Motor shaft 55/48" are two diameters for one shaft, which is asked about.
        is_owned = any(token.terms & SIDES and abs(token.at - anchor.at) <= 2 for token in own)
        is_one = len(order) == 1 and is_owned and not (is_plural or is_weak)
        sides = [side, side] if is_one else order if len(order) == 2 else SHAFTS
        return [replace(shaft, side=each) for shaft, each in zip(shafts, sides, strict=True)]
    if is_twice or "each" in label.terms or (is_plural and not _is_itemised(label, order)):
        side = _BOTH
    spoken_of = side_of(topic, anchor)
    spoken_of = DRIVEN if spoken_of == GEARBOX else spoken_of
    return [replace(shaft, side=side, spoken_of=spoken_of) for shaft in shafts]


def _diameters(
    placed: Placed, field: str, is_twice: bool, style: Style, notes: Notes
) -> list[_Shaft]:
    """Without the length of "48 x 110", and once for "60.3 mm (2 3/8 in)"."""
    shafts, link = [], placed.figure.link
    for amount in placed.figure.amounts[is_twice:]:
        claim = claim_of(amount, field, placed.words, style, notes)
        if claim is None:
            return []
        is_inch = any(unit.customary for unit in amount.units)
        shafts.append(_Shaft(claim, is_inch, bool(placed.rule and placed.rule.weak)))
    if len(shafts) < 2:
        return shafts
    first, second = shafts[:2]
    if link == TIMES and second.claim.value > _SHORTEST_END * first.claim.value:
        last = first.claim.tokens.index(placed.figure.tokens[0])
        rest = takewhile(lambda token: token.key not in ("x", "*"), first.claim.tokens[last:])
        first.claim = replace(first.claim, tokens=[*first.claim.tokens[:last], *rest])
        return [first]
    is_converted = first.is_inch != second.is_inch and link in (SAME, PAIR)
    if is_converted and len(shafts) == 2 and first.claim.agrees_with(second.claim):
        return [first if first.is_inch else second]
    return shafts


def _is_machines(topic: list[Token], label: Label) -> bool:
    """Whether the driven machine is named just before, in the same clause."""
    between = list(takewhile(lambda token: token not in topic, label.topic))
    is_near = len(between) < _REACH and not any(token.ends_clause for token in between)
    return is_near and "machine_name" in terms_of(topic)


def _anchor(label: Label) -> Token:
    """The word for the shaft, or else the figure."""
    first = label.figure.tokens[0]
    named = [token for token in label.tokens if token.means("shaft", "shafts", "bore", "hub")]
    return min(named, key=lambda token: abs(token.at - first.at), default=first)


def _start(label: Label, anchor: Token) -> int:
    return min(anchor.at, label.figure.tokens[0].at)


def _is_itemised(label: Label, order: list[str]) -> bool:
    """As in "shafts: motor 55 mm" or "the shafts are 55 mm on the motor"."""
    plural = next(token for token in (*label.tokens, *label.figure.tokens) if token.means("shafts"))
    return len(order) == 1 and any(
        token.terms & SIDES and token.at > plural.at for token in label.tokens
    )


def _sides_in_order(tokens: list[Token], anchor: Token) -> list[str]:
    """The sides that a label lists, as in "pump / motor" or "pump and motor shafts"."""
    named = [token for token in tokens if token.terms & SIDES]
    sides = [side for token in named if (side := side_of([token], token))]
    links = [token for token in tokens if token.key in ("/", "-") or token.means("and")]
    is_list = any(named[0].at < link.at < named[-1].at for link in links if named)
    return list(dict.fromkeys(sides)) if is_list else sides[-1:]


def _counts(shaft: _Shaft, shafts: list[_Shaft], notes: Notes) -> bool:
    """A weak diameter counts where no shaft is stated for its side and it suits the other one."""
    value, words = shaft.claim.value, shaft.claim.tokens
    stated = {each.side: each.claim.value for each in shafts if not each.is_weak}
    others = [each.claim.value for each in shafts if each is not shaft and each.claim.value > 0]
    is_stated = _BOTH in stated or (shaft.side in stated if shaft.side else len(stated) > 1)
    suits = any(1 / _WIDEST_RATIO <= value / other <= _WIDEST_RATIO for other in others)
    is_said = shaft.side == _BOTH or "side" in terms_of(words)
    if not is_stated and (suits or is_said) and is_plausible(DRIVING, value, notes.data):
        return True
    is_machine = is_stated and shaft.side and value > _WIDEST_RATIO * max(stated.values())
    if not (is_machine or value in stated.values()):
        field = "dbse_mm" if is_stated else DRIVEN if shaft.side == DRIVEN else DRIVING
        notes.ask(field, "unplaced", words)
    return False


def _assign_the_rest(shafts: list[_Shaft], notes: Notes) -> None:
    """Shafts without a side take the one their sentence speaks of, or else a free one."""
    rest = [shaft for shaft in shafts if shaft.side is None]
    taken = {shaft.side for shaft in shafts}
    known = {shaft.claim.value for shaft in shafts if shaft.side}
    free = [field for field in SHAFTS if taken.isdisjoint((field, _BOTH))]
    if len(rest) == 1 and rest[0].spoken_of and "other" not in terms_of(rest[0].claim.tokens):
        rest[0].side = rest[0].spoken_of
        return
    if len(rest) == 2 and rest[1].spoken_of == DRIVING != rest[0].spoken_of:
        free.reverse()
    for at, shaft in enumerate(rest):
        is_repeated = shaft.claim.value in known and "other" not in terms_of(shaft.claim.tokens)
        if len(rest) <= len(free) and not is_repeated:
            shaft.side = free[at]
        elif not is_repeated:
            notes.ask((free or [DRIVEN])[0], "which_shaft", shaft.claim.tokens)
