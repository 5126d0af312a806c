"""Judges the families that an inquiry leaves open, and ranks their best couplings."""

import math
from collections.abc import Callable, Iterable, Sequence

from configurator.core.candidate import Candidate, TriedCandidate
from configurator.core.duty import Duty, sentence
from configurator.core.inquiry import Question
from configurator.core.search import best_of
from configurator.data.model import Design, Family
from configurator.data.schemas import spec_fields
from configurator.engine.program import programs_of
from configurator.errors import Problem, SpecError, nearest

RANKS = {
    "mass": "mass_kg",
    "torque": "rated_torque_nm",
    "diameter": "outer_diameter_mm",
    "inertia": "inertia_kgm2",
}


def family_candidate(
    duty: Duty,
    family: Family,
    questions: list[Question],
    design: str | None = None,
    size: str | None = None,
) -> Candidate:
    """The family's best coupling of that design and size, or its nearest miss."""
    data = duty.data
    if design and design not in family.designs:
        names = list(family.designs)
        reason = sentence(data, "no_such_design", name=family.name, design=design, designs=names)
        return Candidate(data, family, design, size, questions, reason[1])
    designs = [family.designs[design]] if design else _on_offer(family, duty)
    if size and not any(size in each.rows for each in designs):
        made = [name for name in family.sizes if any(name in each.rows for each in designs)]
        name = f"{family.name} {design}" if design and size in family.sizes else family.name
        reason = sentence(data, "no_such_size", name=name, size=size, sizes=made)
        return Candidate(data, family, design, size, questions, reason[1])
    programs = programs_of(data, family)
    trial = best_of(
        duty, [programs[each.name] for each in designs if not size or size in each.rows], size
    )
    unknown = [name for name in trial.footing.program.design.needs if name not in duty.stated]
    asked = joined(questions, (_needs(duty, family, design, name) for name in unknown))
    return TriedCandidate(trial, asked, chosen=not size)


def ranking(rank: str) -> Callable[[Candidate], tuple[int, bool, float]]:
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


def _on_offer(family: Family, duty: Duty) -> list[Design]:
    designs = [each for each in family.designs.values() if not each.only_when_named]
    ready = [each for each in designs if all(name in duty.stated for name in each.needs)]
    return ready or designs or list(family.designs.values())


def _needs(duty: Duty, family: Family, design: str | None, field: str) -> Question:
    english = spec_fields()[field]["title"]
    titles = {code: each.titles.get(field, english) for code, each in duty.data.languages.items()}
    name = " ".join(filter(None, (family.name, design)))
    return Question(field, *sentence(duty.data, "design_needs", name=name, title=titles))
