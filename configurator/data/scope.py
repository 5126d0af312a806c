"""What the names in rules mean for one design, and which rules hold for it."""

import ast
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any

from configurator.data.inputs import input_kinds
from configurator.data.model import Data, Design, Family, Formula, Rule
from configurator.language.expressions import CONSTANTS, ExpressionError, for_hub, names_in, parse
from configurator.language.kinds import Kind, KindChecker, kind_of_values, unknown
from configurator.language.messages import placeholders, template_for_hub
from configurator.language.units import unit_of

HUBS = (1, 2)
MAX_FORMULA_CHAIN = 25
# The stages in which rules are matched: for a whole design, for one size, and for a shown result.
DUTY, SIZE, ADVICE = "duty", "size", "advice"


class Scope:
    """A design's own figures hide shared formulas; a family's formulas hide shared ones."""

    def __init__(self, data: Data, family: Family, design: Design) -> None:
        self.data, self.family, self.design = data, family, design
        self.constants: dict[str, Any] = {
            **design.facts,
            "family": family.name,
            "design": design.name,
            "maker": family.maker,
            "catalogue": family.catalogue,
            "coded_fixings": ["keyway", *family.order_code.content.get("fixings", {})],
        }
        self.formulas: dict[str, Formula] = {}
        for formula in sorted(filter(self.covers, data.formulas), key=specificity):
            for each in _formula_for_each_hub(formula):
                if formula.family or not self.is_figure(each.name):
                    self.formulas[each.name] = each
        for name, figure in data.figures.items():
            if figure.get("optional") and not self.is_figure(name) and name not in self.formulas:
                self.constants[name] = None
        self.checker = KindChecker(self.kind_of_name, family.lookups)
        self._reach: dict[str, frozenset[str]] = {}
        self._kinds: dict[str, Kind] = {}

    @cached_property
    def rules(self) -> list[Rule]:
        """The rules in force, those about a hub once for each. A replacement keeps the order."""
        covered = list(filter(self.covers, self.data.rules.values()))
        position = {rule.id: index for index, rule in enumerate(covered)}
        replaced = {key for rule in covered for key in rule.replaces}
        kept = [rule for rule in covered if rule.id not in replaced and not self._is_settled(rule)]
        kept.sort(
            key=lambda rule: min(
                position.get(key, len(covered)) for key in [rule.id, *rule.replaces]
            )
        )
        return [each for rule in kept for each in _rule_for_each_hub(rule)]

    def _is_settled(self, rule: Rule) -> bool:
        """An assumption is gone once the user's data supplies the figure that it stood in for."""
        formula = rule.assumes and self.formulas.get(rule.assumes["value"])
        return bool(formula and formula.place.document.layer > rule.place.document.layer)

    def covers(self, entry: Rule | Formula) -> bool:
        in_family = entry.family in (None, self.family.name)
        return in_family and (not entry.designs or self.design.name in entry.designs)

    def is_figure(self, name: str) -> bool:
        return name in self.constants or name in self.design.origins

    @cached_property
    def names(self) -> set[str]:
        return {*input_kinds(), *self.constants, *self.design.origins, *self.formulas, *CONSTANTS}

    def reads(self, expressions: Iterable[str], chain: tuple[str, ...] = ()) -> frozenset[str]:
        """Every name that the expressions read, directly or through formulas."""
        found: set[str] = set()
        for expression in expressions:
            for name in names_in(expression):
                found.add(name)
                if name in self.formulas:
                    found |= self.reach_of(name, chain)
        return frozenset(found)

    def reach_of(self, name: str, chain: tuple[str, ...] = ()) -> frozenset[str]:
        if name not in self._reach:
            if name in chain:
                cycle = " -> ".join((*chain[chain.index(name) :], name))
                raise ExpressionError(f"The formulas form a cycle: {cycle}.")
            if len(chain) > MAX_FORMULA_CHAIN:
                raise ExpressionError(
                    f"More than {MAX_FORMULA_CHAIN} formulas build on each other."
                )
            self._reach[name] = self.reads([self.formulas[name].value], (*chain, name))
        return self._reach[name]

    def depends_on_size(self, names: Iterable[str]) -> bool:
        return not self.design.origins.keys().isdisjoint(names)

    def stage_of(self, rule: Rule) -> str:
        if rule.status in ("warn", "note"):
            return ADVICE
        return SIZE if self.depends_on_size(self.reads(rule.expressions)) else DUTY

    def kind_of_name(self, name: str) -> Kind:
        if name not in self._kinds:
            self._kinds[name] = self._work_out_kind(name)
        return self._kinds[name]

    def _work_out_kind(self, name: str) -> Kind:
        if name in CONSTANTS:
            return kind_of_values([CONSTANTS[name]])
        if name == "application":
            return Kind("text", None, tuple(self.data.applications))
        if name == "application_class":
            return Kind("text", None, tuple(self.family.application_classes))
        if name in ("family", "design", "size"):
            return Kind("text", None, self._naming_choices(name))
        if name in input_kinds():
            return input_kinds()[name]
        if name in self.formulas:
            kind = self.checker.kind(parse(self.formulas[name].value)).type
        elif name in self.design.origins:
            kind = kind_of_values(row[name] for row in self.design.rows.values()).type
        elif self.constants.get(name) is not None:
            kind = kind_of_values([self.constants[name]]).type
        elif name in self.constants:
            kind = self.data.figures[name].get("type", "number")
        else:
            raise unknown("name", name, self.names)
        choices = tuple(self.data.figures.get(name, {}).get("choices", ()))
        return Kind(kind, unit_of(name) if kind == "number" else None, choices)

    def checker_for(self, rule: Rule) -> KindChecker:
        """In one family's rule, another family's size or design would never match."""
        own = {"design": tuple(self.family.designs), "size": tuple(self.family.sizes)}

        def kind_of_name(name: str) -> Kind:
            return Kind("text", None, own[name]) if name in own else self.kind_of_name(name)

        return KindChecker(kind_of_name, self.family.lookups) if rule.family else self.checker

    def _naming_choices(self, name: str) -> tuple[str, ...]:
        families = self.data.families
        if name == "family":
            return tuple(families)
        groups = (each.designs if name == "design" else each.sizes for each in families.values())
        return tuple(choice for group in groups for choice in group)

    def limit_comparison(self, rule: Rule) -> ast.Compare | None:
        """The rule's requirement, if it is one comparison of numbers: an actual and a limit."""
        match parse(rule.require) if rule.require else None:
            case ast.Compare(ops=[ast.Lt() | ast.LtE() | ast.Gt() | ast.GtE()]) as node:
                return node
            case ast.Compare(ops=[ast.Eq() | ast.NotEq()]) as node:
                return node if self.checker.kind(node.left).type == "number" else None
        return None

    def tables_behind(self, rule: Rule) -> str:
        """The sources of the tables that the rule reads, with the catalogue named once."""
        shown = placeholders(rule.texts["message"]["en"])
        read = (self.reads(rule.expressions) or set(shown)) - {"size"}
        origins = [origin for name, origin in self.design.origins.items() if name in read]
        sources = [table.column_sources.get(column, table.source) for table, column in origins]
        first, *others = dict.fromkeys(sources or [self.family.catalogue])
        prefix = f"{self.family.catalogue}, " if first.startswith(self.family.catalogue) else ""
        return "; ".join([first, *(source.removeprefix(prefix) for source in others)])


def scopes_of(data: Data) -> list[Scope]:
    families = data.families.values()
    return [
        Scope(data, family, design) for family in families for design in family.designs.values()
    ]


def specificity(formula: Formula) -> tuple[bool, bool, bool]:
    return bool(formula.family), bool(formula.designs), "N" not in formula.name


@lru_cache(maxsize=4096)
def _formula_for_each_hub(formula: Formula) -> list[Formula]:
    if "N" not in formula.name:
        return [formula]
    return [
        replace(formula, name=for_hub(formula.name, hub), value=for_hub(formula.value, hub))
        for hub in HUBS
    ]


@lru_cache(maxsize=4096)
def _rule_for_each_hub(rule: Rule) -> list[Rule]:
    if all(for_hub(text, 1) == text for text in rule.expressions):
        return [rule]
    return [
        replace(
            rule,
            when=rule.when and for_hub(rule.when, hub),
            require=rule.require and for_hub(rule.require, hub),
            texts={
                key: {lang: template_for_hub(text, hub) for lang, text in texts.items()}
                for key, texts in rule.texts.items()
            },
        )
        for hub in HUBS
    ]
