"""The sentences about a result that every English output shares."""

from typing import Literal

from configurator.core.candidate import Candidate
from configurator.core.findings import Finding
from configurator.core.result import Result
from configurator.language.messages import format_number

MEANINGS = {
    "ok": "inside every published limit",
    "review": "nothing is broken, but the maker must confirm",
    "incomplete": "needed data is missing",
    "rejected": "a limit is broken, or nothing fits",
    "invalid": "the input cannot be read",
}
_FACTOR_ORIGINS = {
    "catalogue": "",
    "stated": "the stated service factor; the catalogue has ",
    "own": "by your own data; the catalogue has ",
}


def factor_origin(candidate: Candidate) -> Literal["catalogue", "stated", "own"]:
    """Whose the overall factor is: the catalogue's, the customer's, or the user's own data's."""
    figures = candidate.figures
    if figures["overall_factor"] == figures["catalogue_factor"]:
        return "catalogue"
    return "stated" if figures["overall_factor"] == figures["service_factor"] else "own"


def torque_steps(candidate: Candidate) -> list[str]:
    """The torque calculation with its factors, as far as the data allows."""
    figures = candidate.figures
    if figures.get("drive_torque_nm") is None:
        return []
    shown = {name: format_number(value) for name, value in figures.items() if type(value) is float}
    drive = f"{shown['drive_torque_nm']} Nm as stated"
    if figures["drive_torque_nm"] != figures["torque_nm"]:
        quotient = f"9550 × {shown['power_kw']} kW / {shown['speed_rpm']} rpm"
        drive = f"{quotient} = {shown['drive_torque_nm']} Nm"
    rating = "no rating is published"
    if "rated_torque_nm" in shown:
        rating = f"rated {shown['rated_torque_nm']} Nm"
    if figures["required_torque_nm"] is None:
        return [f"{drive}; {rating}"]
    factors = f"{_FACTOR_ORIGINS[factor_origin(candidate)]}{candidate.calculation() or 'none'}"
    required = f"{shown['required_torque_nm']} Nm required"
    return [drive, f"× {shown['overall_factor']} ({factors}) = {required}; {rating}"]


def what_governed(candidate: Candidate) -> str | None:
    """Why the next smaller size does not do."""
    smaller = candidate.next_smaller
    if not smaller:
        return None
    reasons = _objections(smaller)
    is_strong_enough = "required_torque_nm" in smaller.values and all(
        each.unit != "Nm" for each in reasons
    )
    outcome = "does not fit" if smaller.verdict == "rejected" else "would need the maker's word"
    opening = f"Size {smaller.size} {'is strong enough but ' if is_strong_enough else ''}{outcome}."
    return " ".join([opening, *(each.message for each in reasons)])


def reasons(candidate: Candidate) -> list[str]:
    return [each.message for each in _objections(candidate)]


def _objections(candidate: Candidate) -> list[Finding]:
    """What keeps a candidate from `ok`: its broken limits, or else what the maker must confirm."""
    return candidate.findings_in("en", ["fail"]) or candidate.findings_in("en", ["review"])


def data_version(result: Result) -> str:
    own = ", ".join(dict.fromkeys(each.id for each in result.overrides))
    return f"data {result.data.fingerprint}" + (f", with your own: {own}" if own else "")
