"""The drive as the rules see it: what was stated, with defaults and questions for the rest."""

from collections.abc import Callable, Collection, Mapping
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from configurator.core.inquiry import Assumption, Question
from configurator.data.inputs import input_bits
from configurator.data.model import Absence, Data, Family, Texts
from configurator.engine.stage import Values
from configurator.language.lookups import as_float
from configurator.language.messages import placeholders
from configurator.language.python_code import evaluator

_Expression = Callable[[Mapping[str, Any]], Any]


class _Compiled(NamedTuple):
    field: str
    when: _Expression | None
    formula: _Expression | None
    absence: Absence


class Duty:
    """With `only`, no other field is assumed or asked for: a code alone is judged that way."""

    def __init__(
        self, data: Data, stated: Mapping[str, Any], only: Collection[str] | None = None
    ) -> None:
        self.data, self.stated = data, stated
        bits = input_bits()
        facts = self.facts = _no_facts().copy()
        given = 0
        for name, value in stated.items():
            if name in bits:
                facts[name] = as_float(value)
                given |= bits[name]
        questions, defaults = _compiled(data)
        if only is not None:
            questions = [each for each in questions if each.field in only]
            defaults = [each for each in defaults if each.field in only]
        self._asked = [
            absence
            for field, when, _, absence in questions
            if facts[field] is None and (not when or when(facts))
        ]
        self._assumed: list[Absence] = []
        for field, when, formula, absence in defaults:
            if facts[field] is None and (not when or when(facts)):
                value = facts[field] = formula(facts) if formula else as_float(absence.value)
                if value is not None:
                    given |= bits[field]
                if value is not None or not formula:
                    self._assumed.append(absence)
        self._given = given

    def seen_by(self, family: Family) -> tuple[Values, int]:
        """The facts with the driven machine's classes, and the bits of those that are given."""
        application = self.data.applications.get(self.facts["application"])
        if not application:
            return self.facts, self._given
        own_class, bits = application.classes.get(family.name), input_bits()
        classes = {
            "application_class": own_class,
            "application_load_class": application.load_class,
            "load_class_origin": "own_data" if application.has_own_load_class else "model_labelled",
            "application_name": _display_names(self.data, application.id),
        }
        given = self._given | bits["application_load_class"]
        return self.facts | classes, given | bits["application_class"] if own_class else given

    @cached_property
    def questions(self) -> list[Question]:
        return [
            Question(each.field, *in_each_language(self.data, each.message, self.facts))
            for each in self._asked
        ]

    @cached_property
    def assumptions(self) -> list[Assumption]:
        fact = self.facts.get
        return [_assumption(self.data, each, *map(fact, _names_in(each))) for each in self._assumed]


def in_each_language(data: Data, texts: Texts, values: Mapping[str, Any]) -> tuple[str, Texts]:
    """A template's English sentence, and the sentence by language."""
    filled = {lang: data.language(lang).fill(text, values) for lang, text in texts.items()}
    return filled["en"], filled


def sentence(data: Data, key: str, /, **values: Any) -> tuple[str, Texts]:
    texts = {code: language.sentences[key] for code, language in data.languages.items()}
    return in_each_language(data, texts, values)


def plain(value: Any) -> Any:
    """A figure for JSON: without float noise, and whole where it is whole."""
    if type(value) is not float:
        return value
    return int(value) if value.is_integer() else round(value, 9)


@lru_cache(maxsize=1024)
def _names_in(absence: Absence) -> tuple[str, ...]:
    shown = (name for text in absence.message.values() for name in placeholders(text))
    return tuple(dict.fromkeys([absence.field, *shown]))


@lru_cache(maxsize=1024)
def _assumption(data: Data, absence: Absence, *facts: Any) -> Assumption:
    values = dict(zip(_names_in(absence), facts, strict=True))
    sentences = in_each_language(data, absence.message, values)
    return Assumption(absence.field, *sentences, value=plain(facts[0]), is_default=True)


@lru_cache(maxsize=1024)
def _display_names(data: Data, application: str) -> Texts:
    return {lang: names[0] for lang, names in data.applications[application].names.items()}


@lru_cache(maxsize=1)
def _no_facts() -> Values:
    return dict.fromkeys(input_bits())


@lru_cache(maxsize=16)
def _compiled(data: Data) -> tuple[list[_Compiled], list[_Compiled]]:
    def compile_one(absence: Absence) -> _Compiled:
        texts = (absence.when, absence.formula)
        when, formula = (evaluator(text, data.lookups) if text else None for text in texts)
        return _Compiled(absence.field, when, formula, absence)

    return list(map(compile_one, data.questions)), list(map(compile_one, data.defaults))
