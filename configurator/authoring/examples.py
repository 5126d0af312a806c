"""Runs the examples of each rule through the real engine."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from math import isclose
from typing import Any

from configurator.core import operations
from configurator.core.candidate import Candidate
from configurator.core.inquiry import Inquiry
from configurator.data.loading import load_data
from configurator.data.model import Data, Rule
from configurator.errors import Problem, SpecError

# Enough for a figure worked out by hand to five digits.
_TOLERANCE = 1e-4
_NOT_FIELDS = ("expect", "values", "suppose")


@dataclass
class Report:
    """`changed` are shipped examples that the user's data turns out otherwise: no failures."""

    rules: int = 0
    examples: int = 0
    failures: list[Problem] = field(default_factory=list)
    changed: list[Problem] = field(default_factory=list)


def run_examples(data: Data, rules: Iterable[Rule]) -> Report:
    """Shipped rules are tested on the shipped data, and the user's rules on all of it."""
    report, shipped = Report(), load_data(())
    for rule in rules:
        report.rules += 1
        report.examples += len(rule.examples)
        if rule.place.document.layer or data is shipped:
            report.failures += rule_failures(data, rule)
        else:
            report.failures += rule_failures(shipped, shipped.rules[rule.id])
            report.changed += example_failures(data, rule)
    return report


def rule_failures(data: Data, rule: Rule) -> Iterator[Problem]:
    yield from example_failures(data, rule)
    if not any(_fires(data, rule, example) for example in rule.examples):
        yield rule.place.problem(f"No example makes {rule.id} fire.")
    expected = {example["expect"] for example in rule.examples}
    sides = _other_sides(data, rule)
    if rule.expressions and expected.isdisjoint(sides):
        side = sides[0]
        yield rule.place.problem(f"{rule.id} has no example on the other side (expect: {side}).")


def _other_sides(data: Data, rule: Rule) -> list[str]:
    if not rule.require:
        return ["silent"]
    # A family may be unable to meet a requirement that it inherits.
    replaced = (data.rules[key] for key in rule.replaces if key in data.rules)
    inherited = any(each.require == rule.require for each in replaced)
    return ["pass", "silent"] if inherited else ["pass"]


def example_failures(data: Data, rule: Rule) -> Iterator[Problem]:
    for index, example in enumerate(rule.examples):
        try:
            complaints = list(_complaints(rule, example, _judged(data, rule, example)))
        except SpecError as error:
            complaints = list(map(str, error.problems))
        for complaint in complaints:
            yield rule.place.at("examples", index).problem(f"{rule.id}: {complaint}")


def _complaints(rule: Rule, example: dict[str, Any], candidate: Candidate) -> Iterator[str]:
    if not candidate.figures:
        yield candidate.findings[0].message
        return
    # Findings come worst first, so for a rule about each hub this is the worse hub.
    finding = next((each for each in candidate.findings if each.rule == rule.id), None)
    status = finding.status if finding else "silent"
    if status != example["expect"]:
        said = f" {finding.message}" if finding else ""
        yield f"expected {example['expect']}, but {candidate.name} gives {status}.{said}"
    for name, expected in example.get("values", {}).items():
        found = candidate.figures.get(name)
        if not _agrees(found, expected):
            yield f"expected {name} = {expected}, but {candidate.name} has {found}."


def _agrees(found: object, expected: float | str) -> bool:
    if isinstance(expected, str):
        return found == expected
    return isinstance(found, float) and isclose(found, expected, rel_tol=_TOLERANCE)


def _fires(data: Data, rule: Rule, example: dict[str, Any]) -> bool:
    try:
        return example["expect"] == rule.status and rule.id in _judged(data, rule, example).fired
    except SpecError:
        return False


def _judged(data: Data, rule: Rule, example: dict[str, Any]) -> Candidate:
    spec = {name: value for name, value in example.items() if name not in _NOT_FIELDS}
    if "order_code" not in spec:
        if rule.family:
            spec.setdefault("family", rule.family)
        if "size" not in spec or spec.get("family") not in data.families:
            raise SpecError("An example names its coupling by order_code, or by family and size.")
        designs = data.families[spec["family"]].designs
        spec.setdefault(
            "design", next((each for each in designs if each in (rule.designs or designs)), "")
        )
    return operations.check(Inquiry(spec), _supposing(data, example.get("suppose", {}))).best


def _supposing(data: Data, figures: dict[str, float]) -> Data:
    """The data with some formulas fixed, to try a rule that guards against faulty ones."""
    if unknown := figures.keys() - {formula.name for formula in data.formulas}:
        raise SpecError(f"There is no formula {min(unknown)} to suppose a value for.")
    formulas = [
        replace(each, value=str(figures.get(each.name, each.value))) for each in data.formulas
    ]
    return replace(data, formulas=formulas) if figures else data
