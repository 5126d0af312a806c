"""Parses expressions against a whitelist, so that a rule file can never run code."""

import ast
import math
import re
import warnings
from functools import lru_cache

MAX_LENGTH = 2000
MAX_DEPTH = 25
MAX_CHAINED_COMPARISONS = 2

CONSTANTS: dict[str, float | bool] = {"true": True, "false": False, "pi": math.pi}

_ALLOWED = (
    *(ast.Constant, ast.Name, ast.List, ast.Call, ast.IfExp, ast.Load),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub, ast.UAdd),
    *(ast.BoolOp, ast.And, ast.Or, ast.Not),
    *(ast.Compare, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn),
)
_HUB_MARK = re.compile(r"(?<=[a-z])N(?![A-Za-z0-9])")
_QUOTED_OR_CODE = re.compile(r"""('[^']*'|"[^"]*")|[^'"]+""")


class ExpressionError(ValueError):
    """An expression is malformed, or does not fit the names that it reads."""


@lru_cache(maxsize=4096)
def parse(text: str) -> ast.expr:
    """The tree of an expression. It is shared between callers, who must not change it."""
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"The expression is longer than {MAX_LENGTH} characters.")
    if "#" in text:
        raise ExpressionError("An expression cannot hold a '#'.")
    try:
        with warnings.catch_warnings(action="error"):
            tree = ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = error.msg if isinstance(error, SyntaxError) else "it cannot be parsed"
        raise ExpressionError(f"{text.strip()!r} is not an expression: {cause}.") from None
    _admit(tree, depth=1)
    return tree


@lru_cache(maxsize=4096)
def names_in(text: str) -> tuple[str, ...]:
    """The names of values, functions and lookups in an expression, each once."""
    nodes = ast.walk(parse(text))
    return tuple(dict.fromkeys(node.id for node in nodes if isinstance(node, ast.Name)))


def for_hub(text: str, hub: int) -> str:
    """The expression or name with the N of names like shaftN_mm set to a hub's number."""
    if "N" not in text:
        return text
    return _QUOTED_OR_CODE.sub(lambda part: part[1] or _HUB_MARK.sub(str(hub), part[0]), text)


def _admit(node: ast.AST, depth: int) -> None:
    if depth > MAX_DEPTH:
        raise ExpressionError(f"The expression is nested more than {MAX_DEPTH} levels deep.")
    match node:
        case ast.Constant(value=str()):
            pass
        case ast.Constant(value=bool()):
            raise ExpressionError("Write true and false in lower case.")
        case ast.Constant(value=int() | float() as number) if abs(number) < 1e100:
            pass
        case ast.Constant():
            raise ExpressionError("Only finite numbers and quoted text can be written as values.")
        case ast.Call(func=function) if not isinstance(function, ast.Name):
            raise ExpressionError("Only a function or lookup can be called, by its name.")
        case ast.Compare(ops=operators) if len(operators) > MAX_CHAINED_COMPARISONS:
            raise ExpressionError("A chain holds two comparisons at most; join more with 'and'.")
        case ast.BitXor():
            raise ExpressionError("Write a power as **, not ^.")
        case ast.Tuple():
            raise ExpressionError(
                "A comma is out of place. Write decimals as 1.4, and lists in [ ]."
            )
        case _ if not isinstance(node, _ALLOWED):
            raise ExpressionError(f"{type(node).__name__} is not part of the rule language.")
    for child in ast.iter_child_nodes(node):
        _admit(child, depth + 1)
