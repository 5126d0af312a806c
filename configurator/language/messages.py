"""Message templates: text with {names}, filled in one language."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from math import floor, isclose, isfinite, log10
from typing import Any

from configurator.language.expressions import for_hub

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_MM_PER_64TH_INCH = 25.4 / 64


@lru_cache(maxsize=4096)
def pieces(template: str) -> tuple[str, ...]:
    """Text and placeholder names in turn, starting with text."""
    return tuple(_PLACEHOLDER.split(template))


def placeholders(template: str) -> tuple[str, ...]:
    return pieces(template)[1::2]


def template_for_hub(template: str, hub: int) -> str:
    template = template.replace("{N}", str(hub))
    return _PLACEHOLDER.sub(lambda slot: for_hub(slot[0], hub), template)


@lru_cache(maxsize=4096)
def format_number(value: float) -> str:
    """A short figure or an inch size as it is; any other to four digits, or whole from 10000."""
    if not isfinite(value):
        return str(value)
    in_64ths = value / _MM_PER_64TH_INCH
    if isclose(float(f"{value:.5g}"), value) or (
        value < 1000 and isclose(round(in_64ths), in_64ths)
    ):
        return exact_number(value)
    magnitude = floor(log10(abs(value)))
    return _trimmed(value, 0 if magnitude > 3 else max(1, 3 - magnitude))


def exact_number(value: float) -> str:
    """For order codes, where 1 3/64 inch must stay 26.590625."""
    return _trimmed(value, 9)


def _trimmed(value: float, decimals: int) -> str:
    text = f"{value + 0.0:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


@dataclass(eq=False)
class Language:
    """The words of one language that no single rule owns."""

    code: str
    decimal_mark: str = "."
    terms: dict[str, str] = field(default_factory=dict)
    titles: dict[str, str] = field(default_factory=dict)
    sentences: dict[str, str] = field(default_factory=dict)

    def show(self, value: Any) -> str:
        if type(value) is float or type(value) is int:
            return format_number(value).replace(".", self.decimal_mark)
        if isinstance(value, str):
            return self.terms.get(value, value)
        if isinstance(value, dict):
            return str(value.get(self.code) or value["en"])
        if isinstance(value, list):
            return ", ".join(map(self.show, value))
        return self.terms["unknown" if value is None else str(value).lower()]

    def quantity(self, value: Any, unit: str | None) -> str:
        if not unit or value is None:
            return self.show(value)
        return self.show(value) + (unit if unit == "°" else f" {self.terms.get(unit, unit)}")

    def fill(self, template: str, values: Mapping[str, Any]) -> str:
        if "{" not in template:
            return template
        parts = list(pieces(template))
        for index in range(1, len(parts), 2):
            parts[index] = self.show(values.get(parts[index]))
        return "".join(parts)

    def sentence(self, key: str, /, **values: Any) -> str:
        return self.fill(self.sentences[key], values)
