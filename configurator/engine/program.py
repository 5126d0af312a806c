"""A design's rules, compiled into stages on first use."""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

from configurator.data.model import Data, Design, Family
from configurator.data.scope import ADVICE, DUTY, SIZE, Scope
from configurator.engine.check import FAIL, Check
from configurator.engine.stage import Evaluate, Stage


class Program:
    """`duty` holds for every size, `size` for one, and `advice` never changes a verdict."""

    def __init__(
        self, data: Data, family: Family, design: Design, compiled: dict[str, Evaluate]
    ) -> None:
        self.data, self.family, self.design = data, family, design
        self.rows = [
            (rank, design.rows[size])
            for rank, size in enumerate(family.sizes)
            if size in design.rows
        ]
        self._compiled = compiled

    @cached_property
    def scope(self) -> Scope:
        return Scope(self.data, self.family, self.design)

    @cached_property
    def checks(self) -> list[Check]:
        sizing_first = sorted(self.scope.rules, key=lambda rule: not rule.sizing)
        return [Check(rule, self.scope) for rule in sizing_first]

    @cached_property
    def duty(self) -> Stage:
        return self._stage(self._checks_of(DUTY), self._deciding_formulas - self._sized_formulas)

    @cached_property
    def size(self) -> Stage:
        return self._stage(self._checks_of(SIZE), self._sized_formulas)

    @cached_property
    def sizing(self) -> Stage:
        """The few rules of `size` that rule out most small sizes."""
        checks = [
            each for each in self._checks_of(SIZE) if each.rule.sizing and each.severity == FAIL
        ]
        return self._stage(checks, self._formulas_behind(checks) & self._sized_formulas)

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
        scope = self.scope
        return {
            name for name in self._deciding_formulas if scope.depends_on_size(scope.reach_of(name))
        }

    def _checks_of(self, stage: str) -> list[Check]:
        return [check for check in self.checks if self.scope.stage_of(check.rule) == stage]

    def _formulas_behind(self, checks: Iterable[Check]) -> set[str]:
        return {name for check in checks for name in check.reads if name in self.scope.formulas}

    def _stage(self, checks: Sequence[Check], formulas: set[str]) -> Stage:
        return Stage(self.scope, checks, formulas, self._compiled)


@lru_cache(maxsize=64)
def programs_of(data: Data, family: Family) -> dict[str, Program]:
    compiled: dict[str, Evaluate] = {}
    return {
        name: Program(data, family, design, compiled) for name, design in family.designs.items()
    }
