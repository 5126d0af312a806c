"""Finds what loads, but is most likely a slip: misspelt columns, odd figures, shared names."""

from collections.abc import Iterator
from difflib import get_close_matches
from itertools import pairwise

from configurator.data.model import Data
from configurator.data.own_checks import names_read
from configurator.data.scope import Scope, scopes_of
from configurator.errors import Problem
from configurator.language.units import INTERVAL_UNITS, unit_of
from configurator.reading.folding import squeeze

_CLOSE = 0.88


def plausibility_problems(data: Data) -> Iterator[Problem]:
    for scope in scopes_of(data):
        yield from _misspelt_columns(scope)
        yield from _odd_figures(scope)
    yield from _shared_names(data)


def _misspelt_columns(scope: Scope) -> Iterator[Problem]:
    lacking = [name for name, value in scope.constants.items() if value is None]
    read = names_read(scope)
    for name, (table, column) in scope.design.origins.items():
        is_suspect = table.place.document.layer and name not in read
        if is_suspect and (meant := get_close_matches(name, lacking, 1, _CLOSE)):
            place = table.place.at("columns", column)
            yield place.problem(f"No rule reads the column {name}.", meant[0])


def _odd_figures(scope: Scope) -> Iterator[Problem]:
    design = scope.design
    rows = [design.rows[size] for size in scope.family.sizes if size in design.rows]
    for name, (table, column) in design.origins.items():
        for row in rows if unit_of(name) not in ("", *INTERVAL_UNITS) else ():
            if isinstance(row[name], float) and row[name] < 0:
                yield table.place_of(row["size"], column).problem(f"{column} is negative.")
    if "rated_torque_nm" in design.origins:
        table, column = design.origins["rated_torque_nm"]
        for before, row in pairwise(row for row in rows if row["rated_torque_nm"] is not None):
            if row["rated_torque_nm"] < before["rated_torque_nm"]:
                message = f"Size {row['size']} is rated below size {before['size']} before it."
                yield table.place_of(row["size"], column).problem(message)


def _shared_names(data: Data) -> Iterator[Problem]:
    aliases = data.words("vocabulary").get("applications", {})
    owners: dict[str, str] = {}
    for key, application in data.applications.items():
        names = [
            key,
            *aliases.get(key, ()),
            *(name for each in application.names.values() for name in each),
        ]
        for name in names:
            if (owner := owners.setdefault(squeeze(name), key)) != key:
                yield application.place.problem(f"{name!r} names both {owner} and {key}.")
