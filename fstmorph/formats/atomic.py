"""Writes a file so that its old content stays whole until the new is complete."""

from __future__ import annotations

import os
import stat

from fstmorph.errors import FstmorphError

# The stand-ins import this as they start, so it does without pathlib.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from pathlib import Path


def write_atomically(path: Path, *parts: bytes) -> None:
    stream_atomically(path, parts)


def stream_atomically(path: Path | str, parts: Iterable[bytes]) -> None:
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            with open(path, "wb") as file:  # a device or a pipe, which renaming would destroy
                file.writelines(parts)
        else:
            _replace(os.path.realpath(path), parts)
    except OSError as error:
        raise FstmorphError(f"{path}: cannot write it: {error.strerror}") from None


def _replace(path: str, parts: Iterable[bytes]) -> None:
    folder, name = os.path.split(path)
    os.makedirs(folder, exist_ok=True)
    draft = os.path.join(folder, f".{name[:100]}.{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "wb") as file:
            file.writelines(parts)
        if os.path.exists(path):
            os.chmod(draft, stat.S_IMODE(os.stat(path).st_mode))
        os.replace(draft, path)
    finally:
        if os.path.lexists(draft):
            os.unlink(draft)
