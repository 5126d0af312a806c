"""The commands for people who write rules and tables."""

from collections.abc import Sequence
from fnmatch import fnmatchcase

import click

from configurator.authoring import lint as linting
from configurator.authoring.examples import run_examples
from configurator.cli.common import (
    current_data,
    data_folders,
    data_option,
    echo,
    echo_json,
    format_option,
)
from configurator.data.model import Data, Rule
from configurator.errors import DataError, Problem, SpecError, nearest
from configurator.presenting import rules_text


@click.group()
@data_option
def rules() -> None:
    """List, show and test the rules."""


@rules.command("list")
@click.argument("patterns", nargs=-1)
@format_option("text", "json")
@data_option
def list_rules(patterns: tuple[str, ...], output_format: str) -> None:
    """List the rules, or those whose id matches a pattern such as 'shared.*'."""
    chosen = _matching(patterns, current_data())
    if output_format == "json":
        echo_json(list(map(rules_text.rule_as_dict, chosen)))
    else:
        echo(rules_text.render_rule_list(chosen))


@rules.command()
@click.argument("rule_id")
@format_option("text", "json")
@data_option
def show(rule_id: str, output_format: str) -> None:
    """Show a rule with its formulas, source and examples."""
    data = current_data()
    if rule_id not in data.rules:
        raise _no_rule(rule_id, data)
    if output_format == "json":
        echo_json(rules_text.rule_as_dict(data.rules[rule_id]))
    else:
        echo(rules_text.render_rule(data.rules[rule_id], data))


@rules.command()
@click.argument("patterns", nargs=-1)
@data_option
@click.pass_context
def test(ctx: click.Context, patterns: tuple[str, ...]) -> None:
    """Run the rules' examples through the engine.

    Exits with 4 if an example fails, or if no example makes a rule fire.
    """
    data = current_data()
    report = run_examples(data, _matching(patterns, data))
    for problem in report.changed:
        echo(f"Changed by your data: {problem}")
    for problem in report.failures:
        echo(f"Failed: {problem}")
    echo(
        f"{report.rules} rule(s), {report.examples} example(s), {len(report.failures)} failure(s)."
    )
    ctx.exit(DataError.exit_code if report.failures else 0)


@rules.command()
@data_option
def reference() -> None:
    """Print all rules and formulas as a Markdown page."""
    echo(rules_text.render_reference(current_data()))


@click.command()
@click.argument("folders", nargs=-1)
@format_option("text", "json")
@data_option
@click.pass_context
def lint(ctx: click.Context, folders: tuple[str, ...], output_format: str) -> None:
    """Check the rule and catalogue files, with your own FOLDERS laid over them.

    Exits with 4 if anything is wrong.
    """
    problems = linting.lint([*data_folders(), *folders] or None)
    if output_format == "json":
        echo_json([problem.to_dict() for problem in problems])
    else:
        echo("\n".join([*map(str, problems), f"{len(problems)} problem(s) in the data files."]))
    ctx.exit(DataError.exit_code if problems else 0)


def _matching(patterns: Sequence[str], data: Data) -> list[Rule]:
    for pattern in patterns:
        if not any(fnmatchcase(key, pattern) for key in data.rules):
            raise _no_rule(pattern, data)
    chosen = patterns or ["*"]
    return [
        rule for key, rule in data.rules.items() if any(fnmatchcase(key, each) for each in chosen)
    ]


def _no_rule(key: str, data: Data) -> SpecError:
    return SpecError(Problem("There is no such rule.", None, key, nearest(key, data.rules)))
