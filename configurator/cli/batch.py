"""The commands for lists of drives."""

import io
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from configurator.cli.common import (
    ascii_option,
    current_data,
    data_option,
    decimal_option,
    echo,
    format_option,
)
from configurator.core.ranking import RANKS
from configurator.errors import Problem, SpecError
from configurator.presenting.reports.formats import FORMATS, format_for

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow
    from configurator.batching.runner import Batch

_LONG_RUN_ROWS = 1_000
_PATH = click.Path(path_type=Path, readable=False)


@click.command()
@click.argument("sheets", metavar="SHEET...", nargs=-1, required=True)
@click.option(
    "-o",
    "--output",
    metavar="OUT",
    type=_PATH,
    help="Write a report: .xlsx, .csv, .tsv, .html, .jsonl, .json or .txt.",
)
@format_option(*FORMATS)
@click.option(
    "--map",
    "mappings",
    metavar='"HEADER=FIELD"',
    multiple=True,
    help='Read a column as a field, as in "Rating=power_kw [hp]".',
)
@click.option("--map-file", metavar="FILE", type=_PATH, help="A file of such mappings.")
@click.option("--ignore", metavar="HEADER", multiple=True, help="Dismiss a column as irrelevant.")
@decimal_option
@click.option("--encoding", metavar="NAME", help="Of text files, where it is not found out.")
@click.option("--sheet", metavar="NAME", help="Read only this sheet of a workbook.")
@click.option(
    "-j",
    "--jobs",
    metavar="N",
    type=click.IntRange(min=1),
    help="The number of processes. By default one for each core, if the list is long.",
)
@click.option(
    "--rank",
    type=click.Choice(list(RANKS)),
    default="mass",
    show_default=True,
    help="Among families with the same verdict, the lowest of this is chosen.",
)
@ascii_option
@data_option
def batch(output: Path | None, output_format: str, ascii_only: bool, **options: Any) -> None:
    """Answer every row of a list of drives.

    A row that names a coupling is checked; any other row gets a selection. SHEET is a workbook,
    a CSV, JSON or YAML file, a folder of them, or - for standard input.

    The exit code is the first of 2 (invalid), 1 (rejected), 3 (review, incomplete) and 0 that any
    row has.
    """
    from configurator.presenting.reports.text_report import Digest, reading_lines, summary_lines

    output = None if output == Path("-") else output
    if output:
        output_format = format_for(None if output_format == "text" else output_format, output).name
    elif output_format == "xlsx" and sys.stdout.isatty():
        raise SpecError("A workbook cannot be shown on a terminal. Name a file with -o.")
    is_piped = output is None and output_format != "text"
    with _tidy_on_termination():
        opened = _open(output, **options)
        # The report is still wanted if nobody reads the terminal's text to its end.
        with suppress(BrokenPipeError) if output else nullcontext():
            _say(reading_lines(opened), ascii_only, err=is_piped)
        _say((f"Error: {problem}" for problem in opened.unreadable), ascii_only, err=True)
        digest = Digest(opened, has_report=output is not None)
        if is_piped:
            with _progress(opened, None) as each:
                _print_report(opened, output_format, each, ascii_only)
        else:
            with _progress(opened, digest.add) as each:
                if output:
                    opened.write(output, output_format, each=each, ascii_only=ascii_only)
                else:
                    opened.run(each)
    _say(summary_lines(opened) if is_piped else digest.lines(), ascii_only, err=is_piped)
    if output:
        echo(f"{'Report':13}{output}")
    click.get_current_context().exit(opened.exit_code)


@click.command()
@click.argument("file", required=False, type=_PATH)
@click.option("-o", "--output", metavar="FILE", type=_PATH, help="The same as FILE.")
@click.option("--force", is_flag=True, help="Write over a file that is already there.")
@data_option
def template(file: Path | None, output: Path | None, force: bool) -> None:
    """Write an empty workbook for a list of drives.

    It has units, help and drop-downs. Filled in, it is read by `batch`. FILE is drives.xlsx unless
    you name another.
    """
    from configurator.batching.output import atomic_file, check_target
    from configurator.presenting.reports.template import write_template

    if file and output:
        raise click.UsageError("Name the file once.")
    path = file or output or Path("drives.xlsx")
    if path.suffix.lower() != ".xlsx":
        raise SpecError(Problem("The template's name must end in .xlsx.", file=str(path)))
    check_target(path)
    if path.exists() and not force:
        message = "It is already there, and may be filled in. Name another file, or use --force."
        raise SpecError(Problem(message, file=str(path)))
    with atomic_file(path) as stream:
        write_template(current_data(), stream)
    echo(f"Wrote {path}. Fill in a drive a row, and give it to `configurator batch`.")


def _open(
    output: Path | None,
    sheets: tuple[str, ...],
    mappings: tuple[str, ...],
    map_file: Path | None,
    jobs: int | None,
    rank: str,
    **options: Any,
) -> "Batch":
    from configurator.batching.inputs import Inputs
    from configurator.batching.output import check_target
    from configurator.batching.runner import Batch
    from configurator.reading.sheets import ReadOptions, Source, parse_mappings, read_mapping_file

    inputs = Inputs(sheets)
    if output:
        others = [Source(str(map_file), map_file)] if map_file else []
        check_target(output, [*inputs.sources, *others])
    mapping = (read_mapping_file(map_file) if map_file else {}) | parse_mappings(mappings)
    return Batch(inputs, current_data(), ReadOptions(mapping=mapping, **options), jobs, rank)


def _say(lines: Iterable[str], ascii_only: bool, *, err: bool) -> None:
    for line in lines:
        echo(line, ascii_only=ascii_only, err=err)


def _print_report(
    opened: "Batch", output_format: str, each: Callable[["BatchRow"], None], ascii_only: bool
) -> None:
    """Bytes for a file or a pipe. A terminal gets text, without what could steer it."""
    stream = io.BytesIO() if sys.stdout.isatty() else sys.stdout.buffer
    try:
        opened.write(stream, output_format, each=each, ascii_only=ascii_only)
        stream.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise SpecError(f"The report cannot be written: {error.strerror or error}.") from None
    if isinstance(stream, io.BytesIO) and sys.stdout.isatty():
        content = stream.getvalue()
        text = content.decode("utf-16" if content.startswith(b"\xff\xfe") else "utf-8-sig")
        echo(text.replace("\r\n", "\n").removesuffix("\n"))


@contextmanager
def _progress(
    opened: "Batch", keep: Callable[["BatchRow"], None] | None
) -> Iterator[Callable[["BatchRow"], None]]:
    bar: Any
    with click.progressbar(
        length=len(opened),
        label="Checking",
        show_pos=True,
        file=sys.stderr,
        hidden=len(opened) < _LONG_RUN_ROWS or not sys.stderr.isatty(),
    ) as bar:
        done = 0

        def each(row: "BatchRow") -> None:
            nonlocal done
            done += 1
            if keep:
                keep(row)
            if done % 100 == 0 or done == bar.length:
                bar.update(done - bar.pos)

        yield each


@contextmanager
def _tidy_on_termination() -> Iterator[None]:
    """Makes `kill` end the run as Ctrl-C does, with no draft of the report left behind."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)
