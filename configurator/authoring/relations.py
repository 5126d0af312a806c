"""Holds the tables against the relations that the catalogue files declare."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from configurator.data.documents import Place
from configurator.data.families import size_name
from configurator.data.model import Data, Entry, Family, Table
from configurator.errors import Problem
from configurator.language.expressions import ExpressionError, names_in, parse
from configurator.language.kinds import BOOLEAN, NUMBER, Kind, KindChecker, kind_of_values, unknown
from configurator.language.messages import exact_number
from configurator.language.python_code import evaluator
from configurator.language.units import unit_of


def relation_problems(data: Data) -> Iterator[Problem]:
    for family in data.families.values():
        for relation in family.relations:
            try:
                yield from _Relation(family, relation).problems()
            except ExpressionError as error:
                yield relation.place.problem(str(error))


class _Relation:
    def __init__(self, family: Family, entry: Entry) -> None:
        self._family, self._content, self._place = family, entry.content, entry.place
        sized = {name: table for name, table in family.tables.items() if table.by_size}
        for name in self._content["tables"]:
            if name not in sized:
                raise unknown("table with a size column", name, sized)
        self._tables: list[Table] = [sized[name] for name in self._content["tables"]]
        self._rows: list[dict[str, Any]] = [
            {name: cell for table in self._tables for name, cell in table.by_size[size].items()}
            for size in self._tables[0].by_size
            if all(size in table.by_size for table in self._tables)
        ]
        self._checker = KindChecker(self._kind_of_column, family.lookups)

    def problems(self) -> Iterator[Problem]:
        breaches = list(self._not_holding() if "holds" in self._content else self._not_rising())
        excepted = [size_name(each["size"]) for each in self._content.get("exceptions", [])]
        for size, columns, message in breaches:
            if size not in excepted:
                yield self._place_of(size, columns).problem(
                    f"{self._family.name} size {size}: {message}"
                )
        for index, size in enumerate(excepted):
            is_replaced = any(at == size for table in self._tables for at, _ in table.cell_places)
            if not is_replaced and all(size != breach[0] for breach in breaches):
                message = f"Size {size} is listed as an exception, but the relation holds for it."
                yield self._place.at("exceptions", index).problem(message)

    def _not_holding(self) -> Iterator[tuple[str, list[str], str]]:
        text = self._content["holds"]
        self._checker.expect(parse(text), BOOLEAN)
        holds = evaluator(text, self._family.lookups)
        for row in self._rows:
            # A relation says nothing about a row that lacks one of its figures.
            if holds(row) is False:
                columns = [name for name in names_in(text) if isinstance(row.get(name), float)]
                figures = ", ".join(f"{name} = {exact_number(row[name])}" for name in columns)
                yield row["size"], columns, f"{text} does not hold for {figures}."

    def _not_rising(self) -> Iterator[tuple[str, list[str], str]]:
        for column in self._content["rises"]:
            if self._kind_of_column(column).type != NUMBER.type:
                raise ExpressionError(f"Column {column} holds no numbers.")
            filled = [row for row in self._rows if row[column] is not None]
            for before, row in pairwise(filled):
                if row[column] < before[column]:
                    fall = f"{exact_number(before[column])} to {exact_number(row[column])}"
                    yield (
                        row["size"],
                        [column],
                        f"{column} falls from size {before['size']}'s {fall}.",
                    )

    def _kind_of_column(self, name: str) -> Kind:
        columns = [column for table in self._tables for column in table.columns]
        if name not in columns:
            raise unknown("column", name, columns)
        kind = kind_of_values(row[name] for row in self._rows)
        return Kind("number", unit_of(name)) if kind == NUMBER else kind

    def _place_of(self, size: str, columns: list[str]) -> Place:
        """The user's replaced figure if there is one, else the table's row."""
        for table in self._tables:
            for column in columns:
                if (size, column) in table.cell_places:
                    return table.cell_places[size, column]
        return self._tables[0].place_of(size, "size")
