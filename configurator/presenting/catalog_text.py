"""The catalogue for the terminal: its families, one size's figures, and the driven machines."""

from collections.abc import Iterable
from typing import Any

from configurator.core.duty import plain
from configurator.data.model import Application, Data, Family, Table
from configurator.language.messages import exact_number
from configurator.language.units import unit_of
from configurator.presenting.terminal import section, table


def families_as_dicts(data: Data) -> list[dict[str, Any]]:
    return [
        {
            "family": family.name,
            "maker": family.maker,
            "description": family.description,
            "catalogue": family.catalogue,
            "designs": [
                {"design": name, "description": design.description, "sizes": list(design.rows)}
                for name, design in family.designs.items()
            ],
        }
        for family in data.families.values()
    ]


def render_families(families: list[dict[str, Any]]) -> str:
    lines = []
    for family in families:
        lines.append(f"{family['family']} ({family['maker']}): {family['description']}")
        for design in family["designs"]:
            sizes = f"  sizes {', '.join(design['sizes'])}"
            lines += section(f"  {design['design']}", [design["description"], sizes])
    return "\n".join(lines)


def tables_as_dicts(family: Family, design: str | None, size: str | None) -> list[dict[str, Any]]:
    """The family's tables and factors, cut down to one design and size where those are given."""
    shown = list(family.tables.values())
    if design:
        own = family.designs[design].origins.values()
        read = {source.name for source, _ in own}
        shown = [each for each in shown if each.name in read or not each.by_size]
    tables = [_table_as_dict(each, size) for each in shown]
    for name, lookup in family.lookups.items():
        keys = ["over", "up to"] if lookup.is_banded else ["key"]
        columns = [*keys, *map(str, lookup.columns or ["value"])]
        rows = [row for row in lookup.rows if not size or str(row[0]) == size]
        tables.append(
            {
                "table": name,
                "source": f"{lookup.source}: {lookup.description}",
                "columns": dict.fromkeys(columns, ""),
                "rows": [dict(zip(columns, row, strict=True)) for row in rows],
                "corrections": [],
            }
            if not size or (lookup.columns and not lookup.is_banded)
            else {"rows": []}
        )
    return [each for each in tables if each["rows"]]


def render_tables(tables: Iterable[dict[str, Any]]) -> str:
    lines: list[str] = []
    for each in tables:
        columns, rows = each["columns"], each["rows"]
        lines += ["", f"{each['table']} [{each['source']}]"]
        if len(rows) == 1:
            grid = [[name, _cell(rows[0][name]), unit_of(name), columns[name]] for name in columns]
        else:
            grid = [list(columns), *([_cell(row[name]) for name in columns] for row in rows)]
        lines += (f"  {line}" for line in table(grid))
        lines += section("  corrected", map(_correction, each["corrections"]))
    return "\n".join(lines[1:])


def application_as_dict(application: Application) -> dict[str, Any]:
    shown = ("id", "names", "load_class", "classes", "listed_as", "note")
    return {name: getattr(application, name) for name in shown}


def render_applications(applications: Iterable[Application], data: Data) -> str:
    listing = [name for name, family in data.families.items() if family.application_classes]
    rows = [
        [
            each.id,
            each.names["en"][0],
            *(each.classes.get(name, "-") for name in listing),
            each.load_class,
        ]
        for each in applications
    ]
    footnote = (
        "The shipped load_class is model-labelled. It counts where a catalogue gives no class (-)."
    )
    return "\n".join(
        [*table([["application", "name", *listing, "load_class"], *rows]), "", footnote]
    )


def _table_as_dict(source: Table, size: str | None) -> dict[str, Any]:
    rows = [row for row in source.rows if not size or row.get("size", size) == size]
    replaced = dict.fromkeys(source.column_sources[column] for _, column in source.cell_places)
    return {
        "table": source.name,
        "source": "; ".join([source.source, *replaced]),
        "columns": source.columns,
        "rows": [{name: plain(cell) for name, cell in row.items()} for row in rows],
        "corrections": [
            each for each in source.corrections if not size or str(each.get("size", size)) == size
        ],
    }


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "-" if value is None else exact_number(value) if isinstance(value, float) else str(value)


def _correction(correction: dict[str, Any]) -> str:
    where = f" of size {correction['size']}" if "size" in correction else ""
    return (
        f"{correction['column']}{where}: printed is {correction['printed']}. {correction['reason']}"
    )
