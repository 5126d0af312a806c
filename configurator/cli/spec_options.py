"""An option for each field of the specification, made from its schema."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import click

from configurator.cli.common import Command
from configurator.core.inquiry import Inquiry
from configurator.data.schemas import spec_fields
from configurator.errors import Problem, SpecError
from configurator.language.units import without_unit

_TRUTH = {"true": True, "yes": True, "false": False, "no": False}


class SpecCommand(click.Command):
    """Also takes `--reversing yes`, which click would read as a flag and a file name."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        flags = {_flag(name) for name, field in spec_fields().items() if field["type"] == "boolean"}
        words: list[str] = []
        for argument in args:
            name, equals, value = argument.partition("=")
            for word in (name, value) if equals and name in flags else (argument,):
                if not (words and words[-1] in flags and word.lower() in _TRUTH):
                    words.append(word)
                elif not _TRUTH[word.lower()]:
                    words[-1] = words[-1].replace("--", "--no-")
        return super().parse_args(ctx, words)


def spec_options(command: Command) -> Command:
    for name, field in reversed(spec_fields().items()):
        flag, settings = _flag(name), {"multiple": True, "help": field["description"]}
        if field["type"] == "boolean":
            option = click.option(
                f"{flag}/{flag.replace('--', '--no-')}", name, default=(), **settings
            )
        else:
            choices = "|".join(map(str, field.get("enum", ())))
            metavar = (
                choices
                or field.get("x-unit")
                or ("TEXT" if "string" in field["type"] else "NUMBER")
            )
            flags = dict.fromkeys([flag, _flag(without_unit(name))])
            option = click.option(*flags, name, metavar=metavar, **settings)
        command = option(command)
    return command


def given_options(options: Mapping[str, tuple[Any, ...]]) -> dict[str, Any]:
    twice = [
        Problem("It is given twice.", name, " and ".join(map(str, values)))
        for name, values in options.items()
        if len(values) > 1
    ]
    if twice:
        raise SpecError(twice)
    return {name: values[0] for name, values in options.items() if values}


def overlaid(base: Inquiry, options: Inquiry) -> Inquiry:
    """Options replace a file's fields, and answer its questions about them."""
    kept = options.fields.keys().isdisjoint
    return replace(
        base,
        fields=base.fields | options.fields,
        questions=[*(each for each in base.questions if kept([each.field])), *options.questions],
        assumptions=[
            *(each for each in base.assumptions if kept([each.field])),
            *options.assumptions,
        ],
        places={name: place for name, place in base.places.items() if kept([name])},
        evidence=[each for each in base.evidence if kept([each.field])],
    )


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")
