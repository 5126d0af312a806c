"""What the readers of one text found, and how it becomes fields, evidence and questions."""

from dataclasses import dataclass, replace
from math import isclose
from typing import Any

from configurator.core.inquiry import Assumption, Evidence, Inquiry, Question
from configurator.core.spec import problems_in
from configurator.data import Data
from configurator.errors import Problem, SpecError
from configurator.reading.prose.lexicon import phrases
from configurator.reading.prose.tokens import Passage, Span, take

_MOST_QUOTED = 4
_MOST_QUESTIONS_A_FIELD = 3


@dataclass(frozen=True)
class Claim:
    """One statement of a field's value. A `tolerance` allows for a rounded conversion."""

    field: str
    value: Any
    tokens: Span
    tolerance: float = 0
    assumptions: tuple[Assumption, ...] = ()


class Notes:
    def __init__(self, passage: Passage, data: Data) -> None:
        self.passage, self.data = passage, data
        self.claims: dict[str, list[Claim]] = {}
        self.questions: list[Question] = []
        self.problems: list[Problem] = []
        self._withheld: set[str] = set()

    def claim(self, field: str, value: Any, tokens: Span, *assumptions: Assumption) -> None:
        self.add(Claim(field, value, tokens, 0, assumptions))

    def add(self, claim: Claim) -> None:
        self.claims.setdefault(claim.field, []).append(claim)

    def value(self, field: str) -> Any:
        """The field's value, if it has exactly one."""
        distinct = self._distinct(field)
        return distinct[0].value if len(distinct) == 1 and field not in self._withheld else None

    def is_addressed(self, *fields: str) -> bool:
        """Whether any of the fields has a value or a question."""
        asked = {question.field for question in self.questions}
        return any(self.claims.get(field) or field in asked for field in fields)

    def ask(self, field: str, message: str, tokens: Span, **parts: object) -> None:
        """`message` names one of the phrases' `messages`."""
        if sum(each.field == field for each in self.questions) < _MOST_QUESTIONS_A_FIELD:
            question = Question(field, *self._wording(field, message, [tokens], parts))
            self.questions += [] if question in self.questions else [question]

    def doubt(self, field: str, message: str, tokens: Span, **parts: object) -> None:
        """Ask, and keep the field absent whatever else is said of it."""
        self._withheld.add(field)
        self.ask(field, message, tokens, **parts)

    def assumption(
        self, field: str, value: object, message: str, tokens: Span, **parts: object
    ) -> Assumption:
        wording = self._wording(field, message, [tokens], {"value": value, **parts})
        return Assumption(field, *wording, value)

    def refuse(self, field: str, message: str, tokens: Span) -> None:
        self.problems.append(Problem(message, field, self.passage.quote(tokens)))

    def inquiry(self) -> Inquiry:
        """Raises SpecError if a value is out of range."""
        inquiry = Inquiry({})
        chosen: dict[str, Claim] = {}
        for field, claims in self.claims.items():
            distinct = self._distinct(field)
            if len(distinct) > 1:
                spans = [claim.tokens for claim in distinct[:_MOST_QUOTED]]
                inquiry.questions.append(Question(field, *self._wording(field, "several", spans)))
            elif distinct and field not in self._withheld:
                chosen[field] = distinct[0]
                take((token for claim in claims for token in claim.tokens), used=True)
        for field, claim in sorted(chosen.items(), key=lambda item: item[1].tokens[0].at):
            inquiry.fields[field] = claim.value
            inquiry.evidence.append(Evidence(field, claim.value, self.passage.quote(claim.tokens)))
            inquiry.assumptions += claim.assumptions
        inquiry.questions += self.questions
        self.problems += [
            replace(problem, value=self.passage.quote(chosen[str(problem.field)].tokens))
            for problem in problems_in(inquiry.fields, self.data)
        ]
        if self.problems:
            raise SpecError(self.problems)
        return inquiry

    def _distinct(self, field: str) -> list[Claim]:
        distinct: list[Claim] = []
        for claim in sorted(self.claims.get(field, ()), key=lambda claim: claim.tolerance > 0):
            if len(distinct) <= _MOST_QUOTED and not any(_agree(claim, each) for each in distinct):
                distinct.append(claim)
        return distinct

    def _wording(
        self, field: str, message: str, spans: list[Span], parts: dict[str, object] | None = None
    ) -> tuple[str, dict[str, str]]:
        """In English, and in the other languages that have the message."""
        messages, subject = (
            phrases("messages", self.data),
            phrases("subjects", self.data).get(field),
        )
        quotes = list(dict.fromkeys(map(self.passage.quote, spans)))
        texts = {}
        for lang, template in messages[message].items():
            marks = messages["quotation"].get(lang, '"{words}"')
            filled = {
                "words": ", ".join(marks.replace("{words}", quote) for quote in quotes),
                "subject": (subject or {}).get(lang, field),
                **(parts or {}),
            }
            head, *rest = template.split("{")
            pieces = (piece.partition("}") for piece in rest)
            texts[lang] = head + "".join(
                f"{filled.get(name, '')}{tail}" for name, _, tail in pieces
            )
        return texts.pop("en"), texts


def _agree(one: Claim, other: Claim) -> bool:
    if isinstance(one.value, str) or isinstance(other.value, str):
        return bool(one.value == other.value)
    return isclose(one.value, other.value, abs_tol=max(one.tolerance, other.tolerance))
