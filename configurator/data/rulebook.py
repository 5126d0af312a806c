"""Builds the rules, formulas, defaults and questions, each with its translations."""

from typing import Any

from configurator.data.layers import Layers
from configurator.data.model import Absence, Entry, Formula, Rule, Texts
from configurator.language.messages import Language

_RULE_TEXTS = ("title", "message", "ask", "remark")
_NOT_INHERITED = ("extends", "replaces", "examples")


def build_languages(layers: Layers) -> dict[str, Language]:
    english = Language("en")
    languages = {"en": english}
    for entry in layers.entries("translation"):
        content = entry.content
        language = languages.setdefault(content["language"], Language(content["language"]))
        language.decimal_mark = content.get("decimal_mark", language.decimal_mark)
        language.terms |= content.get("terms", {})
        language.titles |= content.get("titles", {})
        language.sentences |= content.get("sentences", {})
    for language in languages.values():
        language.terms = english.terms | language.terms
        language.sentences = english.sentences | language.sentences
    return languages


def build_formulas(layers: Layers) -> list[Formula]:
    return [
        Formula(
            name=entry.content["name"],
            value=_expression(entry.content["value"]),
            family=entry.family,
            designs=entry.content.get("designs"),
            symbol=entry.content.get("symbol"),
            source=entry.content.get("source"),
            place=entry.place,
        )
        for entry in layers.entries("rules.formulas")
    ]


def build_absences(layers: Layers, section: str) -> list[Absence]:
    absences = []
    for entry in layers.entries(f"rules.{section}"):
        content = entry.content
        if entry.family:
            message = f"{section} hold for all families; put them in a file without `family`."
            layers.problems.append(entry.place.problem(message))
        texts = _texts(layers, entry, content["message"], section, content["field"])
        when, value, formula = map(content.get, ("when", "value", "formula"))
        absences.append(Absence(content["field"], when, value, formula, texts, entry.place))
    return absences


def build_rules(layers: Layers) -> dict[str, Rule]:
    entries = layers.sections["rules.rules"]
    for translation in layers.entries("translation"):
        for key in translation.content.get("rules", {}):
            if key not in entries:
                layers.problems.append(
                    translation.place.at("rules", key).unknown("rule", key, entries)
                )
    rules = (_rule(layers, entry) for entry in entries.values())
    return {rule.id: rule for rule in rules if rule}


def _rule(layers: Layers, entry: Entry) -> Rule | None:
    lineage = _lineage(layers, entry)
    if lineage is None:
        return None
    content: dict[str, Any] = {}
    texts = {}
    for ancestor in reversed(lineage):
        stated = ancestor.content
        content = {
            key: value for key, value in content.items() if key not in _NOT_INHERITED
        } | stated
        for key in _RULE_TEXTS:
            if key in stated:
                texts[key] = _texts(layers, ancestor, stated[key], "rules", stated["id"], key)
    wanted, unwanted = ("otherwise", "then") if "require" in content else ("then", "otherwise")
    if wanted not in content or unwanted in content:
        message = "A rule has either `require` and `otherwise`, or only `then`."
        layers.problems.append(entry.place.problem(message))
        return None
    return Rule(
        id=content["id"],
        family=entry.family,
        designs=content.get("designs"),
        when=content.get("when"),
        require=content.get("require"),
        status=content[wanted],
        sizing=content.get("sizing", False),
        texts=texts,
        assumes=content.get("assumes"),
        source=content["source"],
        replaces=[*content.get("replaces", []), *(older.content["id"] for older in lineage[1:])],
        examples=content.get("examples", []),
        place=entry.place,
    )


def _lineage(layers: Layers, entry: Entry) -> list[Entry] | None:
    """The entry, then the one that it extends, and so on."""
    entries = layers.sections["rules.rules"]
    lineage = [entry]
    while parent := lineage[-1].content.get("extends"):
        place = lineage[-1].place.at("extends")
        if parent not in entries:
            layers.problems.append(place.unknown("rule", parent, entries))
            return None
        if entries[parent] in lineage:
            layers.problems.append(place.problem("The rules extend each other in a cycle."))
            return None
        lineage.append(entries[parent])
    return lineage


def _texts(layers: Layers, owner: Entry, english: str, *steps: str) -> Texts:
    texts = {"en": english}
    for translation in layers.entries("translation"):
        # A translation from a lower layer would tell of the entry that was replaced.
        if translation.place.document.layer >= owner.place.document.layer:
            found = translation.content
            for step in steps:
                found = found.get(step, {})
            if found:
                texts[translation.content["language"]] = found
    return texts


def _expression(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)
