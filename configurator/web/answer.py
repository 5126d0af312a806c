"""Puts the form to the library, together with what the reader said about the pasted text."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from configurator import api
from configurator.core.inquiry import Evidence, Inquiry
from configurator.core.result import Result
from configurator.data.model import Data
from configurator.errors import Problem, SpecError
from configurator.reading.fields import read_fields
from configurator.web.notes import Note
from configurator.web.spelling import unclear_figures
from configurator.web.state import FormState


class Asked(NamedTuple):
    """A question of the reader; `position` is among the notes."""

    position: int
    note: Note
    standing: Literal["open", "answered", "dismissed"]


@dataclass(frozen=True)
class Answer:
    """A result, or the problems that keep the form from having one. A blank form has neither."""

    state: FormState
    result: Result | None = None
    problems: list[Problem] = field(default_factory=list)
    asked: list[Asked] = field(default_factory=list)


def answer_to(state: FormState, data: Data) -> Answer:
    if state.is_blank:
        return Answer(state)
    problems = unclear_figures(state.typed, data)
    try:
        inquiry = read_fields(state.typed, data)
        asked = _add_notes(inquiry, state)
        result = api.check(inquiry, data=data, rank=state.rank)
    except SpecError as error:
        unclear = {problem.field for problem in problems}
        problems += [problem for problem in error.problems if problem.field not in unclear]
    return Answer(state, problems=problems) if problems else Answer(state, result, asked=asked)


def _add_notes(inquiry: Inquiry, state: FormState) -> list[Asked]:
    """Adds the notes that still hold. A question holds until its field has a new value."""
    asked = []
    for position, note in enumerate(each.given(state.typed) for each in state.notes):
        is_unchanged = state.typed.get(note.field, "") == note.filled
        value = inquiry.fields.get(note.field)
        if note.kind == "unused":
            inquiry.unused.append(note.text)
        elif note.kind == "evidence" and is_unchanged:
            inquiry.evidence.append(Evidence(note.field, value, note.text))
        elif note.kind == "assumption" and is_unchanged:
            inquiry.assumptions.append(note.as_assumption(value))
        elif note.kind != "question":
            continue
        # "n/a" or a dash in the field gives no value, and answers nothing.
        elif not is_unchanged and note.field in state.typed and value is not None:
            asked.append(Asked(position, note, "answered"))
        elif str(position) in state.dismissed:
            asked.append(Asked(position, note, "dismissed"))
            inquiry.assumptions.append(note.as_dismissed())
        else:
            asked.append(Asked(position, note, "open"))
            inquiry.questions.append(note.as_question())
    # The figures that a question quotes were left unused only for want of its answer.
    settled = " ".join(each.note.text for each in asked if each.standing == "answered")
    inquiry.unused = [words for words in inquiry.unused if f"“{words}”" not in settled]
    return asked
