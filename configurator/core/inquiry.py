"""What a reader hands to the core: the fields it read, and what it doubted or assumed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Statement:
    """A sentence about one field of the specification. `translations` are by language code."""

    field: str
    message: str
    translations: Mapping[str, str] | None = None

    def text(self, lang: str = "en") -> str:
        return (self.translations or {}).get(lang, self.message)


@dataclass(frozen=True)
class Question(Statement):
    """Something the customer must answer. Any question keeps a verdict from being `ok`."""

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {"field": self.field, "message": self.text(lang)}


@dataclass(frozen=True)
class Assumption(Statement):
    """A value that the customer did not state. With `family`, it holds for that family only."""

    value: object = None
    family: str | None = None
    is_default: bool = False

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        entry = {"field": self.field, "value": self.value, "message": self.text(lang)}
        return entry | {"family": self.family} if self.family else entry


@dataclass(frozen=True)
class Evidence:
    """A value beside the words it was read from."""

    field: str
    value: object
    words: str


@dataclass
class Inquiry:
    """One drive's fields under the specification's names and units, not yet validated.

    `places` says where a field stood, as keyword arguments of `Problem`, for error messages.
    `evidence` and `unused` are filled by readers of free text.
    """

    fields: dict[str, Any]
    questions: list[Question] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    places: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    evidence: list[Evidence] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
