"""Puts what the rules said about a trial into words."""

from collections.abc import Collection
from functools import lru_cache
from typing import Any, NamedTuple

from configurator.core.duty import plain
from configurator.core.trial import Trial
from configurator.engine.check import Check
from configurator.engine.stage import Values
from configurator.language.messages import Language

STATUSES = ("fail", "review", "warn", "note", "pass", "unchecked")

# The sentence for a pass, by the comparison on which the rule would have fired.
_PASSED = {
    ">": "passed_at_most",
    ">=": "passed_below",
    "<": "passed_at_least",
    "<=": "passed_above",
    "!=": "passed_equal",
    "==": "passed_unequal",
}


class Finding(NamedTuple):
    """One rule's outcome. `question` is what to ask the maker about a review."""

    rule: str
    title: str
    status: str
    message: str
    source: str
    actual: float | None = None
    limit: float | None = None
    unit: str | None = None
    utilisation: float | None = None
    question: str | None = None

    def to_dict(self) -> dict[str, Any]:
        entry = {
            "rule": self.rule,
            "title": self.title,
            "status": self.status,
            "actual": self.actual,
            "limit": self.limit,
            "unit": self.unit,
            "message": self.message,
            "source": self.source,
        }
        if self.utilisation is not None:
            entry["utilisation"] = self.utilisation
        if self.question:
            entry["question"] = self.question
        return entry


class Wording:
    """A trial's findings and remarks in one language."""

    def __init__(self, trial: Trial, coupling: str, language: Language) -> None:
        self._trial, self._language = trial, language
        self._values: Values = trial.figures | {"coupling": coupling}

    def findings(self, statuses: Collection[str]) -> list[Finding]:
        """The worst first; within a status, in the order of the stages and the rule files."""
        by_status: dict[str, list[Finding]] = {status: [] for status in STATUSES}
        for run in self._trial.runs():
            checks, fired = run.stage.checks, run.fired
            for index, actual, limit in run.fact:
                status = checks[index].rule.status if index in fired else "pass"
                if status in statuses:
                    by_status[status].append(self._matched(checks[index], status, actual, limit))
            for index in run.missing:
                check = checks[index]
                absent = check.absent_fields(run.given)
                status = "unchecked" if absent or not check.severity else "review"
                if status in statuses:
                    unmatched = _unmatched(check, status, absent, self._language)
                    if status == "review":
                        unmatched = unmatched._replace(question=self._question(check, None, None))
                    by_status[status].append(unmatched)
        return [finding for group in by_status.values() for finding in group]

    def remarks(self) -> list[str]:
        return [
            self.text(check, "remark", actual, limit)
            for check, actual, limit in self._trial.fired
            if "remark" in check.rule.texts
        ]

    def text(self, check: Check, key: str, actual: float | None, limit: float | None) -> str:
        self._values["actual"], self._values["limit"] = actual, limit
        return self._language.fill(_template(check, key, self._language), self._values)

    def _matched(self, check: Check, status: str, actual: float, limit: float) -> Finding:
        language, unit = self._language, check.unit
        title = _template(check, "title", language)
        if status != "pass":
            message = self.text(check, "message", actual, limit)
        elif check.comparison:
            figures = {
                "actual": language.quantity(actual, unit),
                "limit": language.quantity(limit, unit),
            }
            message = language.sentence(_PASSED[check.fires_on], title=title, **figures)
        else:
            message = language.sentence("passed", title=title)
        question = self._question(check, actual, limit) if status == "review" else None
        if not check.comparison:
            return Finding(check.rule.id, title, status, message, check.source, question=question)
        share = check.utilisation(actual, limit)
        return Finding(
            *(check.rule.id, title, status, message, check.source),
            *(plain(actual), plain(limit), unit, share and round(share, 4), question),
        )

    def _question(self, check: Check, actual: float | None, limit: float | None) -> str:
        if "ask" in check.rule.texts:
            return self.text(check, "ask", actual, limit)
        title = _template(check, "title", self._language)
        return self._language.sentence("ask_maker", title=title, coupling=self._values["coupling"])


def _template(check: Check, key: str, language: Language) -> str:
    texts = check.rule.texts[key]
    return texts.get(language.code) or texts["en"]


@lru_cache(maxsize=4096)
def _unmatched(check: Check, status: str, absent: tuple[str, ...], language: Language) -> Finding:
    title = _template(check, "title", language)
    key = "unchecked" if absent else "unpublished"
    message = language.sentence(key, title=title, fields=", ".join(absent))
    return Finding(check.rule.id, title, status, message, check.source, unit=check.unit)
