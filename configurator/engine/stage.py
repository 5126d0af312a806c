"""A set of rules with the formulas before it. What one stage derives, the next one reads."""

from collections.abc import Callable, Sequence
from functools import cached_property, reduce
from operator import or_
from typing import Any

from configurator.engine.check import OK, REVIEW, Check
from configurator.engine.matching import Matcher, matcher_for
from configurator.engine.plain import Operands, PlainMatcher

Values = dict[str, Any]
Evaluate = Callable[[Values, Values], tuple[Values, list[Operands], list[int]]]


class Stage:
    """Its generated function does the arithmetic; a matcher then decides which rules fire."""

    def __init__(self, checks: Sequence[Check], evaluate: Evaluate) -> None:
        self.checks, self.evaluate = checks, evaluate
        self.severities = [check.severity for check in checks]
        self._comparisons = tuple(check.fires_on for check in checks)
        self.screen = PlainMatcher(self._comparisons)
        self._input_bits = reduce(or_, (check.input_bits for check in checks), 0)
        self._checkable: dict[int, frozenset[int]] = {}

    def checkable(self, given: int) -> frozenset[int]:
        """The rules that have all the fields they need, so can only lack a catalogue's figure."""
        given &= self._input_bits
        if given not in self._checkable:
            checks = enumerate(self.checks)
            self._checkable[given] = frozenset(
                i for i, each in checks if not each.absent_fields(given)
            )
        return self._checkable[given]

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

    @property
    def screened(self) -> list[int]:
        """The same without the engine, only to pass over sizes that cannot be the answer."""
        return self.stage.screen.fired(self.fact)

    def severity(self, fired: list[int]) -> int:
        severities = self.stage.severities
        if fired:
            return max([severities[index] for index in fired])
        return OK if self.stage.checkable(self.given).isdisjoint(self.missing) else REVIEW
