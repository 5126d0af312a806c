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
from configurator.reading.prose.loose_names import ask_about_loose_names, read_other_makes
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.placing import TAKE, place
from configurator.reading.prose.quantities import Quantities
from configurator.reading.prose.shafts import read_shafts
from configurator.reading.prose.tokens import NUMBER
from configurator.reading.prose.unused import unread_demands, unused_figures


def read_words(text: str, data: Data, mark: str | None) -> Inquiry:
    passage = passage_of(text, data)
    notes = Notes(passage, data)

    # Names that hold digits go first, so that those are not taken for figures.
    lines = label_lines.find_label_lines(notes)
    read_codes(notes)
    read_other_makes(lines, notes)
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
    free = [token for token in passage if token.kind == NUMBER and not token.is_taken]
    for label in labels_of(figures, passage):
        placed = place(label, headed.get(label.figure), data)
        if not (placed.rule or label.figure.kinds):
            free += label.figure.tokens
        if placed.rule and placed.rule.then == TAKE and placed.rule.field.startswith("shaft"):
            diameters.append(placed)
        else:
            quantities.read(placed)
    quantities.finish()
    behind_gearbox = read_shafts(diameters, style, notes)
    if not check_gearing(behind_gearbox, notes):
        frames.assume_motor_shaft(motors, notes)

    ask_about_loose_names(free, notes)
    machines.read_machines(driven, notes)
    demands.ask_about_mentions(demanded, notes)
    label_lines.ask_about_unread(lines, notes)
    unread = unread_demands(notes)
    inquiry = notes.inquiry()
    inquiry.unused = unused_figures(figures, passage) + unread
    return inquiry
