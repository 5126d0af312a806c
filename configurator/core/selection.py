"""One family's answer to an inquiry: its best coupling, or its nearest miss."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property

from configurator.core.candidate import Candidate, TriedCandidate
from configurator.core.duty import Duty, sentence
from configurator.core.inquiry import Question
from configurator.core.search import Options, best_fit, nearest_miss, only_trial, options_of
from configurator.core.trial import Trial
from configurator.data.model import Design, Family
from configurator.data.schemas import spec_fields
from configurator.engine.check import FAIL
from configurator.engine.program import programs_of


class FamilySearch:
    """A family's couplings of that design and size, under one duty."""

    def __init__(
        self,
        duty: Duty,
        family: Family,
        questions: list[Question],
        design: str | None = None,
        size: str | None = None,
    ) -> None:
        self._duty, self._family, self.questions = duty, family, questions
        self._design, self._size = design, size
        self._designs = _on_offer(family, duty, design)
        programs = programs_of(duty.data, family)
        self._programs = [
            programs[each.name] for each in self._designs if not size or size in each.rows
        ]

    def least(self, figure: str) -> float:
        """No coupling that this search can find has a lower figure."""
        return min([program.least(figure) for program in self._programs], default=math.inf)

    @cached_property
    def fit(self) -> Candidate | None:
        """The best that is not rejected."""
        trial = (self._named or best_fit(self._options)) if self._programs else None
        return self._candidate(trial) if trial and trial.severity != FAIL else None

    def miss(self) -> Candidate:
        """Where nothing fits: the nearest miss, or why there is no such coupling."""
        if self._programs:
            return self._candidate(self._named or nearest_miss(self._options))
        data, family, design, size = self._duty.data, self._family, self._design, self._size
        if self._designs:
            made = [
                name for name in family.sizes if any(name in each.rows for each in self._designs)
            ]
            name = f"{family.name} {design}" if design and size in family.sizes else family.name
            _, reason = sentence(data, "no_such_size", name=name, size=size, sizes=made)
        else:
            names = list(family.designs)
            _, reason = sentence(
                data, "no_such_design", name=family.name, design=design, designs=names
            )
        return Candidate(data, family, design, size, self.questions, reason)

    @cached_property
    def _options(self) -> Options:
        return options_of(self._duty, self._programs, self._size)

    @cached_property
    def _named(self) -> Trial | None:
        return only_trial(self._options)

    def _candidate(self, trial: Trial) -> Candidate:
        duty, design = self._duty, trial.footing.program.design
        asked = self.questions
        if unknown := [name for name in design.needs if name not in duty.stated]:
            asked = joined(
                asked, (_needs(duty, self._family, design.name, name) for name in unknown)
            )
        return TriedCandidate(trial, asked, chosen=not self._size)


def joined(first: Sequence[Question], then: Iterable[Question]) -> list[Question]:
    """No field is asked for again."""
    asked = {question.field for question in first}
    return [*first, *(question for question in then if question.field not in asked)]


def _on_offer(family: Family, duty: Duty, named: str | None) -> list[Design]:
    if named:
        return [family.designs[named]] if named in family.designs else []
    designs = [each for each in family.designs.values() if not each.only_when_named]
    ready = [each for each in designs if all(name in duty.stated for name in each.needs)]
    return ready or designs or list(family.designs.values())


def _needs(duty: Duty, family: Family, design: str, field: str) -> Question:
    english = spec_fields()[field]["title"]
    titles = {code: each.titles.get(field, english) for code, each in duty.data.languages.items()}
    name = f"{family.name} {design}"
    return Question(field, *sentence(duty.data, "design_needs", name=name, title=titles))
