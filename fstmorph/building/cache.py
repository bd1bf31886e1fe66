"""A content-addressed store with a size cap. Whatever goes wrong with it counts as a miss."""

import hashlib
import json
import os
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from fstmorph import cache_folder
from fstmorph.errors import FstmorphError
from fstmorph.formats.atomic import write_atomically
from fstmorph.version import VERSION


class Entry(NamedTuple):
    header: dict[str, Any]
    payload: bytes


def digest(*parts: str | bytes) -> str:
    hasher = hashlib.sha256()
    for part in parts:
        data = part.encode(errors="surrogatepass") if isinstance(part, str) else part
        hasher.update(len(data).to_bytes(8))
        hasher.update(data)
    return hasher.hexdigest()


@cache
def _code_version() -> str:
    """Changes with any file of the package, so that an edited checkout never meets its old results."""
    stamps = []
    for folder, folders, names in os.walk(Path(__file__).parent.parent):
        folders[:] = sorted(set(folders) - {"__pycache__", "cli", "workbench", "dictionaries", "editing", "lsp"})
        for name in sorted(names):
            if name.endswith((".py", ".so")):
                status = Path(folder, name).stat()
                stamps.append(f"{name} {status.st_size} {status.st_mtime_ns}")
    return digest(VERSION, *stamps)


class Cache:
    """Entries are written whole and renamed into place, so several builds can share a folder."""

    def __init__(self, folder: Path | None = None, capacity: int | None = None) -> None:
        self.folder = folder or Path(cache_folder.default_folder())
        self._capacity = cache_folder.default_capacity() if capacity is None else capacity
        self._has_grown = False

    def _path(self, key: str) -> Path:
        return self.folder / (digest(_code_version(), key) + cache_folder.STEP_ENDING)

    def get(self, key: str) -> Entry | None:
        path = self._path(key)
        try:
            with path.open("rb") as file:
                checksum, header, payload = file.read(4), file.readline(), file.read()
        except OSError:
            return None
        if checksum != _checksum(path, header, payload):
            return None
        with suppress(OSError):
            os.utime(path)
        return Entry(json.loads(header), payload)

    def put(self, key: str, entry: Entry) -> None:
        path, header = self._path(key), json.dumps(entry.header).encode() + b"\n"
        if len(header) + len(entry.payload) < self._capacity:
            with suppress(FstmorphError):
                write_atomically(path, _checksum(path, header, entry.payload), header, entry.payload)
                self._has_grown = True

    def evict(self) -> None:
        """Removes the entries longest unused until the rest fit. Other files in the folder are left alone."""
        if self._has_grown:
            cache_folder.evict(str(self.folder), self._capacity)


def _checksum(path: Path, header: bytes, payload: bytes) -> bytes:
    """Covers the name too, so that an entry copied over another is no hit."""
    return zlib.crc32(payload, zlib.crc32(path.name.encode() + header)).to_bytes(4)
