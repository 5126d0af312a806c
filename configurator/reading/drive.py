"""Puts the cells of one drive together, and reports all that is wrong with them at once."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any, Generic, TypeVar

from configurator.core.inquiry import Assumption, Inquiry, Question
from configurator.core.spec import problems_in
from configurator.data import Data
from configurator.errors import Problem, SpecError, TooLargeError
from configurator.reading.amounts import Multiple
from configurator.reading.headers import Heading
from configurator.reading.numbers import Notation, tidy
from configurator.reading.values import read_value
from configurator.reading.vocabulary import usage_of

Key = TypeVar("Key")
Place = Mapping[str, Any]
_NM_PER_KW_AT_ONE_RPM = 9550


class Places(Mapping[str, Place], Generic[Key]):
    """Where each field stood. Few places are ever asked for, so each is worked out then."""

    def __init__(self, origins: dict[str, Key], place_of: Callable[[Key], Place]) -> None:
        self._origins, self._place_of = origins, place_of

    def __getitem__(self, field: str) -> Place:
        return self._place_of(self._origins[field])

    def __iter__(self) -> Iterator[str]:
        return iter(self._origins)

    def __len__(self) -> int:
        return len(self._origins)

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


class Drive(Generic[Key]):
    """One drive while it is read. A key says where a value came from: a name or a column."""

    def __init__(self, data: Data, notation: Notation, place_of: Callable[[Key], Place]) -> None:
        self._data, self._notation, self._place_of = data, notation, place_of
        self._origins: dict[str, Key] = {}
        self._to_settle: dict[str, object] = {}
        self._in_inches = self._is_too_large = False
        self.inquiry = Inquiry({}, places=Places(self._origins, place_of))
        self.problems: list[Problem] = []

    def add(self, key: Key, heading: Heading, value: object) -> None:
        try:
            reading = read_value(value, heading, self._notation, self._data)
        except SpecError as error:
            self._is_too_large |= isinstance(error, TooLargeError)
            self.refuse(key, replace(error.problems[0], field=heading.field, value=_shown(value)))
            return
        fields = self.inquiry.fields
        for field, read in reading.fields.items():
            if fields.setdefault(field, read) != read:
                message = f"This gives {field} as {read}, but it is also given as {fields[field]}."
                self.refuse(key, Problem(message, field, _shown(value)))
                continue
            self._origins[field] = key
            if type(read) is Multiple or (
                reading.unit_assumed and usage_of(field, self._data).relative
            ):
                self._to_settle[field] = value
        self._in_inches |= reading.in_inches
        for statement in reading.statements:
            if isinstance(statement, Question):
                self.inquiry.questions.append(statement)
            elif isinstance(statement, Assumption):
                self.inquiry.assumptions.append(statement)

    def refuse(self, key: Key, problem: Problem) -> None:
        self.problems.append(replace(problem, **self._place_of(key)))

    def finish(self) -> Inquiry:
        for field, value in self._to_settle.items():
            self._settle_torque(field, value)
        if self._in_inches:
            self.inquiry.fields["inch_bores"] = True
        if self.problems:
            others = problems_in(self.inquiry.fields, self._data, self.inquiry.places)
            raise (TooLargeError if self._is_too_large else SpecError)([*self.problems, *others])
        return self.inquiry

    def _settle_torque(self, field: str, written: object) -> None:
        """Turn "2.5 x" into Nm, and don't take a bare 2.5 for Nm where it looks like a multiple."""
        fields = self.inquiry.fields
        value, running = fields[field], self._running_torque()
        if isinstance(value, Multiple) and running:
            fields[field] = torque = tidy(value * running)
            times = f"{value:g} × {running:.1f} Nm"
            message = f"Given as a multiple of the running torque: {times}."
            german = f"Als Vielfaches des Betriebsmoments angegeben: {times}."
            self.inquiry.assumptions.append(Assumption(field, message, {"de": german}, torque))
            return
        if isinstance(value, Multiple):
            message = "A multiple of the running torque needs that torque, or power and speed."
        elif 0 < value < running:
            message = (
                f"No unit is given, and as Nm this is below the running {running:.0f} Nm. "
                "Write Nm, or x or % for a multiple of it."
            )
        else:
            return
        del fields[field]
        self.refuse(self._origins[field], Problem(message, field, _shown(written)))

    def _running_torque(self) -> float:
        given = self.inquiry.fields.get
        power, speed = given("power_kw", 0), given("speed_rpm", 0)
        if power and speed <= 0:
            return 0
        from_power = _NM_PER_KW_AT_ONE_RPM * power / speed if power else 0
        return float(max(from_power, given("torque_nm", 0), 0))


def _shown(value: object) -> object:
    if isinstance(value, int) and value.bit_length() > 1000:
        return "a number of hundreds of digits"
    if hasattr(value, "isoformat"):
        return str(value)
    return getattr(value, "shown", value)
