"""One rule as it holds for one design."""

import ast
from collections.abc import Iterable
from functools import cached_property

from configurator.data.inputs import APPLICATION_FACTS, input_bits
from configurator.data.model import Rule
from configurator.data.scope import Scope
from configurator.language.expressions import parse
from configurator.language.functions import FUNCTIONS
from configurator.language.units import INTERVAL_UNITS

OK, REVIEW, FAIL = 0, 1, 2

_FIRES_ON = {ast.LtE: ">", ast.Lt: ">=", ast.GtE: "<", ast.Gt: "<=", ast.Eq: "!=", ast.NotEq: "=="}


class Check:
    def __init__(self, rule: Rule, scope: Scope) -> None:
        self.rule, self.scope = rule, scope
        self.severity = {"fail": FAIL, "review": REVIEW}.get(rule.status, OK)
        self.is_sizing = rule.sizing and self.severity == FAIL
        self.comparison = scope.limit_comparison(rule)
        # Any other requirement is matched as a truth value against 1.
        self.fires_on = _FIRES_ON[type(self.comparison.ops[0])] if self.comparison else "!="
        self.reads = scope.reads(rule.expressions)
        self.input_bits = sum(bit for name, bit in input_bits().items() if name in self.reads)
        self._absent: dict[int, tuple[str, ...]] = {}

    @cached_property
    def unit(self) -> str | None:
        sides = [self.comparison.left, *self.comparison.comparators] if self.comparison else []
        return next(filter(None, (self.scope.checker.kind(side).unit for side in sides)), None)

    @cached_property
    def source(self) -> str:
        source = self.rule.source.replace("{catalogue}", self.scope.family.catalogue)
        return source.replace("{tables}", self.scope.tables_behind(self.rule))

    def utilisation(self, actual: float, limit: float) -> float | None:
        """The share used of an upper limit, or of a figure that must reach a customer's demand."""
        if not self.comparison or not self.unit or self.unit in INTERVAL_UNITS:
            return None
        if self.fires_on in (">", ">="):
            return actual / limit if limit > 0 else None
        is_demand = getattr(self.comparison.comparators[0], "id", None) in input_bits()
        return limit / actual if self.fires_on in ("<", "<=") and is_demand and actual > 0 else None

    def absent_fields(self, given: int) -> tuple[str, ...]:
        """The fields without which the rule cannot be checked.

        If it cannot be checked although none is absent, the catalogue lacks a figure.
        """
        given &= self.input_bits
        if given not in self._absent:
            nodes = map(parse, self.rule.expressions)
            self._absent[given] = tuple(dict.fromkeys(self._of_any(nodes, given)))
        return self._absent[given]

    def _absent_in(self, node: ast.AST, given: int) -> list[str]:
        match node:
            case ast.Name(id=name) if name in self.scope.formulas:
                return self._absent_in(parse(self.scope.formulas[name].value), given)
            case ast.Name(id=name) if name in input_bits() and not given & input_bits()[name]:
                return ["application" if name in APPLICATION_FACTS else name]
            case ast.Call(func=ast.Name(id="given" | "count_nonzero")):
                return []
            case ast.Call(func=ast.Name(id="default"), args=arguments):
                return self._of_all(arguments, given)
            case ast.Call(func=ast.Name(id=name), args=arguments) if name in FUNCTIONS:
                needed = arguments[: FUNCTIONS[name].needed]
                return self._of_any(needed, given) if needed else self._of_all(arguments, given)
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                return self._absent_in(test, given) or self._of_all([body, otherwise], given)
            case ast.BoolOp(op=ast.Or(), values=operands):
                return self._of_all(operands, given)
        return self._of_any(ast.iter_child_nodes(node), given)

    def _of_any(self, nodes: Iterable[ast.AST], given: int) -> list[str]:
        return [name for node in nodes for name in self._absent_in(node, given)]

    def _of_all(self, nodes: Iterable[ast.AST], given: int) -> list[str]:
        """For a value that any one of the nodes would supply."""
        each = [self._absent_in(node, given) for node in nodes]
        return min(each, key=len)
