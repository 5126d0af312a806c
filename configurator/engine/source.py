"""Writes the Python functions that do a stage's arithmetic."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from configurator.data.inputs import input_kinds
from configurator.data.scope import Scope
from configurator.engine.check import OK, Check
from configurator.language.expressions import names_in, parse
from configurator.language.python_code import Translator, variable

_INDENT = "    "
# Float noise must not decide a comparison.
_ACTUAL = "(limit if isclose(actual, limit) else actual)"


def stage_source(scope: Scope, checks: Sequence[Check], formulas: Collection[str]) -> str:
    """evaluate(facts, row) gives the formulas' values, the fact, and the rules left out."""
    writer = _Writer(scope, formulas)
    body = [*writer.prepare(formulas), "fact, missing = [], []"]
    for index, check in enumerate(checks):
        body += writer.prepare(_names_of(check))
        add = f"fact.append(({index}, {_ACTUAL}, limit))"
        body += writer.check(check, add, f"missing.append({index})")
    values = ", ".join(f"{name!r}: {variable(name)}" for name in sorted(formulas))
    body.append(f"return {{{values}}}, fact, missing")
    return "\n".join(_block("def evaluate(facts, row):", [*writer.fact_loads, *body]))


def sieve_source(scope: Scope, checks: Sequence[Check], formulas: Collection[str]) -> str:
    """evaluate(facts, rows) yields each size that is not too small, with the best it can hope for.

    It stops at a size's first fault, and works out a formula only when a rule needs it.
    """
    writer = _Writer(scope, formulas)
    body: list[str] = []
    for check in sorted(checks, key=lambda each: (-each.severity, not each.is_sizing)):
        outcome = "" if check.is_sizing else f"yield rank, row, {check.severity}; "
        fires = f"{_ACTUAL} {check.fires_on} limit"
        body += writer.prepare(_names_of(check))
        body += writer.check(check, f"{outcome}continue", "pass", fires)
    loop = _block("for rank, row in rows:", [*body, f"yield rank, row, {OK}"])
    return "\n".join(_block("def evaluate(facts, rows):", [*writer.fact_loads, *loop]))


class _Writer:
    def __init__(self, scope: Scope, own_formulas: Collection[str]) -> None:
        self._scope, self._own = scope, own_formulas
        self._translator = Translator(scope.constants, scope.family.lookups)
        self._ready: set[str] = set()
        self.fact_loads: list[str] = []

    def prepare(self, names: Iterable[str]) -> Iterator[str]:
        """The lines that give these names their values, unless earlier lines have."""
        scope = self._scope
        for name in sorted(set(names)):
            if name in self._ready:
                continue
            self._ready.add(name)
            if name in self._own:
                text = scope.formulas[name].value
                yield from self.prepare(names_in(text))
                yield f"{variable(name)} = {self._translator.code(parse(text)).nullable}"
            elif name in scope.design.origins:
                yield f"{variable(name)} = row[{name!r}]"
            elif name in scope.formulas or name in input_kinds():
                self.fact_loads.append(f"{variable(name)} = facts[{name!r}]")

    def check(self, check: Check, known: str, missing: str, *conditions: str) -> list[str]:
        """Lines that set `actual` and `limit` and run `known`, or else run `missing`."""
        code, rule = self._translator.code, check.rule
        if check.comparison:
            sides = code(check.comparison.left), code(check.comparison.comparators[0])
            guards, actual, limit = (
                [*sides[0].guards, *sides[1].guards],
                sides[0].known,
                sides[1].known,
            )
        elif rule.require:
            holds = code(parse(rule.require))
            guards, actual, limit = [*holds.guards], f"1.0 if {holds.known} else 0.0", "1.0"
        else:
            guards, actual, limit = [], "0.0", "1.0"
        guards += [f"isfinite((actual := {actual}) - (limit := {limit}))", *conditions]
        lines = [f"if {' and '.join(dict.fromkeys(guards))}: {known}", f"else: {missing}"]
        if not rule.when:
            return lines
        applies = code(parse(rule.when)).nullable
        return [*_block(f"if (applies := {applies}):", lines), f"elif applies is None: {missing}"]


def _names_of(check: Check) -> list[str]:
    return [name for text in check.rule.expressions for name in names_in(text)]


def _block(head: str, lines: Iterable[str]) -> list[str]:
    return [head, *(_INDENT + line for line in lines)]
