"""The one result object that feeds every output."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from functools import cached_property
from typing import Any

from configurator.core.candidate import Candidate
from configurator.core.duty import Duty
from configurator.core.inquiry import Assumption, Inquiry, Question
from configurator.data.model import Data, Override
from configurator.version import __version__

EXIT_CODES = {"ok": 0, "rejected": 1, "invalid": 2, "review": 3, "incomplete": 3}


class Result:
    """`best`, the first candidate, gives the verdict. `spec` is the specification as read."""

    def __init__(
        self,
        data: Data,
        inquiry: Inquiry,
        spec: dict[str, Any],
        candidates: Iterable[Candidate],
        duty: Duty,
        alternatives: Iterable[Candidate] = (),
    ) -> None:
        self.data, self.spec = data, spec
        self._candidates_to_come = iter(candidates)
        self.best = next(self._candidates_to_come)
        self.id: str | None = inquiry.fields.get("id")
        self.evidence, self.unused = inquiry.evidence, inquiry.unused
        self._inquiry, self._duty = inquiry, duty
        self._alternatives_to_come: Iterator[Candidate] = iter(
            alternatives if self.verdict == "rejected" else ()
        )

    @cached_property
    def candidates(self) -> list[Candidate]:
        return [self.best, *self._candidates_to_come]

    @property
    def verdict(self) -> str:
        return self.best.verdict

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.verdict]

    @property
    def order_code(self) -> str | None:
        return self.best.order_code

    @property
    def order_remarks(self) -> list[str]:
        return self.best.order_remarks

    @property
    def questions(self) -> list[Question]:
        return self.best.questions

    @cached_property
    def assumptions(self) -> list[Assumption]:
        """The defaults, then what each listed family rests on."""
        return [*self._assumed, *(each for one in self.candidates for each in one.assumptions)]

    @property
    def _assumed(self) -> list[Assumption]:
        # A default is no assumption while its field is being asked for.
        asked = {question.field for question in self.questions}
        defaults = [each for each in self._duty.assumptions if each.field not in asked]
        return [*self._inquiry.assumptions, *defaults]

    def assumptions_for(self, candidate: Candidate) -> list[Assumption]:
        return [*self._assumed, *candidate.assumptions]

    @cached_property
    def alternative(self) -> Candidate | None:
        """For a rejected coupling, the nearest one that would do."""
        return next(self._alternatives_to_come, None)

    @cached_property
    def alternatives(self) -> list[Candidate]:
        """That one, then the best of each other family."""
        return [self.alternative, *self._alternatives_to_come] if self.alternative else []

    @property
    def overrides(self) -> list[Override]:
        """The user's own data that bears on this answer."""
        if not self.data.overrides:
            return []
        # Looking for an alternative considers every family.
        searched = self.data.families if self.verdict == "rejected" else ()
        families = {None, *searched, *(candidate.family for candidate in self.candidates)}
        return [override for override in self.data.overrides if override.family in families]

    def to_dict(self, lang: str = "en", *, brief: bool = False) -> dict[str, Any]:
        """As schemas/result.schema.json has it. `brief` omits passes and later alternatives."""
        entry = {
            "id": self.id,
            "verdict": self.verdict,
            "order_code": self.order_code,
            "order_remarks": self.best.remarks_in(lang),
            "candidates": [each.to_dict(lang, brief=brief) for each in self.candidates],
            "alternatives": [
                each.to_dict(lang, brief=brief)
                for each in ([self.alternative] if brief else self.alternatives)
                if each
            ],
            "assumptions": [each.to_dict(lang) for each in self.assumptions],
            "questions": [each.to_dict(lang) for each in self.questions],
            "spec": dict(self.spec),
            "data": data_entry(self.data, self.overrides),
        }
        if self.evidence or self.unused:
            entry |= {"evidence": list(map(asdict, self.evidence)), "unused": list(self.unused)}
        return entry


def data_entry(data: Data, overrides: Iterable[Override]) -> dict[str, Any]:
    """What an answer was worked out with, for its JSON."""
    listed = [dict(vars(each)) for each in overrides]
    return {"version": __version__, "fingerprint": data.fingerprint, "overrides": listed}
