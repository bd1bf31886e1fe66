"""One version of a file's text, and its tokens.

A long file is scanned in pieces. Where it is cut depends only on the line before the cut, so an edit changes one
piece, and the others are taken over from the last version wherever they have moved to.
"""

import re
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cached_property
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from fstmorph.editing.notations import BY_ENDING, Notation
from fstmorph.editing.tokens import Kind, Scanned, Token
from fstmorph.source import Source

_LINES_PER_PIECE = 512
_SHORTEST_CUT = 50_000


def pieces(text: str, last_line: re.Pattern[str] | None) -> list[str]:
    if last_line is None or len(text) < _SHORTEST_CUT:
        return [text]
    lines = text.encode(errors="surrogatepass").split(b"\n")
    chosen = [at for at, checksum in enumerate(map(zlib.crc32, lines[:-1])) if checksum % _LINES_PER_PIECE == 0]
    found, start = [], 0
    for at in chosen:
        if last_line.fullmatch(lines[at].decode(errors="surrogatepass")):
            found.append(b"\n".join(lines[start : at + 1]) + b"\n")
            start = at + 1
    found.append(b"\n".join(lines[start:]))
    return [piece.decode(errors="surrogatepass") for piece in found]


class _Piece:
    """Its tokens' offsets count from its own start."""

    def __init__(self, scanned: Scanned) -> None:
        self.tokens, self.state = scanned
        self.definitions = [token for token in self.tokens if token.defines]
        self.files = [token for token in self.tokens if token.kind is Kind.FILE]


class _Placed(NamedTuple):
    start: int
    text: str
    piece: _Piece

    def moved(self, token: Token) -> Token:
        return token._replace(start=token.start + self.start, end=token.end + self.start) if self.start else token


class Document:
    """`ending` stands for its notation. The `earlier` version lends what it has scanned."""

    def __init__(self, path: Path, text: str, ending: str, earlier: "Document | None" = None) -> None:
        self.path, self.text, self.ending = path, text, ending
        self.notation: Notation = BY_ENDING[ending]
        self.source = Source(text, str(path), path)
        #: By the state that each began in, and its text.
        self._scanned: dict[tuple[str, str], _Piece] = {}
        if earlier and earlier.ending == ending:
            self._scanned = earlier._scanned

    @cached_property
    def _pieces(self) -> list[_Placed]:
        placed, scanned = [], {}
        start, state = 0, self.notation.first_state
        for text in pieces(self.text, self.notation.last_line):
            piece = self._scanned.get((state, text)) or _Piece(self.notation.scan(text, state))
            scanned[state, text] = piece
            placed.append(_Placed(start, text, piece))
            start, state = start + len(text), piece.state
        self._scanned = scanned
        return placed

    @cached_property
    def definitions(self) -> list[Token]:
        return [placed.moved(token) for placed in self._pieces for token in placed.piece.definitions]

    @cached_property
    def files(self) -> list[Token]:
        """The names of other files."""
        return [placed.moved(token) for placed in self._pieces for token in placed.piece.files]

    def tokens(self, start: int = 0, end: int | None = None) -> Iterator[Token]:
        """Those that touch the stretch, be it only with an edge."""
        end = len(self.text) if end is None else end
        for placed in self._pieces:
            if placed.start <= end and start <= placed.start + len(placed.text):
                tokens = placed.piece.tokens
                first = bisect_left(tokens, start - placed.start, key=attrgetter("end"))
                last = bisect_right(tokens, end - placed.start, key=attrgetter("start"))
                yield from map(placed.moved, tokens[first:last])

    def tokens_holding(self, name: str) -> Iterator[Token]:
        """Those that have the name, and the forms that may have it within them."""
        letters = name.replace("%", "")
        for placed in self._pieces:
            for token in placed.piece.tokens:
                if token.kind in (Kind.FORM, Kind.GLUED_ENTRY):
                    written = placed.text[token.start : token.end]
                    may_be_composed_otherwise = not letters.isascii() and not written.isascii()
                    if letters in written.replace("%", "") or may_be_composed_otherwise:
                        yield placed.moved(token)
                elif token.name == name:
                    yield placed.moved(token)
