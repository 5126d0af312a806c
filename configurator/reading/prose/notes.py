"""What the readers of one text found, and how it becomes fields, evidence and questions."""

import re
from collections.abc import Mapping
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

    def of(self, field: str) -> "Claim":
        """The same for another field."""
        assumptions = tuple(replace(each, field=field) for each in self.assumptions)
        return replace(self, field=field, assumptions=assumptions)

    def agrees_with(self, other: "Claim") -> bool:
        if isinstance(self.value, str) or isinstance(other.value, str):
            return bool(self.value == other.value)
        return isclose(self.value, other.value, abs_tol=max(self.tolerance, other.tolerance))


class Notes:
    def __init__(self, passage: Passage, data: Data) -> None:
        self.passage, self.data = passage, data
        self.claims: dict[str, list[Claim]] = {}
        self.questions: list[Question] = []
        self.remarks: list[Assumption] = []
        self.problems: list[Problem] = []
        self.denials_of_hazard: list[Span] = []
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
        return any(map(self.claims.get, fields)) or self.is_asked(*fields)

    def is_asked(self, *fields: str) -> bool:
        return any(question.field in fields for question in self.questions)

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
        inquiry = Inquiry({}, assumptions=self.remarks[:_MOST_QUOTED])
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
            told = {each.message for each in inquiry.assumptions}
            inquiry.assumptions += [each for each in claim.assumptions if each.message not in told]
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
            if len(distinct) <= _MOST_QUOTED and not any(map(claim.agrees_with, distinct)):
                distinct.append(claim)
        return distinct

    def _wording(
        self, field: str, message: str, spans: list[Span], parts: dict[str, object] | None = None
    ) -> tuple[str, dict[str, str]]:
        """In English, and in the other languages that have the message."""
        messages = phrases("messages", self.data)
        subjects = phrases("subjects", self.data).get(field, {})
        quotes = dict.fromkeys(map(self.passage.quote, spans))
        texts = {}
        for lang, template in messages[message].items():
            marks = messages["quotation"].get(lang, "{words}")
            words = ", ".join(_filled(marks, {"words": quote}) for quote in quotes)
            known = {"words": words, "subject": subjects.get(lang, field), **(parts or {})}
            texts[lang] = _filled(template, known)
        return texts.pop("en"), texts


def _filled(template: str, parts: Mapping[str, object]) -> str:
    return re.sub(r"\{(\w+)\}", lambda name: str(parts.get(name[1], name[0])), template)
