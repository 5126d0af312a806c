"""What the reader said about a pasted text. It travels with the form, and in the form's link."""

import re
from collections.abc import Mapping
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from configurator.core.inquiry import Assumption, Inquiry, Question, Statement
from configurator.errors import SpecError
from configurator.language.messages import exact_number

_RATING = ("power_kw", "torque_nm", "speed_rpm")

Kind = Literal["question", "assumption", "evidence", "unused"]


class Note(BaseModel):
    """`filled` is what the reader put into the field: a note is about that value alone.

    `basis` has the other fields, as they were filled, from which that value was worked out.
    """

    model_config = ConfigDict(extra="forbid", frozen=True)

    kind: Kind
    text: str
    field: str = ""
    filled: str = ""
    translations: dict[str, str] = {}
    basis: dict[str, str] = {}

    @classmethod
    def of(cls, kind: Kind, statement: Statement, filled: Mapping[str, str]) -> Self:
        return cls(
            kind=kind,
            text=statement.message,
            field=statement.field,
            filled=filled.get(statement.field, ""),
            translations=dict(statement.translations or {}),
        )

    def given(self, typed: Mapping[str, str]) -> "Note":
        """An assumption whose basis has changed is a question."""
        is_unchanged = typed.get(self.field, "") == self.filled
        if not is_unchanged or all(typed.get(name) == text for name, text in self.basis.items()):
            return self
        german = self.as_question().text("de")
        return Note(
            kind="question",
            text=f"{self.text} The drive's data have changed since. Does this still hold?",
            field=self.field,
            filled=self.filled,
            translations={"de": f"{german} Die Antriebsdaten sind nun andere. Gilt das weiterhin?"},
        )

    def as_question(self) -> Question:
        return Question(self.field, self.text, self.translations)

    def as_assumption(self, value: object) -> Assumption:
        return Assumption(self.field, self.text, self.translations, value)

    def as_dismissed(self) -> Assumption:
        """Whoever reads the data sheet should learn that this was decided without an answer."""
        german = f"Ohne Antwort als erledigt angesehen: „{self.as_question().text('de')}“"
        message = f"Taken as settled without an answer: “{self.text}”"
        return Assumption(self.field, message, {"de": german})


_NOTES = TypeAdapter(list[Note])


def notes_of(inquiry: Inquiry, filled: Mapping[str, str]) -> list[Note]:
    return [
        *(Note.of("question", each, filled) for each in inquiry.questions),
        *(_assumed(each, inquiry, filled) for each in inquiry.assumptions),
        *(Note.of("evidence", Statement(e.field, e.words), filled) for e in inquiry.evidence),
        *(Note(kind="unused", text=words) for words in inquiry.unused),
    ]


def _assumed(assumption: Assumption, inquiry: Inquiry, filled: Mapping[str, str]) -> Note:
    """A figure that is not in its words, such as a frame's shaft, rests on the drive's rating."""
    note, value = Note.of("assumption", assumption, filled), inquiry.fields.get(assumption.field)
    words = " ".join(each.words for each in inquiry.evidence if each.field == note.field)
    if not isinstance(value, int | float) or isinstance(value, bool) or note.field in _RATING:
        return note
    if set(_digits(exact_number(value))) <= set(_digits(words)):
        return note
    return note.model_copy(update={"basis": {n: filled[n] for n in _RATING if n in filled}})


def _digits(text: str) -> list[str]:
    return re.findall("[0-9]+", re.sub("[.,]", "", text))


def write_notes(notes: list[Note]) -> str:
    return _NOTES.dump_json(notes, exclude_defaults=True).decode() if notes else ""


def read_notes(text: str) -> list[Note]:
    try:
        return _NOTES.validate_json(text) if text else []
    except ValidationError:
        raise SpecError("The notes on the pasted text are damaged. Paste it again.") from None
