"""The loaded data: families, rules, applications and words."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from configurator.data.documents import Place
from configurator.language.lookups import Lookup
from configurator.language.messages import Language

# A template in each language; "en" is always there.
Texts = dict[str, str]


@dataclass(frozen=True)
class Entry:
    """A piece of a data file as it is written, with its place."""

    content: Any
    place: Place
    family: str | None = None


@dataclass(frozen=True)
class Override:
    """Something that a user's data adds or replaces."""

    id: str
    action: str
    file: str
    family: str | None


@dataclass(eq=False)
class Table:
    """`column_sources` differ from `source` where a figure is corrected or replaced."""

    name: str
    source: str
    columns: dict[str, str]
    rows: list[dict[str, Any]]
    corrections: list[dict[str, Any]]
    place: Place
    column_sources: dict[str, str] = field(default_factory=dict)
    cell_places: dict[tuple[str, str], Place] = field(default_factory=dict)

    @cached_property
    def by_size(self) -> dict[str, dict[str, Any]]:
        return {row["size"]: row for row in self.rows if "size" in row}

    def place_of(self, size: str, column: str) -> Place:
        """Where a figure stands: in the user's file if they replaced it, else in its row."""
        row = self.place.at("rows", list(self.by_size).index(size))
        return self.cell_places.get((size, column), row)


@dataclass(eq=False)
class Design:
    """`rows` has each size's figures; `origins` the table and column that each came from."""

    name: str
    description: str
    facts: dict[str, Any]
    needs: list[str]
    only_when_named: bool
    rows: dict[str, dict[str, Any]]
    origins: dict[str, tuple[Table, str]]
    place: Place


@dataclass(eq=False)
class Family:
    name: str
    maker: str
    catalogue: str
    description: str
    designs: dict[str, Design]
    sizes: list[str]
    tables: dict[str, Table]
    lookups: dict[str, Lookup]
    application_classes: list[str]
    relations: list[Entry]
    order_code: Entry
    calculation: Entry | None


@dataclass(frozen=True)
class Application:
    id: str
    names: dict[str, list[str]]
    load_class: str
    classes: dict[str, str]
    listed_as: dict[str, list[str]]
    note: str | None
    place: Place
    has_own_load_class: bool


@dataclass(frozen=True, eq=False)
class Formula:
    name: str
    value: str
    family: str | None
    designs: list[str] | None
    symbol: str | None
    source: str | None
    place: Place


@dataclass(frozen=True, eq=False)
class Rule:
    """`status` is what the rule gives when it fires. `texts` has title, message, ask and remark."""

    id: str
    family: str | None
    designs: list[str] | None
    when: str | None
    require: str | None
    status: str
    sizing: bool
    texts: dict[str, Texts]
    assumes: dict[str, str] | None
    source: str
    replaces: list[str]
    examples: list[dict[str, Any]]
    place: Place

    @property
    def title(self) -> str:
        return self.texts["title"]["en"]

    @property
    def expressions(self) -> list[str]:
        return [text for text in (self.when, self.require) if text]


@dataclass(frozen=True, eq=False)
class Absence:
    """What to assume or ask when a field is absent."""

    field: str
    when: str | None
    value: Any
    formula: str | None
    message: Texts
    place: Place


@dataclass(eq=False)
class Data:
    """All rules and tables. Get one from `load_data`."""

    directories: tuple[Path, ...]
    fingerprint: str
    overrides: list[Override]
    families: dict[str, Family]
    applications: dict[str, Application]
    lookups: dict[str, Lookup]
    figures: dict[str, dict[str, Any]]
    formulas: list[Formula]
    rules: dict[str, Rule]
    defaults: list[Absence]
    questions: list[Absence]
    languages: dict[str, Language]
    word_lists: dict[str, dict[str, Any]]

    def words(self, kind: str) -> dict[str, Any]:
        """The merged files of a kind that only readers and reports interpret."""
        return self.word_lists.get(kind, {})

    def language(self, code: str) -> Language:
        return self.languages.get(code) or self.languages["en"]
