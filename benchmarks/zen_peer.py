"""zen-engine evaluating the same conditions as our deciding rules, on every candidate.

Only the conditions are timed. Formulas, lookups and the JSON of each context are prepared
beforehand, which favours zen-engine: our own rate includes all of that.
"""

import ast
import json
import time
from collections.abc import Sequence
from typing import Any

import zen

from configurator import load_data
from configurator.core.duty import Duty
from configurator.core.trial import Footings, Trial
from configurator.engine.program import Program, programs_of
from configurator.language.expressions import parse
from configurator.language.python_code import evaluator

_SIGNS = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
}


class ZenDesign:
    """One compiled expression for a design: a list that says which of its rules fire."""

    def __init__(self, program: Program) -> None:
        self._fields: dict[str, str] = {}
        conditions = []
        for check in (*program.duty.checks, *program.size.checks):
            sides = ((check.rule.when, True), (check.rule.require, False))
            parts = [self._is(parse(text), truth) for text, truth in sides if text]
            conditions.append(" and ".join(parts) or "true")
        self.expression = zen.compile_expression(f"[{', '.join(conditions)}]")
        lookups = program.family.lookups
        self._readers = {field: evaluator(text, lookups) for text, field in self._fields.items()}

    def context(self, trial: Trial) -> str:
        values = {field: read(trial.figures) for field, read in self._readers.items()}
        # Rounded, since zen-engine knows no tolerance for float noise.
        known = {
            key: round(v, 9) if type(v) is float else v
            for key, v in values.items()
            if v is not None
        }
        return json.dumps(known)

    def _is(self, node: ast.expr, truth: bool) -> str:
        match node:
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._is(operand, not truth)
            case ast.BoolOp(op=operator, values=operands):
                joint = " and " if isinstance(operator, ast.And) == truth else " or "
                return f"({joint.join(self._is(each, truth) for each in operands)})"
            case ast.Compare(left=left, ops=[operator], comparators=[right]):
                a, b = self._field(left), self._field(right)
                holds = f"{a} {_SIGNS[type(operator)]} {b}"
                return f"({a} != null and {b} != null and {holds if truth else f'not ({holds})'})"
        return f"{self._field(node)} == {str(truth).lower()}"

    def _field(self, node: ast.expr) -> str:
        return self._fields.setdefault(ast.unparse(node), f"f{len(self._fields)}")


def zen_seconds(drives: Sequence[dict[str, Any]]) -> tuple[float, int]:
    """Its time, and the number of candidates. Stops if zen-engine fires other rules than we do."""
    data = load_data(())
    families = {
        family: list(programs_of(data, family).values()) for family in data.families.values()
    }
    peers = {program: ZenDesign(program) for programs in families.values() for program in programs}
    seconds, candidates = 0.0, 0
    for drive in drives:
        duty = Duty(data, drive)
        trials = [
            Trial(Footings(duty, family).of(program), rank, row)
            for family, programs in families.items()
            for program in programs
            if not program.design.only_when_named and set(program.design.needs) <= set(drive)
            for rank, row in program.rows
        ]
        calls = [
            (peers[t.footing.program].expression, peers[t.footing.program].context(t))
            for t in trials
        ]
        start = time.perf_counter()
        answers = [expression.evaluate(context) for expression, context in calls]
        seconds += time.perf_counter() - start
        candidates += len(trials)
        for trial, answer in zip(trials, answers, strict=True):
            runs = (trial.footing.run, trial.run)
            if answer != [i in run.fired for run in runs for i in range(len(run.stage.checks))]:
                raise SystemExit(f"zen-engine disagrees on {drive} at size {trial.row['size']}")
    return seconds, candidates
