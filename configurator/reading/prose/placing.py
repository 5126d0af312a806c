"""Decides by its unit and its words which field a figure gives: the phrases' `figures`."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import takewhile

from configurator.data import Data
from configurator.reading.headers import Heading
from configurator.reading.prose.context import SIDES, Label
from configurator.reading.prose.figures import PAIR
from configurator.reading.prose.lexicon import phrases
from configurator.reading.prose.numerals import Figure
from configurator.reading.prose.tokens import FILLER, WORD, Token, terms_of
from configurator.reading.units import kinds_of, unit_key
from configurator.reading.vocabulary import section

TAKE, ASK, LIST = "take", "ask", "list"
_COUNTED = ("quantity", "harmless_unit", "coupling", "poles")
_TOPICS = ("shaft", "shafts", "bore", "hub", "disc", "brake", "misalignment", "ambient", "medium")
_OTHER_TOPICS = ("torque", "coupling", "space", "other_part", "spacer")
_SHOWN = frozenset(
    {
        "max",
        "min",
        "diameter",
        "rated",
        "each",
        "hour",
        "minute",
        "day",
        "below_zero",
        "brake",
        "side",
        "other",
    }
)


@dataclass(frozen=True)
class Rule:
    """See `figures` in the phrases' schema."""

    field: str
    then: str = TAKE
    needs: tuple[frozenset[str], ...] = ()
    unless: frozenset[str] = frozenset()
    about: frozenset[str] = frozenset()
    bare: frozenset[str] = frozenset()
    follows: frozenset[str] = frozenset()
    kinds: frozenset[str] = frozenset()
    strict: bool = False
    weak: bool = False

    @property
    def terms(self) -> frozenset[str]:
        return frozenset().union(*self.needs, self.about, self.bare, self.follows)


@dataclass(frozen=True)
class Placed:
    label: Label
    rule: Rule | None

    @property
    def figure(self) -> Figure:
        return self.label.figure

    @property
    def words(self) -> list[Token]:
        """The figure, with the words that placed it."""
        tokens, first, last = self.label.tokens, self.figure.tokens[0], self.figure.tokens[-1]
        if self.rule and self.rule.then == TAKE:
            sides = SIDES if self.rule.field.startswith(("shaft", "hub")) else frozenset()
            shown = [token for token in tokens if token.terms & (self.rule.terms | _SHOWN | sides)]
        else:
            near = [token for token in tokens if first.at - 5 <= token.at <= last.at + 3]
            words = [token for token in near if token.kind == WORD]
            shown = [token for token in words if not (token.is_taken or token.is_filler)]
        return sorted({*shown, *self.figure.tokens}, key=lambda token: token.at)


def place(label: Label, heading: Heading | None, data: Data) -> Placed:
    """`heading` is what the label of a `Label: value` line names."""
    kinds = _kinds_of(label, data)
    if not kinds:
        label = _adjacent(label)
    rule = next((each for each in _rules(data) if _applies(each, label, kinds)), None)
    if heading and (not kinds or kinds.intersection(kinds_of(heading.field, data))):
        rule = _under_heading(rule, heading.field, label)
    return Placed(label, rule)


def has_harmless_unit(figure: Figure, data: Data) -> bool:
    harmless = phrases("unplaced", data)["harmless_units"]
    return any(unit.name in harmless for unit in figure.amounts[0].units)


def _under_heading(rule: Rule | None, field: str, label: Label) -> Rule:
    """The heading decides, unless the value has words of its own: "Speed: max. 3000 rpm"."""
    if rule and rule.field == "shafts" and field.startswith("shaft"):
        return replace(rule, field=field, weak=False)
    is_qualified = any(token.is_meaningful for token in _value_words(label))
    if rule and (is_qualified or rule.then == ASK or rule.field == field):
        return rule
    return Rule(field, bare=label.terms - FILLER)


def _value_words(label: Label) -> Iterator[Token]:
    yield from takewhile(lambda token: token.key not in (":", "=", "\t"), reversed(label.before))
    yield from label.after


def _kinds_of(label: Label, data: Data) -> set[str]:
    """A lone "°" or "degrees" is an angle, but where warmth is spoken of a temperature too."""
    spelling = label.figure.amounts[0].spelling
    is_warmth = (label.terms | terms_of(label.topic)) & {"temperature", "ambient", "medium"}
    return label.figure.kinds | {
        kind
        for kind, entry in section("units", data).items()
        if is_warmth and spelling in map(unit_key, entry.get("bare", ()))
    }


def _adjacent(label: Label) -> Label:
    """A number without a unit is named only by the words that touch it."""
    before = list(takewhile(lambda token: not token.is_unknown, reversed(label.before)))[::-1]
    after = list(takewhile(lambda token: not token.is_unknown, label.after))
    following = label.after[0] if label.after else None
    is_noun = following and following.is_unknown and not (following.is_taken or following.topic)
    is_count = following and (is_noun or following.means(*_COUNTED))
    is_diameter = before and before[-1].key == "ø"
    return replace(label, before=[] if is_count and not is_diameter else before, after=after)


def _applies(rule: Rule, label: Label, kinds: set[str]) -> bool:
    terms = label.terms
    if kinds and kinds.isdisjoint(rule.kinds):
        return False
    if not kinds:
        following = next((token.terms for token in label.after if token.kind == WORD), frozenset())
        leading = terms_of(label.before) | label.figure.terms
        if not (rule.bare & leading or rule.follows & (following | label.figure.terms)):
            return False
    if terms & rule.unless or not all(terms & group for group in rule.needs):
        return False
    if rule.about and not rule.about & (terms | _topic(label)):
        return False
    return not (rule.strict and _is_qualified(rule, label))


def _topic(label: Label) -> frozenset[str]:
    """What was spoken of last, unless the figure has words of its own that are not understood."""
    if any(token.is_unknown for token in label.before):
        return frozenset()
    earlier = [token for token in label.topic if token not in label.before]
    nearest = next((token for token in earlier if token.means(*_TOPICS, *_OTHER_TOPICS)), None)
    return terms_of(each for each in earlier if nearest and abs(each.at - nearest.at) < 2)


def _is_qualified(rule: Rule, label: Label) -> bool:
    """Whether an unknown word stands between the figure and its name: "shaft overhang 80 mm"."""
    named = rule.terms | SIDES
    if label.figure.link == PAIR and "shafts" in label.terms & named:
        return False
    for tokens in (label.before[::-1], label.after):
        if any(token.terms & named for token in tokens):
            between = takewhile(lambda token: not token.terms & named, tokens)
            if not any(token.is_unknown and token.may_be_noun for token in between):
                return False
    if rule.needs and not label.figure.terms & named:
        return True
    return any(token.is_unknown for token in (*label.before[-2:], *label.after[:1]))


@lru_cache(maxsize=8)
def _rules(data: Data) -> list[Rule]:
    def group(text: str) -> frozenset[str]:
        return frozenset(text.replace("|", " ").split())

    return [
        Rule(
            field := entry.get(TAKE) or entry.get(ASK) or entry[LIST],
            next(action for action in (TAKE, ASK, LIST) if action in entry),
            tuple(map(group, entry.get("with", ()))),
            group(entry.get("unless", "")),
            group(entry.get("about", "")),
            group(entry.get("bare", "")),
            group(entry.get("follows", "")),
            frozenset(entry.get("units") or kinds_of(field, data)),
            entry.get("strict", False),
            entry.get("weak", False),
        )
        for entry in phrases("figures", data)
    ]
