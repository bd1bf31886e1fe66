"""The syntax tree of a Karamel project."""

from dataclasses import dataclass, field
from typing import NamedTuple

from fstmorph.source import Span


class Leaf(NamedTuple):
    """A "letter", a "name" (of a symbol, class or machine), a "$" variable, an "@" parameter or the "#" marker.

    A "::" weight is the empty string, and has its number for its text.
    """

    kind: str
    text: str
    span: Span


class Operation(NamedTuple):
    """One of " " | & - ~ * + ?, or in a `let` an operator's name."""

    operator: str
    operands: tuple["Node", ...]
    span: Span


class Argument(NamedTuple):
    """A component or a feature. It has no `name` if it goes by position, and no `value` if it is left out."""

    name: Span | None
    value: "Node | None"


class Compound(NamedTuple):
    """`{type: ...}`, or `[type: ...]` for a feature structure."""

    is_unit: bool
    type: Span
    arguments: tuple[Argument, ...]
    span: Span


Node = Leaf | Operation | Compound


def parts_of(node: Node) -> tuple[Node, ...]:
    if isinstance(node, Compound):
        return tuple(argument.value for argument in node.arguments if argument.value)
    return node.operands if isinstance(node, Operation) else ()


class Component(NamedTuple):
    name: Span
    tapes: tuple[Span, ...]
    default: Node | None


class Class(NamedTuple):
    name: Span
    members: Node


class Tape(NamedTuple):
    name: Span
    alphabet: Node


class FeatureType(NamedTuple):
    name: Span
    features: tuple[Argument, ...]


class Unit(NamedTuple):
    """With a `body` it is an abbreviation."""

    name: Span
    components: tuple[Component, ...]
    body: Node | None = None


Declaration = Class | Tape | FeatureType | Unit


class Machine(NamedTuple):
    """A "regexp" has its alternatives for `parts`, a "gr_rule" its three expressions, and a "let" its one."""

    name: Span
    kind: str
    parts: tuple[Node, ...]
    span: Span


@dataclass
class Project:
    declarations: list[Declaration] = field(default_factory=list)
    machines: list[Machine] = field(default_factory=list)
