"""The API's OpenAPI description, built around the specification's and the result's schemas."""

import json
from typing import Any

from configurator.core.ranking import RANKS
from configurator.data.schemas import schema
from configurator.version import __version__
from configurator.web.api_routes import REPORT_TYPES

_TEXT = {"type": "string"}
_FILE = {"type": "string", "contentMediaType": "application/octet-stream"}
_PARAMETERS: dict[str, tuple[str, dict[str, Any]]] = {
    "rank": ("Among equal verdicts, the lowest of this is first.", {"enum": list(RANKS)}),
    "decimal": ("The decimal mark, where 1.480 leaves it open.", {"enum": ["point", "comma"]}),
    "lang": ("The language of the messages, such as de.", _TEXT),
    "format": ("The report's format; json by default.", {"enum": list(REPORT_TYPES)}),
    "name": ("The file's name, for a raw body.", _TEXT),
    "encoding": ("Of a text file, where it is not found out.", _TEXT),
    "sheet": ("Read only this sheet of a workbook.", _TEXT),
    "map": ("Read a column as a field: Rating=power_kw [hp].", {"type": "array", "items": _TEXT}),
    "ignore": ("Dismiss a column as irrelevant.", {"type": "array", "items": _TEXT}),
}
_REFUSALS = {
    "413": ("The input is too large.", "Result"),
    "422": ("The input cannot be read: `errors` names each field.", "Result"),
    "503": ("No verdict: the server is busy, its data is broken, or a worker died.", "Failure"),
}


def description() -> dict[str, Any]:
    result, judging = _json("Result"), ("rank", "decimal", "lang")
    spec = _json("SpecificationAsTyped")
    files = {"type": "object", "properties": {"file": _FILE}, "required": ["file"]}
    sheet = {"multipart/form-data": {"schema": files}, "application/octet-stream": {}}
    reports: dict[str, Any] = {media_type: {} for media_type in REPORT_TYPES.values()}
    reading = tuple(name for name in _PARAMETERS if name != "lang")
    operations = {
        "select": ("Each family's best coupling for a drive", spec, result, judging),
        "check": ("The verdict on the coupling that is named", spec, result, judging),
        "decode": ("A code's fields, and whether it can be built", _json("Code"), result, ["lang"]),
        "batch": ("A verdict for each row of a sheet", sheet, reports | _json("Batch"), reading),
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "Coupling configurator", "version": __version__},
        "paths": {
            f"/api/{name}": {"post": _operation(name, *parts)} for name, parts in operations.items()
        },
        "components": {"schemas": _schemas()},
    }


def _operation(name: str, summary: str, body: Any, answer: Any, parameters: Any) -> dict[str, Any]:
    return {
        "operationId": name,
        "summary": summary,
        "parameters": [
            {"name": each, "in": "query", "description": about, "schema": _TEXT | shape}
            for each, (about, shape) in _PARAMETERS.items()
            if each in parameters
        ],
        "requestBody": {"required": True, "content": body},
        "responses": {"200": {"description": "Any verdict, even rejected.", "content": answer}}
        | {
            status: {"description": about, "content": _json(shape)}
            for status, (about, shape) in _REFUSALS.items()
        },
    }


def _schemas() -> dict[str, Any]:
    # OpenAPI tools look for shared parts among the components, not under $defs.
    result = json.loads(json.dumps(schema("result")).replace("#/$defs/", "#/components/schemas/"))
    shared, spec = result.pop("$defs"), dict(schema("specification"))
    del result["$schema"], spec["$schema"]
    as_typed = {
        name: {"anyOf": [_ref(f"Specification/properties/{name}"), {"type": ["string", "null"]}]}
        for name in spec["properties"]
    }
    return {
        "Specification": spec,
        "SpecificationAsTyped": spec
        | {
            "title": "Order specification, as typed",
            "description": 'A specification whose values may also be words, such as "40 hp".',
            "properties": as_typed,
        },
        "Result": result,
        **shared,
        "Code": {
            "description": "`code` is accepted in the place of `order_code`.",
            "type": "object",
            "properties": dict.fromkeys(("order_code", "code"), spec["properties"]["order_code"]),
            "minProperties": 1,
            "maxProperties": 1,
            "additionalProperties": False,
        },
        "Batch": {
            "type": "object",
            "properties": {
                "results": {"type": "array", "items": _ref("Result")},
                "counts": {"type": "object", "additionalProperties": {"type": "integer"}},
                "tables": {"description": "How the columns were read.", "type": "array"},
                "unreadable": {"description": "Why files were left out.", "type": "array"},
                "data": _ref("Result/properties/data"),
            },
            "required": ["results", "counts", "tables", "unreadable", "data"],
        },
        "Failure": {
            "type": "object",
            "properties": {"errors": _ref("Result/properties/errors")},
            "required": ["errors"],
        },
    }


def _ref(name: str) -> dict[str, str]:
    return {"$ref": f"#/components/schemas/{name}"}


def _json(name: str) -> dict[str, Any]:
    return {"application/json": {"schema": _ref(name)}}
