"""What a report says about one row, as plain values that can pass between processes."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from configurator.core.candidate import Candidate
from configurator.core.findings import Finding
from configurator.core.result import Result
from configurator.errors import SpecError
from configurator.presenting import summary
from configurator.presenting.terminal import to_ascii

_SHOWN = ("fail", "review", "warn")
_FIGURES = ("drive_torque_nm", "overall_factor", "required_torque_nm", "rated_torque_nm")


class Reason(NamedTuple):
    message: str
    source: str | None = None

    def __str__(self) -> str:
        return f"{self.message} [{self.source}]" if self.source else self.message


class Answer(NamedTuple):
    """`questions` are for the customer. `source` is the catalogue of the coupling judged."""

    id: str | None
    verdict: str
    order_code: str | None = None
    remarks: tuple[str, ...] = ()
    drive_torque_nm: float | None = None
    overall_factor: float | None = None
    required_torque_nm: float | None = None
    rated_torque_nm: float | None = None
    reasons: tuple[Reason, ...] = ()
    questions: tuple[str, ...] = ()
    maker_questions: tuple[str, ...] = ()
    alternative: str | None = None
    alternative_notes: tuple[str, ...] = ()
    warnings: tuple[Reason, ...] = ()
    assumptions: tuple[str, ...] = ()
    source: str | None = None

    def to_dict(self) -> dict[str, Any]:
        entry = {
            name: list(value) if isinstance(value, tuple) else value
            for name, value in self._asdict().items()
        }
        return entry | {
            name: [each._asdict() for each in entry[name]] for name in ("reasons", "warnings")
        }

    def with_ascii_codes(self) -> "Answer":
        return self._replace(
            order_code=self.order_code and to_ascii(self.order_code),
            alternative=self.alternative and to_ascii(self.alternative),
        )


def answer_of(result: Result) -> Answer:
    best, verdict = result.best, result.verdict
    found = best.findings_in("en", _SHOWN)
    is_rejected, is_named = verdict == "rejected", "size" in result.spec
    # While data is missing, the size in reach and its figures say nothing about the drive.
    is_settled = is_named or verdict != "incomplete"
    figures = best.figures if is_settled else {"drive_torque_nm": best.figures.get(_FIGURES[0])}
    doubts = [each for each in found if each.status == "review" and not is_rejected]
    if not is_rejected:
        reasons = _reasons(doubts, "review", "" if result.order_code else f"{best.name}: ")
    else:
        reasons = _reasons(found, "fail") if is_named else _nearest_misses(result)
    alternative = result.alternative if is_rejected else None
    drive, factor, required, rated = map(figures.get, _FIGURES)
    return Answer(
        id=result.id,
        verdict=verdict,
        order_code=result.order_code,
        remarks=tuple(best.order_remarks) if is_settled else (),
        drive_torque_nm=_rounded(drive, 1),
        overall_factor=_rounded(factor, 3),
        required_torque_nm=_rounded(required, 1),
        rated_torque_nm=_rounded(rated, 1),
        reasons=reasons,
        questions=tuple(each.message for each in result.questions),
        maker_questions=tuple(
            f"Ask {best.maker}: {one.question}" for one in doubts if one.question
        ),
        alternative=(alternative.order_code or alternative.name) if alternative else None,
        alternative_notes=_notes_on(alternative) if alternative else (),
        warnings=_reasons(found, "warn") if is_settled and not is_rejected else (),
        assumptions=tuple(
            each.message
            for each in result.assumptions_for(best)
            if not each.is_default and (is_settled or not each.family)
        ),
        source=result.data.families[best.family].catalogue if is_settled else None,
    )


def refusal_of(tag: str | None, error: SpecError) -> Answer:
    """The answer for a row that cannot be read. The report names its file and sheet already."""
    texts = (str(replace(each, file=None, sheet=None)) for each in error.problems)
    reasons = tuple(Reason(text[:1].upper() + text[1:]) for text in texts)
    return Answer(tag, "invalid", reasons=reasons)


def _reasons(findings: Iterable[Finding], status: str, lead: str = "") -> tuple[Reason, ...]:
    return tuple(Reason(lead + one.message, one.source) for one in findings if one.status == status)


def _nearest_misses(result: Result) -> tuple[Reason, ...]:
    """Why each family has nothing, the nearest of all first."""
    reasons = [Reason(f"No coupling fits. The nearest is {result.best.name}.")]
    for candidate in result.candidates:
        lead = f"{candidate.name}: " if len(result.candidates) > 1 else ""
        reasons += _reasons(candidate.findings_in("en", ("fail",)), "fail", lead)
    return tuple(reasons)


def _notes_on(alternative: Candidate) -> tuple[str, ...]:
    """An alternative that is not plainly ok must not look so."""
    notes = list(alternative.order_remarks)
    if doubts := summary.reasons(alternative):
        notes.insert(0, f"{alternative.maker} must confirm it. {' '.join(doubts)}")
    if alternative.questions:
        notes.insert(0, "Subject to the open questions.")
    return tuple(notes)


def _rounded(figure: float | None, digits: int) -> float | None:
    """Small figures keep three significant digits, so that 0.04 Nm is not shown as 0."""
    if figure is None:
        return None
    return round(figure, digits) if figure >= 10 or digits > 1 else float(f"{figure:.3g}")
