"""The base of the parsers that read characters, since their tokens depend on where they stand."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import TypeVar

from fstmorph.limits import check_nesting
from fstmorph.source import Faults, GrammarError, Source, Span, located

_GAP = re.compile(r"(?:\s+|//.*)*+")
_compiled = cache(re.compile)
WORD = r"\w[\w\u0300-\u036f]*"
Part = TypeVar("Part")


@cache
def _literal(text: str) -> str:
    return re.escape(text) + (r"\b" if text[-1].isalpha() else "")


class Scanner:
    """White space and `//` comments may come before anything."""

    def __init__(self, source: Source) -> None:
        self._source, self._at, self._depth = source, 0, 0
        self._gap_start = self._gap_end = -1

    @property
    def _start(self) -> int:
        """Of what comes next."""
        if self._gap_start != self._at:
            found = _GAP.match(self._source.text, self._at)
            assert found
            self._gap_start, self._gap_end = found.span()
        return self._gap_end

    def _peek(self, pattern: str) -> re.Match[str] | None:
        return _compiled(pattern).match(self._source.text, self._start)

    def _take(self, pattern: str) -> Span | None:
        found = self._peek(pattern)
        if not found:
            return None
        self._at = found.end()
        return self._source.span(*found.span())

    def _skip(self, text: str) -> bool:
        """A keyword must not be the start of a longer word."""
        return bool(self._take(_literal(text)))

    def _need(self, pattern: str, wanted: str) -> Span:
        span = self._take(pattern)
        if not span:
            raise self._unexpected(wanted)
        return span

    def _expect(self, text: str, purpose: str = "") -> None:
        if not self._skip(text):
            raise self._unexpected(f"'{text}' {purpose}".strip())

    def _unexpected(self, wanted: str) -> GrammarError:
        if found := self._peek(rf"{WORD}|\S"):
            return self._source.span(*found.span()).error(f"expected {wanted}, found '{found[0]}'")
        return self._source.span(self._at).error(f"expected {wanted}, but the text ends")

    def _since(self, start: int) -> Span:
        return self._source.span(start, max(start, self._at))

    def _separated(self, separator: str, read: Callable[[], Part]) -> list[Part]:
        parts = [read()]
        while self._skip(separator):
            parts.append(read())
        return parts

    def _names(self, wanted: str) -> list[Span]:
        return self._separated(",", lambda: self._need(WORD, wanted))

    @contextmanager
    def _nested(self, levels: int = 1) -> Iterator[None]:
        self._depth += levels
        try:
            with located(self._source.span(self._at)):
                check_nesting(self._depth)
            yield
        finally:
            self._depth -= levels

    def _clauses(self, readers: dict[str, Callable[[], None]]) -> None:
        """Reads the whole text. After a fault it goes on at the next line that begins with a keyword."""
        faults, keywords = Faults(), "|".join(readers)
        while self._start < len(self._source.text):
            start = self._start
            try:
                readers[self._need(rf"(?:{keywords})\b", f"one of {', '.join(readers)}").text]()
            except GrammarError as error:
                faults.add(error)
                resumed = _compiled(rf"(?m)^[ \t]*(?:{keywords})\s").search(self._source.text, max(start + 1, self._at))
                self._at = resumed.start() if resumed else len(self._source.text)
        faults.raise_if_any()
