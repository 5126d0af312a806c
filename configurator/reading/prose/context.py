"""The words that belong to a figure: its label, and what the sentence or the heading is about."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from configurator.reading.prose.figures import Figure
from configurator.reading.prose.layout import lines_of
from configurator.reading.prose.tokens import BREAK, NUMBER, WORD, Passage, Token, terms_of

SIDES = frozenset({"motor", "driver", "driven", "gearbox", "first", "second", "input", "output"})
# Words that describe a figure without saying what it measures.
_MODIFIERS = frozenset(
    {"filler", "about", "max", "min", "diameter", "rated", "operating", "each", "range", "between"}
    | {"accompanying", "size", "plus", "respectively", "and", "or", "joint", "more", "less", "not"}
)
_STOPS = (",", ";", "|", "•", "·", ".", "!", "?")
_LONGEST_HEADING = 6


@dataclass
class Label:
    """`before` is in reading order. `topic` comes from earlier in the sentence, or a heading."""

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

    def naming(self, terms: frozenset[str]) -> list[Token]:
        """The figure with those of its words that mean one of the terms."""
        near = [token for token in self.tokens if token.terms & terms]
        return sorted([*near, *self.figure.tokens], key=lambda token: token.at)


def labels_of(figures: list[Figure], passage: Passage) -> list[Label]:
    owners = {token.at: figure for figure in figures for token in figure.tokens}
    labels = [
        Label(figure, _before(figure, owners, passage), _after(figure, owners, passage))
        for figure in figures
    ]
    headings = _headings(passage)
    for at, label in enumerate(labels):
        if at + 1 < len(labels):
            _share(label, labels[at + 1], labels[at + 2 : at + 3])
        if not _has_subject(label.tokens) and not _has_unknown(label.before):
            label.before = _borrowed(label, labels[at - 1] if at else None, owners, passage)
        first = label.figure.tokens[0]
        label.topic = [*passage.walk(first, -1), *headings.get(first.line, ())]
    return labels


def _has_subject(tokens: list[Token]) -> bool:
    return bool(terms_of(tokens) - _MODIFIERS)


def _names_quantity(tokens: list[Token]) -> bool:
    return bool(terms_of(tokens) - _MODIFIERS - SIDES - {"coupling", "pump", "fan", "compressor"})


def _has_unknown(tokens: list[Token]) -> bool:
    return any(token.is_unknown for token in tokens)


def _is_stop(token: Token, passage: Passage) -> bool:
    if token.key in (".", "?"):
        return passage[token.at + 1].sentence != token.sentence
    is_apart = token.key in ("/", "-", "+") and not token.is_glued
    if is_apart:
        return not (passage[token.at - 1].terms & SIDES and passage[token.at + 1].terms & SIDES)
    return token.key in _STOPS or token.means("and", "or", "but", "joint")


def _before(figure: Figure, owners: dict[int, Figure], passage: Passage) -> list[Token]:
    return _back_from(figure.tokens[0], owners, passage)


def _back_from(start: Token, owners: dict[int, Figure], passage: Passage) -> list[Token]:
    earlier = list(_until_figure(passage.walk(start, -1, 24), owners))
    for at, token in enumerate(earlier):
        if _is_stop(token, passage) and not _joins_sides(token, earlier[at + 1 :], passage):
            return earlier[:at][::-1]
    return earlier[::-1]


def _joins_sides(token: Token, earlier: list[Token], passage: Passage) -> bool:
    """The "and" of "between the motor and the pump" or of "motor and pump shafts"."""
    if not token.means("and"):
        return False
    words = [each for each in earlier if each.is_meaningful or each.key in _STOPS]
    following = next((each for each in passage.walk(token, 1, 3) if each.is_meaningful), token)
    if not (words and following.terms & SIDES and words[0].means(*SIDES, "shaft", "end")):
        return False
    # After a figure, the first side may be that figure's: "55 mm motor and pump shaft 48 mm".
    follows_figure = passage[earlier[-1].at - 1].is_taken and len(words) < 3
    return (
        any(each.means("between") for each in words)
        or not follows_figure
        or any(each.key in _STOPS for each in words)
    )


def _after(figure: Figure, owners: dict[int, Figure], passage: Passage) -> list[Token]:
    found: list[Token] = []
    for token in _until_figure(passage.walk(figure.tokens[-1], 1, 10), owners):
        is_between = token.means("and") and "between" in terms_of(found)
        if (_is_stop(token, passage) and not is_between) or token.key in (":", "="):
            return [] if token.key in (":", "=") else found
        if token.key == ")" and not any(each.key == "(" for each in found):
            break
        found.append(token)
    return found


def _until_figure(tokens: Iterator[Token], owners: dict[int, Figure]) -> Iterator[Token]:
    for token in tokens:
        if token.at in owners or (token.is_taken and token.kind == NUMBER):
            return
        yield token


def _share(label: Label, following: Label, third: list[Label]) -> None:
    """Words between two figures label the second, unless the first needs them."""
    shared = [token for token in label.after if token in following.before]
    if not shared:
        return
    keys = [token.key for token in shared]
    is_alike = bool(label.figure.kinds & following.figure.kinds)
    leads = _names_quantity(label.before) or (is_alike and _has_subject(label.before))
    runs_on = third and following.after and following.after[-1] in third[0].before
    if "(" in keys and ")" in keys:
        own = shared[: keys.index(")") + 1]
    elif not label.figure.kinds or label.figure.kinds == {"multiple"}:
        own = _count_words(shared)
    elif is_alike:
        trails = _has_subject(following.after) and not runs_on and not _has_subject(label.before)
        own = (
            shared
            if trails or ("length" not in label.figure.kinds and _ends_alike(label, following))
            else []
        )
    else:
        label.after = (
            []
            if leads or label.figure.kinds & {"power", "speed"}
            else [token for token in shared if not token.means("max", "min")]
        )
        return
    label.after = own
    following.before = [token for token in following.before if token not in own]


def _ends_alike(label: Label, following: Label) -> bool:
    """As in "200 Nm rated 500 Nm peak"."""
    kinds = {"max", "min", "rated", "peak", "starting"}
    return bool(terms_of(following.after) & kinds) and not terms_of(label.before) & kinds


def _count_words(tokens: list[Token]) -> list[Token]:
    """The words of "20 starts per hour" or "6 cylinders" at the start of the tokens."""
    counted = (
        "starts",
        "peaks",
        "cylinders",
        "poles",
        "quantity",
        "hour",
        "minute",
        "day",
        "harmless_unit",
    )
    end = 0
    for at, token in enumerate(tokens):
        if token.means(*counted) and not (end and token.means("starts", "cylinders")):
            end = at + 1
        elif token.kind == WORD and not token.is_filler:
            break
    return tokens[:end]


def _borrowed(
    label: Label, previous: Label | None, owners: dict[int, Figure], passage: Passage
) -> list[Token]:
    """A figure without a label takes that before a comma or "with": "a shaft with 55 mm"."""
    start = (label.before or label.figure.tokens)[0]
    stop = passage[start.at - 1]
    if stop.kind == BREAK or stop.sentence != start.sentence:
        return label.before
    last = stop if stop.at in owners else passage[stop.at - 1]
    if previous and last.at in owners:
        is_alike = previous.figure.kinds & label.figure.kinds or not previous.figure.kinds
        is_modified = terms_of(label.tokens) & {"max", "min", "rated", "operating"}
        return (
            [*previous.tokens, *label.before]
            if is_alike and label.figure.kinds and not is_modified
            else label.before
        )
    earlier = _back_from(stop, owners, passage)
    is_free = earlier and passage[earlier[0].at - 1].at not in owners
    is_apart = (
        stop.means("and", "but") or stop.key == ";" or any(each.is_taken for each in earlier[-1:])
    )
    if is_free and not is_apart and (stop.key != "," or label.figure.kinds <= {"length"}):
        return [*earlier, *label.before]
    return label.before


def _headings(passage: Passage) -> dict[int, list[Token]]:
    """By line: a short line without a figure heads the lines up to the next gap."""
    found: dict[int, list[Token]] = {}
    heading: list[Token] = []
    last_line = 0
    for line in lines_of(passage):
        if heading and line[0].line > last_line + 1 and heading[0].line != last_line:
            heading = []
        last_line = line[0].line
        keys = [token.key for token in line]
        is_short = len(line) <= _LONGEST_HEADING and all(token.kind != NUMBER for token in line)
        if is_short and ":" not in keys[:-1]:
            heading = line
        elif (
            ":" in keys[:3]
            and terms_of(line[: keys.index(":")]) & SIDES
            and not _names_quantity(line[: keys.index(":")])
        ):
            heading = line[: keys.index(":")]
        found[last_line] = heading
    return found
