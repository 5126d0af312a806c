"""The shipped JSON Schemas, and where the shipped data lies."""

import json
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout has it beside the package.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent
SCHEMAS = SHIPPED / "schemas"


@cache
def schema(name: str) -> dict[str, Any]:
    loaded: dict[str, Any] = json.loads((SCHEMAS / f"{name}.schema.json").read_bytes())
    return loaded


def spec_fields() -> dict[str, dict[str, Any]]:
    """The schema of each field of the specification."""
    fields: dict[str, dict[str, Any]] = schema("specification")["properties"]
    return fields


@cache
def file_kinds() -> list[str]:
    """The values of `kind` that a data file may have: one for each schema that has a `kind`."""
    names = sorted(path.name.split(".")[0] for path in SCHEMAS.glob("*.schema.json"))
    return [name for name in names if "kind" in schema(name).get("properties", {})]
