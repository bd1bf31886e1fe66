"""Turns plain functions into routes: arguments in, JSON out, and faults as statuses."""

import json
import re
from collections.abc import Callable
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from fstmorph.errors import FstmorphError
from fstmorph.workbench.refusal import Refusal

Json = dict[str, Any]
MOST_REQUEST_BYTES = 20_000_000
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")


class Arguments:
    """Those of the query and of a JSON body. Any other body is `data`."""

    def __init__(self, request: Request, data: bytes, is_raw: bool) -> None:
        self.data, self.query = data, request.query_params
        self._values: dict[str, Any] = dict(self.query)
        if data and not is_raw:
            try:
                self._values |= {**json.loads(data)}
            except (ValueError, TypeError, RecursionError):
                raise Refusal(400, "expected a JSON object") from None

    def optional(self, name: str) -> str | None:
        return None if self._values.get(name) is None else _text(self._values[name], name)

    def __getitem__(self, name: str) -> str:
        return _text(self._values.get(name), name)

    def count(self, name: str) -> int:
        """0 if it is left out."""
        value = self._values.get(name, 0)
        if not isinstance(value, int) or value < 0:
            raise Refusal(400, f"expected a whole number for '{name}'")
        return value

    def mapping(self, name: str) -> Json:
        mapping = self._values.get(name, {})
        if not isinstance(mapping, dict):
            raise Refusal(400, f"expected '{name}' to be an object")
        return mapping

    def words(self) -> list[str]:
        if "words" not in self._values:
            return self.query.getlist("word") or [self["word"]]
        words = self._values["words"]
        if not isinstance(words, list):
            raise Refusal(400, "expected 'words' to be a list")
        return [_text(word, "words") for word in words]


def _text(value: object, name: str) -> str:
    if not isinstance(value, str) or _LONE_SURROGATE.search(value):
        raise Refusal(400, f"expected text for '{name}'")
    return value


async def _body(request: Request) -> bytes:
    too_large = Refusal(413, f"a request may have {MOST_REQUEST_BYTES // 10**6} MB")
    if int(request.headers.get("content-length", 0)) > MOST_REQUEST_BYTES:
        raise too_large
    data = bytearray()
    async for chunk in request.stream():
        data += chunk
        if len(data) > MOST_REQUEST_BYTES:
            raise too_large
    return bytes(data)


def route(methods: str, path: str, handler: Callable[[Arguments], object], *, is_raw: bool = False) -> Route:
    async def endpoint(request: Request) -> Response:
        try:
            arguments = Arguments(request, await _body(request), is_raw)
            answer = await run_in_threadpool(handler, arguments)
        except Refusal as refusal:
            return JSONResponse({"error": str(refusal)}, refusal.status)
        except FstmorphError as error:
            return JSONResponse({"error": str(error)}, 400)
        except OSError as error:
            return JSONResponse({"error": error.strerror}, 400)
        if isinstance(answer, Response):
            return answer
        return JSONResponse({} if answer is None else answer)

    return Route(f"/api/{path}", endpoint, methods=methods.split())
