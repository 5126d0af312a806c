"""A batch for the terminal: how it was read, the rows that matter, and the counts."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING, BinaryIO

from configurator.language.messages import format_number
from configurator.presenting.reports.answers import Answer
from configurator.presenting.reports.overview import (
    Reading,
    counted,
    data_line,
    notes,
    readings,
)
from configurator.presenting.reports.places import Places
from configurator.presenting.terminal import one_line, printable, section, table
from configurator.reading.sheets import Table

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow
    from configurator.batching.runner import Batch

_SHORT_LIST = 50
_MOST_ROWS_SHOWN = 20
_MOST_FILES_NAMED = 10
_LONGEST_LABEL = 40


class Digest:
    """Keeps the few rows that the terminal shows: all of a short list, else the first doubtful."""

    def __init__(self, batch: "Batch", *, has_report: bool) -> None:
        self._batch, self._has_report = batch, has_report
        self._shows_all = not has_report and len(batch) <= _SHORT_LIST
        self._fine: list[BatchRow] = []
        self._doubtful: list[BatchRow] = []

    def add(self, row: "BatchRow") -> None:
        kept = self._fine if row.verdict == "ok" else self._doubtful
        if self._shows_all or (kept is self._doubtful and len(kept) < _MOST_ROWS_SHOWN):
            kept.append(row)

    def lines(self) -> Iterator[str]:
        batch = self._batch
        fine, places = batch.counts["ok"], Places(batch.tables)
        for title, rows in (("Rows that are ok", self._fine), ("Need attention", self._doubtful)):
            if rows:
                yield from (title, "-" * len(title))
                for row in rows:
                    yield from _row_lines(row, places)
                yield ""
        where = "The report has them all." if self._has_report else "-o report.xlsx lists all rows."
        if more := len(batch) - fine - len(self._doubtful):
            yield from (f"Not shown: {counted(more, 'more row')} needing attention. {where}", "")
        elif fine and not self._fine and not self._has_report:
            yield from (f"Not shown: {counted(fine, 'ok row')}. {where}", "")
        yield from summary_lines(batch)


def write_text(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    """As on the terminal, but with every row, in the sheet's order."""

    def ending() -> Iterator[str]:
        yield ""
        yield from (f"Not read: {problem}" for problem in batch.unreadable)
        yield from summary_lines(batch)

    places = Places(batch.tables)
    body = (line for row in rows for line in _row_lines(row, places))
    for line in chain(reading_lines(batch), body, ending()):
        stream.write(f"{printable(line)}\n".encode())


def reading_lines(batch: "Batch") -> Iterator[str]:
    """Tables that were read alike are shown together."""
    alike: dict[tuple[Reading, ...], list[Table]] = {}
    places = Places(batch.tables)
    for each in batch.tables:
        alike.setdefault(tuple(readings(each)), []).append(each)
    for columns, tables in alike.items():
        for each in tables[:_MOST_FILES_NAMED]:
            yield f"{one_line(places.of_table(each))}: {counted(each.row_count, 'row')}"
        if more := len(tables[_MOST_FILES_NAMED:]):
            yield f"and {counted(more, 'more table')} with the same columns"
        yield from section("  Notes", [" ".join(_notes_on(tables[:_MOST_FILES_NAMED]))])
        yield from _column_lines(columns)
        yield ""
    if batch.skipped:
        names = [path.name for path in batch.skipped[:_MOST_FILES_NAMED]]
        names += ["..."] * (len(batch.skipped) > len(names))
        yield from section("Skipped", [f"Not sheets, by their suffix: {', '.join(names)}"])
        yield ""


def _row_lines(row: "BatchRow", places: Places) -> list[str]:
    answer, place = row.answer, places.of_row(row)
    name = f"{_label(row.id)} ({place})" if row.id else place
    would_do = [answer.alternative, *answer.alternative_notes] if answer.alternative else []
    return [
        one_line(f"{name}: {answer.verdict}") + f"  {answer.order_code or ''}".rstrip(),
        *section("  Why", map(str, answer.reasons)),
        *section("  Questions", [*answer.questions, *answer.maker_questions]),
        *section("  Would do", would_do),
        *section("  Torque", _torque(answer)),
        *section("  Remarks", answer.remarks),
        *section("  Warnings", map(str, answer.warnings)),
        *section("  Assumed", answer.assumptions),
    ]


def summary_lines(batch: "Batch") -> list[str]:
    counts = ", ".join(f"{count:,} {verdict}" for verdict, count in batch.counts.items() if count)
    lines = [f"{counted(len(batch), 'row')}: {counts}"]
    if files := {problem.file for problem in batch.unreadable}:
        lines.append(f"{counted(len(files), 'file')} could not be read")
    return [*section("Summary", lines), *section("Judged with", [data_line(batch.data)])]


def _notes_on(tables: Iterable[Table]) -> Iterable[str]:
    return dict.fromkeys(note for each in tables for note in notes(each))


def _column_lines(columns: Sequence[Reading]) -> list[str]:
    used = [each for each in columns if each.status in ("read", "unit")]
    rows = table([(each.letter, _label(each.header), "->", each.meaning) for each in used])
    lines = [f"{'' if index else '  Read':13}{row}" for index, row in enumerate(rows)]
    for status in ("ignored", "dismissed"):
        names = (_label(each.header) for each in columns if each.status == status)
        lines += section(f"  {status.title()}", ["; ".join(names)])
    for each in columns:
        if each.status == "suspicious":
            warning = f"{_label(each.header)!r} is {each.meaning}: rows that state it are not ok."
            lines += section("  ! CHECK", [warning])
            lines.append(f"{'':13}Read it with --map {_quoted(f'{each.header}={each.field}')}")
            lines.append(f"{'':13}or dismiss it with --ignore {_quoted(each.header)}")
    return lines


def _torque(answer: Answer) -> list[str]:
    if answer.required_torque_nm is None or answer.rated_torque_nm is None:
        return []
    required, rated = map(format_number, (answer.required_torque_nm, answer.rated_torque_nm))
    return [f"{required} Nm required, {rated} Nm rated [{answer.source}]"]


def _quoted(text: str) -> str:
    """For pasting into a shell, where a customer's header must stay text."""
    text = one_line(text)
    if set(text).isdisjoint('"$`\\!'):
        return f'"{text}"'
    return "'" + text.replace("'", "'\\''") + "'"


def _label(text: str) -> str:
    text = one_line(text)
    return text if len(text) <= _LONGEST_LABEL else f"{text[: _LONGEST_LABEL - 3]}..."
