"""What the reader said about a pasted text. It travels with the form, and in the form's link."""

from collections.abc import Mapping
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from configurator.core.inquiry import Assumption, Inquiry, Question, Statement
from configurator.errors import SpecError

Kind = Literal["question", "assumption", "evidence", "unused"]


class Note(BaseModel):
    """`filled` is what the reader put into the field: a note is about that value alone."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    kind: Kind
    text: str
    field: str = ""
    filled: str = ""
    translations: dict[str, str] = {}

    @classmethod
    def of(cls, kind: Kind, statement: Statement, filled: Mapping[str, str]) -> Self:
        return cls(
            kind=kind,
            text=statement.message,
            field=statement.field,
            filled=filled.get(statement.field, ""),
            translations=dict(statement.translations or {}),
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
        *(Note.of("assumption", each, filled) for each in inquiry.assumptions),
        *(Note.of("evidence", Statement(e.field, e.words), filled) for e in inquiry.evidence),
        *(Note(kind="unused", text=words) for words in inquiry.unused),
    ]


def write_notes(notes: list[Note]) -> str:
    return _NOTES.dump_json(notes, exclude_defaults=True).decode() if notes else ""


def read_notes(text: str) -> list[Note]:
    try:
        return _NOTES.validate_json(text) if text else []
    except ValidationError:
        raise SpecError("The notes on the pasted text are damaged. Paste it again.") from None
