"""The report formats. A writer's module is imported only when it is used."""

from collections.abc import Callable, Iterable
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, NamedTuple

from configurator.errors import Problem, SpecError, nearest

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow, Part
    from configurator.batching.runner import Batch

Writer = Callable[["Batch", Iterable["BatchRow"], BinaryIO], None]


class Format(NamedTuple):
    """`part` is what the writer uses of each row, and so what workers prepare."""

    name: str
    suffixes: tuple[str, ...]
    part: "Part"
    module: str

    def writer(self) -> Writer:
        write: Writer = getattr(import_module(f"{__package__}.{self.module}"), f"write_{self.name}")
        return write


FORMATS = {
    each.name: each
    for each in (
        Format("text", (".txt",), "answer", "text_report"),
        Format("json", (".json",), "full_json", "json_reports"),
        Format("jsonl", (".jsonl", ".ndjson"), "brief_json", "json_reports"),
        Format("csv", (".csv",), "answer", "csv_report"),
        Format("tsv", (".tsv",), "answer", "csv_report"),
        Format("xlsx", (".xlsx",), "answer", "workbook"),
        Format("html", (".html", ".htm"), "answer", "page"),
    )
}


def format_for(name: str | None, path: Path | None) -> Format:
    """The format named, or else the one of the path's suffix. They must not contradict."""
    if name is not None and name not in FORMATS:
        message = f"It must be one of {', '.join(FORMATS)}."
        raise SpecError(Problem(message, "format", name, nearest(name, FORMATS)))
    suffix = path.suffix.lower() if path else ""
    by_suffix = next((each for each in FORMATS.values() if suffix in each.suffixes), None)
    if name is None and by_suffix is None:
        suffixes = ", ".join(each.suffixes[0] for each in FORMATS.values())
        message = f"The report's format is unknown. Name it, or end the file's name in {suffixes}."
        raise SpecError(Problem(message, file=str(path) if path else None))
    if name is not None and by_suffix is not None and by_suffix.name not in (name, "text"):
        message = f"The file's name says {by_suffix.name}, but the format asked for is {name}."
        raise SpecError(Problem(message, file=str(path)))
    return by_suffix if name is None and by_suffix else FORMATS[str(name)]
