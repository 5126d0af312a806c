"""Works out an expression's type and unit, and refuses one that mixes them."""

import ast
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from configurator.errors import nearest
from configurator.language.expressions import ExpressionError
from configurator.language.functions import FUNCTIONS, SPECIAL_FORMS
from configurator.language.lookups import Lookup


@dataclass(frozen=True)
class Kind:
    """`unit` is "" for a plain number, and None where any unit fits, as for a literal."""

    type: str
    unit: str | None = None
    choices: tuple[object, ...] = ()


NUMBER, TEXT, BOOLEAN, LIST = Kind("number"), Kind("text"), Kind("boolean"), Kind("list")

# A lookup need not have a row for every one of these.
_OPEN_KEYS = ("application", "family", "design", "size")


def kind_of_values(values: Iterable[object]) -> Kind:
    """The one type that a column's values share. Empty cells fit any."""
    by_class = {bool: BOOLEAN, str: TEXT, list: LIST, int: NUMBER, float: NUMBER}
    examples: dict[Kind, object] = {}
    for value in values:
        if value is not None:
            examples.setdefault(by_class.get(type(value), Kind("mapping")), value)
    if len(examples) > 1:
        mixed = sorted(f"{kind.type} ({value!r})" for kind, value in examples.items())
        raise ExpressionError(f"The values mix {' and '.join(mixed)}.")
    return next(iter(examples), NUMBER)


class KindChecker:
    def __init__(self, kind_of_name: Callable[[str], Kind], lookups: Mapping[str, Lookup]) -> None:
        self._kind_of_name = kind_of_name
        self._lookups = lookups

    def kind(self, node: ast.expr) -> Kind:
        match node:
            case ast.Constant(value=value):
                return TEXT if isinstance(value, str) else NUMBER
            case ast.Name(id=name):
                return self._kind_of_name(name)
            case ast.List(elts=items):
                if items:
                    self._common(items)
                return LIST
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self.expect(operand, BOOLEAN)
            case ast.UnaryOp(operand=operand):
                return self.expect(operand, NUMBER)
            case ast.BoolOp(values=operands):
                for operand in operands:
                    self.expect(operand, BOOLEAN)
                return BOOLEAN
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                self.expect(test, BOOLEAN)
                return self._common([body, otherwise])
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.Compare(left=left, ops=operators, comparators=rights):
                for pair in zip([left, *rights], operators, rights, strict=False):
                    self._comparison(*pair)
                return BOOLEAN
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, arguments)
        raise ExpressionError(f"{ast.unparse(node)!r} is not part of the rule language.")

    def expect(self, node: ast.expr, wanted: Kind) -> Kind:
        kind = self.kind(node)
        if kind.type != wanted.type:
            raise ExpressionError(f"{ast.unparse(node)!r} is {kind.type}, not {wanted.type}.")
        return kind

    def _common(self, nodes: Sequence[ast.expr], wanted: Kind | None = None) -> Kind:
        kinds = [self.expect(node, wanted) if wanted else self.kind(node) for node in nodes]
        types = {kind.type for kind in kinds}
        units = {kind.unit for kind in kinds} - {None}
        if len(types) > 1 or len(units) > 1:
            mixed = types if len(types) > 1 else {unit or "no unit" for unit in units}
            what = "types" if len(types) > 1 else "units"
            shown = " and ".join(repr(ast.unparse(node)) for node in nodes)
            raise ExpressionError(f"Unlike {what} ({', '.join(sorted(mixed))}) in {shown}.")
        choices = tuple(dict.fromkeys(each for kind in kinds for each in kind.choices))
        return Kind(types.pop(), units.pop() if units else None, choices)

    def _arithmetic(self, node: ast.BinOp) -> Kind:
        if isinstance(node.op, ast.Add | ast.Sub):
            return self._common([node.left, node.right], NUMBER)
        left, right = (self.expect(side, NUMBER).unit for side in (node.left, node.right))
        if isinstance(node.op, ast.Pow):
            return NUMBER
        if right == "" or isinstance(node.right, ast.Constant):
            return Kind("number", left)
        if isinstance(node.op, ast.Div):
            return Kind("number", "") if left and left == right else NUMBER
        scales = left == "" or isinstance(node.left, ast.Constant)
        return Kind("number", right) if scales else NUMBER

    def _comparison(self, left: ast.expr, operator: ast.cmpop, right: ast.expr) -> None:
        if isinstance(operator, ast.In | ast.NotIn):
            options = right.elts if isinstance(right, ast.List) else []
            if not options:
                self.expect(right, LIST)
                self.expect(left, TEXT)
            self._common([left, *options])
            self._spelling(left, options)
        elif isinstance(operator, ast.Eq | ast.NotEq):
            self._common([left, right])
            self._spelling(left, [right])
            self._spelling(right, [left])
        else:
            self._common([left, right], NUMBER)

    def _spelling(self, subject: ast.expr, options: Sequence[ast.expr]) -> None:
        """A misspelt choice would make a condition that silently never holds."""
        choices = self._kind_of_name(subject.id).choices if isinstance(subject, ast.Name) else ()
        for option in options:
            if choices and isinstance(option, ast.Constant) and option.value not in choices:
                raise unknown(f"value of {ast.unparse(subject)}", option.value, map(str, choices))

    def _call(self, name: str, arguments: Sequence[ast.expr]) -> Kind:
        if name in SPECIAL_FORMS:
            _count(name, arguments, SPECIAL_FORMS[name], SPECIAL_FORMS[name])
            common = self._common(arguments)
            return BOOLEAN if name == "given" else common
        if name in self._lookups:
            return self._lookup(name, arguments)
        if name not in FUNCTIONS:
            raise unknown("function or lookup", name, [*FUNCTIONS, *SPECIAL_FORMS, *self._lookups])
        function = FUNCTIONS[name]
        _count(name, arguments, function.fewest, function.most)
        if function.reads_lookup:
            lookup = self._lookups.get(ast.unparse(arguments[0]))
            if not lookup or not lookup.columns or kind_of_values(lookup.columns) != NUMBER:
                raise ExpressionError(f"{name} needs a lookup whose columns are numbers.")
            self._key(lookup, arguments[1])
            arguments = arguments[2:]
        if function.keeps_unit:
            return self._common(arguments, NUMBER)
        for argument in arguments:
            self.expect(argument, NUMBER)
        return NUMBER

    def _lookup(self, name: str, arguments: Sequence[ast.expr]) -> Kind:
        lookup = self._lookups[name]
        count = 2 if lookup.columns else 1
        _count(name, arguments, count, count)
        for choice in self._key(lookup, arguments[0]).choices:
            is_enumerated = not lookup.is_banded and ast.unparse(arguments[0]) not in _OPEN_KEYS
            if is_enumerated and all(choice != row[0] for row in lookup.rows):
                raise ExpressionError(
                    f"The lookup {name} has no row for {choice!r}; write null if it has no figure."
                )
        for column in arguments[1:]:
            self.expect(column, kind_of_values(lookup.columns))
            if isinstance(column, ast.Constant) and column.value not in lookup.columns:
                raise unknown(f"column of {name}", column.value, map(str, lookup.columns))
        return kind_of_values(cell for row in lookup.rows for cell in row[lookup.key_width :])

    def _key(self, lookup: Lookup, key: ast.expr) -> Kind:
        kind = self.kind(key)
        return kind if kind.type == "text" and not lookup.is_banded else self.expect(key, NUMBER)


def unknown(what: str, word: object, choices: Iterable[str]) -> ExpressionError:
    close = nearest(word, choices)
    hint = f" Did you mean {close!r}?" if close else ""
    return ExpressionError(f"Unknown {what}: {word!r}.{hint}")


def _count(name: str, arguments: Sequence[ast.expr], fewest: int, most: int) -> None:
    if not fewest <= len(arguments) <= most:
        wanted = fewest if fewest == most else f"{fewest} to {most}"
        raise ExpressionError(f"{name} takes {wanted} argument(s), not {len(arguments)}.")
