"""Judges the families that an inquiry leaves open, and ranks their best couplings."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from configurator.core.candidate import Candidate, TriedCandidate
from configurator.core.duty import Duty, sentence
from configurator.core.inquiry import Question
from configurator.core.search import best_fit, nearest_miss, only_trial, options_of
from configurator.core.trial import Trial
from configurator.data.model import Design, Family
from configurator.data.schemas import spec_fields
from configurator.engine.check import FAIL
from configurator.engine.program import programs_of
from configurator.errors import Problem, SpecError, nearest

Key = Callable[[Candidate], tuple[int, bool, float]]

RANKS = {
    "mass": "mass_kg",
    "torque": "rated_torque_nm",
    "diameter": "outer_diameter_mm",
    "inertia": "inertia_kgm2",
}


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
        self._duty, self._family, self._questions = duty, family, questions
        self._design, self._size = design, size
        self._designs = _on_offer(family, duty, design)
        programs = programs_of(duty.data, family)
        made = [programs[each.name] for each in self._designs if not size or size in each.rows]
        self._options = options_of(duty, made, size) if made else []
        self._named = only_trial(self._options) if made else None

    def fit(self) -> Candidate | None:
        """The best that is not rejected."""
        trial = self._named or best_fit(self._options)
        return self._candidate(trial) if trial and trial.severity != FAIL else None

    def miss(self) -> Candidate:
        """Where nothing fits: the nearest miss, or why there is no such coupling."""
        if self._options:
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
        return Candidate(data, family, design, size, self._questions, reason)

    def _candidate(self, trial: Trial) -> Candidate:
        duty, design = self._duty, trial.footing.program.design
        asked = self._questions
        if unknown := [name for name in design.needs if name not in duty.stated]:
            asked = joined(
                asked, (_needs(duty, self._family, design.name, name) for name in unknown)
            )
        return TriedCandidate(trial, asked, chosen=not self._size)


def ranked(searches: Sequence[FamilySearch], key: Key) -> Iterator[Candidate]:
    """One candidate for each search, best first. The misses are looked for only when reached."""
    fits = [search.fit() for search in searches]
    yield from _in_order(list(filter(None, fits)), key)
    misses = _in_order(
        [each.miss() for each, fit in zip(searches, fits, strict=True) if not fit], key
    )
    # Where nothing fits, the first candidate is the answer, and should be the nearest of all.
    yield from (
        misses if any(fits) else sorted(misses, key=lambda each: each.distance_from_fitting())
    )


def ranking(rank: str) -> Key:
    """Best verdict first, then the lowest figure."""
    if rank not in RANKS:
        raise SpecError(
            Problem(f"It must be one of {', '.join(RANKS)}.", "rank", rank, nearest(rank, RANKS))
        )

    def key(candidate: Candidate) -> tuple[int, bool, float]:
        figure = candidate.figure(RANKS[rank])
        return candidate.severity, bool(candidate.questions), math.inf if figure is None else figure

    return key


def joined(first: Sequence[Question], then: Iterable[Question]) -> list[Question]:
    """No field is asked for again."""
    asked = {question.field for question in first}
    return [*first, *(question for question in then if question.field not in asked)]


def _in_order(candidates: list[Candidate], key: Key) -> list[Candidate]:
    return sorted(candidates, key=key) if len(candidates) > 1 else candidates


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
