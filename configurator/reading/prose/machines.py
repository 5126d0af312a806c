"""Finds the driven machine among the words, the longest name first."""

from functools import lru_cache
from typing import NamedTuple

from configurator.data import Data
from configurator.reading.folding import squeeze
from configurator.reading.names import find_application
from configurator.reading.prose.lexicon import PhraseBook, phrases
from configurator.reading.prose.negation import is_figure_denied
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.tokens import FILLER, WORD, Passage, Token
from configurator.reading.terms import alias_index
from configurator.reading.vocabulary import section

_FIELD = "application"
_LONGEST_NAME = 9
_SHORTEST_IN_COMPOUND = 4
_LONGEST_COMPOUND = 45
_MACHINE = frozenset({"driven", "machine_name"})


class Machine(NamedTuple):
    """`name` is an application's id, or a key of the phrases' `vague_machines`."""

    name: str
    tokens: list[Token]
    is_inferred: bool = False


def find_machines(notes: Notes) -> list[Machine]:
    """Also marks their words as the driven side, which the shafts need."""
    passage, data = notes.passage, notes.data
    listed = {hit.tokens[0].at: hit for hit in _own_names(data).find(passage)}
    machines: list[Machine] = []
    for token in passage:
        if (
            token.kind != WORD
            or token.in_signature
            or (machines and token.at <= machines[-1].tokens[-1].at)
        ):
            continue
        found = [_named_at(token, passage, data) or _in_compound(token, data)]
        if hit := listed.get(token.at):
            found.append(Machine(hit.meanings[0], hit.tokens))
        machine = max(filter(None, found), key=lambda each: len(each.tokens), default=None)
        if machine and not all(
            each.is_taken or each.means("neutral") or each.topic for each in machine.tokens
        ):
            machines.append(machine)
    for machine in machines:
        is_compound = len(machine.tokens) == 1
        for token in machine.tokens:
            token.terms = (
                token.terms - {"medium", "other_part"} if is_compound else token.terms & {"not"}
            ) | _MACHINE
    return [machine for machine in machines if not is_figure_denied(machine.tokens, passage)]


def read_machines(machines: list[Machine], notes: Notes) -> None:
    data = notes.data
    machines = machines + [
        Machine(claim.value, list(claim.tokens)) for claim in notes.claims.pop(_FIELD, [])
    ]
    for entry, book in _refinements(data):
        hits = (
            [
                hit
                for hit in book.find(notes.passage)
                if not is_figure_denied(hit.tokens, notes.passage)
            ]
            if any(each.name in entry["of"] for each in machines)
            else []
        )
        if hits:
            machines = [
                _refined(each, entry, hits[0].tokens) if each.name in entry["of"] else each
                for each in machines
            ]
            machines = [
                each
                for each in machines
                if each.name == entry["is"] or each.tokens[0] not in hits[0].tokens
            ]
    names = {machine.name for machine in machines}
    machines = [
        each for each in machines if not any(_covers(each.name, other, data) for other in names)
    ]
    has_other_rating = notes.is_addressed("load_class", "service_factor")
    is_one_kind = len({machine.name for machine in machines}) == 1
    for machine in sorted(machines, key=lambda each: each.is_inferred):
        if machine.name in data.applications:
            shown = data.applications[machine.name].names["en"][0]
            german = data.applications[machine.name].names.get("de", [shown])[0]
            note = notes.assumption(
                _FIELD, machine.name, "machine", machine.tokens, name=shown, name_de=german
            )
            notes.claim(
                _FIELD, machine.name, machine.tokens, *([note] if machine.is_inferred else [])
            )
        elif not (has_other_rating and is_one_kind) and not any(
            each.field == _FIELD for each in notes.questions
        ):
            notes.doubt(_FIELD, "vague", machine.tokens)


def _refined(machine: Machine, entry: dict[str, str], words: list[Token]) -> Machine:
    is_near = abs(words[0].at - machine.tokens[0].at) < 8
    tokens = (
        sorted({*machine.tokens, *words}, key=lambda token: token.at) if is_near else machine.tokens
    )
    return Machine(entry["is"], tokens, True)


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


def _in_compound(token: Token, data: Data) -> Machine | None:
    """A compound is what its last part is, but "Rührwerkswelle" names the machine too."""
    key = token.key
    if (
        not _SHORTEST_IN_COMPOUND + 3 <= len(key) <= _LONGEST_COMPOUND
        or not token.text[0].isupper()
        and not token.means("side")
    ):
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
        parts = {"shaft", "driver", "motor", "coupling", "gearbox", "speed"}
        if name and (
            token.means("side") or any(alias_index(data).terms(rest) & parts for rest in rests)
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


@lru_cache(maxsize=8)
def _single_names(data: Data) -> dict[str, str]:
    compounding = [
        code for code, entry in phrases("languages", data).items() if entry.get("compounds")
    ]
    return {
        squeeze(name): key
        for key, machine in data.applications.items()
        for code in compounding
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
