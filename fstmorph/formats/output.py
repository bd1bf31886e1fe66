"""Where a command's result goes: `-` is standard output, `.gz` is compressed, and no source is written over."""

import os
import stat
import sys
from collections.abc import Iterable
from itertools import chain
from pathlib import Path

from fstmorph.decoding import is_standard_stream
from fstmorph.errors import FstmorphError
from fstmorph.formats import compression
from fstmorph.formats.atomic import stream_atomically


def write_output(path: Path, chunks: Iterable[bytes]) -> None:
    if is_standard_stream(path):
        sys.stdout.flush()
        sys.stdout.buffer.writelines(chunks)
        sys.stdout.buffer.flush()
    else:
        stream_atomically(path, _compressed(chunks) if compression.is_named(path) else chunks)


def _compressed(chunks: Iterable[bytes]) -> Iterable[bytes]:
    """Only once: foma's format is compressed already."""
    rest = filter(None, chunks)
    first = next(rest, b"")
    whole = chain([first], rest)
    return whole if first.startswith(compression.MAGIC) else compression.compress(whole)


def source_at(output: Path, sources: Iterable[Path]) -> Path | None:
    """The source that `output` is, by whatever name or link."""
    if is_standard_stream(output):
        return None
    # Resolved, since the writer makes missing folders, and then `missing/../a.lexc` is `a.lexc`.
    written = _identity(Path(os.path.realpath(output)))
    if written is None:
        return None
    return next((source for source in sources if _identity(source) == written), None)


def spare_sources(output: Path, sources: Iterable[Path]) -> None:
    source = source_at(output, sources)
    if source is not None:
        other_name = "" if source == output else f" (as {source})"
        raise FstmorphError(f"{output} is read as a source{other_name}, and would be overwritten; choose another name")


def _identity(path: Path) -> tuple[int, int] | None:
    """None for what is no regular file, and so loses nothing by being written to."""
    try:
        status = os.fstat(sys.stdin.fileno()) if is_standard_stream(path) else path.stat()
    except (OSError, ValueError):
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None
