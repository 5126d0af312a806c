"""Select, check and decode, on an inquiry that a reader has put into the specification's terms."""

from collections.abc import Iterator
from heapq import merge

from configurator.core.candidate import Candidate
from configurator.core.duty import Duty, sentence
from configurator.core.inquiry import Inquiry, Question
from configurator.core.naming import Named, name_coupling
from configurator.core.ranking import Ranking
from configurator.core.result import Result
from configurator.core.selection import FamilySearch, joined
from configurator.data.inputs import CODE_SLOTS
from configurator.data.model import Data, Family
from configurator.engine.check import OK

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
    questions = [] if named.design else [_design_question(data, family)]
    if not named.size:
        questions.append(Question("size", *sentence(data, "which_size", name=family.name)))
    questions += duty.questions
    search = FamilySearch(duty, family, questions, named.design, named.size)
    spec = {name: value for name, value in named.spec.items() if name != "order_code"}
    return Result(data, inquiry, spec, [search.fit or search.miss()], duty)


def _answer(inquiry: Inquiry, data: Data, rank: str, named: Named, asked: list[Question]) -> Result:
    ranking = Ranking(rank)
    duty = Duty(data, named.spec | named.code_facts)
    about_drive = joined(inquiry.questions, duty.questions)
    if named.lacks_design:
        asked = [*asked, _design_question(data, named.families[0])]
    questions = joined(about_drive, asked)
    searches = [
        FamilySearch(duty, each, questions, named.design, named.size) for each in named.families
    ]
    was_narrowed = named.design or named.size or len(searches) < len(data.families)
    alternatives = _alternatives(inquiry, data, ranking, named, about_drive) if was_narrowed else ()
    return Result(data, inquiry, named.spec, ranking.candidates(searches), duty, alternatives)


def _design_question(data: Data, family: Family) -> Question:
    asked = sentence(data, "which_design", name=family.name, designs=list(family.designs))
    return Question("design", *asked)


def _alternatives(
    inquiry: Inquiry, data: Data, ranking: Ranking, named: Named, questions: list[Question]
) -> Iterator[Candidate]:
    """The best verdict first; among equals the own design, the own family, then the others."""
    drive = {
        name: value
        for name, value in named.spec.items()
        if name in inquiry.fields or name not in _OF_THE_NAMED_SIZE
    }
    duty, own = Duty(data, drive), named.families[0]
    nearest = FamilySearch(duty, own, questions, named.design).fit
    if named.design and not (nearest and nearest.severity == OK and nearest.questions == questions):
        fits = filter(None, [nearest, FamilySearch(duty, own, questions).fit])
        nearest = min(fits, key=lambda each: ranking.key(each)[:2], default=None)
    if nearest and nearest.severity == OK:
        yield nearest
    others = [
        FamilySearch(duty, each, questions) for each in data.families.values() if each is not own
    ]
    waiting = [nearest] if nearest and nearest.severity != OK else []
    yield from merge(waiting, ranking.fits(others), key=lambda each: each.severity)
