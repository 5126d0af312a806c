"""The columns of a spreadsheet report: the customer's own, then ours."""

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from configurator.presenting.reports.places import is_upright
from configurator.reading.cells import Unreadable, column_letter, is_blank, is_error_text, text_of
from configurator.reading.sheets import Table

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow

# The prefix keeps our columns apart from the customer's when a report is read again.
PREFIX = "Result: "
VERDICT = "Verdict"
_NOTES, SURPLUS = "Notes in the sheet", "Cells without a header"


class Added(NamedTuple):
    header: str
    width: int
    is_figure: bool = False


ADDED = (
    Added(VERDICT, 14),
    Added(f"{PREFIX}order code", 38),
    Added(f"{PREFIX}order remarks", 36),
    Added(f"{PREFIX}required torque [Nm]", 14, is_figure=True),
    Added(f"{PREFIX}rated torque [Nm]", 14, is_figure=True),
    Added(f"{PREFIX}reasons", 88),
    Added(f"{PREFIX}questions", 60),
    Added(f"{PREFIX}alternative", 44),
    Added(f"{PREFIX}warnings", 100),
    Added(f"{PREFIX}assumptions", 88),
    Added(f"{PREFIX}drive torque [Nm]", 14, is_figure=True),
    Added(f"{PREFIX}factor", 11, is_figure=True),
    Added(f"{PREFIX}source", 34),
    Added(f"{PREFIX}input row", 12, is_figure=True),
)
FILE, DATA = Added(f"{PREFIX}input file", 30), Added(f"{PREFIX}data", 20)
PREFIXED = tuple(each.header for each in (*ADDED[1:], FILE, DATA))


def added_cells(row: "BatchRow") -> list[object]:
    """In the order of ADDED."""
    answer = row.answer
    return [
        answer.verdict,
        answer.order_code,
        "\n".join(answer.remarks),
        answer.required_torque_nm,
        answer.rated_torque_nm,
        "\n".join(map(str, answer.reasons)),
        "\n".join((*answer.questions, *answer.maker_questions)),
        answer.alternative and "\n".join((answer.alternative, *answer.alternative_notes)),
        "\n".join(map(str, answer.warnings)),
        "\n".join(answer.assumptions),
        answer.drive_torque_nm,
        answer.overall_factor,
        answer.source,
        column_letter(row.row - 1) if is_upright(row.table) else row.row,
    ]


def earlier_results(table: Table) -> set[int]:
    """Where the table has our columns, if it is a report of ours, but for those mapped."""
    ours = [index for index, header in enumerate(table.headers) if header in PREFIXED]
    verdicts = [index for index, header in enumerate(table.headers) if header == VERDICT]
    found = [*ours, *verdicts[-1:]] if ours else []
    return {index for index in found if table.columns[index].status != "read"}


class Layout:
    """The customer's columns of one or more tables. Those with the same header share a place.

    Titles and comments that bear on the verdicts get a column: read again without them, a report
    would turn a doubtful row into an `ok` one.
    """

    def __init__(self, tables: Sequence[Table]) -> None:
        self._keys: dict[tuple[str, int], int] = {}
        self._places = {id(table): self._place(table) for table in tables}
        self._notes = {id(table): _notes_around(table) for table in tables}
        has_notes = any(self._notes.values()) or any(table.reader.comments for table in tables)
        self._notes_place = self._place_of(_NOTES, 0) if has_notes else None
        has_surplus = any(_surplus(row.cells, table) for table in tables for row in table.rows())
        self._surplus_place = self._place_of(SURPLUS, 0) if has_surplus else None
        self.headers = [header for header, _ in self._keys]
        self.fields = {
            place: table.columns[index].fields
            for table in tables
            for index, place in self._places[id(table)]
            if table.columns[index].status == "read"
        }
        self.suspicious = {
            place
            for table in tables
            for index, place in self._places[id(table)]
            if table.columns[index].status == "suspicious"
        }

    def cells_of(self, row: "BatchRow") -> list[object]:
        table, own = row.table, row.cells
        cells: list[object] = [None] * len(self.headers)
        for index, place in self._places[id(table)]:
            if index < len(own):
                cells[place] = _marked(own[index])
        if self._notes_place is not None:
            notes = (self._notes[id(table)], table.reader.comments.get(row.row))
            _append(cells, self._notes_place, notes, "\n")
        if self._surplus_place is not None:
            _append(cells, self._surplus_place, _surplus(own, table), " | ")
        return cells

    def _place(self, table: Table) -> list[tuple[int, int]]:
        dropped, seen, places = earlier_results(table), Counter[str](), []
        for index, header in enumerate(table.headers):
            if index not in dropped:
                # A result that the user mapped to a field is input from now on.
                name = table.columns[index].fields[0] if header in PREFIXED else header
                places.append((index, self._place_of(name, seen[name])))
                seen[name] += 1
        return places

    def _place_of(self, header: str, nth: int) -> int:
        return self._keys.setdefault((header, nth), len(self._keys))


def _marked(cell: object) -> object:
    """A cell that could not be trusted must not pass for a plain value in the report."""
    if isinstance(cell, Unreadable) and not is_error_text(cell) and not cell.startswith("="):
        return f"{cell} (unreadable)"
    return cell


def _notes_around(table: Table) -> str:
    return "\n".join(dict.fromkeys(aside.text for aside, _ in table.reader.asides))


def _surplus(cells: Sequence[object], table: Table) -> list[str]:
    """The cells past the last header, if they make the row invalid."""
    extra = cells[len(table.headers) :]
    if table.reader.allows_blank_extras and all(map(is_blank, extra)):
        return []
    return [text_of(cell) or "(empty)" for cell in extra]


def _append(cells: list[object], place: int, more: Sequence[object], joint: str) -> None:
    cells[place] = joint.join(filter(None, map(text_of, (cells[place], *more))))
