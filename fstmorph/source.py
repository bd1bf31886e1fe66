"""Source text, places in it, and the diagnostics that point at them."""

import unicodedata
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import accumulate
from pathlib import Path
from typing import Literal, NamedTuple

from fstmorph.decoding import Recomposer, decode, read_bytes
from fstmorph.errors import FstmorphError

MAX_ERRORS = 25
_EXCERPT_WIDTH = 120


class Source:
    """The text of one file. `path` is None for text that came from elsewhere."""

    def __init__(self, text: str, name: str = "<text>", path: Path | None = None) -> None:
        self.text = text
        self.name = name
        self.path = path

    @classmethod
    def read(cls, path: Path, encoding: str | None = None) -> "Source":
        return cls(Recomposer()(decode(read_bytes(path), str(path), encoding)), str(path), path)

    @classmethod
    def of_argument(cls, text: str, name: str) -> "Source":
        """Text from a command line or a caller, which may hold bytes that were never decoded."""
        try:
            text.encode()
        except UnicodeEncodeError:
            raise FstmorphError(f"{name} is not valid Unicode") from None
        return cls(text, name)

    def span(self, start: int, end: int | None = None) -> "Span":
        return Span(self, start, start + 1 if end is None else end)

    def line_span(self, number: int) -> "Span":
        """The whole of a line, counted from 1."""
        number = min(max(number, 1), len(self._line_starts) - 1)
        return Span(self, self._line_starts[number - 1], self._line_starts[number] - 1)

    def lines(self) -> Iterator["Span"]:
        count = len(self._line_starts) - 1
        if not self.text or self.text.endswith("\n"):
            count -= 1  # what follows the last line break is no line
        return map(self.line_span, range(1, count + 1))

    def line_at(self, offset: int) -> int:
        return min(bisect_right(self._line_starts, offset), len(self._line_starts) - 1)

    @cached_property
    def _line_starts(self) -> list[int]:
        return list(accumulate((len(line) + 1 for line in self.text.split("\n")), initial=0))


class Span(NamedTuple):
    source: Source
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    @property
    def line(self) -> int:
        return self.source.line_at(self.start)

    @property
    def column(self) -> int:
        return self.start - self.source.line_span(self.line).start + 1

    def __str__(self) -> str:
        return f"{self.source.name}:{self.line}:{self.column}"

    def through(self, last: "Span") -> "Span":
        return Span(self.source, self.start, last.end)

    def error(self, message: str) -> "GrammarError":
        return GrammarError([Diagnostic("error", message, self)])

    def excerpt(self) -> str:
        """The line, cut to fit a terminal, and under it a caret."""
        line = self.source.line_span(self.line)
        start = max(line.start, self.start - _EXCERPT_WIDTH * 2 // 3)
        end = min(line.end, start + _EXCERPT_WIDTH)
        text = self.source.text
        shown = "".join(" " if unicodedata.category(char) == "Cc" else char for char in text[start:end])
        marked = max(1, display_width(text[self.start : min(self.end, end)]))
        return f"    {shown}\n    {' ' * display_width(text[start : self.start])}^{'~' * (marked - 1)}"


def display_width(text: str) -> int:
    return sum(
        2 if unicodedata.east_asian_width(char) in "WF" else 1
        for char in text
        if unicodedata.category(char) not in ("Mn", "Me", "Cf")
    )


class Diagnostic(NamedTuple):
    """An error or a warning. Warnings of one `kind` are summed up when they are many."""

    severity: Literal["error", "warning"]
    message: str
    span: Span | None = None
    kind: str = ""

    def __str__(self) -> str:
        if self.span is None:
            return f"{self.severity}: {self.message}"
        return f"{self.span}: {self.severity}: {self.message}\n{self.span.excerpt()}"


class GrammarError(FstmorphError):
    """One or more faults in a source, each with its place."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


@contextmanager
def located(span: Span) -> Iterator[None]:
    """Gives `span` as its place to any fault that has none."""
    try:
        yield
    except GrammarError:
        raise
    except FstmorphError as error:
        raise span.error(str(error)) from error
    except MemoryError:
        raise span.error("there is not enough memory to compile this") from None


class Faults:
    """Gathers errors, so that one run reports several."""

    def __init__(self) -> None:
        self.found: list[Diagnostic] = []

    def __bool__(self) -> bool:
        return bool(self.found)

    @property
    def is_full(self) -> bool:
        return len(self.found) >= MAX_ERRORS

    def add(self, error: GrammarError) -> None:
        self.found.extend(error.diagnostics)
        if self.is_full:
            raise GrammarError([*self.found[:MAX_ERRORS], Diagnostic("error", "too many errors; stopping here")])

    @contextmanager
    def caught(self) -> Iterator[None]:
        try:
            yield
        except GrammarError as error:
            self.add(error)

    def raise_if_any(self) -> None:
        if self.found:
            raise GrammarError(self.found)
