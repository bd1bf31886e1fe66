"""Finds the declared symbols in a lexc form as the compiler does: from the left, and the longest that fits."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from fstmorph.editing.tokens import Kind, Token
from fstmorph.frontends.lexc.escape import escape

_CHARACTER = re.compile(r"%?(.)", re.DOTALL)


class SymbolFinder:
    def __init__(self, symbols: Iterable[str]) -> None:
        #: Each symbol by its spellings, composed and decomposed.
        self._symbols = {unicodedata.normalize(form, symbol): symbol for symbol in symbols for form in ("NFD", "NFC")}
        self._initials = {spelling[0] for spelling in self._symbols if spelling}
        self._lengths = sorted({len(spelling) for spelling in self._symbols if spelling}, reverse=True)

    def find(self, form: str, start: int) -> Iterator[Token]:
        """`start` is the offset of the form in its file."""
        if self._initials.isdisjoint(form):
            return
        characters = list(_CHARACTER.finditer(form))
        letters = "".join(found[1] for found in characters)
        at = 0
        while at < len(letters):
            spelling = self._longest(letters, at)
            if spelling:
                first, last = characters[at], characters[at + len(spelling) - 1]
                yield Token(Kind.SYMBOL, start + first.start(), start + last.end(), self._symbols[spelling], escape)
            at += len(spelling) or 1

    def _longest(self, letters: str, at: int) -> str:
        if letters[at] not in self._initials:
            return ""
        candidates = (letters[at : at + length] for length in self._lengths)
        return next((candidate for candidate in candidates if candidate in self._symbols), "")
