"""Finds entries in a user's files that would silently change nothing, as a misspelt name does."""

from collections.abc import Iterator, Sequence
from typing import Any

from configurator.data.documents import Document, Place
from configurator.data.inputs import CODE_SLOTS
from configurator.data.model import Data
from configurator.data.schemas import spec_fields
from configurator.data.scope import Scope, scopes_of
from configurator.errors import Problem, nearest
from configurator.language.expressions import for_hub
from configurator.language.messages import placeholders


def own_problems(data: Data, shipped: Data, own: Sequence[Document]) -> Iterator[Problem]:
    yield from _unread_names(data, shipped, own)
    for document in own:
        yield from _unknown_keys(data, shipped, document)
        yield from _sentence_problems(shipped, document)


def names_read(scope: Scope) -> frozenset[str]:
    """Every name that a rule, a message, a report or the order code of the design reads."""
    templates = [
        text for rule in scope.rules for texts in rule.texts.values() for text in texts.values()
    ]
    if scope.family.calculation:
        templates.append(scope.family.calculation.content)
    shown = [name for template in templates for name in placeholders(template)]
    assumed = [rule.assumes["value"] for rule in scope.rules if rule.assumes]
    expressions = [text for rule in scope.rules for text in rule.expressions]
    return scope.reads([*expressions, *shown, *assumed, *scope.data.figures, *CODE_SLOTS])


def _unread_names(data: Data, shipped: Data, own: Sequence[Document]) -> Iterator[Problem]:
    read = {scope: names_read(scope) for scope in scopes_of(data)}
    # The sketch reads some shipped figures that no rule does.
    shipped_scopes = scopes_of(shipped)
    drawn = {name for scope in shipped_scopes for name in scope.names}
    drawn -= {name for scope in shipped_scopes for name in names_read(scope)}
    for formula in (each for each in data.formulas if each.place.document.layer):
        name = for_hub(formula.name, 1)
        in_force = [
            scope
            for scope in read
            if name in scope.formulas and scope.formulas[name].place == formula.place
        ]
        if not any(name in read[scope] or name in drawn for scope in in_force):
            others = {each.name for each in data.formulas if each.place != formula.place}
            message = f"Nothing reads the formula {formula.name}; check its name and its family."
            yield formula.place.problem(message, _closest(formula.name, others))
    for document in own:
        scopes = [scope for scope in read if scope.family.name == document.content.get("family")]
        known = drawn.union(*(read[scope] for scope in scopes))
        designs = document.content.get("designs", {})
        owners: dict[tuple[str, ...], Any] = {
            (): document.content,
            **{("designs", key): each for key, each in designs.items()},
        }
        for steps, owner in owners.items():
            for name in owner.get("facts", {}):
                if name not in known:
                    place = Place(document, (*steps, "facts", name))
                    yield place.problem(f"Nothing reads the fact {name}.", _closest(name, known))


def _unknown_keys(data: Data, shipped: Data, document: Document) -> Iterator[Problem]:
    kind = document.content["kind"]
    words = shipped.words(kind)
    known_by_section = {
        "vocabulary": {
            "fields": [*words.get("fields", ()), *spec_fields()],
            "choices": list(spec_fields()),
            "applications": list(data.applications),
            "families": list(data.families),
        },
        "phrases": {
            "machines": list(data.applications),
            "messages": list(words.get("messages", ())),
        },
        "translation": {
            "sentences": list(shipped.languages["en"].sentences),
            "defaults": [each.field for each in data.defaults],
            "questions": [each.field for each in data.questions],
        },
    }
    for section, known in known_by_section.get(kind, {}).items():
        for key in document.content.get(section, {}):
            if key not in known:
                yield Place(document, (section, key)).unknown(f"entry of {section}", key, known)


def _sentence_problems(shipped: Data, document: Document) -> Iterator[Problem]:
    english = shipped.languages["en"].sentences
    for key, sentence in document.content.get("sentences", {}).items():
        known = placeholders(english.get(key, sentence))
        for name in placeholders(sentence):
            if name not in known:
                yield Place(document, ("sentences", key)).unknown("placeholder", name, known)


def _closest(name: str, others: set[str]) -> str | None:
    return nearest(name, sorted(others - {name}))
