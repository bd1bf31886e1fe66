"""A project's files. Every name from outside becomes a path in one place, which keeps it within the folder."""

import codecs
import os
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath
from threading import Lock
from typing import NamedTuple

from fstmorph import decoding
from fstmorph.building.cache import digest
from fstmorph.formats.atomic import write_atomically
from fstmorph.workbench.refusal import Refusal

MOST_FILE_BYTES = 16_000_000
MOST_FILES = 5000
_writing = Lock()


class Document(NamedTuple):
    """`version` names the bytes on disk."""

    text: str
    version: str


def is_hidden(parts: Iterable[str]) -> bool:
    return any(part.startswith(".") for part in parts)


def inside(folder: Path, name: str) -> Path:
    """Hidden files are out of reach too: .git and its like hold things that run."""
    parts = PurePosixPath(name).parts
    is_plain = name.isprintable() and "\\" not in name and not name.startswith("/")
    if not parts or not is_plain or is_hidden(parts):
        raise Refusal(400, f"{name!r} cannot be a name here; give a plain one that does not begin with a dot")
    path = folder.joinpath(*parts)
    try:
        real, real_folder = path.resolve(), folder.resolve()
    except RuntimeError:
        raise Refusal(400, f"{name} is a link to itself") from None
    if not real.is_relative_to(real_folder) or is_hidden(real.relative_to(real_folder).parts):
        raise Refusal(403, f"{name} leads outside the project's folder")
    return path


class Project:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def path(self, name: str) -> Path:
        return inside(self.folder, name)

    def files(self) -> list[str]:
        """Without what is hidden, what was built, and links that lead out."""
        names: list[str] = []
        for name in self._walk():
            if len(names) == MOST_FILES:
                raise Refusal(400, f"this folder has over {MOST_FILES:,} files; serve the grammar's own folder")
            names.append(name)
        return sorted(names)

    def _walk(self) -> Iterator[str]:
        for folder, folders, names in os.walk(self.folder):
            passed_over = ("__pycache__", "build") if Path(folder) == self.folder else ("__pycache__",)
            folders[:] = [name for name in folders if not name.startswith(".") and name not in passed_over]
            for name in (Path(folder, name).relative_to(self.folder).as_posix() for name in names):
                try:
                    if self.path(name).is_file():
                        yield name
                except Refusal:
                    continue

    def _existing(self, name: str) -> Path:
        path = self.path(name)
        if not path.is_file():
            raise Refusal(404, f"there is no file {name}")
        return path

    def _bytes(self, name: str) -> bytes:
        path = self._existing(name)
        if path.stat().st_size > MOST_FILE_BYTES:
            raise Refusal(413, f"{name} is too large to be edited here")
        return decoding.read_bytes(path)

    def read(self, name: str) -> Document:
        data = self._bytes(name)
        text = decoding.decode(data, name)
        if "\0" in text:
            raise Refusal(400, f"{name} is not text")
        return Document(text, digest(data))

    def save(self, name: str, text: str, version: str | None) -> str:
        """Replaces that version of the file, or with none makes a new file. Gives the new version."""
        with _writing:
            old = self._bytes(name) if self.path(name).exists() else None
            version_on_disk = None if old is None else digest(old)
            if version != version_on_disk:
                raise Refusal(409, f"{name} has changed on disk" if version else f"{name} exists already")
            data = _encoded_like(old or b"", text)
            write_atomically(self.path(name), data)
        return digest(data)

    def rename(self, name: str, new_name: str) -> None:
        with _writing:
            old, new = self._existing(name), self.path(new_name)
            if os.path.lexists(new):
                raise Refusal(409, f"{new_name} exists already")
            new.parent.mkdir(parents=True, exist_ok=True)
            old.rename(new)

    def remove(self, name: str) -> None:
        self._existing(name).unlink()


def _encoded_like(old: bytes, text: str) -> bytes:
    """A file keeps its encoding, its byte-order mark and its line ends."""
    encoding = decoding.evident_encoding(old) or "utf-8"
    if old.startswith(codecs.BOM_UTF16_BE):
        encoding, text = "utf-16-be", "\ufeff" + text
    if "\r\n" in old.decode(encoding, "replace"):
        text = text.replace("\n", "\r\n")
    return text.encode(encoding)
