"""Lays the files over one another: an entry replaces the one of the same id in a lower layer."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from configurator.data.documents import Document, Place
from configurator.data.model import Entry, Override
from configurator.errors import Problem

_HEAD = ("format", "kind", "family")
# Sections that map a name to an entry, and those that list entries which carry their own key.
_MAPPED = {
    "catalog": ("facts", "designs", "tables", "lookups"),
    "rules": ("figures",),
}
_LISTED: dict[str, dict[str, tuple[str, ...]]] = {
    "catalog": {"figures": ("table", "size", "column"), "relations": ("tables", "holds", "rises")},
    "rules": {
        "rules": ("id",),
        "formulas": ("name", "designs"),
        "defaults": ("field",),
        "questions": ("field",),
    },
}


class Layers:
    """Every entry that is in force, by section (such as "rules.formulas") and id."""

    def __init__(self, documents: Iterable[Document]) -> None:
        self.sections: dict[str, dict[str, Entry]] = defaultdict(dict)
        self.overrides: list[Override] = []
        self.problems: list[Problem] = []
        self.merged: dict[str, dict[str, Any]] = {}
        for document in documents:
            self._add(document)

    def entries(self, section: str) -> list[Entry]:
        return list(self.sections[section].values())

    def of_family(self, section: str, family: str | None) -> dict[str, Entry]:
        """A family's entries, by the last step of their place: their name."""
        entries = self.entries(section)
        return {str(entry.place.steps[-1]): entry for entry in entries if entry.family == family}

    def overrides_in_brief(self) -> list[Override]:
        """A family that the user added stands once for each of its files, not for each entry."""
        entries = self.entries("catalog.settings")
        shipped = {None, *(entry.family for entry in entries if not entry.place.document.layer)}
        return list(
            dict.fromkeys(
                each if each.family in shipped else replace(each, id=str(each.family))
                for each in self.overrides
            )
        )

    def _add(self, document: Document) -> None:
        content, top = document.content, Place(document)
        kind, family = content["kind"], content.get("family")
        body = {key: value for key, value in content.items() if key not in _HEAD}
        if kind == "applications":
            for key, application in body["applications"].items():
                self._put(kind, key, Entry(application, top.at("applications", key)), merge=True)
        elif kind == "translation":
            self._put(kind, f"{document.layer}/{document.name}", Entry(body, top))
        elif kind in _MAPPED:
            for section, value in body.items():
                self._add_section(kind, section, value, Entry(None, top.at(section), family))
        else:
            self.merged[kind] = merged(self.merged.get(kind, {}), body)
            self._note_override(kind, Entry(body, top), "added")

    def _add_section(self, kind: str, section: str, value: Any, owner: Entry) -> None:
        place, family = owner.place, owner.family
        name, prefix = f"{kind}.{section}", f"{family or 'shared'}/{section}"
        if section in _MAPPED[kind]:
            for key, item in value.items():
                self._put(name, f"{prefix}/{key}", Entry(item, place.at(key), family))
        elif section in _LISTED[kind]:
            for index, item in enumerate(value):
                key = "/".join(_key(item[part]) for part in _LISTED[kind][section] if part in item)
                key = key if section == "rules" else f"{prefix}/{key}"
                self._put(name, key, Entry(item, place.at(index), family))
        else:
            self._put(f"{kind}.settings", prefix, Entry(value, place, family))

    def _put(self, section: str, key: str, entry: Entry, *, merge: bool = False) -> None:
        earlier = self.sections[section].get(key)
        if earlier and earlier.place.document.layer == entry.place.document.layer:
            first = f"{earlier.place.document.name}, line {earlier.place.line}"
            self.problems.append(
                entry.place.problem(f"Duplicate id {key!r}; it is also in {first}.")
            )
            return
        if earlier and earlier.family != entry.family:
            owner = earlier.family or "all families"
            message = f"{key!r} is a rule for {owner}. Give yours an id of its own, and `extends`."
            self.problems.append(entry.place.problem(message))
            return
        if earlier and merge:
            entry = Entry(merged(earlier.content, entry.content), entry.place)
        elif earlier and section == "rules.rules" and entry.content.get("extends") == key:
            changes = {name: value for name, value in entry.content.items() if name != "extends"}
            entry = Entry(earlier.content | {"examples": []} | changes, entry.place, entry.family)
        self.sections[section][key] = entry
        self._note_override(key, entry, "replaced" if earlier else "added")

    def _note_override(self, key: str, entry: Entry, action: str) -> None:
        document = entry.place.document
        if document.layer:
            self.overrides.append(Override(key, action, document.name, entry.family))


def merged(lower: Any, upper: Any) -> Any:
    """Maps merge by key and lists are joined; anything else is replaced."""
    if isinstance(lower, dict) and isinstance(upper, dict):
        return lower | {key: merged(lower.get(key), value) for key, value in upper.items()}
    if isinstance(lower, list) and isinstance(upper, list):
        return lower + upper
    return upper


def _key(part: object) -> str:
    return "+".join(sorted(part)) if isinstance(part, list) else str(part)
