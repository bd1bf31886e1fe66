"""Takes the editor's messages, and keeps its diagnostics up to date.

Messages are handled on the event loop, in their order. Whatever may be slow gets the editor's state as it was at that
moment, and goes to a thread.
"""

import asyncio
import logging
import os
import sys
from collections.abc import Awaitable, Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from lsprotocol import converters, types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

from fstmorph.editing.positions import Encoding
from fstmorph.editing.protocol import REQUESTS, TOKEN_MODIFIERS, TOKEN_TYPES, TRIGGERS, Editor, Json, Services
from fstmorph.errors import FstmorphError
from fstmorph.lsp.buffers import Buffers, path_of
from fstmorph.version import VERSION

_LEGEND = types.SemanticTokensLegend(token_types=TOKEN_TYPES, token_modifiers=TOKEN_MODIFIERS)
_OPTIONS = {
    types.TEXT_DOCUMENT_COMPLETION: types.CompletionOptions(trigger_characters=TRIGGERS),
    types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL: _LEGEND,
    types.TEXT_DOCUMENT_SEMANTIC_TOKENS_RANGE: _LEGEND,
}
_CONVERTER = converters.get_converter()


class _Protocol(LanguageServerProtocol):
    def get_result_type(self, method: str) -> type[Any] | None:
        """Our answers are JSON already."""
        return None if method in REQUESTS else super().get_result_type(method)

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Iterator[object]:
        """Leaves the editing of the text to `Buffers`."""
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None


class Server(LanguageServer):
    def __init__(self) -> None:
        super().__init__("fstmorph", VERSION, protocol_cls=_Protocol)
        self.services = Services()
        self._buffers = Buffers(Encoding())
        #: The files whose grammars are still to be checked. The last is the first to be.
        self._unchecked: dict[Path, None] = {}
        self._checking: asyncio.Task[None] | None = None
        #: The diagnostics that the editor has of each file, and the version that they were given for.
        self._published: dict[str, tuple[int | None, list[Json]]] = {}
        #: The files that were last checked together with each.
        self._checked_with: dict[Path, list[Path]] = {}
        self.has_shut_down = False
        self._register()

    def _register(self) -> None:
        def on(method: str, handle: Callable[[Json], None]) -> None:
            self.feature(method)(lambda parameters: handle(_CONVERTER.unstructure(parameters)))

        def serve(method: str) -> Callable[..., Awaitable[object]]:
            async def answer(_: LanguageServer, parameters: object) -> object:
                return await asyncio.to_thread(self._answer, method, _CONVERTER.unstructure(parameters), self._editor())

            return answer

        on(types.INITIALIZE, self._initialize)
        on(types.SHUTDOWN, self._shut_down)
        on(types.TEXT_DOCUMENT_DID_OPEN, self._opened)
        on(types.TEXT_DOCUMENT_DID_CHANGE, self._changed)
        on(types.TEXT_DOCUMENT_DID_SAVE, self._saved)
        on(types.TEXT_DOCUMENT_DID_CLOSE, self._closed)
        on(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, self._changed_on_disk)
        for method in REQUESTS:
            self.feature(method, _OPTIONS.get(method))(serve(method))

    def _initialize(self, _: Json) -> None:
        self._buffers = Buffers(Encoding(types.PositionEncodingKind(self.workspace.position_encoding).value))
        self.services.checks.worker.start()

    def _shut_down(self, _: Json) -> None:
        self.has_shut_down = True
        self._unchecked.clear()
        self.services.checks.begin()
        self.services.close()

    def _editor(self) -> Editor:
        uris = [*self.workspace.folders, self.workspace.root_uri]
        return self._buffers.as_editor([path_of(uri) for uri in uris if uri])

    def _answer(self, method: str, parameters: Json, editor: Editor) -> object:
        answers = self.services.about(path_of(parameters["textDocument"]["uri"]), editor)
        try:
            return REQUESTS[method](answers, parameters) if answers else None
        except FstmorphError as error:
            raise JsonRpcException(str(error), types.LSPErrorCodes.RequestFailed.value) from None

    def _opened(self, parameters: Json) -> None:
        document = parameters["textDocument"]
        self._buffers.open(document)
        self._published.pop(document["uri"], None)
        self.services.memory.listings.clear()
        self._check_soon(path_of(document["uri"]))

    def _changed(self, parameters: Json) -> None:
        self._buffers.change(parameters["textDocument"], parameters["contentChanges"])
        self._check_soon(path_of(parameters["textDocument"]["uri"]))

    def _saved(self, parameters: Json) -> None:
        self._changed_on_disk(parameters)
        self._check_soon(path_of(parameters["textDocument"]["uri"]))

    def _closed(self, parameters: Json) -> None:
        uri = parameters["textDocument"]["uri"]
        self._buffers.close(parameters["textDocument"])
        self._unchecked.pop(path_of(uri), None)
        was_the_last = not self._buffers.by_path
        cleared = list(self._published) if was_the_last else [uri]
        self._publish({each: [] for each in cleared}, {})
        self._changed_on_disk(parameters)

    def _changed_on_disk(self, _: Json) -> None:
        self.services.memory.listings.clear()
        self._check_soon(*self._buffers.by_path)

    def _check_soon(self, *paths: Path) -> None:
        """The check in hand is stopped, since its places may no longer hold. Its file keeps its turn."""
        for path in paths:
            self._unchecked.pop(path, None)
            self._unchecked[path] = None
        self.services.checks.begin()
        if self._checking is None or self._checking.done():
            self._checking = asyncio.get_running_loop().create_task(self._check_all())

    async def _check_all(self) -> None:
        loop = asyncio.get_running_loop()
        while self._unchecked:
            path, is_wanted = next(reversed(self._unchecked)), self.services.checks.begin()
            versions = {buffer.uri: buffer.version for buffer in self._buffers.by_path.values()}
            tell = partial(loop.call_soon_threadsafe, partial(self._publish_if, is_wanted, versions))
            checked = [path]
            try:
                checked += await asyncio.to_thread(self._check, path, self._editor(), tell, is_wanted)
            except asyncio.CancelledError:
                self.services.close()  # the loop is ending, and waits for its threads
                raise
            except Exception:
                logging.getLogger(__name__).exception("the check of %s failed", path)
            if is_wanted():
                self._note_checked(path, checked)

    def _note_checked(self, path: Path, checked: list[Path]) -> None:
        """A file that the grammar reads no longer loses its diagnostics, or if it is open gets new ones."""
        for each in checked:
            self._unchecked.pop(each, None)
        for left in set(self._checked_with.get(path, [])) - set(checked):
            if left in self._buffers.by_path:
                self._unchecked[left] = None
            else:
                self._publish({left.as_uri(): []}, {})
        self._checked_with[path] = checked

    def _check(self, path: Path, editor: Editor, tell: Callable[..., Any], is_wanted: Callable[[], bool]) -> list[Path]:
        """Gives the files that were checked with it."""
        answers = self.services.about(path, editor)
        if answers is None:
            return []
        answers.check(tell, is_wanted)
        return list(answers.grammar.documents)

    def _publish_if(
        self, is_wanted: Callable[[], bool], versions: dict[str, int], found: dict[str, list[Json]]
    ) -> None:
        if is_wanted():
            self._publish(found, versions)

    def _publish(self, found: dict[str, list[Json]], versions: dict[str, int]) -> None:
        for uri, diagnostics in found.items():
            version = versions.get(uri)
            if self._published.get(uri, (None, [])) != (version, diagnostics):
                self._published[uri] = version, diagnostics
                parameters = {"uri": uri, "version": version, "diagnostics": diagnostics}
                self.text_document_publish_diagnostics(_CONVERTER.structure(parameters, types.PublishDiagnosticsParams))


def _is_worth_logging(record: logging.LogRecord) -> bool:
    """A refused rename is an answer, and so is a cancelled request."""
    _, error, _ = record.exc_info or (None, None, None)
    return record.levelno >= logging.ERROR and not isinstance(error, JsonRpcException)


def serve() -> int:
    """Until the editor says so, or closes the stream. The status is 1 if it never asked for a shutdown."""
    log = logging.StreamHandler(sys.stderr)
    log.addFilter(_is_worth_logging)
    logging.basicConfig(handlers=[log])
    server = Server()
    try:
        # pygls closes the stream that it is given.
        server.start_io(stdout=os.fdopen(os.dup(sys.stdout.fileno()), "wb"))
    finally:
        server.services.close()
    return 0 if server.has_shut_down else 1
