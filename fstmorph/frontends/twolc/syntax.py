"""The syntax tree of a twolc file."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from fstmorph.source import Span

#: Symbols are their names, with "" for 0. These two can be no one's name.
EDGE = "\0.#."
EDGE_OR_HASH = "\0#"


class Pair(NamedTuple):
    """A side is a symbol, set or variable, or None for any. A `bare` name may also be a definition."""

    lexical: str | None
    surface: str | None
    bare: bool
    span: Span


class Operation(NamedTuple):
    """An operator by its spelling. Concatenation is " ", and `^` has its `bounds`."""

    operator: str
    operands: tuple["Node", ...]
    span: Span
    bounds: tuple[int, int] = (0, 0)


Node = Pair | Operation


class Variable(NamedTuple):
    name: str
    values: tuple[str, ...]
    span: Span


class Binding(NamedTuple):
    """Variables of a `where` clause that vary together: "matched", "mixed" or "freely"."""

    variables: tuple[Variable, ...]
    manner: str


class Rule(NamedTuple):
    """`arrow` is one of => <= <=> /<=. A context is its left and right side. `span` is the name's."""

    name: str
    centre: Node
    arrow: str
    contexts: tuple[tuple[Node, Node], ...]
    exceptions: tuple[tuple[Node, Node], ...]
    bindings: tuple[Binding, ...]
    span: Span


@dataclass
class Grammar:
    alphabet: list[Pair] = field(default_factory=list)
    diacritics: list[str] = field(default_factory=list)
    #: Each set's members, with those of the sets that it names.
    sets: dict[str, tuple[str, ...]] = field(default_factory=dict)
    #: The same as they are written, each with its place.
    written_sets: dict[str, tuple[tuple[str, Span], ...]] = field(default_factory=dict)
    definitions: list[tuple[str, Node]] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)


def pairs_in(*roots: Node) -> Iterator[Pair]:
    waiting = list(reversed(roots))
    while waiting:
        node = waiting.pop()
        if isinstance(node, Pair):
            yield node
        else:
            waiting += reversed(node.operands)
