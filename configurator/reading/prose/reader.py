"""Reads an inquiry in words: each reader in turn takes the words that are its own."""

from configurator.core.inquiry import Inquiry
from configurator.data import Data
from configurator.reading.prose import demands, explosion, frames, label_lines, machines
from configurator.reading.prose.amounts import style_of
from configurator.reading.prose.codes import read_codes, read_sizes_apart
from configurator.reading.prose.context import labels_of
from configurator.reading.prose.figures import find_figures
from configurator.reading.prose.gearing import check_gearing
from configurator.reading.prose.layout import passage_of
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.placing import TAKE, place
from configurator.reading.prose.quantities import Quantities
from configurator.reading.prose.shafts import read_shafts
from configurator.reading.prose.unused import unused_figures


def read_words(text: str, data: Data, mark: str | None) -> Inquiry:
    passage = passage_of(text, data)
    notes = Notes(passage, data)

    # Names that hold digits go first, so that those are not taken for figures.
    lines = label_lines.find_label_lines(notes)
    read_codes(notes)
    label_lines.read_words(lines, notes)
    markings = explosion.find_markings(notes)
    motors = frames.find_frames(notes)
    read_sizes_apart(notes)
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
    if not check_gearing(behind_gearbox, notes):
        frames.assume_motor_shaft(motors, notes)

    machines.read_machines(driven, notes)
    demands.ask_about_mentions(demanded, notes)
    label_lines.ask_about_unread(lines, notes)
    inquiry = notes.inquiry()
    inquiry.unused = unused_figures(figures, passage)
    return inquiry
