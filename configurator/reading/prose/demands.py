"""Demands in words: those that are a value ("vertical"), and those that lack their figure."""

from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

from configurator.data import Data
from configurator.reading.atex import CATEGORY, ZONE
from configurator.reading.prose.lexicon import Hit, PhraseBook, phrases
from configurator.reading.prose.negation import Stance, stance_on
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.sides import DRIVING, side_of
from configurator.reading.prose.tokens import NUMBER, Span, Token, take
from configurator.reading.vocabulary import fields_of, section

# They are always asked for, so a value for one of them settles no mention.
_ESSENTIALS = ("power_kw", "torque_nm", "speed_rpm", "shaft1_mm", "shaft2_mm")
_FIXINGS = "fixings"
_COMPLETING = ("zone", "area", "disc", "protection", "temperature")
# Denying one of these says that something else holds, but not what.
_DEFAULTS = ("horizontal", "electric_motor", "uniform", False)


class Demand(NamedTuple):
    """With a `value` it states that; without, it needs one of the fields `settled_by`."""

    field: str
    value: Any = None
    settled_by: tuple[str, ...] = ()
    message: str = "mentioned"
    is_leaning: bool = False
    settling_value: Any = None
    when: str = "stated"
    is_general: bool = False
    """From the vocabulary's concerns, over which the phrases' own entries win."""


def find_demands(notes: Notes) -> list[Hit[Demand]]:
    hits = []
    for hit in _book(notes.data).find(notes.passage):
        is_ruled_out = all(token.means("neutral") or token.is_taken for token in hit.tokens)
        if not is_ruled_out:
            hit.meanings.sort(key=lambda demand: demand.is_general)
            hits.append(hit)
            for token in hit.tokens:
                token.topic = token.topic or hit.meanings[0].field
    return hits


def read_statements(hits: list[Hit[Demand]], notes: Notes) -> None:
    stated = [(hit.tokens, hit.meanings[0]) for hit in hits if hit.meanings[0].value is not None]
    fixings = {demand.value for _, demand in stated if demand.field == _FIXINGS}
    for tokens, demand in stated:
        field, value = demand.field, demand.value
        is_former = any(token.means("former") for token in notes.passage.clause(tokens))
        is_named = notes.is_addressed("order_code", "family")
        if any(token.is_taken for token in tokens) or (
            demand.is_leaning and (is_named or is_former)
        ):
            continue
        stance = stance_on(tokens, notes.passage)
        if field == _FIXINGS:
            _read_fixing(tokens, value, stance, len(fixings) > 1, notes)
        elif stance is Stance.STATED:
            notes.claim(field, value, tokens)
        elif stance is Stance.DENIED and value is True:
            notes.claim(field, False, _with_negation(tokens, notes))
        elif not demand.is_leaning and (stance is Stance.UNCLEAR or value in _DEFAULTS):
            notes.ask(field, "unclear", notes.passage.clause(tokens))
        if any(token.kind == NUMBER for token in tokens):
            take(tokens)


def ask_about_mentions(hits: list[Hit[Demand]], notes: Notes) -> None:
    """Last of all, when it is known which figures were given."""
    for hit in hits:
        tokens, demand = hit.tokens, hit.meanings[0]
        if demand.value is not None or all(token.is_taken for token in tokens):
            continue
        stance = stance_on(tokens, notes.passage)
        if stance is Stance.DENIED and demand.field == ZONE and not _names_part(tokens, notes):
            notes.denials_of_hazard.append(_with_negation(tokens, notes))
        harmless = {"stated": Stance.DENIED, "denied": Stance.STATED}.get(demand.when)
        if stance is not harmless and not _is_settled(demand, notes):
            words = _with_neighbours(tokens, notes)
            is_plain = stance is Stance.STATED
            notes.ask(
                demand.field, demand.message, words if is_plain else notes.passage.clause(words)
            )
    if notes.denials_of_hazard and any(map(notes.claims.get, (ZONE, CATEGORY))):
        notes.ask(ZONE, "contradicted", notes.denials_of_hazard[0])


def _is_settled(demand: Demand, notes: Notes) -> bool:
    if notes.is_asked(demand.field):
        return True
    if demand.settling_value is None:
        return notes.is_addressed(*demand.settled_by)
    return demand.settling_value in map(notes.value, demand.settled_by)


def _names_part(tokens: Span, notes: Notes) -> bool:
    """As in "not ATEX zone 2"."""
    following = takewhile(lambda token: token.key != ",", notes.passage.walk(tokens[-1], 1, 3))
    return any(token.kind == NUMBER and token.topic for token in following)


def _read_fixing(tokens: Span, value: str, stance: Stance, are_mixed: bool, notes: Notes) -> None:
    passage = notes.passage
    own = list(tokens)
    for end, step in ((tokens[0], -1), (tokens[-1], 1)):
        for token in passage.walk(end, step, 10):
            if token.ends_clause or token.means("and"):
                break
            own.append(token)
    is_both = any(token.means("each", "shafts") for token in own)
    is_placed = any(token.means("shaft", "side", "hub", "bore") for token in own)
    side = side_of(own, tokens[0]) if is_placed and not is_both else None
    fields = fields_of(_FIXINGS, notes.data)
    fields = fields if side is None else fields[:1] if side == DRIVING else fields[1:]
    is_default = value == "keyway"
    if stance is Stance.UNCLEAR or (stance is Stance.DENIED and is_default):
        notes.ask(fields[0], "unclear", passage.clause(tokens))
    elif stance is Stance.STATED and (are_mixed or not is_default):
        for field in fields:
            notes.claim(field, value, tokens)


def _with_negation(tokens: Span, notes: Notes) -> list[Token]:
    near = [token for token in notes.passage.clause(tokens) if token.means("not")]
    nearest = sorted(near, key=lambda token: abs(token.at - tokens[0].at))[:1]
    return sorted([*tokens, *nearest], key=lambda token: token.at)


def _with_neighbours(tokens: Span, notes: Notes) -> list[Token]:
    """The whole of "Ex-Bereich" or "brake disc"."""
    shown = list(tokens)
    for token in notes.passage.walk(tokens[-1], 1, 3):
        is_compound = token.is_glued and "-" in (token.key, shown[-1].key)
        if not (is_compound or token.topic == tokens[0].topic or token.means(*_COMPLETING)):
            break
        shown.append(token)
    return shown


@lru_cache(maxsize=8)
def _book(data: Data) -> PhraseBook[Demand]:
    """The phrases' own entries come first, so they win over the vocabulary's."""
    entries = [
        (phrase, Demand(entry["field"], entry["value"], is_leaning=entry.get("leaning", False)))
        for entry in phrases("statements", data)
        for phrase in entry["phrases"]
    ]
    for entry in phrases("mentions", data):
        settled_by = tuple(entry.get("settled_by", [entry["field"]]))
        demand = Demand(
            entry["field"],
            None,
            settled_by,
            entry.get("message", "mentioned"),
            when=entry.get("when", "stated"),
        )
        entries += [(phrase, demand) for phrase in entry["phrases"]]
    unlabelled = set(phrases("only_under_a_label", data))
    for value, names in section("choices", data).get("driver", {}).items():
        spellings = (value.replace("_", " "), *names)
        entries += [(name, Demand("driver", value)) for name in spellings if name not in unlabelled]
    for name, concern in section("concerns", data).items():
        fields = concern.get("fields", [name])
        optional = tuple(field for field in fields if field not in _ESSENTIALS)
        demand = Demand(
            (optional or fields)[0],
            None,
            optional or tuple(fields),
            settling_value=concern.get("demand"),
            is_general=True,
        )
        entries += [
            (phrase, demand)
            for phrase in concern.get("mentions", ())
            if "#" not in phrase and "°" not in phrase
        ]
    return PhraseBook(entries)
