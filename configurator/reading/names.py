"""Names from the catalogue: driven machines, families, designs and sizes."""

import re
from difflib import get_close_matches
from functools import lru_cache

from configurator.data import Data
from configurator.errors import Problem, SpecError
from configurator.reading.folding import plain, squeeze, words
from configurator.reading.limits import MAX_PHRASE_CHARACTERS
from configurator.reading.numbers import is_ambiguous
from configurator.reading.quantities import either_of
from configurator.reading.vocabulary import section

_ENDING = re.compile(r"(?<=\w{3})(?:e[ns]?|s|n)$")
_MOST_CANDIDATES = 6


def find_application(text: str, data: Data) -> str | None:
    """The id of the machine with this name, in singular or plural and in any word order."""
    if text in data.applications:
        return text
    if len(text) > MAX_PHRASE_CHARACTERS:
        return None
    return _application_names(data).get(squeeze(text)) or _application_stems(data).get(_stems(text))


def read_application(text: str, data: Data) -> str:
    if found := find_application(text, data):
        return found
    key, names = squeeze(text[:MAX_PHRASE_CHARACTERS]), _application_names(data)
    wider = list(dict.fromkeys(names[name] for name in names if len(key) > 2 and key in name))
    if len(wider) > 1:
        some = ", ".join(wider[:_MOST_CANDIDATES]) + (", ..." * (len(wider) > _MOST_CANDIDATES))
        raise SpecError(f"This could be several driven machines. Name one: {some}")
    inside = sorted((name for name in names if len(name) > 4 and name in key), key=len)[-1:]
    close = get_close_matches(key, names, 1, 0.8) or inside or get_close_matches(key, names, 1, 0.7)
    message = "Unknown driven machine; for one that no catalogue lists, give load_class instead."
    suggestion = next(iter([names[name] for name in close] + wider), None)
    raise SpecError(Problem(message, suggestion=suggestion))


def find_family(text: str, data: Data) -> dict[str, str] | None:
    """The fields in a family's name, which may go on to a design or to a whole order code."""
    if text in data.families:
        return {"family": text}
    key, names = squeeze(text), _family_names(data)
    for name in sorted(filter(key.startswith, names), key=len, reverse=True):
        family, rest = names[name], key.removeprefix(name)
        designs = {squeeze(design): design for design in data.families[family].designs}
        if not rest:
            return {"family": family}
        if rest in designs:
            return {"family": family, "design": designs[rest]}
        if re.search("[0-9]", rest):
            return {"order_code": text}
    return None


def find_design(text: str, data: Data) -> str | None:
    designs = {design for family in data.families.values() for design in family.designs}
    if text in designs:
        return text
    key = squeeze(_without_label(text, data))
    return next((design for design in designs if squeeze(design) == key), None)


def read_size(text: str, data: Data) -> str:
    """A size as the catalogues write it: "Gr. 010" is 10 and "40 000" is 40000."""
    if not text.isdecimal():
        text = _without_label(text, data)
    if is_ambiguous(text) or re.fullmatch("[0-9]{1,3}[ '][0-9]{3}", text):
        return re.sub("[^0-9]", "", text)
    whole = re.fullmatch("([0-9]+)(?:[.,]0{1,2})?", text)
    return (whole[1].lstrip("0") or "0") if whole else text


def _without_label(text: str, data: Data) -> str:
    return re.sub(rf"(?i)^{either_of('labels', data)}(?![a-z])[.: ]*", "", plain(text))


def _stems(text: str) -> str:
    return " ".join(sorted(_ENDING.sub("", word) for word in words(text)))


def _spellings(data: Data) -> list[tuple[str, str]]:
    """(name, id) for every name of every machine. Users' own names come last, so they win."""
    shipped = [
        (name, machine.id)
        for machine in data.applications.values()
        for names in ([machine.id], *machine.names.values())
        for name in names
    ]
    added = section("applications", data).items()
    return shipped + [(name, machine) for machine, names in added for name in names]


@lru_cache(maxsize=8)
def _application_names(data: Data) -> dict[str, str]:
    return {squeeze(name): machine for name, machine in _spellings(data)}


@lru_cache(maxsize=8)
def _application_stems(data: Data) -> dict[str, str | None]:
    """Stems that two machines share name neither."""
    index: dict[str, str | None] = {}
    for name, machine in _spellings(data):
        stems = _stems(name)
        index[stems] = machine if index.get(stems, machine) == machine else None
    return index


@lru_cache(maxsize=8)
def _family_names(data: Data) -> dict[str, str]:
    return {
        squeeze(f"{maker} {spelling}"): name
        for name, family in data.families.items()
        for spelling in (name, *section("families", data).get(name, ()))
        for maker in ("", family.maker, *family.maker.split()[:1])
    }
