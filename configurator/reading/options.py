"""What the user says about a sheet: its decimal mark, encoding, and what its headers mean."""

import os
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

from configurator.data import Data
from configurator.data.schemas import spec_fields
from configurator.errors import Problem, SpecError, nearest
from configurator.reading.files.decoding import encoding_of, lines_of
from configurator.reading.files.documents import document_records
from configurator.reading.files.sources import source_of
from configurator.reading.headers import Heading, headings, nearest_field, units_in_header
from configurator.reading.units import kinds_of, unit_for, units_spelt, wrong_kind
from configurator.reading.vocabulary import section

IGNORE = "ignore"
_TARGET = re.compile(r"\s*([^\[(]*?)\s*(?:[\[(](.*)[\])]\s*)?")


@dataclass(frozen=True)
class ReadOptions:
    """`mapping` takes a header to a field, to "field [unit]" or to "ignore"."""

    decimal: str | None = None
    encoding: str | None = None
    mapping: Mapping[str, str] = field(default_factory=dict)
    ignore: Collection[str] = ()
    sheet: str | None = None


def parse_mappings(entries: Iterable[str]) -> dict[str, str]:
    """The mapping in texts such as "Their header=power_kw [hp]"."""
    mapping: dict[str, str] = {}
    for entry in entries:
        header, _, target = (part.strip() for part in entry.rpartition("="))
        if not header or not target:
            raise SpecError(Problem('A mapping is written "Their header=field".', value=entry))
        if mapping.setdefault(header, target) != target:
            raise SpecError(Problem(f"Also mapped to {mapping[header]}.", value=entry))
    return mapping


def read_mapping_file(path: str | os.PathLike[str]) -> dict[str, str]:
    """A YAML or JSON mapping of headers to fields, or one "Their header=field" a line."""
    source = source_of(path)
    encoding = encoding_of(source)
    lines = [line.strip() for line in lines_of(source, encoding)]
    lines = [line for line in lines if line and not line.startswith("#")]
    if lines and all(re.search(r"=[^:=]+$", line) for line in lines):
        return parse_mappings(lines)
    records = document_records(source, encoding, "json" if source.suffix == ".json" else "yaml")
    mapping = {}
    for header, target, line in (entry for record in records for entry in record.entries):
        if type(target) is not str or header in mapping:
            raise source.error(
                f"{header!r} must be mapped once, to one field or to 'ignore'.", line
            )
        mapping[header] = target
    return mapping


def mapped_heading(header: str, target: str, data: Data) -> Heading:
    """The heading that a mapping's target gives a column. Without a unit, the header's holds."""
    parts = _TARGET.fullmatch(target[:200])
    name, spelling = (parts[1], parts[2]) if parts else (target, None)
    if name in spec_fields() or name in section("fields", data):
        heading = Heading(name)
    elif len(meanings := headings(name, data)) == 1:
        heading = meanings[0]._replace(is_weak=False)
    else:
        suggestion = nearest_field(name, data) or nearest(name, spec_fields())
        raise SpecError(
            Problem(f"{header!r} is mapped to an unknown field.", name, None, suggestion)
        )
    if spelling:
        unit = unit_for(heading.field, units_spelt(spelling, data), data)
        if unit is None:
            raise SpecError(Problem(wrong_kind(spelling, heading.field, data), column=header))
        return Heading(heading.field, unit)
    own = units_in_header(header, data, kinds_of(heading.field, data))
    if not own or not kinds_of(heading.field, data):
        return heading
    fitting = list(dict.fromkeys(unit for unit in own if unit_for(heading.field, (unit,), data)))
    if len(fitting) != 1:
        message = f'The header\'s unit is unclear or of the wrong kind. Map it to "{name} [UNIT]".'
        raise SpecError(Problem(message, heading.field, column=header))
    return Heading(heading.field, fitting[0])
