"""Reads an inquiry in words: each reader in turn takes the words that are its own."""

from configurator.core.inquiry import Inquiry
from configurator.data import Data
from configurator.errors import SpecError, TooLargeError
from configurator.reading.numbers import decimal_mark
from configurator.reading.prose import demands, explosion, frames, label_lines, machines
from configurator.reading.prose.amounts import style_of
from configurator.reading.prose.codes import read_codes
from configurator.reading.prose.context import labels_of
from configurator.reading.prose.figures import find_figures
from configurator.reading.prose.gearing import ask_about_gearing
from configurator.reading.prose.layout import passage_of
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.placing import TAKE, place
from configurator.reading.prose.quantities import Quantities
from configurator.reading.prose.shafts import read_shafts
from configurator.reading.prose.unused import unused_figures

MAX_TEXT_CHARACTERS = 50_000


def read_text(text: str, data: Data, *, decimal: str | None = None) -> Inquiry:
    """The drive that a text describes, with the evidence, and questions about what is unclear.

    `decimal` names the decimal mark of numbers such as 1.480. Raises SpecError if the text is
    empty or holds a value that is out of range.
    """
    mark = decimal_mark(decimal)
    if len(text) > MAX_TEXT_CHARACTERS:
        raise TooLargeError(
            f"An inquiry in words is at most {MAX_TEXT_CHARACTERS:,} characters long."
        )
    if not text.strip():
        raise SpecError("The inquiry is empty.")
    passage = passage_of(text.encode(errors="replace").decode(), data)
    notes = Notes(passage, data)

    # Names that hold digits go first, so that those are not taken for figures.
    lines = label_lines.find_label_lines(notes)
    read_codes(notes)
    label_lines.read_words(lines, notes)
    markings = explosion.find_markings(notes)
    motors = frames.find_frames(notes)
    demanded = demands.find_demands(notes)
    driven = machines.find_machines(notes)
    demands.read_statements(demanded, notes)
    explosion.read_markings(markings, notes)

    figures = find_figures(passage, data)
    headed = label_lines.add_units(lines, figures, notes)
    style = style_of(figures, passage, mark, data)
    quantities, diameters = Quantities(style, notes), []
    for label in labels_of(figures, passage):
        placed = place(label, headed.get(label.figure), data)
        if placed.rule and placed.rule.then == TAKE and placed.rule.field.startswith("shaft"):
            diameters.append(placed)
        else:
            quantities.read(placed)
    quantities.finish()
    behind_gearbox = read_shafts(diameters, style, notes)
    if not ask_about_gearing(behind_gearbox, notes):
        frames.assume_motor_shaft(motors, notes)

    machines.read_machines(driven, notes)
    demands.ask_about_mentions(demanded, notes)
    label_lines.ask_about_unread(lines, notes)
    inquiry = notes.inquiry()
    inquiry.unused = unused_figures(figures, passage)
    return inquiry
