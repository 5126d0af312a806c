"""One coupling, judged."""

import math
from collections.abc import Collection
from functools import cached_property
from typing import Any

from configurator.core.code_printing import print_code
from configurator.core.duty import in_each_language, plain
from configurator.core.findings import STATUSES, Finding, Wording
from configurator.core.inquiry import Assumption, Question
from configurator.core.search import distance
from configurator.core.trial import Trial
from configurator.data.model import Data, Family, Texts
from configurator.engine.check import FAIL, REVIEW
from configurator.engine.stage import Values

_WITHOUT_PASSES = frozenset(STATUSES) - {"pass"}


class Candidate:
    """A coupling that its family does not make: it has a name and a reason, but no figures."""

    def __init__(
        self,
        data: Data,
        family: Family,
        design: str | None,
        size: str | None,
        questions: list[Question],
        reason: Texts,
    ) -> None:
        self.family, self.maker, self.design, self.size = family.name, family.maker, design, size
        self.severity, self.questions = FAIL, questions
        self._data, self._family, self._reason = data, family, reason

    @property
    def name(self) -> str:
        return " ".join(filter(None, (self.family, self.design, self.size)))

    @property
    def verdict(self) -> str:
        if self.severity == FAIL:
            return "rejected"
        if self.questions:
            return "incomplete"
        return "review" if self.severity == REVIEW else "ok"

    @cached_property
    def order_code(self) -> str | None:
        return None

    @cached_property
    def values(self) -> dict[str, float]:
        return {}

    @property
    def figures(self) -> Values:
        """Every figure of the catalogue and the formulas, by its name in the data files."""
        return {}

    def figure(self, name: str) -> Any:
        return None

    def distance_from_fitting(self) -> tuple[float, ...]:
        return (math.inf,)

    @property
    def fired(self) -> set[str]:
        """The ids of the rules that the engine fired."""
        return set()

    @cached_property
    def assumptions(self) -> list[Assumption]:
        return []

    @cached_property
    def next_smaller(self) -> "Candidate | None":
        """The size below, if it does worse: its findings say what governed the size."""
        return None

    @cached_property
    def findings(self) -> list[Finding]:
        return self.findings_in("en")

    @cached_property
    def order_remarks(self) -> list[str]:
        return self.remarks_in("en")

    def findings_in(self, lang: str, statuses: Collection[str] = STATUSES) -> list[Finding]:
        message = self._reason.get(lang) or self._reason["en"]
        finding = Finding("catalog.offered", self.name, "fail", message, self._family.catalogue)
        return [finding] if "fail" in statuses else []

    def remarks_in(self, lang: str) -> list[str]:
        return []

    def calculation(self, lang: str = "en") -> str | None:
        """How the catalogue's overall factor comes about, as in "S_Z 1 × S_B 1.25"."""
        return None

    def to_dict(self, lang: str = "en", *, brief: bool = False) -> dict[str, Any]:
        """`brief` leaves out the findings that pass, and the next smaller size."""
        findings = self.findings_in(lang, _WITHOUT_PASSES if brief else STATUSES)
        entry: dict[str, Any] = {
            "family": self.family,
            "design": self.design,
            "size": self.size,
            "verdict": self.verdict,
            "order_code": self.order_code,
            "order_remarks": self.remarks_in(lang),
            "values": dict(self.values),
            "findings": [finding.to_dict() for finding in findings],
        }
        if not brief and (smaller := self.next_smaller):
            reasons = [each.to_dict() for each in smaller.findings_in(lang, ("fail", "review"))]
            entry["next_smaller"] = {
                "size": smaller.size,
                "verdict": smaller.verdict,
                "findings": reasons,
            }
        return entry


class TriedCandidate(Candidate):
    """A coupling of the catalogue, put to a duty. Words are made only when they are asked for."""

    def __init__(self, trial: Trial, questions: list[Question], *, chosen: bool) -> None:
        program = self._program = trial.footing.program
        super().__init__(
            program.data, program.family, program.design.name, trial.row["size"], questions, {}
        )
        self.severity = trial.severity
        self._trial, self._size_was_chosen = trial, chosen
        self._wordings: dict[str, Wording] = {}

    @cached_property
    def order_code(self) -> str | None:
        if self.severity == FAIL or self.questions:
            return None
        return print_code(self._family, self.figures, self._trial.footing.duty.stated)

    @cached_property
    def values(self) -> dict[str, float]:
        figures = self.figures
        return {
            name: plain(figures[name])
            for name in self._program.reported
            if figures[name] is not None
        }

    @property
    def figures(self) -> Values:
        return self._trial.figures

    def figure(self, name: str) -> Any:
        return self._trial.figure(name)

    def distance_from_fitting(self) -> tuple[float, ...]:
        return distance(self._trial)

    @property
    def fired(self) -> set[str]:
        return {check.rule.id for check, _, _ in self._trial.fired}

    @cached_property
    def assumptions(self) -> list[Assumption]:
        return [
            Assumption(
                assumes["field"],
                *in_each_language(self._data, check.rule.texts["message"], self.figures),
                value=plain(self.figures[assumes["value"]]),
                family=self.family,
            )
            for check, _, _ in self._trial.fired
            if (assumes := check.rule.assumes)
        ]

    @cached_property
    def next_smaller(self) -> Candidate | None:
        smaller = self._size_was_chosen and self.severity != FAIL and self._trial.next_smaller()
        return TriedCandidate(smaller, self.questions, chosen=False) if smaller else None

    def findings_in(self, lang: str, statuses: Collection[str] = STATUSES) -> list[Finding]:
        return self._wording(lang).findings(statuses)

    def remarks_in(self, lang: str) -> list[str]:
        return [] if self.severity == FAIL else self._wording(lang).remarks()

    def calculation(self, lang: str = "en") -> str | None:
        if self.figures["catalogue_factor"] is None:
            return None
        factors = self._program.factor_symbols.items()
        product = " × ".join(f"{symbol} {{{name}}}" for name, symbol in factors)
        template = self._family.calculation.content if self._family.calculation else product
        return self._data.language(lang).fill(template or "{catalogue_factor}", self.figures)

    def _wording(self, lang: str) -> Wording:
        if lang not in self._wordings:
            self._wordings[lang] = Wording(self._trial, self.name, self._data.language(lang))
        return self._wordings[lang]
