"""A design's rules, compiled into stages on first use."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import Any

from configurator.data.model import Data, Design, Family
from configurator.data.scope import ADVICE, DUTY, SIZE, Scope
from configurator.engine.check import Check
from configurator.engine.source import sieve_source, stage_source
from configurator.engine.stage import Evaluate, Stage, Values
from configurator.language.python_code import define

# A design's sizes, each with its rank among the family's sizes.
Rows = Sequence[tuple[int, Values]]
Sieve = Callable[[Values, Rows], Iterator[tuple[int, Values, int]]]


class Program:
    """`duty` holds for every size, `size` for one, and `advice` never changes a verdict."""

    def __init__(
        self, data: Data, family: Family, design: Design, compiled: dict[str, Callable[..., Any]]
    ) -> None:
        self.data, self.family, self.design = data, family, design
        self.rows = [
            (rank, design.rows[size])
            for rank, size in enumerate(family.sizes)
            if size in design.rows
        ]
        self._compiled = compiled
        self._least: dict[str, float] = {}
        self._readers: dict[str, Evaluate] = {}

    @cached_property
    def scope(self) -> Scope:
        return Scope(self.data, self.family, self.design)

    @cached_property
    def checks(self) -> list[Check]:
        """The sizing rules first, and of those the ones that need the least work for each size."""
        checks = [Check(rule, self.scope) for rule in self.scope.rules]
        sizing = [check for check in checks if check.is_sizing]
        sizing.sort(key=lambda check: len(self._sized(self._formulas_behind([check]))))
        return [*sizing, *(check for check in checks if not check.is_sizing)]

    @cached_property
    def duty(self) -> Stage:
        return self._stage(self._checks_of(DUTY), self._deciding_formulas - self._sized_formulas)

    @cached_property
    def size(self) -> Stage:
        return self._stage(self._checks_of(SIZE), self._sized_formulas)

    @cached_property
    def sieve(self) -> Sieve:
        """The rules of `size` once more, in a form that passes over hopeless sizes quickly."""
        return self._defined(sieve_source(self.scope, self._checks_of(SIZE), self._sized_formulas))

    def least(self, name: str) -> float:
        """The lowest that a figure is in any size; without bound if a formula gives it."""
        if name not in self._least:
            figures = [row.get(name, -math.inf) for _, row in self.rows]
            self._least[name] = min(
                (each for each in figures if each is not None), default=math.inf
            )
        return self._least[name]

    def figure_reader(self, name: str) -> Evaluate:
        """Works out one figure of `advice` without the rest."""
        if name not in self._readers:
            behind = self.scope.reads([name]) & self.scope.formulas.keys()
            self._readers[name] = self._stage([], set(behind)).evaluate
        return self._readers[name]

    @cached_property
    def advice(self) -> Stage:
        return self._stage(
            self._checks_of(ADVICE), set(self.scope.formulas) - self._deciding_formulas
        )

    @cached_property
    def factor_symbols(self) -> dict[str, str]:
        return {name: each.symbol for name, each in self.scope.formulas.items() if each.symbol}

    @cached_property
    def reported(self) -> list[str]:
        figures = self.data.figures.items()
        return [*(name for name, figure in figures if figure.get("report")), *self.factor_symbols]

    @cached_property
    def _deciding_formulas(self) -> set[str]:
        return self._formulas_behind([*self._checks_of(DUTY), *self._checks_of(SIZE)])

    @cached_property
    def _sized_formulas(self) -> set[str]:
        return self._sized(self._deciding_formulas)

    def _sized(self, formulas: set[str]) -> set[str]:
        return {name for name in formulas if self.scope.depends_on_size(self.scope.reach_of(name))}

    def _checks_of(self, stage: str) -> list[Check]:
        return [check for check in self.checks if self.scope.stage_of(check.rule) == stage]

    def _formulas_behind(self, checks: Iterable[Check]) -> set[str]:
        return {name for check in checks for name in check.reads if name in self.scope.formulas}

    def _stage(self, checks: Sequence[Check], formulas: set[str]) -> Stage:
        return Stage(checks, self._defined(stage_source(self.scope, checks, formulas)))

    def _defined(self, source: str) -> Callable[..., Any]:
        # Designs whose stage comes out the same share one function, and so one evaluation.
        if source not in self._compiled:
            self._compiled[source] = define(source, self.family.lookups)
        return self._compiled[source]


@lru_cache(maxsize=64)
def programs_of(data: Data, family: Family) -> dict[str, Program]:
    compiled: dict[str, Callable[..., Any]] = {}
    return {
        name: Program(data, family, design, compiled) for name, design in family.designs.items()
    }
