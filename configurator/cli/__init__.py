"""The command line. A command's module is imported only when it runs, to keep the start quick."""

import os
import sys
from importlib import import_module
from typing import Any

import click

from configurator.cli.common import data_option, report_error
from configurator.engine.matching import matcher_name
from configurator.errors import ConfiguratorError
from configurator.version import __version__

_MODULES = {
    "select": "answers",
    "check": "answers",
    "decode": "answers",
    "replace": "answers",
    "batch": "batch",
    "template": "batch",
    "serve": "serve",
    "catalog": "catalog",
    "rules": "rules",
    "lint": "rules",
}
_INTERRUPTED, _PIPE_CLOSED = 130, 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = getattr(
            import_module(f"{__name__}.{_MODULES[cmd_name]}"), cmd_name
        )
        return command

    def invoke(self, ctx: click.Context) -> Any:
        # Click would exit with 1 on the last three, which here means "rejected".
        try:
            return super().invoke(ctx)
        except ConfiguratorError as error:
            report_error(ctx, error)
            ctx.exit(error.exit_code)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            _discard_output()
            ctx.exit(_PIPE_CLOSED)
        except OSError as error:
            _discard_output()
            click.echo(f"Error: {error}", err=True)
            ctx.exit(ConfiguratorError.exit_code)


def _discard_output() -> None:
    """Or Python would try to flush it again at exit, and complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _show_version(ctx: click.Context, _: click.Parameter, asked: bool) -> None:
    if asked:
        click.echo(f"configurator {__version__} (rules matched by {matcher_name()})")
        ctx.exit()


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the version and the rule matcher.",
)
@data_option
def main() -> None:
    """Select and check shaft couplings against the makers' catalogues.

    Exit codes: 0 ok, 1 rejected, 2 bad input, 3 review or incomplete, 4 broken data or engine.
    """
