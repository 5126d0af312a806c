"""Holds a specification against its schema, and against itself."""

import math
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from configurator.data.model import Data
from configurator.data.schemas import spec_fields
from configurator.errors import Problem, nearest

Places = Mapping[str, Mapping[str, Any]]

_RANGES = (("ambient_min_c", "ambient_max_c"), ("speed_rpm", "max_speed_rpm"))
_TYPE_WORDS = {"number": "a number", "integer": "a whole number", "boolean": "true or false"}
# Smaller figures are no measurements, and would overflow the formulas that divide by them.
_SMALLEST = 1e-9


def problems_in(
    fields: Mapping[str, Any], data: Data, places: Places | None = None
) -> list[Problem]:
    """Everything that is wrong with fields that have the specification's names and units."""
    complaints = {
        name: complaint
        for name, value in fields.items()
        if (complaint := _complaint(name, value, data))
    }
    for low, high in _RANGES:
        readable = low in fields and high in fields and not complaints.keys() & {low, high}
        if readable and fields[low] > fields[high]:
            complaints[high] = (f"It is below {low} = {fields[low]:g}.", None)
    return [
        Problem(message, str(name), fields[name], suggestion, **(places or {}).get(name, {}))
        for name, (message, suggestion) in complaints.items()
    ]


def _complaint(name: str, value: Any, data: Data) -> tuple[str, str | None] | None:
    if name not in spec_fields():
        return "Unknown field.", nearest(name, spec_fields())
    # The schema lets NaN pass.
    if isinstance(value, float) and not math.isfinite(value):
        return "It must be a finite number.", None
    against_schema = (
        _against_schema if isinstance(value, str | int | float) else _against_schema.__wrapped__
    )
    if complaint := against_schema(name, value):
        return complaint
    if isinstance(value, float) and 0 < abs(value) < _SMALLEST:
        return "It is too close to zero.", None
    if name == "application" and value not in data.applications:
        hint = "Unknown driven machine; `configurator catalog applications` lists them."
        return hint, nearest(value, data.applications)
    if name == "family" and value not in data.families:
        return f"The families are {', '.join(data.families)}.", nearest(value, data.families)
    return None


@lru_cache(maxsize=4096, typed=True)
def _against_schema(name: str, value: Any) -> tuple[str, str | None] | None:
    for error in _validator(name).iter_errors(value):
        choices = map(str, spec_fields()[name].get("enum", ()))
        return _wording(error), nearest(value, choices) if isinstance(value, str) else None
    return None


@cache
def _validator(name: str) -> Draft202012Validator:
    """One for each field, without its annotations: ten times quicker than the whole schema."""
    keywords = spec_fields()[name].items()
    return Draft202012Validator(
        {key: value for key, value in keywords if key in Draft202012Validator.VALIDATORS}
    )


def _wording(error: ValidationError) -> str:
    bound: Any = error.validator_value
    match error.validator:
        case "type":
            return f"It must be {_TYPE_WORDS.get(str(bound), 'text')}."
        case "enum":
            return f"It must be one of {', '.join(map(str, bound))}."
        case "exclusiveMinimum":
            return f"It must be above {bound}."
        case "minimum":
            return f"It must be at least {bound}."
        case "maximum":
            return f"It must be at most {bound}."
        case "maxLength":
            return f"It must be at most {bound} characters long."
        case _:
            return "It must not be empty."
