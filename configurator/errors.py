"""The errors that callers see: bad input, broken data files, and a fault of the engine."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

_LONGEST_SHOWN_VALUE = 80


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong, with as much of its place as is known."""

    message: str
    field: str | None = None
    value: object = None
    suggestion: str | None = None
    file: str | None = None
    line: int | None = None
    sheet: str | None = None
    row: int | None = None
    column: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        place = [
            self.file,
            self.line and f"line {self.line}",
            self.sheet and f"sheet {self.sheet!r}",
            self.row and f"row {self.row}",
            self.column and f"column {self.column!r}",
            self.cell and f"cell {self.cell}",
        ]
        shown = None if self.value is None else _shortened(repr(self.value))
        subject = " = ".join(part for part in (self.field, shown) if part)
        heads = (", ".join(str(part) for part in place if part), subject, self.message)
        hint = f" Did you mean {self.suggestion!r}?" if self.suggestion else ""
        return ": ".join(head for head in heads if head) + hint

    def to_dict(self) -> dict[str, Any]:
        """As JSON. The value is given as text, since NaN and the like have no JSON form."""
        known = {key: part for key, part in vars(self).items() if part is not None}
        if self.value is not None:
            known["value"] = _shortened(str(self.value))
        return {"field": None, **known, "text": str(self)}


class ConfiguratorError(Exception):
    """Base of every error that this package raises on purpose."""

    exit_code = 4

    def __init__(self, problems: str | Problem | Iterable[Problem]) -> None:
        if isinstance(problems, str):
            problems = Problem(problems)
        self.problems = [problems] if isinstance(problems, Problem) else list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class SpecError(ConfiguratorError, ValueError):
    """The input cannot be read."""

    exit_code = 2

    def to_dict(self) -> dict[str, Any]:
        """A result whose verdict is `invalid`."""
        return {
            "id": None,
            "verdict": "invalid",
            "order_code": None,
            "order_remarks": [],
            "candidates": [],
            "assumptions": [],
            "questions": [],
            "errors": [problem.to_dict() for problem in self.problems],
        }


class TooLargeError(SpecError):
    """The input is past one of the documented limits."""


class DataError(ConfiguratorError):
    """A rule or catalogue file is broken."""


class EngineError(ConfiguratorError):
    """The rule engine or a worker process misbehaved, so no verdict can be trusted."""


def nearest(word: object, choices: Iterable[str]) -> str | None:
    """The valid spelling closest to a misspelt word, if any is close."""
    by_folded = {choice.casefold(): choice for choice in choices}
    matches = get_close_matches(_shortened(str(word)).casefold(), by_folded, n=1)
    return by_folded[matches[0]] if matches else None


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_SHOWN_VALUE else text[:_LONGEST_SHOWN_VALUE] + "..."
