"""What holds for every request: whose it may be, and what a browser may do with the answer."""

import re
from collections.abc import Collection

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")
NOTHING_ALLOWED = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'"

_OWN_ONLY = ("script-src", "style-src", "img-src", "connect-src", "form-action")
_HEADERS = {
    "Content-Security-Policy": "; ".join([NOTHING_ALLOWED, *(f"{d} 'self'" for d in _OWN_ONLY)]),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    # An answer is only as good as the data it was made with.
    "Cache-Control": "no-store",
}
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:\[\]]+))(?::[0-9]+)?")


class Guards:
    """With `hosts`, a request under any other name is refused.

    A foreign site can point its own name at loopback, and would then read the answers.
    """

    def __init__(self, app: ASGIApp, hosts: Collection[str] | None) -> None:
        self._app, self._hosts = app, hosts

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        app = self._app
        if scope["type"] == "http" and not self._is_for_us(Headers(scope=scope).get("host", "")):
            app = PlainTextResponse("This server answers only as localhost or 127.0.0.1.", 400)
        await app(scope, receive, send_with_headers)

    def _is_for_us(self, header: str) -> bool:
        if self._hosts is None:
            return True
        host = _HOST.fullmatch(header.lower())
        return host is not None and (host[1] or host[2]) in self._hosts
