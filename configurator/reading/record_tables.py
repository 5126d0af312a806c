"""A list of JSON or YAML specifications as a table: a column for every key that occurs."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from configurator.errors import Problem, TooLargeError
from configurator.reading.cells import Row, Unreadable
from configurator.reading.files.documents import Record
from configurator.reading.files.grid import Grid, check_row, too_many_rows
from configurator.reading.layout.labels import Label, Naming
from configurator.reading.limits import MAX_KEYS, MAX_ROWS
from configurator.reading.tables import SAMPLE_ROWS, Survey, Table


def table_of_records(
    file: str, records: Callable[[], Iterable[Record]], naming: Naming, decimal: str | None
) -> Table:
    keys: dict[str, None] = {}
    for count, record in enumerate(records(), 1):
        keys.update((entry.key, None) for entry in record.entries)
        if count > MAX_ROWS:
            raise too_many_rows(file)
        if len(keys) > MAX_KEYS:
            raise TooLargeError(
                Problem(f"More than the limit of {MAX_KEYS:,} different keys.", file=file)
            )

    def rows() -> Iterator[Row]:
        for record in records():
            values = {entry.key: entry.value for entry in record.entries}
            fault = [Unreadable.of(record.fault, record.fault)] if record.fault else []
            yield Row(record.number, (*map(values.get, keys), *fault))

    grid = Grid(file, rows)
    if not naming.score(keys):
        fault = next((record.fault for record in islice(records(), 1) if record.fault), None)
        raise grid.error(
            fault or "None of its keys is a field. Use names such as power_kw, or --map."
        )
    labels = [Label(key) for key in keys]
    survey = Survey(grid, labels, list(islice(rows(), SAMPLE_ROWS)), naming, are_keys=True)
    for row in rows():
        check_row(row, file)
        survey.note(row)
    return survey.table(rows, decimal)
