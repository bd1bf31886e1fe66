"""The syntax tree of a lexc lexicon."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from fstmorph.frontends.regex import syntax as regex
from fstmorph.source import Source, Span

END_OF_WORD = "#"
ROOT = "Root"

#: An entry's offset, form (as written; None if it has none), continuation and gloss. These are bare
#: tuples because a lexicon has hundreds of thousands.
Row = tuple[int, str | None, str, str | None]


class RegexEntry(NamedTuple):
    expression: regex.Node
    continuation: str
    gloss: str | None
    span: Span


@dataclass
class Section:
    """The entries that follow one `LEXICON` line in one file."""

    name: str
    header: Span
    source: Source
    rows: list[Row] = field(default_factory=list)
    regex_entries: list[RegexEntry] = field(default_factory=list)

    def span_of(self, row: Row) -> Span:
        """From the entry's start to the end of its continuation."""
        offset, form, continuation, _ = row
        found = self.source.text.find(continuation, offset + len(form or ""))
        return self.source.span(offset, found + len(continuation) if found >= 0 else offset + 1)

    def continuations(self) -> Iterator[tuple[str, Span]]:
        for row in self.rows:
            _, _, continuation, _ = row
            yield continuation, self.span_of(row)
        yield from ((entry.continuation, entry.span) for entry in self.regex_entries)


@dataclass
class Lexicon:
    multichar_symbols: dict[str, Span] = field(default_factory=dict)
    definitions: list[tuple[str, regex.Node]] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)

    @property
    def root(self) -> str:
        """Where words start: Root, and else the first lexicon."""
        return ROOT if any(section.name == ROOT for section in self.sections) else self.sections[0].name


def continuations(lexicon: Lexicon) -> dict[str, set[str]]:
    """For each LEXICON, those that its entries go on to."""
    following: dict[str, set[str]] = {}
    for section in lexicon.sections:
        following.setdefault(section.name, set()).update([continuation for _, _, continuation, _ in section.rows])
        following[section.name].update(entry.continuation for entry in section.regex_entries)
    return following
