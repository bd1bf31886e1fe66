"""gzip, a piece at a time."""

import zlib
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from fstmorph import limits
from fstmorph.formats.stored import DamagedFile

MAGIC = b"\x1f\x8b"
_WITH_GZIP_HEADER = 31
_LEVEL = 4  # on the text of a network, about three times as fast as the usual 6 and a tenth larger
_BYTES_PER_ARC = 20


def is_named(path: PurePath) -> bool:
    return path.suffix.lower() == ".gz"


def ending(path: PurePath) -> str:
    """The ending that tells what a file holds: that before any `.gz`, in small letters."""
    return PurePath(path.stem if is_named(path) else path).suffix.lower()


def compress(chunks: Iterable[bytes]) -> Iterator[bytes]:
    deflater = zlib.compressobj(_LEVEL, wbits=_WITH_GZIP_HEADER)
    yield from map(deflater.compress, chunks)
    yield deflater.flush()


def decompress(data: bytes) -> bytes:
    """Data that is not compressed is given back as it is."""
    if not data.startswith(MAGIC):
        return data
    most = limits.current().states * limits.ARCS_PER_STATE * _BYTES_PER_ARC
    parts = []
    try:
        while data.startswith(MAGIC):
            inflater = zlib.decompressobj(wbits=_WITH_GZIP_HEADER)
            parts.append(inflater.decompress(data, most))
            most -= len(parts[-1])
            if most <= 0:
                raise DamagedFile("unpacked, it is larger than any network within the limit on states")
            if not inflater.eof:
                raise DamagedFile("its compressed data ends too early")
            data = inflater.unused_data
    except zlib.error:
        raise DamagedFile("its compressed data is garbled") from None
    return b"".join(parts)
