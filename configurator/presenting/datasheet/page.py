"""Gathers what the data sheet shows, and fills its template."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined, Template
from markupsafe import Markup, escape

from configurator.core.candidate import Candidate
from configurator.core.findings import Finding
from configurator.core.result import Result
from configurator.presenting.phrases import Phrases
from configurator.presenting.sketch import render_sketch
from configurator.presenting.summary import factor_origin
from configurator.presenting.terminal import printable
from configurator.version import __version__

_TECHNICAL_DATA = (
    *("rated_torque_nm", "max_torque_nm", "usable_speed_rpm", "critical_speed_rpm"),
    *("stiffness_nm_rad", "axial_limit_mm", "radial_limit_mm", "angular_limit_deg"),
    *("mass_kg", "inertia_kgm2"),
)
_SYMBOL = re.compile(r"\b([A-Za-z])_([A-Za-z]+)\b")


class _Check(NamedTuple):
    """`share` is the bar's length in per cent, and `percent` its label."""

    finding: Finding
    actual: str
    limit: str
    share: float | None
    percent: str


def render_data_sheet(result: Result, candidate: Candidate | None = None, lang: str = "en") -> str:
    """The HTML for one of a result's candidates or alternatives; by default, the best."""
    candidate = candidate or result.best
    words = Phrases(result, candidate, lang)
    sources: dict[str, int] = {}
    checks = [_check(words, each) for each in words.findings("fail", "review", "warn", "pass")]
    # A pass without a bar gets no row, which keeps most sheets to one page.
    also_met = [each for each in checks if each.finding.status == "pass" and each.share is None]
    page = _template().render(
        lang=lang,
        words=words,
        say=words.say,
        cite=lambda source: sources.setdefault(source, len(sources) + 1),
        sources=sources,
        result=result,
        candidate=candidate,
        heading=_heading(words),
        sketch=Markup(render_sketch(candidate, words.language)),
        torque_steps=list(_torque_steps(words)),
        technical_data=list(words.figures(*_TECHNICAL_DATA)),
        checks=[each for each in checks if each.actual and each not in also_met],
        also_met=also_met,
        notes=_notes(words),
        alternative=_alternative(result, candidate),
        overrides=", ".join(dict.fromkeys(each.id for each in result.overrides)),
        version=__version__,
    )
    return printable(page)


@cache
def _template() -> Template:
    environment = Environment(
        loader=PackageLoader(__package__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["subscripts"] = _subscripts
    return environment.get_template("sheet.html")


def _subscripts(text: str) -> Markup:
    """A catalogue's symbol, such as K_A, as it is printed there."""
    return Markup(_SYMBOL.sub(r"\1<sub>\2</sub>", str(escape(text))))


def _heading(words: Phrases) -> str:
    candidate = words.candidate
    if candidate.order_code:
        return candidate.order_code
    if words.is_nearest_miss:
        return words.say("sheet_nearest_miss", name=candidate.name)
    if "size" not in words.result.spec:
        return words.say("sheet_provisional", name=candidate.name)
    return words.subject if candidate is words.result.best else candidate.name


def _alternative(result: Result, candidate: Candidate) -> Candidate | None:
    if candidate.verdict != "rejected":
        return None
    return result.alternative if result.verdict == "rejected" else result.best


def _notes(words: Phrases) -> list[Finding]:
    """None for a rejected coupling, which is not to be assembled."""
    if words.candidate.verdict == "rejected":
        return []
    return [each for each in words.findings("note") if not words.is_assumption(each)]


def _check(words: Phrases, finding: Finding) -> _Check:
    if finding.actual is None or finding.limit is None:
        return _Check(finding, "", "", None, "")
    pair = [finding.actual, finding.limit]
    if finding.status == "pass" and finding.unit == "Nm":
        pair = [each if each < 100 else round(each, 1) for each in pair]
    actual, limit = (words.quantity(each, finding.unit) for each in pair)
    if finding.utilisation is None:
        return _Check(finding, actual, limit, None, "")
    exact = 100 * finding.utilisation
    # A limit that is just broken must not read as 100 %.
    percent = max(round(exact), 101) if exact > 100 else round(exact)
    return _Check(finding, actual, limit, round(min(exact, 100), 1), words.quantity(percent, "%"))


def _torque_steps(words: Phrases) -> Iterator[tuple[str, str, str]]:
    """Each step's title, how it comes about, and its value."""
    figures = words.candidate.figures
    if figures.get("drive_torque_nm") is None:
        return
    origins = {"drive_torque_nm": words.say("sheet_as_stated")}
    if figures["drive_torque_nm"] != figures["torque_nm"]:
        origins["drive_torque_nm"] = words.with_figures("sheet_from_power")
    if figures["required_torque_nm"] is not None:
        factors = words.candidate.calculation(words.lang) or ""
        if (origin := factor_origin(words.candidate)) != "catalogue":
            factors = words.say(f"sheet_{origin}_factor", factors=factors)
        origins["overall_factor"] = factors
        origins["required_torque_nm"] = words.language.fill(
            "{drive_torque_nm} Nm × {overall_factor}", figures
        )
    for name, working in origins.items():
        for title, value in words.figures(name):
            yield title, working, value
