"""Builds each family's tables, lookups and designs from the layered entries."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from configurator.data.documents import Place
from configurator.data.layers import Layers
from configurator.data.model import Design, Entry, Family, Table
from configurator.data.schemas import spec_fields
from configurator.errors import Problem
from configurator.language.expressions import ExpressionError
from configurator.language.kinds import NUMBER, kind_of_values
from configurator.language.lookups import Lookup, as_float
from configurator.language.messages import exact_number


def size_name(size: object) -> str:
    return exact_number(size) if isinstance(size, int | float) else str(size)


def build_lookups(layers: Layers, family: str | None) -> dict[str, Lookup]:
    lookups = {}
    for name, entry in layers.of_family("catalog.lookups", family).items():
        problems = list(_lookup_problems(entry.content, entry.place))
        layers.problems += problems
        if not problems:
            lookups[name] = Lookup(entry.content)
    return lookups


def build_families(layers: Layers, shared_lookups: dict[str, Lookup]) -> dict[str, Family]:
    first_places: dict[str, Place] = {}
    for entry in layers.entries("catalog.designs"):
        first_places.setdefault(str(entry.family), entry.place)
    for section in list(layers.sections.values()):
        for entry in section.values():
            if entry.family and entry.family not in first_places:
                place = Place(entry.place.document, ("family",))
                layers.problems.append(place.unknown("family", entry.family, first_places))
    built = (_family(layers, name, place, shared_lookups) for name, place in first_places.items())
    return {family.name: family for family in built if family}


def _family(layers: Layers, name: str, place: Place, shared: dict[str, Lookup]) -> Family | None:
    settings = layers.of_family("catalog.settings", name) | layers.of_family("rules.settings", name)
    if lacking := [key for key in ("maker", "catalogue", "order_code") if key not in settings]:
        layers.problems.append(place.problem(f"Family {name} has no {' and no '.join(lacking)}."))
        return None
    stated = {key: entry.content for key, entry in settings.items()}
    tables = {
        key: _table(key, entry, layers.problems)
        for key, entry in layers.of_family("catalog.tables", name).items()
    }
    for figure in layers.entries("catalog.figures"):
        if figure.family == name:
            layers.problems += _replace_figure(tables, figure)
    for table in tables.values():
        layers.problems += _table_problems(table)
    facts = {key: entry.content for key, entry in layers.of_family("catalog.facts", name).items()}
    designs = {
        key: _design(key, entry, tables, facts, layers.problems)
        for key, entry in layers.of_family("catalog.designs", name).items()
    }
    longest_first = sorted(designs.values(), key=lambda design: -len(design.rows))
    sizes = list(dict.fromkeys(size for design in longest_first for size in design.rows))
    return Family(
        name=name,
        maker=stated["maker"],
        catalogue=stated["catalogue"],
        description=stated.get("description", ""),
        designs=designs,
        sizes=sorted(sizes, key=int) if all(size.isdecimal() for size in sizes) else sizes,
        tables=tables,
        lookups=shared | build_lookups(layers, name),
        application_classes=stated.get("application_classes", []),
        relations=[entry for entry in layers.entries("catalog.relations") if entry.family == name],
        order_code=settings["order_code"],
        calculation=settings.get("calculation"),
    )


def _table(name: str, entry: Entry, problems: list[Problem]) -> Table:
    content, columns = entry.content, entry.content["columns"]
    rows: list[dict[str, Any]] = []
    for index, cells in enumerate(content["rows"]):
        place = entry.place.at("rows", index)
        if len(cells) != len(columns):
            problems.append(
                place.problem(f"The row has {len(cells)} cells for {len(columns)} columns.")
            )
            continue
        row = dict(zip(columns, map(as_float, cells), strict=True))
        if "size" in row:
            row["size"] = size_name(row["size"])
            if any(row["size"] == earlier["size"] for earlier in rows):
                problems.append(place.problem(f"Duplicate size {row['size']}."))
        rows.append(row)
    source, corrections = content["source"], content.get("corrections", [])
    corrected = {each["column"]: f"{source} (as corrected in our errata)" for each in corrections}
    return Table(name, source, columns, rows, corrections, entry.place, corrected)


def _table_problems(table: Table) -> Iterator[Problem]:
    for column in table.columns:
        try:
            kind_of_values(row[column] for row in table.rows)
        except ExpressionError as error:
            replaced = [at for (_, name), at in table.cell_places.items() if name == column]
            place = replaced[0] if replaced else table.place.at("columns", column)
            yield place.problem(f"Column {column}: {error}")
    for index, correction in enumerate(table.corrections):
        if correction["column"] not in table.columns:
            place = table.place.at("corrections", index)
            yield place.unknown("column", correction["column"], table.columns)


def _replace_figure(tables: dict[str, Table], figure: Entry) -> Iterator[Problem]:
    content, place = figure.content, figure.place
    size, column = size_name(content["size"]), content["column"]
    if not (table := tables.get(content["table"])):
        yield place.unknown("table", content["table"], tables)
    elif size not in table.by_size:
        yield place.unknown("size", size, table.by_size)
    elif column not in table.columns or column == "size":
        yield place.unknown("column", column, table.columns)
    else:
        table.by_size[size][column] = as_float(content["value"])
        table.cell_places[size, column] = place
        source = table.column_sources.get(column, table.source)
        table.column_sources[column] = f"{source} (size {size}: {content['source']})"


def _design(
    name: str,
    entry: Entry,
    tables: dict[str, Table],
    facts: dict[str, Any],
    problems: list[Problem],
) -> Design:
    content, place = entry.content, entry.place
    sized = {key: table for key, table in tables.items() if table.by_size}
    origins: dict[str, tuple[Table, str]] = {}
    for key in content["tables"]:
        if key not in sized:
            problems.append(place.at("tables").unknown("table with a size column", key, sized))
            continue
        for column in sized[key].columns:
            if column in origins and column != "size":
                message = f"Tables {origins[column][0].name} and {key} both have {column}."
                problems.append(place.at("tables").problem(message))
            origins.setdefault(column, (sized[key], column))
    columns = {
        f"{key}.{column}": (table, column)
        for key, table in sized.items()
        for column in table.columns
    }
    for alias, reference in content.get("use", {}).items():
        if reference in columns:
            origins[alias] = columns[reference]
        else:
            problems.append(place.at("use", alias).unknown("column", reference, columns))
    for needed in content.get("needs", []):
        if needed not in spec_fields():
            problems.append(place.at("needs").unknown("field", needed, spec_fields()))
    rows = {
        size: {alias: table.by_size[size][column] for alias, (table, column) in origins.items()}
        for size in (origins["size"][0].by_size if "size" in origins else ())
        if all(size in table.by_size for table, _ in origins.values())
    }
    if origins and not rows:
        problems.append(place.at("tables").problem("The design's tables have no size in common."))
    return Design(
        name=name,
        description=content["description"],
        facts={key: as_float(value) for key, value in (facts | content.get("facts", {})).items()},
        needs=content.get("needs", []),
        only_when_named=content.get("only_when_named", False),
        rows=rows,
        origins=origins,
        place=place,
    )


def _lookup_problems(content: dict[str, Any], place: Place) -> Iterator[Problem]:
    section, key_width = ("bands", 2) if "bands" in content else ("rows", 1)
    rows, width = content[section], key_width + len(content.get("columns", [None]))
    for index, row in enumerate(rows):
        if len(row) != width or any(isinstance(cell, list | dict) for cell in row):
            yield place.at(section, index).problem(f"The row must have {width} plain cells.")
            return
    try:
        kind_of_values(cell for row in rows for cell in row[key_width:])
        if section == "bands" and kind_of_values(end for row in rows for end in row[:2]) != NUMBER:
            raise ExpressionError("The ends of a band are numbers.")
    except ExpressionError as error:
        yield place.at(section).problem(str(error))
        return
    if section == "bands":
        yield from _band_problems(rows, place.at(section))
        return
    for index, row in enumerate(rows):
        if any(row[0] == earlier[0] for earlier in rows[:index]):
            yield place.at(section, index).problem(f"Duplicate key {row[0]!r}.")


def _band_problems(bands: list[list[Any]], place: Place) -> Iterator[Problem]:
    for index, (over, up_to, *_) in enumerate(bands):
        if over is not None and up_to is not None and over >= up_to:
            yield place.at(index).problem(f"The band over {over} up to {up_to} is empty.")
    for index, (lower, upper) in enumerate(pairwise(bands), start=1):
        if lower[1] is None or upper[0] is None or upper[0] < lower[1]:
            yield place.at(index).problem("This band overlaps the one before it.")
        elif upper[0] > lower[1]:
            yield place.at(index).problem(f"The bands leave a gap from {lower[1]} to {upper[0]}.")
