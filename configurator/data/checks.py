"""Finds what no schema can: unknown names, cycles, unlike units, and sets too large to match."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator

from configurator.data.documents import Place
from configurator.data.inputs import CODE_SLOTS, input_kinds
from configurator.data.model import Absence, Data, Family, Formula, Rule
from configurator.data.schemas import spec_fields
from configurator.data.scope import Scope, scopes_of, specificity
from configurator.errors import Problem
from configurator.language.expressions import CONSTANTS, ExpressionError, parse
from configurator.language.functions import FUNCTIONS, SPECIAL_FORMS
from configurator.language.kinds import BOOLEAN, NUMBER, Kind, KindChecker, kind_of_values, unknown
from configurator.language.messages import pieces, placeholders

# durable-rules refuses 65 conditions that hold at once, and crashes on far larger sets.
MAX_RULES_IN_A_SET = 60

_MESSAGE_NAMES = {"coupling", "application_name", "load_class_origin"}


def data_problems(data: Data) -> Iterator[Problem]:
    for absence in (*data.defaults, *data.questions):
        yield from _absence_problems(data, absence)
    entries: list[Rule | Formula] = [*data.rules.values(), *data.formulas]
    for entry in entries:
        yield from _reference_problems(data, entry)
    for family in data.families.values():
        yield from _grammar_problems(family)
    for scope in scopes_of(data):
        yield from _scope_problems(scope)


def attempt(place: Place, check: Callable[..., object], *arguments: object) -> Iterator[Problem]:
    try:
        check(*arguments)
    except ExpressionError as error:
        yield place.problem(str(error))


def _absence_problems(data: Data, absence: Absence) -> Iterator[Problem]:
    kinds, place = input_kinds(), absence.place
    if absence.field not in kinds or absence.field not in spec_fields():
        yield place.at("field").unknown("field", absence.field, spec_fields())
        return

    def kind_of_name(name: str) -> Kind:
        if name not in kinds and name not in CONSTANTS:
            raise unknown("field", name, kinds)
        return kinds.get(name) or kind_of_values([CONSTANTS[name]])

    checker, wanted = KindChecker(kind_of_name, data.lookups), kinds[absence.field]
    for key, text, kind in (("when", absence.when, BOOLEAN), ("formula", absence.formula, wanted)):
        if text:
            yield from attempt(place.at(key), _expect, checker, text, kind)
    value = absence.value
    if value is not None and (
        kind_of_values([value]).type != wanted.type or value not in (wanted.choices or [value])
    ):
        yield place.at("value").problem(f"{value!r} is not a value of {absence.field}.")
    for template in absence.message.values():
        yield from _placeholder_problems(template, kinds, place.at("message"))


def _reference_problems(data: Data, entry: Rule | Formula) -> Iterator[Problem]:
    families = [each for each in data.families.values() if entry.family in (None, each.name)]
    designs = [name for family in families for name in family.designs]
    for name in entry.designs or ():
        if name not in designs:
            yield entry.place.at("designs").unknown("design", name, designs)
    for key in entry.replaces if isinstance(entry, Rule) else ():
        if key not in data.rules:
            yield entry.place.at("replaces").unknown("rule", key, data.rules)
        elif isinstance(entry, Rule) and entry.id in (key, *data.rules[key].replaces):
            yield entry.place.at("replaces").problem(f"{entry.id} and {key} replace each other.")


def _scope_problems(scope: Scope) -> Iterator[Problem]:
    """Stops at the first step that finds any, since later steps would only repeat them."""
    steps = (_name_problems, _cycle_problems, _formula_problems, _use_problems, _set_problems)
    for step in steps:
        if problems := list(step(scope)):
            yield from problems
            return


def _cycle_problems(scope: Scope) -> Iterator[Problem]:
    for name, formula in scope.formulas.items():
        yield from attempt(formula.place.at("value"), scope.reach_of, name)


def _formula_problems(scope: Scope) -> Iterator[Problem]:
    broken: set[str] = set()
    for name in sorted(scope.formulas, key=lambda name: len(scope.reach_of(name))):
        if broken.isdisjoint(scope.reach_of(name)):
            for problem in attempt(
                scope.formulas[name].place.at("value"), scope.kind_of_name, name
            ):
                broken.add(name)
                yield problem


def _use_problems(scope: Scope) -> Iterator[Problem]:
    yield from _figure_problems(scope)
    for rule in scope.rules:
        yield from _rule_problems(scope, rule)


def _name_problems(scope: Scope) -> Iterator[Problem]:
    design = scope.design
    reserved = {*input_kinds(), *CONSTANTS, *FUNCTIONS, *SPECIAL_FORMS, *scope.family.lookups}
    reserved |= {"actual", "limit", *_MESSAGE_NAMES}
    for name in (*design.facts, *design.origins):
        if name in reserved or (name in design.facts and name in design.origins):
            yield design.place.problem(f"The name {name} is already taken.")
    for name in sorted(scope.data.figures.keys() - scope.names):
        message = f"Design {design.name} has no column, fact or formula {name}."
        yield design.place.problem(message)
    for name, formula in scope.formulas.items():
        yield from attempt(formula.place.at("value"), parse, formula.value)
        if name in reserved or scope.is_figure(name):
            message = (
                f"{name} is already a field, or a figure of {scope.family.name} {design.name}."
            )
            yield formula.place.problem(message)
    covered = list(filter(scope.covers, scope.data.formulas))
    counts = Counter((formula.name, specificity(formula)) for formula in covered)
    for formula in covered:
        if counts[formula.name, specificity(formula)] > 1:
            yield formula.place.problem(
                f"Design {design.name} has two formulas for {formula.name}."
            )


def _figure_problems(scope: Scope) -> Iterator[Problem]:
    place = scope.design.place
    for name, figure in scope.data.figures.items():
        wanted = figure.get("type", "number")
        if scope.kind_of_name(name).type != wanted:
            yield place.problem(f"The design's {name} must be {wanted}.")
        elif (
            name in scope.design.facts
            and "choices" in figure
            and scope.constants[name] not in figure["choices"]
        ):
            yield place.unknown(f"value of {name}", scope.constants[name], figure["choices"])
    if calculation := scope.family.calculation:
        yield from _placeholder_problems(calculation.content, scope.names, calculation.place)
    grammar = scope.family.order_code
    tabled = KindChecker(lambda name: _implied_kind(scope, name), {})
    for field, text in grammar.content.get("implied", {}).items():
        yield from attempt(grammar.place.at("implied", field), _expect, tabled, text, NUMBER)


def _rule_problems(scope: Scope, rule: Rule) -> Iterator[Problem]:
    problems: list[Problem] = []
    for key, text in (("when", rule.when), ("require", rule.require)):
        if text:
            problems += attempt(rule.place.at(key), _expect, scope.checker_for(rule), text, BOOLEAN)
    yield from problems
    if problems:
        return
    known = scope.names | _MESSAGE_NAMES
    known |= {"actual", "limit"} if scope.limit_comparison(rule) else set()
    for key, texts in rule.texts.items():
        for template in texts.values():
            yield from _placeholder_problems(
                template, () if key == "title" else known, rule.place.at(key)
            )
    yield from _placeholder_problems(rule.source, ("tables", "catalogue"), rule.place.at("source"))
    if rule.assumes and rule.assumes["value"] not in scope.names:
        yield rule.place.at("assumes").unknown("name", rule.assumes["value"], scope.names)


def _set_problems(scope: Scope) -> Iterator[Problem]:
    counts: Counter[str] = Counter()
    for rule in scope.rules:
        stage = scope.stage_of(rule)
        counts[stage] += 1
        if counts[stage] == MAX_RULES_IN_A_SET + 1:
            yield rule.place.problem(
                f"With this rule, {scope.family.name} {scope.design.name} has more than"
                f" {MAX_RULES_IN_A_SET} rules in its {stage} stage, past the engine's safe limit."
            )


def _grammar_problems(family: Family) -> Iterator[Problem]:
    grammar, place = family.order_code.content, family.order_code.place
    implied = grammar.get("implied", {})
    seen: list[str] = []
    for index, part in enumerate(grammar["parts"]):
        at, slots = place.at("parts", index), placeholders(part["form"])
        if index == 0:
            head = part["form"].split("{")[0]
            if sorted(slots) != ["design", "size"] or not any(map(str.isalpha, head)):
                yield at.problem("The first part is the family's name, {design} and {size}.")
        elif not (part.get("read_only") and implied):
            yield from _placeholder_problems(part["form"], CODE_SLOTS, at)
        for slot in slots:
            if slot in seen or not slot.isidentifier():
                yield at.problem(f"The slot {{{slot}}} stands twice, or is no name.")
            seen.append(slot)
        for name in part.get("designs", []):
            if name not in family.designs:
                yield at.unknown("design", name, family.designs)
    fixings = spec_fields()["hub1_fixing"]["enum"]
    for name in grammar.get("fixings", {}):
        if name not in fixings:
            yield place.at("fixings", name).unknown("fixing", name, fixings)
    tokens = [token.casefold() for token in grammar.get("fixings", {}).values()]
    if len(set(tokens)) < len(tokens):
        yield place.at("fixings").problem("Two fixings have the same token.")
    if ("hub1_fixing" in seen or "hub2_fixing" in seen) != ("keyway" in grammar.get("fixings", {})):
        yield place.problem("Fixing slots and `fixings` with a token for keyway go together.")
    for name in implied:
        if name not in CODE_SLOTS:
            yield place.at("implied", name).unknown("slot", name, CODE_SLOTS)


def _implied_kind(scope: Scope, name: str) -> Kind:
    parts = scope.family.order_code.content["parts"]
    slots = [slot for part in parts for slot in placeholders(part["form"])]
    if name not in slots and not any(
        name in each.origins for each in scope.family.designs.values()
    ):
        raise unknown("slot or column", name, [*slots, *scope.design.origins])
    return NUMBER


def _placeholder_problems(template: str, known: Collection[str], place: Place) -> Iterator[Problem]:
    if any(brace in text for text in pieces(template)[::2] for brace in "{}"):
        yield place.problem("A brace is not matched.")
    for name in placeholders(template):
        if name not in known:
            yield place.unknown("placeholder", name, known)


def _expect(checker: KindChecker, text: str, wanted: Kind) -> None:
    checker.expect(parse(text), wanted)
