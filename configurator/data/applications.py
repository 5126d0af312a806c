"""Builds the driven machines from the layered entries."""

from collections.abc import Iterator

from configurator.data.layers import Layers
from configurator.data.model import Application, Entry, Family
from configurator.errors import Problem

_LANGUAGES = ("en", "de", "es")


def build_applications(layers: Layers, families: dict[str, Family]) -> dict[str, Application]:
    applications = {}
    for key, entry in layers.sections["applications"].items():
        content = entry.content
        layers.problems += _problems(key, entry, families)
        applications[key] = Application(
            id=key,
            names={lang: content[lang] for lang in _LANGUAGES if lang in content},
            load_class=content.get("load_class", ""),
            classes=content.get("classes", {}),
            listed_as=content.get("listed_as", {}),
            note=content.get("note"),
            place=entry.place,
            has_own_load_class=_has_own_load_class(key, entry),
        )
    return applications


def _problems(key: str, entry: Entry, families: dict[str, Family]) -> Iterator[Problem]:
    content, place = entry.content, entry.place
    if "load_class" not in content:
        yield place.problem(f"Application {key} has no load_class.")
    if "en" not in content:
        yield place.problem(f"Application {key} has no English name.")
    for name, own_class in content.get("classes", {}).items():
        if name not in families:
            yield place.at("classes", name).unknown("family", name, families)
        elif own_class not in (known := families[name].application_classes):
            yield place.at("classes", name).unknown(f"class of {name}", own_class, known)


def _has_own_load_class(key: str, entry: Entry) -> bool:
    document = entry.place.document
    return bool(document.layer) and "load_class" in document.content["applications"][key]
