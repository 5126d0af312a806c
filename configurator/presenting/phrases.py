"""What the reply and the data sheet both say about a result, in the customer's language."""

import re
from collections.abc import Iterator
from typing import Any

from configurator.core.candidate import Candidate
from configurator.core.findings import Finding
from configurator.core.inquiry import Statement
from configurator.core.result import Result
from configurator.data.model import Data
from configurator.data.schemas import spec_fields
from configurator.errors import Problem, SpecError, nearest
from configurator.language.messages import Language, exact_number
from configurator.language.units import unit_of
from configurator.presenting.terminal import one_line

_NOT_OF_THE_DUTY = ("id", "family", "design", "size", "order_code")
_SHAFTS = {"shaft1_mm": 1, "shaft2_mm": 2}
# A reader's question may end in advice on the command's options, which is not for a customer.
_ADVICE_ON_OPTIONS = re.compile(r"(?<=\?) [^?]* --[a-z][^?]*$")


def known_language(data: Data, lang: str) -> Language:
    if lang not in data.languages:
        message = f"The languages are {', '.join(data.languages)}."
        raise SpecError(Problem(message, "lang", lang, nearest(lang, data.languages)))
    return data.languages[lang]


def _readable(value: Any, unit: str) -> tuple[Any, str]:
    """Without the digits that a computed figure only seems to have. A limit is not rounded up."""
    if unit == "rpm":
        return int(value), unit
    if unit == "kg":
        return round(value, 2 if value < 10 else 1), unit
    if unit == "Nm/rad" and value >= 1e6:
        return value / 1e6, "MNm/rad"
    return value, unit


class Phrases:
    """One candidate of a result, in one language."""

    def __init__(self, result: Result, candidate: Candidate, lang: str) -> None:
        self.result, self.candidate, self.lang = result, candidate, lang
        self.language = known_language(result.data, lang)

    def say(self, key: str, /, **values: Any) -> str:
        # Texts go in as they are: a tag that reads "light" is no term to translate.
        kept = {name: {"en": v} if isinstance(v, str) else v for name, v in values.items()}
        return self.language.sentence(key, **kept)

    def with_figures(self, key: str) -> str:
        return self.language.fill(self.language.sentences[key], self.candidate.figures)

    def title(self, name: str) -> str:
        """Of a field of the specification, or of a figure."""
        described = spec_fields().get(name) or self.result.data.figures[name]
        return self.language.titles.get(name) or str(described["title"])

    def quantity(self, value: Any, unit: str | None) -> str:
        return self.language.quantity(value, unit)

    def findings(self, *statuses: str) -> list[Finding]:
        return self.candidate.findings_in(self.lang, statuses)

    @property
    def is_nearest_miss(self) -> bool:
        """The customer named no size, and none fits."""
        return self.candidate.verdict == "rejected" and "size" not in self.result.spec

    @property
    def is_code_alone(self) -> bool:
        """An `ok` from `decode`, which says nothing about a drive."""
        candidate = self.candidate
        return candidate.verdict == "ok" and candidate.figures["drive_torque_nm"] is None

    @property
    def description(self) -> str:
        return self.language.show(self.result.data.families[self.candidate.family].description)

    @property
    def tag(self) -> str:
        return one_line(self.result.id or "")

    @property
    def subject(self) -> str:
        """The coupling as the customer named it, or else as the catalogue does."""
        return one_line(self.result.spec.get("order_code", self.candidate.name))

    def duty(self) -> Iterator[tuple[str, str]]:
        """What the customer stated about the drive, as titles and values."""
        spec = self.result.spec
        for name, field in spec_fields().items():
            if name in spec and name not in _NOT_OF_THE_DUTY:
                title = self.title(name)
                if name in _SHAFTS:
                    title = self.say("numbered_shaft", title=title, number=_SHAFTS[name])
                yield title, self._stated(name, spec[name], field.get("x-unit"))

    def figures(self, *names: str) -> Iterator[tuple[str, str]]:
        """Those of the coupling's figures that are published, as titles and values."""
        for name in names:
            if (value := self.candidate.figures.get(name)) is not None:
                yield self.title(name), self.quantity(*_readable(value, unit_of(name)))

    def unchecked(self) -> list[str]:
        return list(dict.fromkeys(each.title for each in self.findings("unchecked")))

    def unused(self) -> list[str]:
        return list(map(one_line, self.result.unused))

    def questions(self) -> list[str]:
        texts = map(self._with_title, self.candidate.questions)
        return [_ADVICE_ON_OPTIONS.sub("", text) for text in texts]

    def assumptions(self) -> list[str]:
        """What was inferred, one by one; then the defaults, gathered by topic."""
        inferred: list[str] = []
        topics: dict[str, list[str]] = {}
        for each in self.result.assumptions_for(self.candidate):
            if each.is_default:
                topic = spec_fields()[each.field]["x-group"]
                topics.setdefault(topic, []).append(each.text(self.lang))
            elif each.family or each.field not in spec_fields():
                inferred.append(each.text(self.lang))
            else:
                # A reader's sentence may count on standing beside its field.
                title, text = self.title(each.field), self._with_title(each)
                inferred.append(text if title.lower() in text.lower() else f"{title}: {text}")
        return [*inferred, *map(" ".join, topics.values())]

    def is_assumption(self, finding: Finding) -> bool:
        return bool(self.result.data.rules[finding.rule].assumes)

    def _with_title(self, statement: Statement) -> str:
        """The field's title where a reader used its name. "driver" is also an English word."""
        text, name = statement.text(self.lang), statement.field
        if name not in spec_fields() or (self.lang == "en" and "_" not in name):
            return text
        return re.sub(rf"\b{name}\b", lambda _: self.title(name), text)

    def _stated(self, name: str, value: Any, unit: str | None) -> str:
        if name == "application":
            names = self.result.data.applications[value].names
            return (names.get(self.lang) or names["en"])[0]
        if name in _SHAFTS:
            # An inch shaft is quoted as the order code has it, unrounded.
            return self.quantity(exact_number(value).replace(".", self.language.decimal_mark), unit)
        return self.quantity(value, unit)
