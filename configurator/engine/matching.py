"""Chooses the matcher: durable-rules wherever it can be installed, else plain Python."""

import os
from collections.abc import Callable, Sequence
from functools import cache
from typing import Protocol

from configurator.engine.plain import Operands, PlainMatcher

MATCHER_VARIABLE = "CONFIGURATOR_MATCHER"


class Matcher(Protocol):
    def fired(self, fact: Sequence[Operands]) -> list[int]: ...


@cache
def _chosen() -> tuple[str, Callable[[Sequence[str]], Matcher]]:
    if os.environ.get(MATCHER_VARIABLE) == "plain":
        return f"plain Python, as {MATCHER_VARIABLE} asks", PlainMatcher
    try:
        from configurator.engine.durable import DurableMatcher
    except ImportError:
        return "plain Python, as durable-rules is not available here", PlainMatcher
    return "durable-rules", DurableMatcher


def matcher_name() -> str:
    return _chosen()[0]


@cache
def matcher_for(comparisons: tuple[str, ...]) -> Matcher:
    """Shared between equal sets, since the engine never gives a handle's memory back."""
    return _chosen()[1](comparisons)
