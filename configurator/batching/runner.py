"""A batch: the tables of some files, and the answers to their rows."""

import os
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import closing, nullcontext
from itertools import islice
from pathlib import Path
from typing import Any, BinaryIO

from configurator.batching.inputs import Inputs, rows_of
from configurator.batching.output import atomic_file, check_target
from configurator.batching.rows import BatchRow, Judgement, Settings
from configurator.core.ranking import Ranking
from configurator.core.result import EXIT_CODES, data_entry
from configurator.data.loading import DataSource, load_data
from configurator.data.model import Data
from configurator.errors import Problem, SpecError
from configurator.presenting.reports.formats import format_for
from configurator.presenting.reports.overview import VERDICTS, notes, readings
from configurator.reading.files.sources import SourceLike
from configurator.reading.sheets import ReadOptions

_CHUNK_ROWS = 100
# A worker takes about as long to start as this many rows take to judge.
_ROWS_WORTH_A_WORKER = 750
_MOST_JOBS = 61  # Windows waits on no more pipes at once.
_EXIT_CODES_WORST_FIRST = (2, 1, 3, 0)


def batch(
    sources: SourceLike | Iterable[SourceLike],
    *,
    data: DataSource = None,
    jobs: int | None = 1,
    decimal: str | None = None,
    encoding: str | None = None,
    mapping: Mapping[str, str] | None = None,
    ignore: Iterable[str] = (),
    sheet: str | None = None,
    rank: str = "mass",
) -> "Batch":
    """Check every row that names a coupling, and select one for every other row.

    A source is a file, a folder, "-" or an upload as `(name, bytes)`. The columns are settled at
    once, and SpecError is raised if no source can be read; rows are judged as they are asked for.
    `jobs=None` uses every core where the list is long enough to gain by it.
    """
    dismissed = [ignore] if isinstance(ignore, str) else list(ignore)
    options = ReadOptions(decimal, encoding, dict(mapping or {}), dismissed, sheet)
    return Batch(Inputs(sources), load_data(data), options, jobs, rank)


class Batch:
    """Iterate over it for the rows, or `write` a report. Each such pass judges the rows anew.

    `tables` say how the columns were read, `unreadable` why files were left out, and `skipped`
    which files of a folder are no sheets.
    """

    def __init__(
        self, inputs: Inputs, data: Data, options: ReadOptions, jobs: int | None, rank: str
    ) -> None:
        Ranking(rank)
        if jobs is not None and (type(jobs) is not int or jobs < 1):
            raise SpecError(Problem("It must be a whole number, at least 1.", "jobs", jobs))
        self.data, self.skipped = data, inputs.skipped
        self.tables, self.unreadable = inputs.open(data, options)
        self._sources, self._rank = inputs.sources, rank
        wanted = jobs or min(_cores(), len(self) // _ROWS_WORTH_A_WORKER)
        self._jobs = min(wanted, len(self), _MOST_JOBS)
        self._counts: dict[str, int] | None = None

    def __len__(self) -> int:
        return sum(table.row_count for table in self.tables)

    def __iter__(self) -> Iterator[BatchRow]:
        # A result cannot leave its process, so a worker has to put all of it into words.
        return self._rows(Settings(self._rank, "full_json" if self._jobs > 1 else None))

    @property
    def counts(self) -> dict[str, int]:
        """The rows by verdict. If no pass has been completed, this makes one."""
        if self._counts is None:
            self.run()
        return dict(self._counts or {})

    @property
    def exit_code(self) -> int:
        codes = {EXIT_CODES[verdict] for verdict, count in self.counts.items() if count}
        if self.unreadable:
            codes.add(SpecError.exit_code)
        return min(codes, key=_EXIT_CODES_WORST_FIRST.index)

    def run(self, each: Callable[[BatchRow], object] | None = None) -> None:
        """Judge all rows without writing a report; the quickest way to verdicts and codes."""
        with closing(self._rows(Settings(self._rank), each)) as rows:
            for _ in rows:
                pass

    def write(
        self,
        target: str | os.PathLike[str] | BinaryIO,
        format: str | None = None,
        *,
        each: Callable[[BatchRow], object] | None = None,
        ascii_only: bool = False,
    ) -> None:
        """Write a report to a path, or to a binary stream, which needs the `format` named.

        `each` is called with every row on its way. `ascii_only` is about the order codes.
        """
        if isinstance(target, str | os.PathLike):
            chosen = format_for(format, Path(target))
            check_target(Path(target), self._sources)
            opened: Any = atomic_file(Path(target))
        else:
            chosen, opened = format_for(format, None), nullcontext(target)
        settings = Settings(self._rank, chosen.part, ascii_only)
        with opened as stream, closing(self._rows(settings, each)) as rows:
            chosen.writer()(self, rows, stream)

    def overview(self) -> dict[str, Any]:
        """All but the rows, as JSON: the counts, how the columns were read, the data used."""
        tables = [
            {
                "file": table.file,
                "sheet": table.sheet,
                "rows": table.row_count,
                "notes": notes(table),
                "columns": [each._asdict() for each in readings(table)],
            }
            for table in self.tables
        ]
        return {
            "counts": self.counts,
            "exit_code": self.exit_code,
            "tables": tables,
            "unreadable": [problem.to_dict() for problem in self.unreadable],
            "skipped": list(map(str, self.skipped)),
            "data": data_entry(self.data, self.data.overrides),
        }

    def _rows(
        self, settings: Settings, each: Callable[[BatchRow], object] | None = None
    ) -> Generator[BatchRow, None, None]:
        counts = dict.fromkeys(VERDICTS, 0)
        judge = self._judged_by_workers if self._jobs > 1 else self._judged_here
        with closing(judge(settings)) as rows:
            for row in rows:
                counts[row.verdict] += 1
                if each:
                    each(row)
                yield row
        self._counts = counts

    def _judged_here(self, settings: Settings) -> Generator[BatchRow, None, None]:
        for table in self.tables:
            for row in rows_of(table):
                judgement = Judgement(table.reader, row, self.data, settings)
                yield BatchRow(table, row, judgement, judgement.outcome(), settings.part)

    def _judged_by_workers(self, settings: Settings) -> Generator[BatchRow, None, None]:
        from configurator.batching.workers import Chunk, judged_by_workers

        size = min(_CHUNK_ROWS, len(self) // self._jobs)

        def chunks() -> Iterator[Chunk]:
            for table in self.tables:
                rows = rows_of(table)
                while some := list(islice(rows, size)):
                    yield Chunk(table, some)

        with closing(judged_by_workers(chunks(), self._jobs, self.data, settings)) as judged:
            for chunk in judged:
                for row, outcome in zip(chunk.rows, chunk.outcomes or (), strict=True):
                    judgement = Judgement(chunk.table.reader, row, self.data, settings)
                    yield BatchRow(chunk.table, row, judgement, outcome, settings.part)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
