"""Do the examples bite? Changes each rule and formula, one thing at a time.

    python tests/mutate_rules.py [ID_PATTERN ...]

Each comparison is flipped, made strict or inclusive, and has its limit shifted by 1 % either way.
Each condition is negated, and each number in a formula is shifted. Some example must fail for
every change; the script lists those that go unnoticed, and exits with 1 if there are any.
"""

import ast
import copy
import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache

from configurator import load_data
from configurator.authoring.examples import example_failures
from configurator.engine.program import programs_of
from configurator.language.expressions import for_hub, parse

SHIFT = 0.01

FLIPPED = {
    ast.Lt: ast.GtE,
    ast.LtE: ast.Gt,
    ast.Gt: ast.LtE,
    ast.GtE: ast.Lt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.In: ast.NotIn,
    ast.NotIn: ast.In,
}
OTHER_STRICTNESS = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}

# These only take values that lie a step apart, so a smaller shift is no change at all.
STEPS = {
    "cylinders": 1,
    "misalignment_kinds": 1,
    "misalignment_percent": 1,  # ZAKU-N rounds it; elsewhere the limit is 100, so 1 is 1 %.
    "needed_atex_category": 1,
    "allowed_surface_c": 35,
}

# Changes that no input can tell from the original: (name, changed expression) -> why.
EQUIVALENT = {
    ("gearex.start_factor", "start_factor_at(min(starts_per_hour, 49.5))"): (
        "49.5 and 50 starts lie in the same band, the last one."
    ),
    ("pex.temperature_factor", "temperature_factor_at(min(max(ambient_max_c, 0), 79.2))"): (
        "79.2 and 80 °C lie in the same band, the last one."
    ),
    ("shared.overall_factor", "max(catalogue_factor, default(service_factor, 0.99))"): (
        "No catalogue has a factor below 1."
    ),
}


def changes_of(text, *, is_condition):
    """Each expression that differs from `text` in one way."""
    tree = parse(text)
    if is_condition and not isinstance(tree, ast.Compare):
        yield f"not ({ast.unparse(tree)})"
    nodes = list(ast.walk(tree))
    limits = [
        limit for node in nodes if isinstance(node, ast.Compare) for limit in node.comparators
    ]
    for position, node in enumerate(nodes):
        if isinstance(node, ast.Compare):
            edits = [
                edit for index in range(len(node.ops)) for edit in comparison_edits(node, index)
            ]
        elif is_number(node) and node.value and node not in limits:
            edits = [{"value": round(node.value * (1 + sign * SHIFT), 9)} for sign in (1, -1)]
        else:
            edits = []
        for edit in edits:
            changed = copy.deepcopy(tree)
            vars(list(ast.walk(changed))[position]).update(edit)
            yield ast.unparse(changed)


def comparison_edits(node, index):
    def at_index(items, item):
        return [*items[:index], item, *items[index + 1 :]]

    operator, limit = type(node.ops[index]), node.comparators[index]
    yield {"ops": at_index(node.ops, FLIPPED[operator]())}
    if operator in OTHER_STRICTNESS:
        yield {"ops": at_index(node.ops, OTHER_STRICTNESS[operator]())}
    if operator in OTHER_STRICTNESS or is_number(limit) or ast.unparse(limit).endswith("_mm"):
        text, step = ast.unparse(limit), STEPS.get(ast.unparse(node.left))
        if step:
            shifted = [f"{text} + {step}", f"{text} - {step}"]
        elif text == "0":
            shifted = [f"{SHIFT}", f"{-SHIFT}"]
        else:
            shifted = [f"({text}) * {1 + SHIFT}", f"({text}) * {1 - SHIFT}"]
        yield from ({"comparators": at_index(node.comparators, parse(each))} for each in shifted)


def is_number(node):
    return isinstance(node, ast.Constant) and not isinstance(node.value, str)


def mutants(data):
    """(name, where, part, changed expression); `where` is a rule's id or a formula's position."""
    for key, rule in data.rules.items():
        for part in ("when", "require"):
            if text := getattr(rule, part):
                yield from ((key, key, part, each) for each in changes_of(text, is_condition=True))
    for position, formula in enumerate(data.formulas):
        name = f"{(formula.family or 'shared').lower()}.{formula.name}"
        yield from (
            (name, position, "value", each)
            for each in changes_of(formula.value, is_condition=False)
        )


@cache
def rules_that_could_notice(position):
    data = load_data(())
    formula = data.formulas[position]
    name = for_hub(formula.name, 1)
    readers = {
        check.rule.id
        for family in data.families.values()
        for program in programs_of(data, family).values()
        for check in program.checks
        if name in check.reads and program.scope.covers(formula)
    }
    with_values = [
        key for key, rule in data.rules.items() if any("values" in each for each in rule.examples)
    ]
    return [*sorted(readers), *(key for key in with_values if key not in readers)]


def is_noticed(mutant):
    _, where, part, text = mutant
    data = load_data(())
    if part == "value":
        formulas = list(data.formulas)
        formulas[where] = replace(formulas[where], value=text)
        changed, keys = replace(data, formulas=formulas), rules_that_could_notice(where)
    else:
        rule = replace(data.rules[where], **{part: text})
        changed, keys = replace(data, rules=data.rules | {where: rule}), [where]
    return any(next(example_failures(changed, changed.rules[key]), None) for key in keys)


def main(patterns):
    data = load_data(())
    if failing := [
        str(each) for rule in data.rules.values() for each in example_failures(data, rule)
    ]:
        print("The examples fail without any change:", *failing, sep="\n")
        return 1
    chosen = [
        each for each in mutants(data) if any(fnmatchcase(each[0], pattern) for pattern in patterns)
    ]
    with ProcessPoolExecutor() as pool:
        noticed = list(pool.map(is_noticed, chosen, chunksize=16))
    faults = 0
    for (name, _, part, text), was_noticed in zip(chosen, noticed, strict=True):
        if was_noticed == ((name, text) in EQUIVALENT):
            fault = "listed as equivalent, but noticed" if was_noticed else "unnoticed"
            print(f"{fault}: {name} {part}: {text}")
            faults += 1
    equivalent = sum((name, text) in EQUIVALENT for name, _, _, text in chosen)
    print(
        f"{len(chosen)} changes: {sum(noticed)} noticed, {equivalent} equivalent, {faults} to mend"
    )
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or ["*"]))
