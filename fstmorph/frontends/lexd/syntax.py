"""The tree of a lexd grammar."""

from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from fstmorph.algebra.symbols import Word
from fstmorph.source import Span

Tags = frozenset[str]
NO_TAGS = Tags()


class Filter(NamedTuple):
    """Lets through what has all the `required` tags and none of the `refused`."""

    required: Tags = NO_TAGS
    refused: Tags = NO_TAGS

    def joined(self, other: "Filter") -> "Filter":
        return Filter(self.required | other.required, self.refused | other.refused)

    def admits(self, tags: Tags) -> bool:
        return self.required <= tags and self.refused.isdisjoint(tags)

    @property
    def is_contradictory(self) -> bool:
        return not self.required.isdisjoint(self.refused)


class Run(NamedTuple):
    """A stretch of a regular expression without brackets. Each place of a side has the words that may stand there."""

    upper: tuple[tuple[Word, ...], ...]
    #: None without a colon: each symbol is then paired with itself.
    lower: tuple[tuple[Word, ...], ...] | None


class Group(NamedTuple):
    """A regular expression, or a part of one in brackets. `quantifier` is ?, *, + or empty."""

    branches: tuple[tuple["Run | Group", ...], ...]
    quantifier: str = ""


class Segment(NamedTuple):
    """One column of an entry: two sides, or else an `expression`."""

    upper: Word
    lower: Word
    tags: Tags
    expression: Group | None
    span: Span


Entry = tuple[Segment, ...]


@dataclass(eq=False)
class Lexicon:
    """`span` is the name where it is first given, or the whole of an anonymous lexicon."""

    span: Span
    width: int
    entries: list[Entry] = field(default_factory=list)
    is_anonymous: bool = False
    #: The name of the lexicon that this one is an alias of.
    original: str | None = None


@dataclass(eq=False)
class Pattern:
    """`span` is the name where it is first given, or the whole of an anonymous pattern."""

    span: Span
    lines: list["Line"] = field(default_factory=list)


class Column(NamedTuple):
    """What a pattern names, or holds in brackets. Columns count from 1."""

    target: str | Lexicon | Pattern
    number: int
    span: Span


class Use(NamedTuple):
    """One mention in a pattern. `A` has the same column on both sides, `A:` none below, and `A:B` two.

    `is_omissible` is the `?` of `A?(1)`, by which all the mentions of A in a line are left out together.
    """

    upper: Column | None
    lower: Column | None
    filter: Filter
    quantifier: str
    is_omissible: bool
    span: Span

    @property
    def columns(self) -> list[Column]:
        return [column for column in (self.upper, self.lower) if column]

    @property
    def is_whole(self) -> bool:
        """Whether it takes both sides of one column."""
        if self.upper is None or self.lower is None:
            return False
        return (self.upper.target, self.upper.number) == (self.lower.target, self.lower.number)


class Sieve(Enum):
    #: A word may begin here.
    LEFT = "<"
    #: A word may end here.
    RIGHT = ">"


#: The alternatives for one place in a line.
Choice = tuple[Use, ...]
Line = tuple[Choice | Sieve, ...]


@dataclass
class Grammar:
    """`root` has the lines under PATTERNS. A name that both a lexicon and a pattern have means the lexicon."""

    root: Pattern
    patterns: dict[str, Pattern] = field(default_factory=dict)
    lexicons: dict[str, Lexicon] = field(default_factory=dict)

    def meaning(self, column: Column) -> Lexicon | Pattern | None:
        if isinstance(column.target, str):
            return self.lexicons.get(column.target) or self.patterns.get(column.target)
        return column.target
