"""Writes a file so that its old content stays whole until the new is complete."""

import os
import stat
from collections.abc import Iterable
from pathlib import Path

from fstmorph.errors import FstmorphError


def write_atomically(path: Path, *parts: bytes) -> None:
    stream_atomically(path, parts)


def stream_atomically(path: Path, parts: Iterable[bytes]) -> None:
    try:
        if path.exists() and not path.is_file():
            with path.open("wb") as file:  # a device or a pipe, which renaming would destroy
                file.writelines(parts)
        else:
            _replace(Path(os.path.realpath(path)), parts)
    except OSError as error:
        raise FstmorphError(f"{path}: cannot write it: {error.strerror}") from None


def _replace(path: Path, parts: Iterable[bytes]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name[:100]}.{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("wb") as file:
            file.writelines(parts)
        if path.exists():
            draft.chmod(stat.S_IMODE(path.stat().st_mode))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
