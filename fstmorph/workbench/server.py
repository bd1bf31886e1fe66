"""Listens on the loopback address until it is interrupted."""

import secrets
import signal
import socket
import sys
import warnings
from collections.abc import Callable
from contextlib import ExitStack, closing
from importlib.util import find_spec
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.responses import FileResponse, Response
from starlette.routing import BaseRoute, Mount, Route
from starlette.staticfiles import StaticFiles

from fstmorph.errors import FstmorphError, FstmorphWarning
from fstmorph.workbench.guard import Guard
from fstmorph.workbench.routing import route
from fstmorph.workbench.trying import loaded, lookup_routes

_STATIC = Path(__file__).with_name("static")
_LOOPBACK = "127.0.0.1"
# A browser keeps unsaved text by port, so the same one is used whenever it is free.
_USUAL_PORT = 8378


def _listening(port: int | None) -> socket.socket:
    try:
        listener = socket.create_server((_LOOPBACK, _USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        raise FstmorphError(f"cannot listen on port {port}: {error.strerror}; --port 0 picks a free one") from None
    # Connections inherit it. Otherwise each answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _monaco_folder() -> Path:
    """The package `rocher` carries Microsoft's build of the editor. None of its own code is run."""
    package = find_spec("rocher")
    assert package and package.origin
    return Path(package.origin).with_name("vs")


def _routes_of_folder(folder: Path, stack: ExitStack) -> list[BaseRoute]:
    # A network alone has no need of the compilers.
    from fstmorph.workbench.routes import Workbench

    workbench = stack.enter_context(closing(Workbench(folder)))
    return [*workbench.routes(), Mount("/static/monaco", StaticFiles(directory=_monaco_folder()))]


def _routes_of_network(path: Path) -> list[BaseRoute]:
    network = loaded(path)
    if not network.summary()["tapes"]:
        network.try_text("a b", upward=True)  # the first lookup builds the index
    return [route("GET", "start", lambda _: {"network": path.name}), *lookup_routes(lambda _: loaded(path))]


def serve(path: Path, port: int | None, announce: Callable[[str], None]) -> None:
    warnings.simplefilter("ignore", FstmorphWarning)
    with ExitStack() as stack:
        routes = _routes_of_folder(path, stack) if path.is_dir() else _routes_of_network(path)
        routes += [
            Route("/", lambda _: FileResponse(_STATIC / "index.html")),
            Route("/favicon.ico", lambda _: Response(status_code=204)),
            Mount("/static", StaticFiles(directory=_STATIC)),
        ]
        listener = stack.enter_context(_listening(port))
        _, bound_port = listener.getsockname()
        token = secrets.token_urlsafe(24)
        app = Guard(Starlette(routes=routes), token, bound_port)
        config = uvicorn.Config(
            app, log_level="critical", lifespan="off", ws="none", proxy_headers=False, timeout_graceful_shutdown=1
        )
        # uvicorn raises the signal again as it leaves, which must not leave a build running.
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
        announce(f"http://{_LOOPBACK}:{bound_port}/?token={token}")
        uvicorn.Server(config).run([listener])
