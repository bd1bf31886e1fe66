"""The syntax tree of a regular expression."""

from collections.abc import Iterator
from typing import NamedTuple

from fstmorph.source import Span


class Symbol(NamedTuple):
    """One symbol, or with the empty name epsilon. Unless it is `quoted` it may name a definition."""

    name: str
    quoted: bool
    span: Span


class Letters(NamedTuple):
    """`{abc}`: a symbol for each character."""

    text: str
    span: Span


class Operation(NamedTuple):
    """An operator by its spelling: `?` has no operand, `*` one, `|` any number. Concatenation is " "."""

    operator: str
    operands: tuple["Node", ...]
    span: Span


class Repeat(NamedTuple):
    operand: "Node"
    least: int
    most: int | None
    span: Span


class Weight(NamedTuple):
    operand: "Node"
    weight: float
    span: Span


class Call(NamedTuple):
    name: str
    arguments: tuple["Node", ...]
    span: Span


class File(NamedTuple):
    """`@kind"name"`."""

    kind: str
    name: str
    span: Span


class Substitution(NamedTuple):
    """`` `[operand, old, new...] ``."""

    operand: "Node"
    old: str
    new: tuple[str, ...]
    span: Span


class Mapping(NamedTuple):
    """`left ARROW right`, or `left ARROW right ... after` for marking; with no `right`, `left` is a relation."""

    left: "Node"
    arrow: str
    right: "Node | None"
    after: "Node | None"
    dotted: bool


class RuleGroup(NamedTuple):
    """Mappings joined by commas, and the contexts that they share."""

    mappings: tuple[Mapping, ...]
    separator: str
    contexts: tuple[tuple["Node", "Node"], ...]
    #: A single comma that stands between a context and a further mapping.
    comma_after_context: Span | None = None


class Replacement(NamedTuple):
    groups: tuple[RuleGroup, ...]
    span: Span


class Restriction(NamedTuple):
    centre: "Node"
    contexts: tuple[tuple["Node", "Node"], ...]
    span: Span


class Slip(NamedTuple):
    """An expression that foma compiles to `operand` by passing over the `ignored` part of it."""

    operand: "Node"
    ignored: Span
    reason: str
    span: Span


Node = Symbol | Letters | Operation | Repeat | Weight | Call | File | Substitution | Replacement | Restriction | Slip


def walk(root: Node) -> Iterator[Node]:
    """Every node of a tree, from left to right."""
    waiting: list[object] = [root]
    while waiting:
        item = waiting.pop()
        if isinstance(item, Node):
            yield item
        if isinstance(item, tuple) and not isinstance(item, Span | Symbol | Letters):
            waiting += reversed(item)
