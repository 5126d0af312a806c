"""A batch on the page: how the columns were read, the counts, and some of the rows."""

from collections import Counter
from dataclasses import replace
from typing import TYPE_CHECKING

from configurator.batching.runner import Batch
from configurator.errors import SpecError
from configurator.presenting.reports.overview import counted, data_line, notes, readings
from configurator.web.templating import render

if TYPE_CHECKING:
    from configurator.web.batch_job import Job

# For each verdict, so that the one rejected row among thousands is shown too.
MAX_ROWS_SHOWN = 100
_MAX_COLUMNS_SHOWN = 120


def render_sheet(job: "Job", batch: Batch, mapping: dict[str, str]) -> bytes:
    seen: Counter[str] = Counter()
    rows = []
    for row in batch:
        seen[row.verdict] += 1
        if seen[row.verdict] <= MAX_ROWS_SHOWN:
            rows.append(row)
    # A mapping goes by the header, so tables that share one share its control.
    columns = {
        (" ".join(reading.header.split()), reading.meaning): reading
        for table in batch.tables
        for reading in readings(table)
    }
    shown = sorted(columns.items(), key=lambda column: column[1].status != "suspicious")
    shown = shown[:_MAX_COLUMNS_SHOWN]
    headers = {header for (header, _), _ in shown}
    return render(
        "sheet.html",
        job=job,
        batch=batch,
        rows=rows,
        most_rows=MAX_ROWS_SHOWN,
        columns=[(header, reading) for (header, _), reading in shown],
        columns_left_out=len(columns) - len(shown),
        mapping=mapping,
        other_mappings=[f"{name}={to}" for name, to in mapping.items() if name not in headers],
        notes=list(dict.fromkeys(note for table in batch.tables for note in notes(table))),
        problems=batch.unreadable,
        data_line=data_line(batch.data),
        counted=counted,
    )


def render_refusal(job: "Job", error: SpecError) -> bytes:
    """With the reading options, which are the way out of most refusals."""
    is_alone = len(job.uploads) == 1
    problems = [replace(each, file=None) if is_alone else each for each in error.problems]
    return render("sheet.html", job=job, batch=None, other_mappings=job.map, problems=problems)
