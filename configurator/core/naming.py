"""Works out which coupling an inquiry names, and joins its order code to its other fields."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import isclose
from typing import Any

from configurator.core.code_parsing import Code, parse_code, read_size
from configurator.core.duty import plain
from configurator.core.inquiry import Inquiry
from configurator.core.spec import problems_in
from configurator.data.families import size_name
from configurator.data.inputs import CODE_SLOTS, swap_hubs
from configurator.data.model import Data, Family
from configurator.errors import Problem, SpecError, nearest
from configurator.language.functions import equal
from configurator.language.lookups import as_float
from configurator.language.python_code import evaluator

_CODE_FIELD = "order_code"


@dataclass(frozen=True)
class Named:
    """`spec` is the inquiry with the code's fields filled in; `code_facts` what the code says."""

    spec: dict[str, Any]
    families: list[Family]
    design: str | None
    size: str | None
    code_facts: dict[str, Any]
    lacks_design: bool = False


def name_coupling(inquiry: Inquiry, data: Data) -> Named:
    """Validate the inquiry and read its code. Raises SpecError with all that is wrong."""
    fields = inquiry.fields
    problems = problems_in(fields, data, inquiry.places)
    if not any(problem.field in (_CODE_FIELD, "family", "design", "size") for problem in problems):
        try:
            named = (
                _from_code(fields, data, problems)
                if _CODE_FIELD in fields
                else _from_fields(fields, data)
            )
        except SpecError as error:
            problems += [
                replace(problem, **inquiry.places.get(str(problem.field), {}))
                for problem in error.problems
            ]
    if problems:
        raise SpecError(problems)
    return named


def _from_fields(fields: Mapping[str, Any], data: Data) -> Named:
    spec = dict(fields)
    families = [data.families[spec["family"]]] if "family" in spec else list(data.families.values())
    if "design" in spec:
        known = {name.casefold(): name for each in data.families.values() for name in each.designs}
        if spec["design"].casefold() not in known and "family" not in spec:
            message = f"The designs are {', '.join(known.values())}."
            raise SpecError(
                Problem(message, "design", spec["design"], nearest(spec["design"], known.values()))
            )
        spec["design"] = known.get(spec["design"].casefold(), spec["design"])
        families = [each for each in families if spec["design"] in each.designs] or families
    if "size" in spec:
        spec["size"] = read_size(size_name(spec["size"]), families)
        families = [each for each in families if spec["size"] in each.sizes] or families
    return Named(spec, families, spec.get("design"), spec.get("size"), {})


def _from_code(fields: Mapping[str, Any], data: Data, other_problems: list[Problem]) -> Named:
    text = fields[_CODE_FIELD]
    code = parse_code(text, data, fields.get("family"))
    spec = _from_fields({"family": code.family.name, **fields}, data).spec
    for name, said in (("family", code.family.name), ("design", code.design), ("size", code.size)):
        if said and spec.setdefault(name, said) != said:
            raise SpecError(Problem(f"The order code says {said}.", name, fields[name]))
    slots = _with_implied(code, spec, text)
    if wrong := problems_in({CODE_SLOTS[slot]: value for slot, value in slots.items()}, data):
        raise SpecError(Problem(str(each), _CODE_FIELD, text) for each in wrong)
    facts = {} if other_problems else _mounted(code.family, slots, spec)
    for slot, name in CODE_SLOTS.items():
        if f"code_{slot}" in facts:
            spec.setdefault(name, plain(facts[f"code_{slot}"]))
    lacks_design = "size" in spec and "design" not in spec
    return Named(spec, [code.family], spec.get("design"), spec.get("size"), facts, lacks_design)


def _with_implied(code: Code, spec: Mapping[str, Any], text: str) -> dict[str, Any]:
    """The code's slots, with those that follow from others, as a gap does from a total length."""
    slots = {slot: value for slot, value in code.slots.items() if slot in CODE_SLOTS}
    if len(slots) == len(code.slots):
        return slots
    design = code.family.designs.get(spec.get("design", ""))
    if "size" not in spec:
        raise SpecError(Problem("Its length says nothing without a size.", _CODE_FIELD, text))
    row = design.rows.get(spec["size"], {}) if design else {}
    for slot, formula in code.family.order_code.content["implied"].items():
        implied = evaluator(formula, {})(row | code.slots)
        if implied is not None and not isclose(slots.setdefault(slot, implied), implied):
            message = (
                f"It gives {slot} as {slots[slot]:g}, but its other figures make it {implied:g}."
            )
            raise SpecError(Problem(message, _CODE_FIELD, text))
    return slots


def _mounted(family: Family, slots: Mapping[str, Any], spec: Mapping[str, Any]) -> dict[str, Any]:
    """The code's hubs on the shafts, the way round that agrees best."""
    coded_fixings = family.order_code.content.get("fixings", {})

    def comparable(by_shaft: Mapping[str, Any]) -> dict[str, Any]:
        # A fixing that the code cannot express prints as a keyway would.
        return {
            slot: value
            for slot, value in by_shaft.items()
            if value != "keyway" or spec.get(slot, "keyway") in coded_fixings
        }

    def disagreement(by_shaft: Mapping[str, Any]) -> tuple[int, int]:
        differing = [
            slot
            for slot, value in by_shaft.items()
            if not equal(as_float(spec.get(CODE_SLOTS[slot], value)), value)
        ]
        # A pilot bore need not match its shaft, so it only breaks a tie.
        fixings = {**by_shaft, **spec}
        pilots = [f"bore{hub}_mm" for hub in (1, 2) if fixings.get(f"hub{hub}_fixing") == "pilot"]
        return len([slot for slot in differing if slot not in pilots]), len(differing)

    straight = comparable(slots)
    turned = comparable({swap_hubs(slot): value for slot, value in slots.items()})
    is_turned = disagreement(turned) < disagreement(straight)
    facts = {f"code_{slot}": value for slot, value in (turned if is_turned else straight).items()}
    return facts | {"code_turned": is_turned} if "bore1_mm" in slots else facts
