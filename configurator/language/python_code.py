"""Translates checked expressions into Python in which None, a missing value, spreads.

Nothing of a rule file reaches the Python source but prefixed names and the repr of literals.
"""

import ast
import math
from collections.abc import Callable, Mapping, Sequence
from itertools import count
from typing import Any, NamedTuple

from configurator.language.expressions import CONSTANTS, names_in, parse
from configurator.language.functions import FUNCTIONS, equal, power
from configurator.language.lookups import Lookup, as_float

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*"}
# Float noise never flips a limit: values within a part in 10^9 count as equal.
_ORDERINGS = {
    ast.Lt: "({} < {} and not isclose({}, {}))",
    ast.Gt: "({} > {} and not isclose({}, {}))",
    ast.LtE: "({} <= {} or isclose({}, {}))",
    ast.GtE: "({} >= {} or isclose({}, {}))",
}


class Code(NamedTuple):
    """Python for a value that is known once all `guards` hold. `nullable` needs no guards."""

    guards: tuple[str, ...]
    known: str
    nullable: str


def variable(name: str) -> str:
    return f"v_{name}"


class Translator:
    def __init__(self, constants: Mapping[str, Any], lookups: Mapping[str, Lookup]) -> None:
        self._constants = {**constants, **CONSTANTS}
        self._lookups = lookups
        self._temporaries = count()

    def code(self, node: ast.expr) -> Code:
        match node:
            case ast.Constant(value=value):
                return self._literal(value)
            case ast.Name(id=name) if name in self._constants:
                return self._literal(self._constants[name])
            case ast.Name(id=name):
                return Code((f"{variable(name)} is not None",), variable(name), variable(name))
            case ast.List(elts=items):
                return self._strict("[" + "{}," * len(items) + "]", items)
            case ast.UnaryOp(op=operator, operand=operand):
                sign = {ast.Not: "not ", ast.USub: "-"}.get(type(operator), "")
                return self._strict(f"({sign}{{}})", [operand])
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.BoolOp(op=operator, values=operands):
                return self._logic(isinstance(operator, ast.Or), list(map(self.code, operands)))
            case ast.Compare(left=left, ops=operators, comparators=rights):
                pairs = zip([left, *rights], operators, rights, strict=False)
                return self._logic(False, [self._comparison(*pair) for pair in pairs])
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                guards, known, _ = self.code(test)
                yes, no = self.code(body).nullable, self.code(otherwise).nullable
                return self._maybe(guards, f"({yes} if {known} else {no})")
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, arguments)
        raise AssertionError(f"unchecked expression {ast.dump(node)}")

    def temporary(self) -> str:
        return f"t{next(self._temporaries)}"

    def _literal(self, value: object) -> Code:
        return self._maybe((), "None") if value is None else _sure((), f"({as_float(value)!r})")

    def _maybe(self, guards: Sequence[str], code: str) -> Code:
        """For code that can itself give None."""
        name = self.temporary()
        return Code((*guards, f"({name} := {code}) is not None"), name, _guarded(guards, code))

    def _strict(self, form: str, nodes: Sequence[ast.expr]) -> Code:
        parts = [self.code(node) for node in nodes]
        return _sure(_guards(parts), form.format(*(part.known for part in parts)))

    def _arithmetic(self, node: ast.BinOp) -> Code:
        sides = [node.left, node.right]
        if isinstance(node.op, ast.Pow):
            return self._maybe(*self._strict("power({}, {})", sides)[:2])
        if isinstance(node.op, ast.Div):
            left, right = map(self.code, sides)
            divisor = self.temporary()
            guards = [*_guards([left, right]), f"({divisor} := {right.known}) != 0"]
            return _sure(guards, f"({left.known} / {divisor})")
        return self._strict(f"({{}} {_ARITHMETIC[type(node.op)]} {{}})", sides)

    def _comparison(self, left: ast.expr, operator: ast.cmpop, right: ast.expr) -> Code:
        if form := _ORDERINGS.get(type(operator)):
            a, b = self.temporary(), self.temporary()
            form = form.format(f"({a} := {{}})", f"({b} := {{}})", a, b)
        elif isinstance(operator, ast.In | ast.NotIn):
            form = "({} in {})"
        elif isinstance(right, ast.Constant) and isinstance(right.value, str):
            form = "({} == {})"
        else:
            form = "equal({}, {})"
        negated = isinstance(operator, ast.NotEq | ast.NotIn)
        return self._strict(f"(not {form})" if negated else form, [left, right])

    def _logic(self, decisive: bool, parts: Sequence[Code]) -> Code:
        """One decisive operand settles an `and` or `or`, even if another is missing."""
        if len(parts) == 1:
            return parts[0]
        if not _guards(parts):
            return _sure((), f"({(' or ' if decisive else ' and ').join(p.known for p in parts)})")
        named = [(self.temporary(), part.nullable) for part in parts]
        settled = " or ".join(f"({name} := {code}) is {decisive}" for name, code in named)
        unsure = " or ".join(f"{name} is None" for name, _ in named)
        return self._maybe(
            (), f"({decisive} if {settled} else None if {unsure} else {not decisive})"
        )

    def _call(self, name: str, arguments: Sequence[ast.expr]) -> Code:
        if name == "given":
            return _sure((), f"({' and '.join(self.code(arguments[0]).guards) or True})")
        if name == "default":
            first, second = map(self.code, arguments)
            known = " and ".join(first.guards) or True
            return self._maybe((), f"({first.known} if {known} else {second.nullable})")
        if name in self._lookups:
            form = f"lookup_{name}(" + "{}," * len(arguments) + ")"
            return self._maybe(*self._strict(form, arguments)[:2])
        function = FUNCTIONS[name]
        table = [f"lookup_{ast.unparse(arguments[0])}"] if function.reads_lookup else []
        parts = [self.code(argument) for argument in arguments[len(table) :]]
        needed, others = parts[: function.needed], parts[function.needed :]
        listed = [*table, *(part.known for part in needed), *(part.nullable for part in others)]
        build = _sure if function.always_known else self._maybe
        return build(_guards(needed), f"call_{name}({', '.join(listed)})")


def define(source: str, lookups: Mapping[str, Lookup]) -> Callable[..., Any]:
    """The function `evaluate` of generated source, with no builtins in reach."""
    namespace: dict[str, Any] = {
        "__builtins__": {},
        "isclose": math.isclose,
        "isfinite": math.isfinite,
        "equal": equal,
        "power": power,
        **{f"call_{name}": function.call for name, function in FUNCTIONS.items()},
        **{f"lookup_{name}": lookup for name, lookup in lookups.items()},
    }
    exec(compile(source, "<rules>", "exec"), namespace)
    evaluate: Callable[..., Any] = namespace["evaluate"]
    return evaluate


def evaluator(text: str, lookups: Mapping[str, Lookup]) -> Callable[[Mapping[str, Any]], Any]:
    """One checked expression as a function of named values."""
    loads = [f"    {variable(name)} = values.get({name!r})\n" for name in names_in(text)]
    result = Translator({}, lookups).code(parse(text)).nullable
    return define(f"def evaluate(values):\n{''.join(loads)}    return {result}", lookups)


def _guards(parts: Sequence[Code]) -> list[str]:
    return list(dict.fromkeys(guard for part in parts for guard in part.guards))


def _guarded(guards: Sequence[str], code: str) -> str:
    return f"({code} if {' and '.join(guards)} else None)" if guards else code


def _sure(guards: Sequence[str], code: str) -> Code:
    return Code(tuple(guards), code, _guarded(guards, code))
