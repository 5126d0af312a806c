"""`Label: value` lines, whose labels are read as the headers of a sheet would be."""

from dataclasses import dataclass, replace
from itertools import dropwhile

from configurator.core.inquiry import Assumption, Question
from configurator.errors import SpecError
from configurator.reading.atex import ATEX_FIELDS
from configurator.reading.headers import Heading, headings, nearest_field, units_in_header
from configurator.reading.numbers import Notation
from configurator.reading.prose.layout import lines_of
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.numerals import Figure, unit_after, units_of
from configurator.reading.prose.tokens import NUMBER, SIGN, WORD, Token, take, terms_of
from configurator.reading.values import read_value
from configurator.reading.vocabulary import fields_of, small_word, takes_number

_SEPARATORS = (":", "=", "\t", "|")
_LONGEST_LABEL = 12
_LONGEST_TAG = 8
# Their values are found wherever they stand.
_OF_THE_COUPLING = ("order_code", "family", "design", "size")
_KINDS_IN_LABELS = ("length", "power", "temperature")
_ANSWERED_BY = {"application": ("load_class", "service_factor"), "driver": ("driver",)}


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
    for whole in lines_of(notes.passage):
        line = list(dropwhile(lambda token: token.kind == SIGN and token.key != "ø", whole))
        cut = next((at for at, token in enumerate(line) if _separates(token)), 0)
        label, value = line[:cut], [token for token in line[cut:] if not _separates(token)]
        has_figure = any(token.kind == NUMBER and token.key not in "12" for token in label)
        if 0 < cut <= _LONGEST_LABEL and value and not (has_figure or label[0].is_taken):
            try:
                meanings = headings(notes.passage.written(label), notes.data)
            except SpecError:
                meanings = ()
            found.append(LabelLine(label, value, meanings))
    return found


def read_words(lines: list[LabelLine], notes: Notes) -> None:
    """Values that are words. What the sheet reader refuses is left to the other readers."""
    for line in lines:
        value = line.value[:-1] if line.value[-1].key in (".", ",", ";") else line.value
        if value and not any(token.is_taken for token in value):
            for heading in line.meanings:
                if _takes_words(heading, value, notes) and _read(value, heading, line, notes):
                    break


def add_units(lines: list[LabelLine], figures: list[Figure], notes: Notes) -> dict[Figure, Heading]:
    """Gives bare figures the unit in their label, and says what heads each line's first figure."""
    starts = {figure.tokens[0]: figure for figure in figures}
    headed = {}
    for line in lines:
        figure = next((starts[token] for token in line.value if token in starts), None)
        if figure is None:
            continue
        if not figure.kinds:
            before = notes.passage[figure.tokens[0].at - 1]
            # A unit may also have a column of its own, before the value.
            column = [token for token in line.value if token.at < figure.tokens[0].at]
            if not (line.meanings or terms_of(line.label) or _separates(before)):
                column = []  # "Liefertermin: KW 38" is a week.
            own = [heading.unit for heading in line.meanings[:1] if heading.unit]
            label = notes.passage.written(line.label)
            units = units_of(column[:5], notes.data) or tuple(own)
            if not (units or line.meanings):
                units = units_in_header(label, notes.data, _KINDS_IN_LABELS)
            figure.amounts = [replace(amount, units=units) for amount in figure.amounts]
        if line.heading and takes_number(line.heading.field, notes.data):
            headed[figure] = line.heading
    return headed


def ask_about_unread(lines: list[LabelLine], notes: Notes) -> None:
    """A line that names a field, even misspelt, must not be passed over."""
    claims = (claim for claims in notes.claims.values() for claim in claims)
    read = {token.line for claim in claims for token in claim.tokens}
    for line in lines:
        first, meaning = line.label[0], small_word(notes.passage.written(line.value), notes.data)
        is_denied = meaning in ("no", "empty", "any") or line.value[0].means("not", "neutral")
        if first.line in read or first.is_taken or first.in_signature or is_denied:
            continue
        name = line.heading.field if line.heading else _misspelt(line, notes)
        if name in (None, "id", "order_code"):
            continue
        fields = fields_of(str(name), notes.data)
        others = ATEX_FIELDS if name in ATEX_FIELDS else _ANSWERED_BY.get(str(name), ())
        is_motor = name == "driver" and "motor" in terms_of(line.value)
        is_answered = is_motor or (line.heading and notes.is_addressed(*others))
        if not (is_answered or notes.is_asked(*fields)):
            notes.ask(fields[0], "unclear", line.tokens)


def _separates(token: Token) -> bool:
    return token.key in _SEPARATORS or token.key.startswith("....")


def _misspelt(line: LabelLine, notes: Notes) -> str | None:
    is_other = line.meanings or line.label[0].means("mail_header", "reference")
    if is_other or not any(token.is_unknown for token in line.label):
        return None
    return nearest_field(notes.passage.written(line.label), notes.data)


def _takes_words(heading: Heading, value: list[Token], notes: Notes) -> bool:
    is_small = small_word(notes.passage.written(value), notes.data)
    if heading.field == "id":
        return not heading.is_weak and _is_tag(value, notes)
    if heading.field in _OF_THE_COUPLING or (heading.is_weak and is_small):
        return False
    return bool(is_small) or not takes_number(heading.field, notes.data)


def _is_tag(value: list[Token], notes: Notes) -> bool:
    """A tag is capitals and digits. The label is a German day too, and may head drive data."""
    passage, numbers = notes.passage, [token for token in value if token.kind == NUMBER]
    has_unit = any(
        len(passage.written(unit_after(each, passage, notes.data))) > 1 for each in numbers
    )
    has_word = any(
        len(token.key) > 1 and (token.is_meaningful or not token.text.isupper())
        for token in value
        if token.kind == WORD
    )
    return bool(numbers) and len(value) <= _LONGEST_TAG and not (has_unit or has_word)


def _read(value: list[Token], heading: Heading, line: LabelLine, notes: Notes) -> bool:
    try:
        reading = read_value(notes.passage.written(value), heading, Notation(), notes.data)
    except SpecError:
        return False
    if any(isinstance(each, Question) for each in reading.statements):
        notes.ask(fields_of(heading.field, notes.data)[0], "open", line.tokens)
    assumptions = [each for each in reading.statements if isinstance(each, Assumption)]
    for field, read in reading.fields.items():
        notes.claim(field, read, line.tokens, *assumptions)
    if heading.field == "atex_zone" and not (reading.fields or reading.statements):
        notes.denials_of_hazard.append(line.tokens)
    if heading.field != "application":
        take(line.tokens)
    return True
