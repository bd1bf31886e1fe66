"""The process that compiles for an editor. It has the compilers imported, and forks a child for each task.

The child is killed as soon as anything more comes from the editor, so a runaway build holds nothing up.
"""

import gc
import multiprocessing
import os
import resource
import sys
import tempfile
import warnings
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from pathlib import Path

from fstmorph.building.cache import Cache
from fstmorph.editing.tasks import Ended, Task
from fstmorph.editing.trial import carry_out

_MOST_CPU_SECONDS = 120
_MOST_BYTES = 4 * 2**30
_CACHE_BYTES = 300_000_000
_WARMING = {".lexc": "LEXICON Root\n< a > # ;\n", ".xfst": "regex a -> b ;\n"}


def _limit(kind: int, most: int) -> None:
    with suppress(ValueError, OSError):  # it is lower already
        resource.setrlimit(kind, (most, most))


def _child(task: Task, cache: Cache, results: Connection) -> None:
    _limit(resource.RLIMIT_CPU, _MOST_CPU_SECONDS)
    _limit(resource.RLIMIT_AS, _MOST_BYTES)
    _limit(resource.RLIMIT_CORE, 0)
    with suppress(OSError):  # a file that was never saved may have no folder
        os.chdir(task.folder)
    try:
        carry_out(task, cache, results.send)
    except MemoryError:
        sys.exit(1)
    cache.evict()


def _run(task: Task, cache: Cache, editor: Connection) -> None:
    results, childs_end = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.get_context("fork").Process(target=_child, args=(task, cache, childs_end))
    child.start()
    childs_end.close()
    try:
        while editor not in wait([editor, results]):
            editor.send_bytes(results.recv_bytes())
    except EOFError:
        child.join()
    finally:
        child.kill()
        child.join()
        results.close()
    editor.send(Ended(is_whole=child.exitcode == 0))


def _warm_up(cache: Cache) -> None:
    """What the compilers prepare at their first use is then ready in every child."""
    for ending, text in _WARMING.items():
        path = cache.folder / f"warming{ending}"
        carry_out(Task(Path.cwd(), [path], ending, {path: text}, {}, None, path), cache, lambda _: None)
    gc.freeze()


def main() -> None:
    editor = Connection(int(sys.argv[1]))
    warnings.simplefilter("ignore")
    # Its own cache, since the steps of half-typed grammars would push those of real builds out of the usual one.
    with tempfile.TemporaryDirectory(prefix="fstmorph-") as folder, suppress(EOFError, ConnectionError):
        cache = Cache(Path(folder).resolve(), _CACHE_BYTES)
        _warm_up(cache)
        while True:
            if task := editor.recv():
                _run(task, cache, editor)


if __name__ == "__main__":
    main()
