"""The words that belong to a figure: its label, and what the sentence or the heading is about."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import takewhile

from configurator.reading.prose.layout import lines_of
from configurator.reading.prose.numerals import Figure
from configurator.reading.prose.tokens import NUMBER, WORD, Passage, Token, terms_of
from configurator.reading.units import MULTIPLE

SIDES = frozenset({"motor", "driver", "driven", "gearbox", "first", "second", "input", "output"})
# Words that describe a figure without saying what it measures.
_MODIFIERS = frozenset(
    {"filler", "about", "max", "min", "diameter", "rated", "operating", "each", "range", "between"}
    | {"accompanying", "size", "plus", "respectively", "and", "or", "joint", "more", "less", "not"}
    | {"knowledge", "former", "drawing"}
)
_OWNERS = SIDES | {"coupling", "pump", "fan", "compressor", "machine_name"}
_GRADES = frozenset({"max", "min", "rated", "operating", "peak", "starting"})
_COUNTED = ("starts", "peaks", "peak", "cylinders", "poles", "quantity", "revolutions")
_PERIODS = ("hour", "minute", "day", "harmless_unit")
_STOPS = (",", ";", "|", "•", "·")
_LONGEST_HEADING = 6


@dataclass
class Label:
    """`before` is in reading order. `topic` is the sentence so far, backwards, then its heading."""

    figure: Figure
    before: list[Token]
    after: list[Token]
    topic: list[Token] = field(default_factory=list)

    @property
    def tokens(self) -> list[Token]:
        return [*self.before, *self.after]

    @property
    def terms(self) -> frozenset[str]:
        return terms_of(self.tokens) | self.figure.terms


def labels_of(figures: list[Figure], passage: Passage) -> list[Label]:
    around = _Surroundings(figures, passage)
    labels = [
        Label(figure, around.before(figure.tokens[0]), around.after(figure.tokens[-1]))
        for figure in figures
    ]
    headings = _headings(passage)
    for at, label in enumerate(labels):
        if label.figure.amounts[0].sign == "?" and _names_quantity(label.after):
            label.before = []  # The dash parts two items of a list.
        if at + 1 < len(labels):
            _share(label, labels[at + 1], labels[at + 2 : at + 3])
        if not (_has_subject(label.tokens) or any(token.is_unknown for token in label.before)):
            label.before = around.borrowed(label, labels[at - 1]) + label.before
        first = label.figure.tokens[0]
        label.topic = [*passage.walk(first, -1), *headings.get(first.line, ())]
    return labels


class _Surroundings:
    """The words beside a token, up to a comma, an "and" or another figure."""

    def __init__(self, figures: list[Figure], passage: Passage) -> None:
        self._passage = passage
        self._in_figures = {token for figure in figures for token in figure.tokens}

    def before(self, start: Token) -> list[Token]:
        earlier = list(self._up_to_a_figure(start, -1, 24))
        for at, token in enumerate(earlier):
            if self._is_stop(token) and not self._joins_sides(token, earlier[at + 1 :]):
                return earlier[:at][::-1]
        return earlier[::-1]

    def after(self, end: Token) -> list[Token]:
        found: list[Token] = []
        for token in self._up_to_a_figure(end, 1, 10):
            if token.key in (":", "="):
                return []  # The words are the next label.
            closes = token.key == ")" and not any(each.key == "(" for each in found)
            is_between = token.means("and") and "between" in terms_of(found)
            if closes or (self._is_stop(token) and not is_between):
                break
            found.append(token)
        return found

    def borrowed(self, label: Label, previous: Label) -> list[Token]:
        """For a figure without a label: that of "500 Nm, 600 Nm" or of "a shaft with 55 mm"."""
        start, kinds = (label.before or label.figure.tokens)[0], label.figure.kinds
        stop = self._passage[start.at - 1]
        if stop.sentence != start.sentence:
            return []
        if not self._in_figures.isdisjoint((stop, self._passage[stop.at - 1])):
            is_alike = kinds & (previous.figure.kinds or {"length"})
            if not label.terms & _GRADES:
                return previous.tokens if is_alike else []
            if kinds or any(token.kind == WORD for token in label.after):
                return []
            # The bare limit of "1470 rpm (max. 3000)" is of the same kind.
            units = previous.figure.amounts[0].units
            label.figure.amounts = [replace(each, units=units) for each in label.figure.amounts]
            return [token for token in previous.tokens if not token.terms & _GRADES]
        earlier = self.before(stop)
        if not earlier or self._passage[earlier[0].at - 1] in self._in_figures:
            return []
        is_apart = stop.means("and", "but") or stop.key == ";" or earlier[-1].is_taken
        return [] if is_apart or (stop.key == "," and not kinds <= {"length"}) else earlier

    def _up_to_a_figure(self, start: Token, step: int, most: int) -> Iterator[Token]:
        for token in self._passage.walk(start, step, most):
            if token in self._in_figures or (token.is_taken and token.kind == NUMBER):
                return
            yield token

    def _is_stop(self, token: Token) -> bool:
        before, after = self._passage[token.at - 1], self._passage[token.at + 1]
        if token.key in (".", "?", "!"):
            return after.sentence != token.sentence
        if token.key in ("/", "-", "+") and not token.is_glued:
            return not (before.terms & SIDES and after.terms & SIDES)
        return token.key in _STOPS or token.means("and", "or", "but", "joint")

    def _joins_sides(self, token: Token, earlier: list[Token]) -> bool:
        """The "and" of "between the motor and the pump" or of "motor and pump shafts"."""
        words = [each for each in earlier if each.is_meaningful or each.key in _STOPS]
        following = [each for each in self._passage.walk(token, 1, 3) if each.is_meaningful]
        if not (token.means("and") and words and terms_of(following[:1]) & SIDES):
            return False
        # After a figure, the first side is that figure's: "55 mm motor and pump shaft 48 mm".
        follows_figure = self._passage[earlier[-1].at - 1] in self._in_figures
        is_free = not follows_figure or any(each.key in _STOPS for each in words)
        return words[0].means(*SIDES, "shaft", "end") and (is_free or "between" in terms_of(words))


def _has_subject(tokens: list[Token]) -> bool:
    return bool(terms_of(tokens) - _MODIFIERS)


def _names_quantity(tokens: list[Token]) -> bool:
    return bool(terms_of(tokens) - _MODIFIERS - _OWNERS)


def _share(label: Label, following: Label, third: list[Label]) -> None:
    """Words between two figures label the second, unless the first needs them."""
    shared = [token for token in label.after if token in following.before]
    if not shared:
        return
    keys, kinds = [token.key for token in shared], label.figure.kinds
    label.after = own = []
    if "(" in keys and ")" in keys:
        own += shared[: keys.index(")") + 1]
    elif kinds <= {MULTIPLE}:
        own += _count_words(shared)
    elif kinds & following.figure.kinds:
        own += shared if _labels_trail(label, following, third) else []
    elif shared[1:] and shared[0].means("max", "min") and shared[1].is_filler:
        own += shared[:1]  # "30 kW max at 1470 rpm"
    elif not (_names_quantity(label.before) or kinds & {"power", "speed"}):
        # The units differ, so both figures may look at the words.
        label.after = [token for token in shared if not token.means("max", "min")]
    # In "5 peaks an hour of 900 Nm" the torque is a peak too.
    own = [token for token in own if not (token.means("peak", "peaks") and not kinds)]
    following.before = [token for token in following.before if token not in own]


def _labels_trail(label: Label, following: Label, third: list[Label]) -> bool:
    """As in "55 mm motor shaft 48 mm pump shaft" or "torque 200 Nm rated 500 Nm peak"."""
    if "length" not in label.figure.kinds:
        return bool(terms_of(following.after) & _GRADES) and not terms_of(label.before) & _GRADES
    runs_on = third and following.after and following.after[-1] in third[0].before
    return _has_subject(following.after) and not (runs_on or _has_subject(label.before))


def _count_words(tokens: list[Token]) -> list[Token]:
    """The words of "20 starts per hour" or "6 cylinders" at the start of the tokens."""
    end = 0
    for at, token in enumerate(tokens):
        if token.means(*_PERIODS) or (token.means(*_COUNTED) and not end):
            end = at + 1
        elif token.kind == WORD and not (token.is_filler or (at == 0 and token.means("torque"))):
            break
    return tokens[:end]


def _headings(passage: Passage) -> dict[int, list[Token]]:
    """By line: a short line without a figure, or "Motor: …", heads the lines up to a gap."""
    found: dict[int, list[Token]] = {}
    heading: list[Token] = []
    last = 0
    for line in lines_of(passage):
        if heading and line[0].line > last + 1 and heading[0].line != last:
            heading = []
        last = line[0].line
        name = list(takewhile(lambda token: token.key != ":", line))
        is_short = len(name) <= _LONGEST_HEADING and all(token.kind != NUMBER for token in name)
        is_alone = len(line) - len(name) <= 1
        if is_short and (is_alone or (terms_of(name) & SIDES and not _names_quantity(name))):
            heading = name
        found[last] = heading
    return found
