"""Finds other families' couplings for one in service: the same bores, torque and speed."""

from typing import Any, NamedTuple

from configurator.core import operations
from configurator.core.candidate import Candidate
from configurator.core.duty import Duty, plain
from configurator.core.inquiry import Inquiry
from configurator.core.ranking import Ranking
from configurator.core.result import Result
from configurator.core.selection import FamilySearch
from configurator.core.spec import problems_in
from configurator.data.inputs import CODE_SLOTS
from configurator.data.model import Data
from configurator.errors import Problem, SpecError
from configurator.language.units import unit_of

_CARRIED_OVER = [name for name in CODE_SLOTS.values() if not name.endswith("_length_mm")]


class Difference(NamedTuple):
    figure: str
    title: str
    unit: str | None
    original: Any
    replacement: Any


class Replacement(Result):
    """`candidates` has each other family's replacement, or its nearest miss."""

    def __init__(self, decoded: Result, duty: Duty, candidates: list[Candidate]) -> None:
        super().__init__(decoded.data, Inquiry({}), dict(duty.stated), candidates, duty)
        self.original = decoded.best

    def differences(self, candidate: Candidate) -> list[Difference]:
        """Where the candidate differs from the original. None stands for "not published"."""
        old, new = self.original.figures, candidate.figures
        return [
            Difference(
                name, figure["title"], unit_of(name) or None, plain(old[name]), plain(new[name])
            )
            for name, figure in self.data.figures.items()
            if figure.get("compare") and old[name] != new[name]
        ]

    def to_dict(self, lang: str = "en", *, brief: bool = False) -> dict[str, Any]:
        entry = super().to_dict(lang, brief=brief)
        for candidate, shown in zip(self.candidates, entry["candidates"], strict=True):
            shown["differences"] = [each._asdict() for each in self.differences(candidate)]
        return entry | {"original": self.original.to_dict(lang, brief=brief)}


def replace(code: str, data: Data, demands: dict[str, Any], rank: str = "mass") -> Replacement:
    """`demands` may set `torque_nm` and `max_speed_rpm`; by default, the original's ratings."""
    if problems := problems_in(demands, data):
        raise SpecError(problems)
    decoded = operations.decode(code, data)
    original = decoded.best
    unclear = [each.message for each in original.findings_in("en", ["fail"])] or [
        each.message for each in original.questions if not each.field.startswith("shaft")
    ]
    if unclear:
        raise SpecError(Problem(message, "order_code", code) for message in unclear)
    ratings = {
        "torque_nm": plain(original.figures["rated_torque_nm"]),
        "max_speed_rpm": plain(original.figures["usable_speed_rpm"]),
    }
    if unknown := [name for name, value in (ratings | demands).items() if value is None]:
        raise SpecError(
            Problem("The original's rating is not published, so state it.", name)
            for name in unknown
        )
    build = {name: value for name, value in decoded.spec.items() if name in _CARRIED_OVER}
    duty = Duty(data, build | ratings | demands, only=CODE_SLOTS.values())
    others = [family for family in data.families.values() if family.name != original.family]
    searches = [FamilySearch(duty, family, duty.questions) for family in others]
    return Replacement(decoded, duty, list(Ranking(rank).candidates(searches)))
