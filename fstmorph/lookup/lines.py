"""Reads a corpus in blocks of whole lines, never waiting for more than has been written."""

from __future__ import annotations

import codecs

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator
    from io import BufferedIOBase

_BLOCK_SIZE = 1 << 19
_KEEP_INVALID = "fstmorph-keep-invalid"
# What a codec cannot decode becomes a lone surrogate, and so bytes that are not UTF-8 either.
codecs.register_error(_KEEP_INVALID, lambda error: ("\udcff", error.end))


class Block:
    """Lines as UTF-8, though a line that could not be decoded stays invalid.

    `ends_request` says that a NUL came next. `is_argument` says that this is a word of the command line,
    and then `first_line` is its number.
    """

    __slots__ = ("ends_request", "first_line", "is_argument", "lines")

    def __init__(self, first_line: int, lines: bytes, ends_request: bool = False, is_argument: bool = False) -> None:
        self.first_line, self.lines = first_line, lines
        self.ends_request, self.is_argument = ends_request, is_argument

    def place(self, index: int) -> str:
        """Of one of its lines, for a message."""
        return f"word {self.first_line}" if self.is_argument else f"line {self.first_line + index} of the input"

    def place_at(self, offset: int) -> str:
        return self.place(self.lines.count(b"\n", 0, offset))


def read_blocks(
    stream: BufferedIOBase,
    encoding: str | None = None,
    *,
    size: int = _BLOCK_SIZE,
    null_flush: bool = False,
    last_cut: Callable[[bytes], int] | None = None,
) -> Iterator[Block]:
    """With `null_flush`, a block also ends at each NUL.

    `last_cut` is for a format in which not every line end will do, and says where the last good place is.
    Then carriage returns are left as they are.
    """
    number = 1
    pending: list[bytes] = []
    chunks = _as_utf8(stream, encoding, size, null_flush)
    for chunk in chunks if last_cut else _without_lone_returns(chunks):
        *requests, chunk = chunk.split(b"\0") if null_flush else (chunk,)
        for request in requests:
            lines = b"".join((*pending, request))
            pending.clear()
            yield Block(number, lines, ends_request=True)
            number += lines.count(b"\n")
        if last_cut:
            chunk = b"".join((*pending, chunk))
            pending.clear()
        end = last_cut(chunk) if last_cut else chunk.rfind(b"\n") + 1
        if end:
            lines = b"".join((*pending, chunk[:end]))
            pending.clear()
            yield Block(number, lines)
            number += lines.count(b"\n")
        pending.append(chunk[end:])
    if rest := b"".join(pending):
        yield Block(number, rest)


def _without_lone_returns(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Each becomes a line feed. One that ends a chunk waits for the next, which may begin with its line feed."""
    held = b""
    for chunk in chunks:
        if held or b"\r" in chunk:
            chunk = held + chunk
            held = b"\r" if chunk.endswith(b"\r") else b""
            chunk = chunk.removesuffix(held).replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        yield chunk
    yield held


def _as_utf8(stream: BufferedIOBase, encoding: str | None, size: int, null_flush: bool) -> Iterator[bytes]:
    chunk = stream.read1(size)
    while 0 < len(chunk) < 4 and b"\n" not in chunk and not (null_flush and b"\0" in chunk):
        more = stream.read1(size)
        if not more:
            break
        chunk += more
    if (
        encoding
        or chunk.startswith((b"\xef\xbb", b"\xfe", b"\xff", b"\0\0\xfe"))
        or (b"\0" in chunk and not null_flush)
    ):
        encoding = _chosen_encoding(chunk[:4].replace(b"\0", b"\1") if null_flush else chunk, encoding)
    if encoding is None or codecs.lookup(encoding).name in ("utf-8", "utf-8-sig"):
        yield chunk.removeprefix(codecs.BOM_UTF8)
        yield from iter(lambda: stream.read1(size), b"") if chunk else ()
        return
    decoder = codecs.getincrementaldecoder(encoding)(_KEEP_INVALID)
    while chunk:
        yield decoder.decode(chunk).encode("utf-8", "surrogatepass")
        chunk = stream.read1(size)
    yield decoder.decode(b"", True).encode("utf-8", "surrogatepass")


def _chosen_encoding(start: bytes, named: str | None) -> str:
    from fstmorph.decoding import check_encoding, evident_encoding

    encoding = evident_encoding(start) or named or "utf-8"
    check_encoding(encoding)
    return encoding
