"""The commands that answer for one drive or one code."""

from pathlib import Path
from typing import Any

import click

from configurator import api
from configurator.cli.common import (
    Command,
    ascii_option,
    current_data,
    data_option,
    decimal_option,
    echo,
    echo_json,
    format_option,
    prints_utf8,
)
from configurator.cli.spec_options import SpecCommand, given_options, overlaid, spec_options
from configurator.core.inquiry import Inquiry
from configurator.core.ranking import RANKS
from configurator.core.result import Result
from configurator.errors import Problem, SpecError
from configurator.presenting.phrases import known_language
from configurator.presenting.terminal import to_ascii, with_ascii_codes
from configurator.presenting.text import render_text
from configurator.reading.fields import read_fields

_explain_option = click.option(
    "--explain", is_flag=True, help="Show every check with its figures, utilisation and source."
)
_lang_option = click.option(
    "--lang",
    metavar="LANG",
    default="en",
    show_default=True,
    help="The language of the reply, the data sheet and the JSON's messages: en or de.",
)
_rank_option = click.option(
    "--rank",
    type=click.Choice(list(RANKS)),
    default="mass",
    show_default=True,
    help="Among families with the same verdict, the lowest of this comes first.",
)


def _drive_command(function: Command) -> click.Command:
    for decorate in (
        spec_options,
        data_option,
        decimal_option,
        ascii_option,
        _rank_option,
        _explain_option,
        _lang_option,
        format_option("text", "json", "reply", "html"),
        click.argument("spec", required=False),
    ):
        function = decorate(function)
    return click.command(cls=SpecCommand)(function)


@_drive_command
def select(**options: Any) -> None:
    """Find the order code for a drive.

    SPEC is a YAML or JSON file, a data sheet, or - for standard input. Options replace its fields,
    and may carry units: --power "40 hp".
    """
    _answer(api.select, **options)


@_drive_command
def check(**options: Any) -> None:
    """Judge an inquiry: what is wrong, what is missing, what would do instead.

    SPEC is as for `select`, or the customer's own words in English, German or Spanish: a .txt or
    .eml file, or - for standard input. Name the coupling in it, with --order-code, or with
    --family, --design and --size; where no size is named, one is selected.
    """
    _answer(api.check, **options)


@click.command()
@click.argument("code", nargs=-1, required=True)
@format_option("text", "json")
@_explain_option
@ascii_option
@data_option
def decode(code: tuple[str, ...], **output: Any) -> None:
    """Read an order code, and say whether it can be built."""
    _show(api.decode(" ".join(code), data=current_data()), show_spec=True, **output)


@click.command()
@click.argument("code", nargs=-1, required=True)
@click.option(
    "--torque-nm",
    "--torque",
    "torque",
    metavar="Nm",
    help="The torque to carry, with all factors, if less than the original's rating will do.",
)
@click.option(
    "--speed-rpm",
    "--speed",
    "speed",
    metavar="rpm",
    help="The highest speed, if less than the original's limit will do.",
)
@format_option("text", "json")
@_explain_option
@_rank_option
@ascii_option
@data_option
def replace(
    code: tuple[str, ...], torque: str | None, speed: str | None, rank: str, **output: Any
) -> None:
    """Find other families' couplings for an order code.

    They take the same bores, and at least the same torque and speed.
    """
    data = current_data()
    _show(
        api.replace(" ".join(code), torque_nm=torque, speed_rpm=speed, data=data, rank=rank),
        **output,
    )


def _answer(
    operation: Any, spec: str | None, rank: str, decimal: str | None, **options: Any
) -> None:
    output = {
        name: options.pop(name) for name in ("output_format", "explain", "ascii_only", "lang")
    }
    data = current_data()
    inquiry = read_fields(given_options(options), data, decimal=decimal)
    if spec is not None:
        inquiry = overlaid(_read_file(spec, decimal), inquiry)
    _show(operation(inquiry, data=data, rank=rank), **output)


def _read_file(name: str, decimal: str | None) -> Inquiry:
    from configurator.reading.prose import read_inquiry_file
    from configurator.reading.spec_files import read_bytes

    if not Path(name).exists() and name.upper().startswith(tuple(current_data().families)):
        raise SpecError(Problem("No such file. To name a coupling, use --order-code.", value=name))
    return read_inquiry_file(read_bytes(name), name, current_data(), decimal=decimal)


def _show(
    result: Result,
    output_format: str,
    explain: bool,
    ascii_only: bool,
    show_spec: bool = False,
    lang: str = "en",
) -> None:
    known_language(result.data, lang)
    if output_format == "json":
        echo_json(with_ascii_codes(result.to_dict(lang)) if ascii_only else result.to_dict(lang))
    elif output_format == "reply":
        from configurator.presenting.reply import render_reply

        echo(render_reply(result, lang), ascii_only=ascii_only)
    elif output_format == "html":
        _echo_data_sheet(result, lang, ascii_only)
    else:
        if lang != "en":
            echo("Note: this format is in English; --lang is for reply, html and json.", err=True)
        echo(render_text(result, explain=explain, show_spec=show_spec), ascii_only=ascii_only)
    click.get_current_context().exit(result.exit_code)


def _echo_data_sheet(result: Result, lang: str, ascii_only: bool) -> None:
    from configurator.presenting.datasheet import render_data_sheet

    page = render_data_sheet(result, lang=lang)
    coded = result.alternative or result.best
    if ascii_only and coded.order_code:
        page = page.replace(coded.order_code, to_ascii(coded.order_code))
    # The page declares UTF-8. Character references keep that true on any other console.
    if ascii_only or not prints_utf8():
        page = page.encode("ascii", "xmlcharrefreplace").decode()
    click.echo(page)
