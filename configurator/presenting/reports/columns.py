"""The columns of a spreadsheet report: the customer's own, then ours."""

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from configurator.presenting.reports.answers import Answer
from configurator.reading.cells import is_blank, text_of
from configurator.reading.sheets import Row, Table

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow

# The prefix keeps our columns apart from the customer's when a report is read again.
PREFIX = "Result: "
VERDICT = "Verdict"
_NOTES, _SURPLUS = "Notes in the sheet", "Cells without a header"


class Added(NamedTuple):
    header: str
    width: int
    is_number: bool = False


ADDED = (
    Added(VERDICT, 12),
    Added(f"{PREFIX}order code", 34),
    Added(f"{PREFIX}order remarks", 32),
    Added(f"{PREFIX}drive torque [Nm]", 12, is_number=True),
    Added(f"{PREFIX}factor", 9, is_number=True),
    Added(f"{PREFIX}required torque [Nm]", 12, is_number=True),
    Added(f"{PREFIX}rated torque [Nm]", 12, is_number=True),
    Added(f"{PREFIX}reasons", 58),
    Added(f"{PREFIX}questions", 42),
    Added(f"{PREFIX}alternative", 34),
    Added(f"{PREFIX}warnings", 52),
    Added(f"{PREFIX}assumptions", 42),
    Added(f"{PREFIX}source", 30),
    Added(f"{PREFIX}input row", 9, is_number=True),
)
FILE, DATA = Added(f"{PREFIX}input file", 30), Added(f"{PREFIX}data", 20)
PREFIXED = tuple(each.header for each in (*ADDED[1:], FILE, DATA))


def added_cells(answer: Answer, row: int) -> list[object]:
    """In the order of ADDED."""
    return [
        answer.verdict,
        answer.order_code,
        "\n".join(answer.remarks),
        answer.drive_torque_nm,
        answer.overall_factor,
        answer.required_torque_nm,
        answer.rated_torque_nm,
        "\n".join(map(str, answer.reasons)),
        "\n".join((*answer.questions, *answer.maker_questions)),
        answer.alternative and "\n".join((answer.alternative, *answer.alternative_notes)),
        "\n".join(map(str, answer.warnings)),
        "\n".join(answer.assumptions),
        answer.source,
        row,
    ]


def earlier_results(table: Table) -> set[int]:
    """Where the table has our columns, if it is a report of ours, but for those mapped."""
    ours = [index for index, header in enumerate(table.headers) if header in PREFIXED]
    verdicts = [index for index, header in enumerate(table.headers) if header == VERDICT]
    found = [*ours, *verdicts[-1:]] if ours else []
    return {index for index in found if table.columns[index].status != "read"}


def table_name(table: Table) -> str:
    return f"{table.file}, sheet {table.sheet}" if table.sheet else table.file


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
        has_surplus = any(_has_surplus(row, table) for table in tables for row in table.rows())
        self._surplus_place = self._place_of(_SURPLUS, 0) if has_surplus else None
        self.headers = [header for header, _ in self._keys]
        self.fields = {
            place: table.columns[index].fields
            for table in tables
            for index, place in self._places[id(table)]
            if table.columns[index].status == "read"
        }

    def cells(self, table: Table, row: Row) -> list[object]:
        own = row.cells
        cells: list[object] = [None] * len(self.headers)
        for index, place in self._places[id(table)]:
            if index < len(own):
                cells[place] = own[index]
        if self._notes_place is not None:
            notes = (self._notes[id(table)], table.reader.comments.get(row.number))
            _append(cells, self._notes_place, notes, "\n")
        if self._surplus_place is not None:
            _append(cells, self._surplus_place, own[len(table.headers) :], " | ")
        return cells

    def cells_of(self, item: "BatchRow") -> list[object]:
        return self.cells(item.table, Row(item.row, item.cells))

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


def _notes_around(table: Table) -> str:
    return "\n".join(dict.fromkeys(aside.text for aside, _ in table.reader.asides))


def _has_surplus(row: Row, table: Table) -> bool:
    width = len(table.headers)
    return len(row.cells) > width and not all(map(is_blank, row.cells[width:]))


def _append(cells: list[object], place: int, more: Sequence[object], joint: str) -> None:
    cells[place] = joint.join(filter(None, map(text_of, (cells[place], *more))))
