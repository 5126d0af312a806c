"""A set of rules with the formulas before it. What one stage derives, the next one reads."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from configurator.data.inputs import input_kinds
from configurator.data.scope import Scope
from configurator.engine.check import OK, REVIEW, Check
from configurator.engine.matching import Matcher, matcher_for
from configurator.engine.plain import Operands, PlainMatcher
from configurator.language.expressions import names_in, parse
from configurator.language.python_code import Translator, define, variable

Values = dict[str, Any]
Evaluate = Callable[[Values, Values], tuple[Values, list[Operands], list[int]]]


class Stage:
    """Its generated function does the arithmetic; a matcher then decides which rules fire."""

    def __init__(
        self,
        scope: Scope,
        checks: Sequence[Check],
        formulas: Collection[str],
        compiled: dict[str, Evaluate],
    ) -> None:
        self.checks = checks
        self.severities = [check.severity for check in checks]
        self._comparisons = tuple(check.fires_on for check in checks)
        self.screen = PlainMatcher(self._comparisons)
        source = "\n    ".join(_source(scope, checks, formulas))
        # Designs whose stage comes out the same share one function, and so one evaluation.
        if source not in compiled:
            compiled[source] = define(source, scope.family.lookups)
        self.evaluate = compiled[source]

    @cached_property
    def matcher(self) -> Matcher:
        return matcher_for(self._comparisons)


class Run:
    """One stage's arithmetic for one candidate. `fact` is what the matcher sees."""

    __slots__ = ("_fired", "fact", "given", "missing", "stage", "values")

    def __init__(
        self, stage: Stage, evaluated: tuple[Values, list[Operands], list[int]], given: int
    ) -> None:
        self.stage, self.given = stage, given
        self.values, self.fact, self.missing = evaluated
        self._fired: list[int] | None = None

    @property
    def fired(self) -> list[int]:
        """The engine's word, asked for once."""
        if self._fired is None:
            self._fired = self.stage.matcher.fired(self.fact)
        return self._fired

    def screened(self) -> list[int]:
        """The same without the engine, only to pass over sizes that cannot be the answer."""
        return self.stage.screen.fired(self.fact)

    def severity(self, fired: list[int]) -> int:
        severities = self.stage.severities
        if fired:
            return max([severities[index] for index in fired])
        checks, given = self.stage.checks, self.given
        for index in self.missing:
            if not checks[index].absent_fields(given):
                return REVIEW
        return OK


def _source(scope: Scope, checks: Sequence[Check], formulas: Collection[str]) -> Iterator[str]:
    translator = Translator(scope.constants, scope.family.lookups)
    ordered = sorted(formulas, key=lambda name: (len(scope.reach_of(name)), name))
    texts = {name: scope.formulas[name].value for name in ordered}
    expressions = [*texts.values(), *(text for each in checks for text in each.rule.expressions)]
    yield "def evaluate(facts, row):"
    yield from _loads(scope, expressions, texts)
    for name, text in texts.items():
        yield f"{variable(name)} = {translator.code(parse(text)).nullable}"
    yield "fact, missing = [], []"
    for index, check in enumerate(checks):
        yield from _check_lines(translator, index, check)
    values = ", ".join(f"{name!r}: {variable(name)}" for name in texts)
    yield f"return {{{values}}}, fact, missing"


def _loads(scope: Scope, expressions: Sequence[str], own: Mapping[str, str]) -> Iterator[str]:
    for name in sorted({name for text in expressions for name in names_in(text)} - own.keys()):
        if name in scope.design.origins:
            yield f"{variable(name)} = row[{name!r}]"
        elif name in scope.formulas or name in input_kinds():
            yield f"{variable(name)} = facts[{name!r}]"


def _check_lines(translator: Translator, index: int, check: Check) -> Iterator[str]:
    rule, indent = check.rule, ""
    if rule.when:
        yield f"applies = {translator.code(parse(rule.when)).nullable}"
        yield f"if applies is None: missing.append({index})"
        yield "elif applies:"
        indent = "    "
    if check.comparison:
        actual = translator.code(check.comparison.left)
        limit = translator.code(check.comparison.comparators[0])
        finite = f"isfinite((actual := {actual.known}) - (limit := {limit.known}))"
        guards = dict.fromkeys([*actual.guards, *limit.guards, finite])
        # Float noise must not reach the matcher.
        operands = "limit if isclose(actual, limit) else actual, limit"
    elif rule.require:
        holds = translator.code(parse(rule.require))
        guards, operands = dict.fromkeys(holds.guards), f"1.0 if {holds.known} else 0.0, 1.0"
    else:
        guards, operands = {}, "0.0, 1.0"
    yield f"{indent}if {' and '.join(guards) or True}: fact.append(({index}, {operands}))"
    yield f"{indent}else: missing.append({index})"
