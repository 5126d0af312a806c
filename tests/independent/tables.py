"""The size tables and the driven machines: all that this calculation shares with the product."""

from functools import cache
from pathlib import Path

import yaml

CATALOG = Path(__file__).parents[2] / "catalog"


@cache
def load(name):
    return yaml.safe_load((CATALOG / f"{name}.yaml").read_text("utf-8"))


@cache
def sizes(catalog, *names):
    """The named tables joined by size, smallest first, for the sizes that all of them have."""
    tables = [load(catalog)["tables"][name] for name in names]
    by_size = [
        {row[0]: dict(zip(table["columns"], row, strict=True)) for row in table["rows"]}
        for table in tables
    ]
    return {
        size: {column: cell for rows in by_size for column, cell in rows[size].items()}
        for size in sorted(set.intersection(*map(set, by_size)))
    }


@cache
def clamp_torques(size):
    """Bore -> torque of a GTR clamp hub; empty for a size that has none."""
    table = load("gtr")["lookups"]["clamp_torque_at"]
    row = next((row[1:] for row in table["rows"] if row[0] == size), [])
    return {bore: torque for bore, torque in zip(table["columns"], row, strict=False) if torque}


def applications():
    return load("applications")["applications"]
