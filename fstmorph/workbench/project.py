"""A project's files. Every name from outside becomes a path in one place, which keeps it within the folder."""

import codecs
import os
from collections.abc import Iterator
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


def inside(folder: Path, name: str) -> Path:
    """Hidden files are out of reach too: .git and its like hold things that run."""
    parts = PurePosixPath(name).parts
    if not parts or not name.isprintable() or "\\" in name or any(part[0] in "./" for part in parts):
        raise Refusal(400, f"{name!r} cannot be a name here; give a plain one that does not begin with a dot")
    try:
        real = (path := folder.joinpath(*parts)).resolve()
    except RuntimeError:
        raise Refusal(400, f"{name} is a link to itself") from None
    if not real.is_relative_to(folder.resolve()) or any(
        part[0] == "." for part in real.relative_to(folder.resolve()).parts
    ):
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
            passed_over = {"__pycache__", *["build"] * (Path(folder) == self.folder)}
            folders[:] = [name for name in folders if name[0] != "." and name not in passed_over]
            for name in (Path(folder, name).relative_to(self.folder).as_posix() for name in names):
                try:
                    if self.path(name).is_file():
                        yield name
                except Refusal:
                    continue

    def _bytes(self, name: str) -> bytes:
        if not (path := self.path(name)).is_file():
            raise Refusal(404, f"there is no file {name}")
        if path.stat().st_size > MOST_FILE_BYTES:
            raise Refusal(413, f"{name} is too large to be edited here")
        return decoding.read_bytes(path)

    def read(self, name: str) -> Document:
        text = decoding.decode(data := self._bytes(name), name)
        if "\0" in text:
            raise Refusal(400, f"{name} is not text")
        return Document(text, digest(data))

    def save(self, name: str, text: str, version: str | None) -> str:
        """Replaces that version of the file, or with none makes a new file. Gives the new version."""
        with _writing:
            old = self._bytes(name) if self.path(name).exists() else None
            if version != (None if old is None else digest(old)):
                raise Refusal(409, f"{name} has changed on disk" if version else f"{name} exists already")
            write_atomically(self.path(name), data := _encoded_like(old or b"", text))
        return digest(data)

    def rename(self, name: str, new_name: str) -> None:
        with _writing:
            if not (old := self.path(name)).is_file():
                raise Refusal(404, f"there is no file {name}")
            if os.path.lexists(new := self.path(new_name)):
                raise Refusal(409, f"{new_name} exists already")
            new.parent.mkdir(parents=True, exist_ok=True)
            old.rename(new)

    def remove(self, name: str) -> None:
        if not (path := self.path(name)).is_file():
            raise Refusal(404, f"there is no file {name}")
        path.unlink()


def _encoded_like(old: bytes, text: str) -> bytes:
    """A file keeps its encoding, its byte-order mark and its line ends."""
    encoding = decoding.evident_encoding(old) or "utf-8"
    if old.startswith(codecs.BOM_UTF16_BE):
        encoding, text = "utf-16-be", "\ufeff" + text
    return (text.replace("\n", "\r\n") if "\r\n" in old.decode(encoding, "replace") else text).encode(encoding)
