"""The editor's end of a worker."""

import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from threading import Lock

from fstmorph.editing.document import Document
from fstmorph.editing.files import Files
from fstmorph.editing.grammar import Grammar
from fstmorph.editing.tasks import Ended, Event, Task

_POLL_SECONDS = 0.01


class Worker:
    """Carries out one task at a time. Its process is started when it is first needed, and again if it has died."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._process: subprocess.Popen[bytes] | None = None
        self._connection: Connection | None = None
        self._is_closed = False

    def start(self) -> None:
        with self._lock:
            self._connected()

    def _connected(self) -> Connection:
        if self._connection is None or self._process is None or self._process.poll() is not None:
            self._connection, theirs = Pipe()
            # With -P no file of the project can stand in for a module. In its own session it hears no Ctrl+C.
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "fstmorph.editing.worker", str(theirs.fileno())],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                pass_fds=[theirs.fileno()],
                start_new_session=True,
            )
            theirs.close()
        return self._connection

    def run(self, task: Task, is_wanted: Callable[[], bool], hear: Callable[[Event | None], None]) -> bool:
        """Says whether the task was carried out whole. `hear` is given None now and then while nothing happens."""
        with self._lock:
            if self._is_closed or not is_wanted():
                return False
            try:
                for event in self._events(task, is_wanted):
                    if isinstance(event, Ended):
                        return event.is_whole
                    hear(event)
            except (EOFError, OSError):
                self._stop()
            except BaseException:
                self._stop()  # its unread answers would be taken for the next task's
                raise
            return False

    def _events(self, task: Task, is_wanted: Callable[[], bool]) -> Iterator[Event | None]:
        connection = self._connected()
        connection.send(task)
        while is_wanted() and not self._is_closed:
            yield connection.recv() if connection.poll(_POLL_SECONDS) else None
        connection.send(None)
        while not isinstance(connection.recv(), Ended):
            pass
        yield Ended(is_whole=False)

    def _stop(self) -> None:
        """The worker ends, and tidies up, when it finds the connection closed."""
        if self._connection and self._process:
            self._connection.close()
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(5)
        self._connection = self._process = None

    def close(self) -> None:
        self._is_closed = True
        with self._lock:
            self._stop()


def task_for(grammar: Grammar, document: Document, files: Files) -> Task:
    first = grammar.documents.get(grammar.sources[0])
    ending = first.ending if first else grammar.sources[0].suffix.lower()
    texts = {path: unsaved.text for path, unsaved in files.unsaved.items()}
    imports = dict(grammar.imports)
    return Task(
        grammar.folder, grammar.sources, ending, texts, imports, files.confined_to, document.path, grammar.tagging
    )
