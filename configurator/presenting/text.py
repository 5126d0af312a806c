"""A result for the terminal: one screen, or every check with `explain`."""

from collections.abc import Iterator

from configurator.core.candidate import Candidate
from configurator.core.findings import Finding
from configurator.core.replacement import Replacement
from configurator.core.result import Result
from configurator.presenting import summary
from configurator.presenting.terminal import one_line, section


def render_text(result: Result, *, explain: bool = False, show_spec: bool = False) -> str:
    best = result.best
    lines = [
        *_headline(result, show_spec or isinstance(result, Replacement)),
        "",
        *_reading(result, show_spec),
    ]
    if isinstance(result, Replacement):
        lines += _replacements(result)
    else:
        lines += _judgement(result)
    lines += section("Assumed", _assumed(result, explain))
    if explain:
        for candidate in result.candidates:
            lines += ["", f"{candidate.name} ({candidate.maker}): {candidate.verdict}"]
            lines += (
                line for finding in candidate.findings for line in _explained(result, finding)
            )
        lines.append("")
    elif not show_spec and not isinstance(result, Replacement):
        unchecked = dict.fromkeys(
            each.title for each in best.findings if each.status == "unchecked"
        )
        lines += section("Not checked", ["; ".join(unchecked)])
    hint = "" if explain else "; --explain shows every check and its source"
    catalogue = result.data.families[best.family].catalogue
    return "\n".join(
        [*lines, *section("Source", [f"{catalogue}; {summary.data_version(result)}{hint}"])]
    )


def _headline(result: Result, is_code_alone: bool) -> list[str]:
    spec = result.spec
    if result.order_code:
        title = result.order_code
    elif "size" in spec:
        title = " ".join(
            filter(None, [spec.get("family", "Size"), spec.get("design"), spec["size"]])
        )
    elif result.verdict == "rejected":
        title = "No coupling fits."
    else:
        title = "No order code yet."
    tag = f" for {one_line(result.id)}" if result.id else ""
    meaning = summary.MEANINGS[result.verdict]
    if is_code_alone and result.verdict == "ok":
        meaning = "it can be built; whether it suits a drive is for `check` to say"
    return [title, f"Verdict{tag}: {result.verdict} ({meaning})"]


def _reading(result: Result, show_spec: bool) -> list[str]:
    show = result.data.language("en").show
    evidence = [f'{each.field} = {each.value}, from "{each.words}"' for each in result.evidence]
    fields = [
        f"{name} = {value if isinstance(value, str) else show(value)}"
        for name, value in result.spec.items()
    ]
    return [
        *section("Fields", fields if show_spec else []),
        *section("Read", evidence),
        *section("Not used", ["; ".join(result.unused)]),
    ]


def _judgement(result: Result) -> list[str]:
    best = result.best
    by_status = {status: best.findings_in("en", [status]) for status in ("fail", "review", "warn")}
    is_miss = result.verdict == "rejected" and "size" not in result.spec
    return [
        *section("Nearest", [best.name] if is_miss else []),
        *section("In the way" if is_miss else "Broken", _sourced(by_status["fail"], best)),
        *section("To confirm", _sourced(by_status["review"], best)),
        *section("Questions", [f"{each.message} ({each.field})" for each in result.questions]),
        *section("Would do", map(_in_brief, result.alternatives)),
        *section(
            "So far", [best.name] if result.verdict == "incomplete" and best.next_smaller else []
        ),
        *section("Torque", summary.torque_steps(best)),
        *section("Size", filter(None, [summary.what_governed(best)])),
        *section("Remarks", best.order_remarks),
        *section("Warnings", [each.message for each in by_status["warn"]]),
        *section("Others", map(_in_brief, result.candidates[1:])),
    ]


def _sourced(findings: list[Finding], candidate: Candidate) -> Iterator[str]:
    for finding in findings:
        yield f"{finding.message} [{finding.source}]"
        if finding.question:
            yield f"  Ask {candidate.maker}: {finding.question}"


def _in_brief(candidate: Candidate) -> str:
    reasons = " ".join(summary.reasons(candidate))
    if candidate.verdict == "rejected":
        return f"{candidate.family} has none; nearest is {candidate.name}. {reasons}"
    mass = candidate.values.get("mass_kg")
    weight = "" if mass is None else f", {mass:.1f} kg"
    return f"{candidate.order_code or candidate.name} ({candidate.verdict}{weight}) {reasons}"


def _replacements(result: Replacement) -> list[str]:
    quantity, original = result.data.language("en").quantity, result.original
    torque, speed = (
        quantity(result.spec["torque_nm"], "Nm"),
        quantity(result.spec["max_speed_rpm"], "rpm"),
    )
    lines = section(
        "Replaces", [f"{original.order_code or original.name}, for {torque} and {speed}"]
    )
    for candidate in result.candidates:
        changes = [
            f"  {each.title}: {quantity(each.replacement, each.unit)}"
            f" (was {quantity(each.original, each.unit)})"
            for each in result.differences(candidate)
            if candidate.verdict != "rejected"
        ]
        lines += section(
            candidate.family, [_in_brief(candidate), *changes, *candidate.order_remarks]
        )
    lines += section("Questions", [each.message for each in result.questions])
    advice = (
        "Ratings are compared without factors, and each maker has its own: `check` the drive too."
    )
    if result.verdict == "rejected":
        advice += " If the drive needs less than these ratings, give --torque-nm and --speed-rpm."
    return lines + section("Note", [advice])


def _assumed(result: Result, explain: bool) -> list[str]:
    if explain:
        return [
            f"{each.family}: {each.message}" if each.family else each.message
            for each in result.assumptions
        ]
    assumptions = result.assumptions_for(result.best)
    # The defaults are many and dull, so they share a line; what a reader inferred must stand out.
    defaults = {each.field: each for each in assumptions if each.is_default}
    brief = ", ".join(f"{name}={_compact(each.value)}" for name, each in defaults.items())
    return [*(each.message for each in assumptions if not each.is_default), brief]


def _compact(value: object) -> str:
    return (
        {True: "yes", False: "no"}[value]
        if isinstance(value, bool)
        else str(value).replace("None", "none")
    )


def _explained(result: Result, finding: Finding) -> list[str]:
    quantity = result.data.language("en").quantity
    entries = [finding.message]
    if finding.actual is not None and finding.status != "pass":
        figures = quantity(finding.actual, finding.unit), quantity(finding.limit, finding.unit)
        entries[0] += " Actual {}, limit {}.".format(*figures)
    if finding.utilisation is not None:
        entries[0] += f" Utilisation {finding.utilisation:.0%}."
    if finding.question:
        entries.append(f"  Ask: {finding.question}")
    return section(f"  {finding.status}", [*entries, f"  {finding.rule}: {finding.source}"])
