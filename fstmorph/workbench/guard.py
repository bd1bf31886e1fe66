"""Keeps out everyone but the person who was given the address."""

import hmac

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    # The editor writes styles of its own, has its icons in a data: font, and starts its worker from a blob.
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; font-src 'self' data:; style-src 'self' 'unsafe-inline'; "
        "worker-src blob:; frame-ancestors 'none'; base-uri 'none'"
    ),
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Guard:
    """The token is never put in a cookie, since a browser would send that to every port of this machine."""

    def __init__(self, app: ASGIApp, token: str, port: int) -> None:
        self._app, self._token = app, token.encode()
        self._hosts = {name + f":{port}" * (port != 80) for name in ("127.0.0.1", "localhost")}

    def _fault(self, request: Request) -> tuple[int, str] | None:
        host = request.headers.get("host", "").lower()
        if host not in self._hosts:
            return 403, "this server answers only to 127.0.0.1 and localhost"
        if request.headers.get("origin", f"http://{host}") != f"http://{host}":
            return 403, "this server answers only to its own pages"
        given = request.headers.get("authorization", "").removeprefix("Bearer ") or request.query_params.get("token")
        is_page = request.scope["path"] == "/" or request.scope["path"].startswith(("/static/", "/favicon.ico"))
        if not is_page and not hmac.compare_digest((given or "").encode(errors="replace"), self._token):
            return 401, "the token is missing or wrong; open the address that `fstmorph serve` printed"
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        fault = self._fault(Request(scope))
        await (JSONResponse({"error": fault[1]}, fault[0]) if fault else self._app)(scope, receive, send_with_headers)
