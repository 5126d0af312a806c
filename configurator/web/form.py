"""The form, made from the specification's schema and the loaded data."""

from dataclasses import dataclass, field
from typing import Any

from configurator.data.model import Data
from configurator.data.schemas import spec_fields
from configurator.web.answer import Answer
from configurator.web.spelling import corrections, spelt
from configurator.web.wording import for_the_page, value_in_words

_FIRST_GROUP = "Essentials"


@dataclass(frozen=True)
class Control:
    """`choices` has a label for each value; `echo` is the value as read, where that is news."""

    name: str
    title: str
    description: str
    unit: str | None
    text: str
    choices: dict[str, str]
    errors: list[str]
    corrections: list[str]
    is_asked: bool
    echo: str | None


@dataclass
class Group:
    title: str
    controls: list[Control] = field(default_factory=list)

    @property
    def is_open(self) -> bool:
        return any(each.text or each.errors or each.is_asked for each in self.controls)


def groups_of(answer: Answer, data: Data) -> list[Group]:
    groups = {_FIRST_GROUP: Group(_FIRST_GROUP)}
    for name, schema in spec_fields().items():
        group = groups.setdefault(schema["x-group"], Group(schema["x-group"]))
        group.controls.append(_control(name, schema, answer, data))
    return list(groups.values())


def _control(name: str, schema: dict[str, Any], answer: Answer, data: Data) -> Control:
    text, result = answer.state.typed.get(name, ""), answer.result
    problems = [problem for problem in answer.problems if problem.field == name]
    choices = _choices(name, schema, data)
    if choices and text:
        # A link may hold a word that the list lacks, and the list would drop it.
        choices.setdefault(text, text)
    return Control(
        name,
        schema["title"],
        for_the_page(schema["description"]),
        schema.get("x-unit"),
        text,
        choices,
        [for_the_page(problem.message) for problem in problems],
        [each for problem in problems for each in corrections(problem, text, data)],
        bool(result and any(question.field == name for question in result.questions)),
        _echo(name, text, result.spec.get(name), data) if result else None,
    )


def _choices(name: str, schema: dict[str, Any], data: Data) -> dict[str, str]:
    if schema["type"] == "boolean":
        return {"yes": "yes", "no": "no"}
    if name == "family":
        return {each.name: f"{each.name} ({each.maker})" for each in data.families.values()}
    if name == "design":
        makers: dict[str, list[str]] = {}
        for family in data.families.values():
            for design in family.designs:
                makers.setdefault(design, []).append(family.name)
        return {design: f"{design} ({', '.join(names)})" for design, names in makers.items()}
    return {str(value): value_in_words(name, value, data) for value in schema.get("enum", ())}


def _echo(name: str, text: str, value: object, data: Data) -> str | None:
    if value is None:
        return "Read as not stated" if text else None
    shown = value_in_words(name, value, data)
    if text in (shown, str(value), spelt(name, value, data)):
        return None
    return f"Read as {shown}" if text else f"From other fields: {shown}"
