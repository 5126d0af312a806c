"""One design at one size, put to a duty."""

from collections.abc import Iterator
from typing import Any

from configurator.core.duty import Duty
from configurator.data.model import Family
from configurator.engine.check import Check
from configurator.engine.program import Program
from configurator.engine.stage import Evaluate, Run, Values


class Footing:
    """What holds for all sizes of a design under a duty."""

    __slots__ = ("duty", "facts", "program", "run")

    def __init__(self, duty: Duty, program: Program, run: Run, facts: Values) -> None:
        self.duty, self.program, self.run, self.facts = duty, program, run, facts


class Footings:
    """A family's footings under one duty. Designs that share their arithmetic do it once."""

    def __init__(self, duty: Duty, family: Family) -> None:
        self._duty = duty
        self._facts, self._given = duty.seen_by(family)
        self._evaluated: dict[Evaluate, tuple[Any, Values]] = {}

    def of(self, program: Program) -> Footing:
        stage = program.duty
        if stage.evaluate not in self._evaluated:
            evaluated = stage.evaluate(self._facts, {})
            self._evaluated[stage.evaluate] = evaluated, self._facts | evaluated[0]
        evaluated, facts = self._evaluated[stage.evaluate]
        return Footing(self._duty, program, Run(stage, evaluated, self._given), facts)


class Trial:
    __slots__ = ("_advice", "_figures", "_fired", "_severity", "footing", "rank", "row", "run")

    def __init__(self, footing: Footing, rank: int, row: Values) -> None:
        self.footing, self.rank, self.row = footing, rank, row
        stage = footing.program.size
        self.run = Run(stage, stage.evaluate(footing.facts, row), footing.run.given)
        self._advice: Run | None = None
        self._fired: list[tuple[Check, float, float]] | None = None
        self._severity: int | None = None
        self._figures: Values = {}

    @property
    def severity(self) -> int:
        """As the engine decides it."""
        if self._severity is None:
            whole, own = self.footing.run, self.run
            self._severity = max(whole.severity(whole.fired), own.severity(own.fired))
        return self._severity

    @property
    def fired(self) -> list[tuple[Check, float, float]]:
        """Each rule that the engine fired, with its actual value and its limit."""
        if self._fired is None:
            self._fired = [
                (run.stage.checks[index], actual, limit)
                for run in self.runs()
                if (fired := run.fired)
                for index, actual, limit in run.fact
                if index in fired
            ]
        return self._fired

    @property
    def figures(self) -> Values:
        """Every name that this design's rules can read, with its value."""
        self._advise()
        return self._figures

    def figure(self, name: str) -> Any:
        """One of `figures`, at a fraction of the cost."""
        program = self.footing.program
        if name not in program.scope.formulas:
            return self.row.get(name, program.scope.constants.get(name))
        return program.figure_reader(name)(self.footing.facts, self.row)[0][name]

    def runs(self) -> Iterator[Run]:
        yield self.run
        yield self.footing.run
        yield self._advise()

    def next_smaller(self) -> "Trial | None":
        smaller = [entry for entry in self.footing.program.rows if entry[0] < self.rank]
        return Trial(self.footing, *smaller[-1]) if smaller else None

    def _advise(self) -> Run:
        if self._advice is None:
            program = self.footing.program
            figures = {
                **self.footing.facts,
                **program.scope.constants,
                **self.row,
                **self.run.values,
            }
            evaluated = program.advice.evaluate(figures, self.row)
            figures.update(evaluated[0])
            self._figures, self._advice = figures, Run(program.advice, evaluated, self.run.given)
        return self._advice
