"""The command that serves the web page and the HTTP API."""

from importlib.util import find_spec

import click

from configurator.cli.common import current_data, data_option, echo

_WEB_EXTRA = ("fastapi", "uvicorn", "python_multipart")


class _CannotServe(click.ClickException):
    # Click's 1 means "rejected" here.
    exit_code = 2


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="The port to listen on; 0 takes any free one.",
)
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    help="The address to listen on. There is no login: whoever reaches it can use it.",
)
@data_option
def serve(port: int, host: str) -> None:
    """Serve the web page and the HTTP API."""
    if not all(map(find_spec, _WEB_EXTRA)):
        raise _CannotServe(
            'The web page needs the web extra. In the checkout, run: pip install ".[web]"\n'
            'From a git URL: pip install "coupling-configurator[web] @ git+URL"'
        )
    from configurator.web import server

    data = current_data()
    try:
        listener = server.listen(host, port)
    except (OSError, UnicodeError) as error:
        raise _CannotServe(server.why_not_listening(error, host, port)) from None
    with listener:
        echo(f"The configurator is at {server.address_of(listener)} (Ctrl+C stops it).")
        if not server.is_loopback(listener):
            echo("Other computers can reach it, without login or encryption.", err=True)
        server.run(listener, host, data)
