"""Finds the declared symbols in a lexc form as the compiler does: from the left, and the longest that fits."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache

from fstmorph.editing.tokens import Kind, Token
from fstmorph.frontends.lexc.escape import escape

_CHARACTER = re.compile(r"%?(?P<letter>.)", re.DOTALL)


class SymbolFinder:
    def __init__(self, symbols: Iterable[str]) -> None:
        #: Each symbol by its spellings, composed and decomposed.
        self._symbols = {unicodedata.normalize(form, symbol): symbol for symbol in symbols for form in ("NFD", "NFC")}
        self._lengths: dict[str, list[int]] = {}
        for spelling in sorted(filter(None, self._symbols), key=len, reverse=True):
            lengths = self._lengths.setdefault(spelling[0], [])
            if len(spelling) not in lengths:
                lengths.append(len(spelling))
        self._first_initial = re.compile(f"[%{re.escape(''.join(self._lengths))}]")
        # Stems differ, but the tags that follow them are the same again and again.
        self._found_in = lru_cache(maxsize=10_000)(self._scan)

    def find(self, form: str, start: int) -> Iterator[Token]:
        """`start` is the offset of the form in its file."""
        if first := self._first_initial.search(form):
            start += first.start()
            for symbol, begins, ends in self._found_in(form[first.start() :]):
                yield Token(Kind.SYMBOL, start + begins, start + ends, symbol, escape)

    def _scan(self, text: str) -> list[tuple[str, int, int]]:
        characters = list(_CHARACTER.finditer(text))
        letters = "".join(found["letter"] for found in characters)
        symbols, at = [], 0
        while at < len(letters):
            spelling = self._longest(letters, at)
            if spelling:
                first, last = characters[at], characters[at + len(spelling) - 1]
                symbols.append((self._symbols[spelling], first.start(), last.end()))
            at += len(spelling) or 1
        return symbols

    def _longest(self, letters: str, at: int) -> str:
        for length in self._lengths.get(letters[at], ()):
            if letters[at : at + length] in self._symbols:
                return letters[at : at + length]
        return ""
