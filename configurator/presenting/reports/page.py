"""A batch as one HTML page that needs no other file, no network and no script."""

from collections.abc import Iterable, Iterator
from functools import partial
from tempfile import SpooledTemporaryFile
from typing import TYPE_CHECKING, BinaryIO

from jinja2 import Environment, PackageLoader, StrictUndefined

from configurator.language.messages import format_number
from configurator.presenting.reports import overview
from configurator.presenting.reports.columns import Layout
from configurator.presenting.reports.places import Places
from configurator.presenting.summary import MEANINGS
from configurator.reading.cells import text_of
from configurator.version import __version__

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow
    from configurator.batching.runner import Batch

_MOST_BYTES_IN_MEMORY = 20_000_000
_ENCODING = ("utf-8", "backslashreplace")


def write_html(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    """The counts stand above the rows but are known only after them, so the rows wait."""
    environment = _environment(batch)
    row_template = environment.get_template("row.html")
    layouts = {id(table): Layout([table]) for table in batch.tables}
    with SpooledTemporaryFile(_MOST_BYTES_IN_MEMORY) as waiting:
        for row in rows:
            given = list(_given(row, layouts[id(row.table)]))
            html = row_template.render(row=row, answer=row.answer, given=given)
            waiting.write(html.encode(*_ENCODING))
        for part in environment.get_template("above.html").generate():
            stream.write(part.encode(*_ENCODING))
        waiting.seek(0)
        stream.writelines(iter(partial(waiting.read, 1 << 16), b""))
    for part in environment.get_template("below.html").generate():
        stream.write(part.encode(*_ENCODING))


def _given(row: "BatchRow", layout: Layout) -> Iterator[tuple[str, str]]:
    for place, cell in enumerate(layout.cells_of(row)):
        if (text := text_of(cell)) and not (row.id and "id" in layout.fields.get(place, ())):
            yield layout.headers[place], text


def _environment(batch: "Batch") -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__ or "", "html"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(number=format_number)
    environment.globals.update(batch=batch, places=Places(batch.tables))
    environment.globals.update(overview=overview, meanings=MEANINGS, version=__version__)
    return environment
