"""Rules for people to read: a list, one rule in full, and the reference in Markdown."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from configurator.data.model import Data, Formula, Rule
from configurator.language.expressions import names_in
from configurator.presenting.terminal import one_line, section, table

_REFERENCE_HEAD = """\
# Rule reference

Made by `configurator rules reference`; change the files in `rules/`, not this page.
[The rule language](rule-language.md) explains the notation. N stands for each hub, 1 and 2.
"""


def rule_as_dict(rule: Rule) -> dict[str, Any]:
    return {
        "id": rule.id,
        "family": rule.family,
        "designs": rule.designs,
        "when": rule.when and one_line(rule.when),
        "require": rule.require and one_line(rule.require),
        "status": rule.status,
        **{key: texts["en"] for key, texts in rule.texts.items()},
        "source": _source(rule),
        "replaces": rule.replaces,
        "examples": rule.examples,
        "file": rule.place.document.name,
        "line": rule.place.line,
    }


def render_rule_list(rules: Iterable[Rule]) -> str:
    rows = [[rule.id, _scope(rule), rule.status, rule.title.replace("{N}", "N")] for rule in rules]
    return "\n".join(table([["rule", "for", "gives", "title"], *rows]))


def render_rule(rule: Rule, data: Data) -> str:
    shown = rule_as_dict(rule)
    lines = [f"{rule.id}, for {_scope(rule)} ({shown['file']}, line {shown['line']})"]
    for key in ("title", "when", "require", "status", "message", "ask", "remark", "source"):
        lines += section(key, [shown[key]] if shown.get(key) else [])
    formulas = (
        f"{each.name} = {one_line(each.value)} [{_scope(each)}]"
        for each in _formulas_behind(rule, data)
    )
    examples = (json.dumps(example, ensure_ascii=False) for example in rule.examples)
    return "\n".join(
        [
            *lines,
            *section("replaces", rule.replaces),
            *section("formulas", formulas),
            *section("examples", examples),
        ]
    )


def render_reference(data: Data) -> str:
    lines = [_REFERENCE_HEAD]
    for family in (None, *data.families):
        rules = (rule for rule in data.rules.values() if rule.family == family)
        formulas = (formula for formula in data.formulas if formula.family == family)
        lines += [f"## {family or 'All families'}", ""]
        lines += _markdown_table(
            ["Rule", "Applies when", "Requires", "Else", "Source"], map(_rule_row, rules)
        )
        lines += _markdown_table(["Formula", "Value", "Source"], map(_formula_row, formulas))
    return "\n".join(lines).rstrip()


def _rule_row(rule: Rule) -> list[str]:
    name = f"`{rule.id}`" + "".join(f", in place of `{key}`" for key in rule.replaces)
    when = [_designs(rule), _code(rule.when)]
    return [name, "; ".join(filter(None, when)), _code(rule.require), rule.status, _source(rule)]


def _formula_row(formula: Formula) -> list[str]:
    name = [f"`{formula.name}`", formula.symbol, _designs(formula)]
    return [", ".join(filter(None, name)), _code(formula.value), formula.source or ""]


def _markdown_table(head: list[str], rows: Iterable[list[str]]) -> list[str]:
    grid = [head, ["---"] * len(head), *rows]
    return [
        *("| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |" for row in grid),
        "",
    ]


def _formulas_behind(rule: Rule, data: Data) -> Iterator[Formula]:
    wanted = list({name: None for text in rule.expressions for name in names_in(text)})
    for name in wanted:
        for formula in data.formulas:
            if formula.name == name and (
                None in (formula.family, rule.family) or formula.family == rule.family
            ):
                wanted += (each for each in names_in(formula.value) if each not in wanted)
                yield formula


def _scope(entry: Rule | Formula) -> str:
    return " ".join([entry.family or "all", *(entry.designs or ())])


def _designs(entry: Rule | Formula) -> str:
    return f"design {', '.join(entry.designs)}" if entry.designs else ""


def _source(rule: Rule) -> str:
    source = rule.source.replace("{tables}", "the catalogue's tables")
    return source.replace("{catalogue}", "the catalogue")


def _code(text: str | None) -> str:
    return f"`{one_line(text)}`" if text else ""
