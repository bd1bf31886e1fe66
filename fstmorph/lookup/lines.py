"""Reads a corpus in blocks of whole lines, never waiting for more than has been written."""

import codecs
import re
from collections.abc import Iterator
from io import BufferedIOBase
from typing import NamedTuple

from fstmorph.decoding import check_encoding, evident_encoding

_BLOCK_SIZE = 1 << 19
_LONE_CARRIAGE_RETURN = re.compile(rb"\r(?=[^\n])")
_KEEP_INVALID = "fstmorph-keep-invalid"
# What a codec cannot decode becomes a lone surrogate, and so bytes that are not UTF-8 either.
codecs.register_error(_KEEP_INVALID, lambda error: ("\udcff", error.end))


class Block(NamedTuple):
    """Lines as UTF-8, though a line that could not be decoded stays invalid."""

    first_line: int
    lines: bytes


def read_blocks(stream: BufferedIOBase, encoding: str | None = None) -> Iterator[Block]:
    number = 1
    pending: list[bytes] = []
    for chunk in _as_utf8(stream, encoding):
        if b"\r" in chunk:
            chunk = _LONE_CARRIAGE_RETURN.sub(b"\n", chunk)
        end = chunk.rfind(b"\n") + 1
        if end:
            yield Block(number, b"".join((*pending, chunk[:end])))
            number += chunk.count(b"\n")
            pending.clear()
        pending.append(chunk[end:])
    if rest := b"".join(pending):
        yield Block(number, rest)


def _as_utf8(stream: BufferedIOBase, encoding: str | None) -> Iterator[bytes]:
    chunk = stream.read1(_BLOCK_SIZE)
    while 0 < len(chunk) < 4 and b"\n" not in chunk and (more := stream.read1(_BLOCK_SIZE)):
        chunk += more
    encoding = evident_encoding(chunk) or encoding or "utf-8"
    check_encoding(encoding)
    if codecs.lookup(encoding).name in ("utf-8", "utf-8-sig"):
        yield chunk.removeprefix(codecs.BOM_UTF8)
        yield from iter(lambda: stream.read1(_BLOCK_SIZE), b"") if chunk else ()
        return
    decoder = codecs.getincrementaldecoder(encoding)(_KEEP_INVALID)
    while chunk:
        yield decoder.decode(chunk).encode("utf-8", "surrogatepass")
        chunk = stream.read1(_BLOCK_SIZE)
    yield decoder.decode(b"", True).encode("utf-8", "surrogatepass")
