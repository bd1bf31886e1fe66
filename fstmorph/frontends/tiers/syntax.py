"""The syntax tree of a tier grammar."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from fstmorph.source import Span


class Pattern(NamedTuple):
    """One of the operators " " and |, or a leaf: a "word", a quoted "symbol", "any" string, or the "edge".

    In a rule, names.py makes a "name" of each variable and class that a word holds.
    """

    operator: str
    operands: tuple["Pattern", ...]
    span: Span

    @property
    def spelling(self) -> Sequence[str]:
        """The symbols of a word or of a quoted symbol. Anything else has none of its own."""
        if self.operator == "symbol":
            return [self.span.text[1:-1]]
        return self.span.text if self.operator == "word" else ""

    def leaves(self) -> Iterator["Pattern"]:
        """ε is a sequence of nothing, and so has none."""
        if self.operator not in (" ", "|"):
            yield self
        for operand in self.operands:
            yield from operand.leaves()


class Category(NamedTuple):
    """Each feature has its values, of which any may hold, or one variable."""

    name: Span
    features: tuple[tuple[Span, tuple[Span, ...]], ...]


class Entry(NamedTuple):
    tier: Span
    form: Pattern
    category: Category
    span: Span


#: Tuples in a row. Each has a pattern for some of the tiers, from the first on.
Tuples = tuple[tuple[Pattern, ...], ...]


class Part(NamedTuple):
    """The centre of a rule, or one of its contexts."""

    lexical: Tuples
    surface: Pattern


class Variable(NamedTuple):
    """It is one of the `members`, or with `is_excluded` any other symbol."""

    name: Span
    members: Pattern
    is_excluded: bool


class Rule(NamedTuple):
    name: Span
    left: Part
    centre: Part
    right: Part
    is_obligatory: bool
    variables: tuple[Variable, ...]
    span: Span


class Item(NamedTuple):
    """One category, or with `is_tuple` one or none for each tier. `repeat` is "", "?", "*" or "+"."""

    categories: tuple[Category | None, ...]
    is_tuple: bool
    repeat: str
    span: Span

    @property
    def present(self) -> list[Category]:
        return [category for category in self.categories if category]

    @property
    def names(self) -> list[str]:
        return [category.name.text for category in self.present]

    @property
    def is_optional(self) -> bool:
        return self.repeat in ("?", "*")

    @property
    def repeats(self) -> bool:
        return self.repeat in ("*", "+")


class Production(NamedTuple):
    mother: Category
    items: tuple[Item, ...]
    span: Span

    @property
    def categories(self) -> list[Category]:
        return [self.mother, *(category for item in self.items for category in item.present)]


@dataclass
class Grammar:
    tiers: list[Span] = field(default_factory=list)
    classes: list[tuple[Span, list[Span]]] = field(default_factory=list)
    features: list[tuple[Span, list[Span]]] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    productions: list[Production] = field(default_factory=list)
