"""Select, check and decode, on an inquiry that a reader has put into the specification's terms."""

from collections.abc import Iterator

from configurator.core.candidate import Candidate
from configurator.core.duty import Duty, sentence
from configurator.core.inquiry import Inquiry, Question
from configurator.core.naming import Named, name_coupling
from configurator.core.result import Result
from configurator.core.selection import family_candidate, joined, ranking
from configurator.data.inputs import CODE_SLOTS
from configurator.data.model import Data
from configurator.engine.check import FAIL, OK

# A code's hub lengths belong to its size, not to the drive.
_OF_THE_NAMED_SIZE = ("hub1_length_mm", "hub2_length_mm")


def select(inquiry: Inquiry, data: Data, rank: str = "mass") -> Result:
    """The best coupling of each family that the inquiry leaves open."""
    return _answer(inquiry, data, rank, name_coupling(inquiry, data), [])


def check(inquiry: Inquiry, data: Data, rank: str = "mass") -> Result:
    """The verdict on the coupling that the inquiry names. Where it names no size, a selection."""
    named = name_coupling(inquiry, data)
    having = [family.name for family in named.families if named.size in family.sizes]
    questions = []
    if len(having) > 1:
        asked = sentence(data, "which_family", size=named.size, families=having)
        questions.append(Question("family", *asked))
    return _answer(inquiry, data, rank, named, questions)


def decode(code: str, data: Data) -> Result:
    """A code's fields, and whether it can be built. Nothing is assumed about the drive."""
    inquiry = Inquiry({"order_code": code})
    named = name_coupling(inquiry, data)
    family = named.families[0]
    duty = Duty(data, named.spec | named.code_facts, only=CODE_SLOTS.values())
    questions = [*_design_question(data, named), *duty.questions]
    if not named.size:
        questions.insert(0, Question("size", *sentence(data, "which_size", name=family.name)))
    candidate = family_candidate(duty, family, questions, named.design, named.size)
    spec = {name: value for name, value in named.spec.items() if name != "order_code"}
    return Result(data, inquiry, spec, [candidate], duty)


def _answer(inquiry: Inquiry, data: Data, rank: str, named: Named, asked: list[Question]) -> Result:
    key = ranking(rank)
    duty = Duty(data, named.spec | named.code_facts)
    about_drive = joined(inquiry.questions, duty.questions)
    questions = joined(about_drive, [*asked, *_design_question(data, named)])
    candidates = [
        family_candidate(duty, family, questions, named.design, named.size)
        for family in named.families
    ]
    if len(candidates) > 1:
        candidates.sort(key=key)
    was_narrowed = (
        named.design or named.size or named.code_facts or len(candidates) < len(data.families)
    )
    alternatives = (
        _alternatives(inquiry, data, rank, named, about_drive)
        if was_narrowed and candidates[0].severity == FAIL
        else ()
    )
    return Result(data, inquiry, named.spec, candidates, duty, alternatives)


def _design_question(data: Data, named: Named) -> list[Question]:
    if not named.lacks_design:
        return []
    family = named.families[0]
    asked = sentence(data, "which_design", name=family.name, designs=list(family.designs))
    return [Question("design", *asked)]


def _alternatives(
    inquiry: Inquiry, data: Data, rank: str, named: Named, questions: list[Question]
) -> Iterator[Candidate]:
    """The best verdict first; among equals the own design, the own family, then the others."""
    drive = {
        name: value
        for name, value in named.spec.items()
        if name in inquiry.fields or name not in _OF_THE_NAMED_SIZE
    }
    duty, own = Duty(data, drive), named.families[0]
    nearest = family_candidate(duty, own, questions, named.design)
    if named.design and (nearest.severity != OK or nearest.questions != questions):
        nearest = min(
            nearest,
            family_candidate(duty, own, questions),
            key=lambda each: ranking(rank)(each)[:2],
        )
    if nearest.severity == OK:
        yield nearest
    others = [
        family_candidate(duty, each, questions)
        for each in data.families.values()
        if each is not own
    ]
    waiting = [nearest] if nearest.severity != OK else []
    waiting += sorted(others, key=ranking(rank))
    yield from sorted(
        (each for each in waiting if each.severity != FAIL), key=lambda each: each.severity
    )
