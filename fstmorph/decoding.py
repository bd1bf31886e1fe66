"""Turns files into text, however their editor saved them."""

import codecs
import re
import sys
import unicodedata
from functools import lru_cache
from pathlib import Path
from typing import BinaryIO

from fstmorph.errors import FstmorphError

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def is_standard_stream(path: Path) -> bool:
    return str(path) == "-"


@lru_cache(maxsize=1)
def _whole(stream: BinaryIO) -> bytes:
    """Remembered, since a source may be read again and a pipe cannot."""
    return stream.read()


def read_bytes(path: Path) -> bytes:
    """`-` is standard input."""
    try:
        return _whole(sys.stdin.buffer) if is_standard_stream(path) else path.read_bytes()
    except OSError as error:
        raise FstmorphError(f"{path}: cannot read it: {error.strerror}") from None


def evident_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark, or UTF-16's zero bytes, give away."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    sample = start[:4096]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if min(even, odd) * 8 < max(even, odd) > len(sample) // 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def check_encoding(encoding: str) -> None:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise FstmorphError(f"unknown encoding '{encoding}'; try utf-8, cp1252 or iso-8859-6") from None


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """The text of a file, without byte-order mark and with plain line ends."""
    chosen = evident_encoding(data) or encoding or "utf-8"
    check_encoding(chosen)
    try:
        text = data.decode(chosen)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(chosen, "replace")
        line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
        raise FstmorphError(
            f"{name}:{line}:{column}: error: byte 0x{data[error.start]:02X} is not valid "
            f"{chosen.upper().removesuffix('-SIG')}; save the file as UTF-8, or name its encoding "
            "with --encoding (cp1252, say)"
        ) from None
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text.removeprefix("\ufeff")


class Recomposer:
    """Undoes the wholesale decomposition (NFD) that some editors and file systems apply.

    A grammar that writes a combining mark on its own treats it as a symbol, and means its letters
    to stay decomposed. One instance sees all the files of a grammar, in order to tell.
    """

    def __init__(self, enabled: bool = True) -> None:
        self._enabled = enabled
        self._lone_marks: set[str] = set()
        self._composed_marks: set[str] = set()

    @property
    def misjudged(self) -> bool:
        """Whether a later file showed that an earlier one was decomposed on purpose."""
        return not self._lone_marks.isdisjoint(self._composed_marks)

    def __call__(self, text: str) -> str:
        if not self._enabled or text.isascii():
            return text
        marks = [char for char in set(text) if unicodedata.category(char).startswith("M")]
        if not marks:
            return text
        self._lone_marks.update(re.findall(rf"""(?:^|[\s%"{{\[(|:])([{"".join(marks)}])""", text))
        if not unicodedata.is_normalized("NFD", text):
            return text
        composed = unicodedata.normalize("NFC", text)
        absorbed = {mark for mark in marks if composed.count(mark) < text.count(mark)}
        if absorbed & self._lone_marks:
            return text
        self._composed_marks |= absorbed
        return composed
