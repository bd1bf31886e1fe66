"""The files as an editor sees them: its own text for those that are open, and the disk for the rest."""

import os
import time
from collections import deque
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from fstmorph import decoding
from fstmorph.building.watch import Stamp, stamp
from fstmorph.editing.document import Document
from fstmorph.editing.notations import BY_ENDING
from fstmorph.errors import FstmorphError

_MOST_LISTED = 20_000
_LARGEST_FILE = 64_000_000
_LISTING_SECONDS = 3
_PASSED_OVER = {"build", "node_modules", "__pycache__", "site-packages"}


class Unsaved(NamedTuple):
    text: str
    #: Stands for the notation that the editor takes it to be in, and counts only if the file's own ending tells none.
    ending: str | None = None


class Memory:
    """What has been read and scanned, which one request leaves to the next."""

    def __init__(self) -> None:
        self.documents: dict[Path, Document] = {}
        self.texts: dict[Path, tuple[Stamp, str]] = {}
        self.listings: dict[tuple[Path, bool], tuple[float, list[Path]]] = {}


class Files:
    """Serves one request. Every path is a resolved one. With `confined_to`, nothing outside that folder is read."""

    def __init__(self, memory: Memory, unsaved: Mapping[Path, Unsaved], confined_to: Path | None = None) -> None:
        self._memory, self.unsaved, self.confined_to = memory, unsaved, confined_to
        self._documents: dict[Path, Document] = {}

    def exists(self, path: Path) -> bool:
        is_allowed = self.confined_to is None or path.is_relative_to(self.confined_to)
        return is_allowed and (path in self.unsaved or os.path.isfile(path))  # noqa: PTH113 (it never raises)

    def text(self, path: Path) -> str | None:
        if not self.exists(path):
            return None
        if path in self.unsaved:
            return self.unsaved[path].text
        current = stamp(path)
        known, text = self._memory.texts.get(path, (None, ""))
        if current != known:
            try:
                if path.stat().st_size > _LARGEST_FILE:
                    return None
                text = decoding.decode(path.read_bytes(), str(path))
            except (OSError, FstmorphError):
                return None
            self._memory.texts[path] = current, text
        return text

    def ending(self, path: Path) -> str | None:
        """None for a file that is in no notation of ours."""
        if path.suffix.lower() in BY_ENDING:
            return path.suffix.lower()
        return self.unsaved[path].ending if path in self.unsaved else None

    def document(self, path: Path, reads_as: str | None = None) -> Document | None:
        """`reads_as` is the ending that stands for the notation in which a script reads the file."""
        if path not in self._documents:
            ending, text = self.ending(path) or reads_as, self.text(path)
            if ending is None or text is None:
                return None
            known = self._memory.documents.get(path)
            if known is None or (known.text, known.ending) != (text, ending):
                known = self._memory.documents[path] = Document(path, text, ending, known)
            self._documents[path] = known
        return self._documents[path]

    def listing(self, folder: Path, with_subfolders: bool) -> list[Path]:
        """Of a very large folder, the files nearest to its top."""
        made, paths = self._memory.listings.get((folder, with_subfolders), (None, []))
        if made is None or time.monotonic() - made > _LISTING_SECONDS:
            paths = _listed(folder, with_subfolders)
            self._memory.listings[folder, with_subfolders] = time.monotonic(), paths
        return paths


def _listed(top: Path, with_subfolders: bool) -> list[Path]:
    paths: list[Path] = []
    waiting = deque([top])
    while waiting and len(paths) + len(waiting) < _MOST_LISTED:
        try:
            with os.scandir(waiting.popleft()) as entries:
                for entry in entries:
                    if entry.name.startswith(".") or entry.name in _PASSED_OVER:
                        continue
                    if entry.is_dir(follow_symlinks=False):
                        if with_subfolders:
                            waiting.append(Path(entry.path))
                    else:
                        paths.append(Path(entry.path))
        except OSError:
            continue
    return sorted(paths)


def resolved(path: Path) -> Path:
    """A name that no file can have is left as it is."""
    try:
        return path.resolve()
    except (OSError, ValueError, RuntimeError):
        return path
