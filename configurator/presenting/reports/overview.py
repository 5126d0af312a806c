"""What every report says about the run as a whole: the data, and how the columns were read."""

from typing import NamedTuple

from configurator.core import operations
from configurator.core.inquiry import Inquiry
from configurator.data.model import Data
from configurator.presenting.reports.columns import earlier_results
from configurator.reading.sheets import Column, Table

VERDICTS = ("ok", "review", "incomplete", "rejected", "invalid")
# Ink and background. The verdict is always spelt out too, for print and for colour-blind readers.
COLOURS = {
    "ok": ("#14602e", "#d5efdc"),
    "review": ("#7a5200", "#ffefbf"),
    "incomplete": ("#174a86", "#d9e8fa"),
    "rejected": ("#9c1420", "#fbd7d9"),
    "invalid": ("#55278a", "#e8def5"),
}
DISCLAIMER = "The verdicts rest on the makers' catalogues and on the data given for each drive."


class Reading(NamedTuple):
    """One column, and what was made of it. `field` is the one that a suspicious column may be."""

    letter: str
    header: str
    status: str
    meaning: str
    field: str | None


def readings(table: Table) -> list[Reading]:
    """Without the columns that an earlier report added, which `notes` speaks of."""
    earlier = earlier_results(table)
    return [_reading(column) for index, column in enumerate(table.columns) if index not in earlier]


def notes(table: Table) -> list[str]:
    again = "This is a report of ours: its results were set aside and worked out anew."
    return [*table.notes, again] if earlier_results(table) else table.notes


def defaults(data: Data) -> list[str]:
    """What is assumed for a drive that states nothing. Said once, it need not fill every row."""
    assumptions = operations.select(Inquiry({}), data).assumptions
    return [each.message for each in assumptions if each.is_default]


def data_line(data: Data) -> str:
    own = ", ".join(dict.fromkeys(each.id for each in data.overrides))
    return f"data {data.fingerprint}" + (f", with your own: {own}" if own else "")


def override_lines(data: Data) -> list[str]:
    return [f"{each.id}: {each.action} by {each.file}" for each in data.overrides]


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _reading(column: Column) -> Reading:
    meaning = str(column).removeprefix(f"{column.name}: ")
    field = column.concern.fields[0] if column.concern else None
    return Reading(column.letter, column.name, column.status, meaning, field)
