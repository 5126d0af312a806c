"""What every command shares: the user's data folders, the output format, and safe printing."""

import json
import sys
from collections.abc import Callable
from typing import Any, TypeVar

import click

from configurator.data.loading import DATA_VARIABLE, load_data
from configurator.data.model import Data
from configurator.errors import ConfiguratorError, SpecError
from configurator.presenting.terminal import printable, to_ascii

Command = TypeVar("Command", bound=Callable[..., Any])

_FOLDERS, _FORMAT = "configurator.data", "configurator.format"


def _remember_folders(ctx: click.Context, _: click.Parameter, folders: tuple[str, ...]) -> None:
    ctx.meta.setdefault(_FOLDERS, []).extend(folders)


def _remember_format(ctx: click.Context, _: click.Parameter, chosen: str) -> str:
    ctx.meta[_FORMAT] = chosen
    return chosen


data_option = click.option(
    "--data",
    metavar="DIR",
    multiple=True,
    expose_value=False,
    callback=_remember_folders,
    help=f"Lay your own rules, tables and aliases over the shipped ones. Also {DATA_VARIABLE}.",
)
decimal_option = click.option(
    "--decimal",
    metavar="MARK",
    help="The decimal mark (comma or point), where figures such as 1.480 leave it open.",
)
ascii_option = click.option(
    "--ascii", "ascii_only", is_flag=True, help="Write order codes in plain ASCII."
)


def format_option(*formats: str) -> Callable[[Command], Command]:
    return click.option(
        "--format",
        "output_format",
        type=click.Choice(formats),
        default=formats[0],
        show_default=True,
        callback=_remember_format,
        help="The form of the output.",
    )


def data_folders() -> list[str]:
    return list(click.get_current_context().meta.get(_FOLDERS, ()))


def current_data() -> Data:
    """The data for the running command, with the folders of `--data`."""
    return load_data(data_folders() or None)


def echo(text: str, *, ascii_only: bool = False, err: bool = False) -> None:
    """Print text on any console, spelling out the signs that it lacks."""
    text = printable(text)
    if ascii_only or not _can_show(text, err):
        text = "".join(c if not ascii_only and _can_show(c, err) else to_ascii(c) for c in text)
    click.echo(text, err=err)


def echo_json(value: object) -> None:
    text = json.dumps(value, indent=2, ensure_ascii=False)
    is_safe = prints_utf8() and printable(text) == text
    click.echo(text if is_safe else json.dumps(value, indent=2))


def report_error(ctx: click.Context, error: ConfiguratorError) -> None:
    for problem in error.problems:
        echo(f"Error: {problem}", err=True)
    if ctx.meta.get(_FORMAT) == "json" and isinstance(error, SpecError):
        echo_json(error.to_dict())


def prints_utf8() -> bool:
    return _encoding(err=False).lower().replace("-", "") == "utf8"


def _encoding(err: bool) -> str:
    return getattr(sys.stderr if err else sys.stdout, "encoding", None) or "utf-8"


def _can_show(text: str, err: bool) -> bool:
    try:
        text.encode(_encoding(err))
    except UnicodeError:
        return False
    return True
