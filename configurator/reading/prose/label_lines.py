"""`Label: value` lines, whose labels are read as the headers of a sheet would be."""

from dataclasses import dataclass, replace

from configurator.core.inquiry import Assumption, Question
from configurator.errors import SpecError
from configurator.reading.headers import Heading, headings, nearest_field, units_in_header
from configurator.reading.numbers import Notation
from configurator.reading.prose.figures import Figure
from configurator.reading.prose.layout import lines_of
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.tokens import NUMBER, WORD, Token, take
from configurator.reading.values import read_value
from configurator.reading.vocabulary import fields_of, small_word, takes_number

_SEPARATORS = (":", "=", "\t", "|")
_LONGEST_LABEL = 12
_MOST_LINES = 400
# Their values are found wherever they stand.
_OF_THE_COUPLING = ("order_code", "family", "design", "size")
_KINDS_IN_LABELS = ("length", "power", "temperature", "angle")


@dataclass(frozen=True)
class LabelLine:
    label: list[Token]
    value: list[Token]
    meanings: tuple[Heading, ...]

    @property
    def heading(self) -> Heading | None:
        return self.meanings[0] if self.meanings and not self.meanings[0].is_weak else None

    @property
    def tokens(self) -> list[Token]:
        return [*self.label, *self.value]


def find_label_lines(notes: Notes) -> list[LabelLine]:
    found = []
    for line in lines_of(notes.passage)[:_MOST_LINES]:
        while line and line[0].kind not in (WORD, NUMBER) and line[0].key != "ø":
            line = line[1:]
        cut = next(
            (
                at
                for at, token in enumerate(line)
                if token.key in _SEPARATORS or token.key.startswith("...")
            ),
            0,
        )
        value = [token for token in line[cut + 1 :] if token.key not in ("\t", "|")]
        has_figure = any(token.kind == NUMBER and token.key not in ("1", "2") for token in line[:cut])
        if 0 < cut <= _LONGEST_LABEL and value and not (has_figure or line[0].is_taken):
            try:
                meanings = headings(notes.passage.written(line[:cut]), notes.data)
            except SpecError:
                meanings = ()
            found.append(LabelLine(line[:cut], value, meanings))
    return found


def read_words(lines: list[LabelLine], notes: Notes) -> None:
    """Values that are words. What the sheet reader refuses is left to the other readers."""
    for line in lines:
        value = line.value[:-1] if line.value[-1].key in (".", ",", ";") else line.value
        if not value or any(token.is_taken for token in value):
            continue
        text = notes.passage.written(value)
        for heading in line.meanings:
            is_figure = takes_number(heading.field, notes.data) and not small_word(text, notes.data)
            is_doubtful = heading.is_weak and (
                heading.field == "id" or small_word(text, notes.data)
            )
            is_tag = heading.field != "id" or (
                len(value) < 9
                and any(each.kind == NUMBER for each in value)
                and not any(
                    each.terms - {"symbol", "filler", "power", "speed", "diameter", "torque"}
                    for each in value
                )
            )
            if heading.field in _OF_THE_COUPLING or is_figure or is_doubtful or not is_tag:
                continue
            if _read(text, heading, line, notes):
                break


def add_units(lines: list[LabelLine], figures: list[Figure], notes: Notes) -> dict[Figure, Heading]:
    """Gives bare figures the unit in their label, and says what heads each line's first figure."""
    by_line: dict[int, list[Figure]] = {}
    for figure in figures:
        by_line.setdefault(figure.tokens[0].line, []).append(figure)
    headed = {}
    for line in lines:
        own = [
            each
            for each in by_line.get(line.label[0].line, ())
            if each.tokens[0].at >= line.value[0].at
        ]
        if not own:
            continue
        unit = line.meanings[0].unit if line.meanings else None
        label = notes.passage.written(line.label)
        units = (unit,) if unit else units_in_header(label, notes.data, _KINDS_IN_LABELS)
        if not own[0].kinds and units:
            own[0].amounts = [replace(amount, units=units) for amount in own[0].amounts]
        if line.heading and takes_number(line.heading.field, notes.data):
            headed[own[0]] = line.heading
    return headed


def ask_about_unread(lines: list[LabelLine], notes: Notes) -> None:
    """A line that names a field, even misspelt, must not be passed over."""
    claimed = {
        token.line for claims in notes.claims.values() for claim in claims for token in claim.tokens
    }
    for line in lines:
        text = notes.passage.written(line.value)
        is_dealt_with = (
            line.label[0].line in claimed or line.label[0].is_taken or line.label[0].in_signature
        )
        if is_dealt_with or small_word(text, notes.data) in ("no", "empty", "any"):
            continue
        name = line.heading.field if line.heading else None
        if (
            not line.meanings
            and any(token.is_unknown for token in line.label)
            and not line.label[0].means("mail_header", "reference")
        ):
            name = nearest_field(notes.passage.written(line.label), notes.data)
        is_denied = line.value[0].means("not") or line.value[0].means("neutral")
        if name and name not in ("id", "order_code") and not is_denied:
            fields = fields_of(name, notes.data)
            is_told = (
                line.heading
                and name in ("driver", "atex_zone")
                and notes.is_addressed(*fields, "atex_category")
            )
            is_motor = name == "driver" and any(token.means("motor") for token in line.value)
            is_rated = name == "application" and notes.is_addressed("load_class", "service_factor")
            if not (
                is_told
                or is_motor
                or is_rated
                or any(each.field in fields for each in notes.questions)
            ):
                notes.ask(fields[0], "unclear", line.tokens)


def _read(text: str, heading: Heading, line: LabelLine, notes: Notes) -> bool:
    try:
        reading = read_value(text, heading, Notation(), notes.data)
    except SpecError:
        return False
    if any(isinstance(each, Question) for each in reading.statements):
        notes.ask(fields_of(heading.field, notes.data)[0], "open", line.tokens)
    assumptions = [each for each in reading.statements if isinstance(each, Assumption)]
    for field, value in reading.fields.items():
        notes.claim(field, value, line.tokens, *assumptions)
        assumptions = []
    if heading.field != "application":
        take(line.tokens)
    return True
