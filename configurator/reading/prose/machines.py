"""Finds the driven machine among the words, the longest name first."""

from functools import lru_cache
from typing import NamedTuple

from configurator.data import Data
from configurator.reading.folding import squeeze
from configurator.reading.names import find_application
from configurator.reading.prose.lexicon import PhraseBook, phrases
from configurator.reading.prose.negation import is_figure_denied
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.tokens import WORD, Passage, Token
from configurator.reading.terms import alias_index
from configurator.reading.vocabulary import section

_FIELD = "application"
_LONGEST_NAME = 9
_SHORTEST_IN_COMPOUND = 4
_LONGEST_COMPOUND = 45
_PARTS = frozenset({"shaft", "driver", "motor", "coupling", "gearbox", "speed"})
_MACHINE = frozenset({"driven", "machine_name"})


class Machine(NamedTuple):
    """`name` is an application's id, or a key of the phrases' `vague_machines`."""

    name: str
    tokens: list[Token]
    is_inferred: bool = False


def find_machines(notes: Notes) -> list[Machine]:
    """Also marks their words as the driven side, which the shafts need."""
    passage, data = notes.passage, notes.data
    own = {
        hit.tokens[0]: Machine(hit.meanings[0], hit.tokens)
        for hit in _own_names(data).find(passage)
    }
    machines: list[Machine] = []
    for token in passage:
        is_inside = machines and token.at <= machines[-1].tokens[-1].at
        if token.kind != WORD or token.in_signature or is_inside:
            continue
        found = [
            _named_at(token, passage, data) or _in_compound(token, passage, data),
            own.get(token),
        ]
        machine = max(filter(None, found), key=lambda each: len(each.tokens), default=None)
        if machine and not _is_something_else(machine, passage):
            machines.append(machine)
    for machine in machines:
        for token in machine.tokens:
            # A compound keeps its other parts: "Rührwerkswelle" is a shaft too.
            kept = token.terms - {"medium", "other_part"} if len(machine.tokens) == 1 else set()
            token.terms = _MACHINE | kept
    return [machine for machine in machines if not is_figure_denied(machine.tokens, passage)]


def read_machines(machines: list[Machine], notes: Notes) -> None:
    data, labelled = notes.data, notes.claims.pop(_FIELD, [])
    machines = _refined(
        [*machines, *(Machine(each.value, list(each.tokens)) for each in labelled)], notes
    )
    names = {machine.name for machine in machines}
    names -= {name for name in names for other in names if _covers(name, other, data)}
    is_rated = len(names) == 1 and notes.is_addressed("load_class", "service_factor")
    for machine in sorted(machines, key=lambda each: each.is_inferred):
        name, tokens = machine.name, machine.tokens
        if name in names and name in data.applications:
            shown = {
                f"name_{lang}": all_[0] for lang, all_ in data.applications[name].names.items()
            }
            shown = {"name_de": shown["name_en"], **shown}
            note = notes.assumption(_FIELD, name, "machine", tokens, **shown)
            notes.claim(_FIELD, name, tokens, *([note] if machine.is_inferred else []))
        elif name in names and not (is_rated or notes.is_asked(_FIELD)):
            has_own = len(names) == 1 and f"vague_{name}" in phrases("messages", data)
            notes.doubt(_FIELD, f"vague_{name}" if has_own else "vague", tokens)


def _is_something_else(machine: Machine, passage: Passage) -> bool:
    is_company = any(token.means("company") for token in passage.walk(machine.tokens[-1], 1, 2))
    is_company &= (
        machine.tokens[0].text[0].isupper() and passage[machine.tokens[-1].at + 1].kind == WORD
    )
    return is_company or all(
        token.is_taken or token.topic or token.means("neutral") for token in machine.tokens
    )


def _refined(machines: list[Machine], notes: Notes) -> list[Machine]:
    for entry, book in _refinements(notes.data):
        if not any(machine.name in entry["of"] for machine in machines):
            continue
        # The "centrifugal" of a centrifugal fan says nothing about a pump.
        named = {token for each in machines if each.tokens[1:] for token in each.tokens}
        hits = (hit.tokens for hit in book.find(notes.passage) if named.isdisjoint(hit.tokens))
        words = next((each for each in hits if not is_figure_denied(each, notes.passage)), [])
        refined = []
        for machine in machines:
            if words and machine.name in entry["of"]:
                near = words if abs(words[0].at - machine.tokens[0].at) < _LONGEST_NAME else []
                tokens = sorted({*machine.tokens, *near}, key=lambda token: token.at)
                # An adjective far from the vague name may belong to anything.
                is_sure = near or machine.name in notes.data.applications
                refined.append(Machine(entry["is"], tokens, True) if is_sure else machine)
            elif machine.tokens[0] not in words:
                refined.append(machine)
        machines = refined
    return machines


def _covers(general: str, special: str, data: Data) -> bool:
    """Whether one name is merely a wider word for the other, or the plant that it is part of."""
    is_wider = set(general.split("_")) < set(special.split("_")) and special in data.applications
    return is_wider or special in phrases("covering_machines", data).get(general, ())


def _named_at(first: Token, passage: Passage, data: Data) -> Machine | None:
    if first.is_filler or first.means("and", "joint", "or"):
        return None
    words = []
    for token in (first, *passage.walk(first, 1, _LONGEST_NAME)):
        if token.kind == WORD and token.key[: max(3, len(token.key) - 2)] in _all_names(data):
            words.append(token)
        elif token.key not in ("-", "(", ")") or not words:
            break
    for length in range(len(words), 0, -1):
        if name := _application(" ".join(token.key for token in words[:length]), data):
            return Machine(name, passage.span(first.at, words[length - 1].at))
    return None


def _in_compound(token: Token, passage: Passage, data: Data) -> Machine | None:
    """A compound is what its last part is, but "Rührwerkswelle" names the machine too."""
    key = token.key
    is_compounding = not _compounding(data).isdisjoint(passage.languages)
    is_noun = (
        token.text[0].isupper() or token.means("side") or (is_compounding and token.may_be_noun)
    )
    if len(key) > _LONGEST_COMPOUND or not is_noun or token.means("neutral"):
        return None
    names = _single_names(data)
    if name := _head(key, names):
        return Machine(name, [token])
    for start in range(3, len(key) - _SHORTEST_IN_COMPOUND + 1):
        if name := _head(key[start:], names):
            return Machine(name, [token], True)
    for end in range(len(key) - 3, _SHORTEST_IN_COMPOUND - 1, -1):
        name = names.get(key[:end])
        rests = (key[end:], key[end:].removeprefix("s"), key[end:].removeprefix("n"))
        if name and (
            token.means("side") or any(alias_index(data).terms(rest) & _PARTS for rest in rests)
        ):
            return Machine(name, [token])
    return None


def _head(key: str, names: dict[str, str]) -> str | None:
    """Also in the genitive."""
    return names.get(key) or names.get(key.removesuffix("s")) or names.get(key.removesuffix("es"))


@lru_cache(maxsize=4096)
def _application(text: str, data: Data) -> str | None:
    return find_application(text, data)


@lru_cache(maxsize=8)
def _all_names(data: Data) -> str:
    """To rule out most words quickly."""
    own = (
        name
        for each in data.applications.values()
        for names in ([each.id], *each.names.values())
        for name in names
    )
    added = (name for names in section("applications", data).values() for name in names)
    return squeeze(" ".join((*own, *added)))


def _compounding(data: Data) -> set[str]:
    return {code for code, entry in phrases("languages", data).items() if entry.get("compounds")}


@lru_cache(maxsize=8)
def _single_names(data: Data) -> dict[str, str]:
    return {
        squeeze(name): key
        for key, machine in data.applications.items()
        for code in sorted(_compounding(data))
        for name in machine.names.get(code, ())
        if " " not in name
    }


@lru_cache(maxsize=8)
def _own_names(data: Data) -> PhraseBook[str]:
    entries = (*phrases("machines", data).items(), *phrases("vague_machines", data).items())
    return PhraseBook((phrase, name) for name, spellings in entries for phrase in spellings)


@lru_cache(maxsize=8)
def _refinements(data: Data) -> list[tuple[dict[str, str], PhraseBook[None]]]:
    entries = phrases("refinements", data)
    return [(entry, PhraseBook((phrase, None) for phrase in entry["with"])) for entry in entries]
