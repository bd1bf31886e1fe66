"""Reads the characters of one line, and makes symbols of them."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache

from fstmorph.algebra.symbols import Word, label_of, word_of, word_of_symbols
from fstmorph.limits import check_nesting
from fstmorph.source import GrammarError, Source, Span, located

#: For a character class. The spaces that do not break are letters.
SPACES = r"\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000"
GAP = re.compile(f"[{SPACES}]+")
_CLOSERS = {"<": ">", "{": "}"}
_JOINING = (
    r"[\p{GCB=Extend}\p{GCB=SpacingMark}\p{GCB=ZWJ}\p{GCB=Prepend}\p{GCB=L}\p{GCB=V}\p{GCB=T}"
    r"\p{GCB=Regional_Indicator}]"
)


def _glyph_finder(text: str) -> Callable[[str], list[str]] | None:
    """Splits into grapheme clusters (Unicode Standard Annex 29). None if each character of `text` is one."""
    if text.isascii():
        return None
    unusual = "".join(char for char in set(text) if char >= "\u0300")
    if not unusual:
        return None
    import regex

    return regex.compile(r"\X").findall if regex.search(_JOINING, unusual) else None


class Cursor:
    """Stands at `at` in a line of a source that ends, without its comment, at `end`."""

    def __init__(self, source: Source, combine_marks: bool) -> None:
        self.source, self.text = source, source.text
        self.at = self.end = 0
        self._depth = 0
        self._combine_marks = combine_marks
        self._find_glyphs = _glyph_finder(source.text)
        self._multichar = cache(lambda name: chr(label_of(GAP.sub(" ", name))))

    @property
    def next(self) -> str:
        """Empty at the end of the line."""
        return self.text[self.at] if self.at < self.end else ""

    def peek(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self.text, self.at, self.end)

    def take(self, pattern: re.Pattern[str]) -> str:
        found = pattern.match(self.text, self.at, self.end)
        if not found:
            return ""
        self.at = found.end()
        return found[0]

    def skip(self, char: str) -> bool:
        if self.next != char:
            return False
        self.at += 1
        return True

    def since(self, start: int) -> Span:
        return Span(self.source, start, self.at)

    def error(self, message: str, at: int | None = None) -> GrammarError:
        return self.source.span(self.at if at is None else at).error(message)

    def unexpected(self, wanted: str) -> GrammarError:
        found = f"found '{self.next}'" if self.next else "but the line ends"
        return self.error(f"expected {wanted}, {found}")

    @contextmanager
    def nested(self) -> Iterator[None]:
        self._depth += 1
        try:
            with located(self.source.span(self.at)):
                check_nesting(self._depth)
            yield
        finally:
            self._depth -= 1

    def word(self, letters: str) -> Word:
        """A letter with its combining marks is one symbol, unless marks are not to be combined."""
        if self._find_glyphs and self._combine_marks:
            return word_of_symbols(self._find_glyphs(letters))
        return word_of(letters)

    def take_symbol(self) -> Word:
        """A multi-character symbol, or a letter with its marks, which may be escaped."""
        start = self.at
        if closer := _CLOSERS.get(self._letter()):
            close = self.text.find(closer, start, self.end)
            if close < 0:
                raise self.error(f"this symbol has no closing '{closer}'; write \\{self.next} for the character itself")
            self.at = close + 1
            return self._multichar(self.text[start : self.at])
        if self.skip("\\") and not self.next:
            raise self.error("nothing follows this backslash; write \\\\ for the character itself", start)
        letter = self._letter()
        self.at += len(letter)
        return self.word(letter)

    def _letter(self) -> str:
        """The next character, with its marks."""
        if self._find_glyphs and self.next:
            return self._find_glyphs(self.text[self.at : self.end])[0]
        return self.next
