"""Keeps out everyone but the person who was given the address."""

import hmac

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from fstmorph.workbench.refusal import Refusal

_LOCAL_NAMES = ("127.0.0.1", "localhost")
#: A browser leaves this port out of its Host and Origin.
_DEFAULT_PORT = 80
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
        self._hosts = {name if port == _DEFAULT_PORT else f"{name}:{port}" for name in _LOCAL_NAMES}

    def _refusal(self, request: Request) -> Refusal | None:
        host = request.headers.get("host", "").lower()
        if host not in self._hosts:
            return Refusal(403, "this server answers only to 127.0.0.1 and localhost")
        if request.headers.get("origin", f"http://{host}") != f"http://{host}":
            return Refusal(403, "this server answers only to its own pages")
        path = request.scope["path"]
        is_page = path == "/" or path.startswith(("/static/", "/favicon.ico"))
        if is_page or self._has_token(request):
            return None
        return Refusal(401, "the token is missing or wrong; open the address that `fstmorph serve` printed")

    def _has_token(self, request: Request) -> bool:
        in_header = request.headers.get("authorization", "").removeprefix("Bearer ")
        given = in_header or request.query_params.get("token", "")
        return hmac.compare_digest(given.encode(errors="replace"), self._token)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = self._refusal(Request(scope))
        answer = JSONResponse({"error": str(refusal)}, refusal.status) if refusal else self._app
        await answer(scope, receive, send_with_headers)
