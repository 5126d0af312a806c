"""The functions that expressions may call. None stands for a missing value."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from configurator.language.lookups import Lookup

Number = float | None
MANY = 20


@dataclass(frozen=True)
class Function:
    """`needed` leading arguments must be known. With none needed, one known argument will do."""

    call: Callable[..., Any]
    fewest: int
    most: int
    needed: int = MANY
    keeps_unit: bool = True
    reads_lookup: bool = False
    always_known: bool = False


def _max_given(*values: Number) -> Number:
    best = None
    for value in values:
        if value is not None and (best is None or value > best):
            best = value
    return best


def _min_given(*values: Number) -> Number:
    known = [value for value in values if value is not None]
    return min(known) if known else None


def _total_given(*values: Number) -> Number:
    known = [value for value in values if value is not None]
    return sum(known) if known else None


def _count_nonzero(*values: Number) -> float:
    return float(len([value for value in values if value]))


def _nearest(target: float, *options: Number) -> Number:
    best = None
    for option in options:
        if option is not None and (best is None or abs(option - target) < abs(best - target)):
            best = option
    return best


def _round(value: float) -> Number:
    """Halves go up, also when float noise has left them just under."""
    return float(math.floor(value + 0.5 + 1e-9)) if math.isfinite(value) else None


def _sqrt(value: float) -> Number:
    return math.sqrt(value) if value >= 0 else None


def _tan(degrees: float) -> Number:
    return math.tan(math.radians(degrees)) if math.isfinite(degrees) else None


def _first_column(lookup: Lookup, key: object) -> Number:
    return min(map(float, lookup.row(key)), default=None)


def _column_at_or_below(lookup: Lookup, key: object, value: float) -> Number:
    reach = value + abs(value) * 1e-9
    columns = [column for column in lookup.row(key) if column <= reach]
    return float(max(columns)) if columns else None


def power(base: float, exponent: float) -> Number:
    try:
        return math.pow(base, exponent)
    except (OverflowError, ValueError):
        return None


def equal(left: object, right: object) -> bool:
    if isinstance(left, float) and isinstance(right, float):
        return math.isclose(left, right)
    return left == right


FUNCTIONS = {
    "abs": Function(abs, 1, 1, always_known=True),
    "min": Function(min, 2, MANY, always_known=True),
    "max": Function(max, 2, MANY, always_known=True),
    "round": Function(_round, 1, 1),
    "sqrt": Function(_sqrt, 1, 1, keeps_unit=False),
    "tan": Function(_tan, 1, 1, keeps_unit=False),
    "nearest": Function(_nearest, 2, MANY, needed=1),
    "max_given": Function(_max_given, 2, MANY, needed=0),
    "min_given": Function(_min_given, 2, MANY, needed=0),
    "total_given": Function(_total_given, 2, MANY, needed=0),
    "count_nonzero": Function(
        _count_nonzero, 1, MANY, needed=0, keeps_unit=False, always_known=True
    ),
    "first_column": Function(_first_column, 2, 2, keeps_unit=False, reads_lookup=True),
    "column_at_or_below": Function(_column_at_or_below, 3, 3, keeps_unit=False, reads_lookup=True),
}

# These two look at whether a value is missing, so they are translated in place.
SPECIAL_FORMS = {"given": 1, "default": 2}
