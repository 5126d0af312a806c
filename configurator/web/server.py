"""Runs the application under uvicorn, on a socket that is bound first so that errors are clear."""

import errno
import socket
from contextlib import suppress
from ipaddress import ip_address

import uvicorn

from configurator.data.model import Data
from configurator.web.app import create_app
from configurator.web.guards import LOOPBACK_NAMES

_SECONDS_TO_FINISH = 2


def listen(host: str, port: int) -> socket.socket:
    if not host.strip():
        # To the system an empty address means every address.
        raise OSError("the address is empty")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    listener = socket.create_server((host, port), family=family)
    # Connections inherit this; without it each answer waits some 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def why_not_listening(error: Exception, host: str, port: int) -> str:
    if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
        return f"Port {port} is in use on {host}. Stop what uses it, or name another with --port."
    return f"Cannot listen on {host!r}, port {port}: {getattr(error, 'strerror', None) or error}."


def is_loopback(listener: socket.socket) -> bool:
    return ip_address(listener.getsockname()[0]).is_loopback


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    if ip_address(host).is_unspecified:
        host = "::1" if ":" in host else "127.0.0.1"
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def run(listener: socket.socket, host: str, data: Data) -> None:
    own_names = {*LOOPBACK_NAMES, host.lower(), listener.getsockname()[0]}
    app = create_app(data.directories, hosts=own_names if is_loopback(listener) else None)

    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            # The application hears of a shutdown only after its requests have ended.
            app.state.service.batches.stop()
            await super().shutdown(sockets)

    config = uvicorn.Config(
        app,
        log_level="warning",
        # A link holds the customer's inquiry.
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    with suppress(KeyboardInterrupt):
        Server(config).run([listener])
