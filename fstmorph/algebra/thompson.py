"""Thompson's construction, so that of a whole expression only difference, intersection and ignoring determinize."""

from collections.abc import Callable, Iterable, Sequence
from typing import Protocol, Self, TypeVar

from fstmorph.algebra import automata
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON

_ON_GRAPHS: dict[str, Callable[..., Graph]] = {"&": automata.intersect, "-": automata.subtract, "/": automata.ignoring}


class Tree(Protocol):
    """The operators are " " | & - / * +. Anything else is a leaf."""

    @property
    def operator(self) -> str: ...
    @property
    def operands(self) -> Sequence[Self]: ...


Node = TypeVar("Node", bound=Tree)


def automaton(root: Node, leaf: Callable[[Node], Iterable[int] | Graph]) -> Graph:
    """`leaf` gives a leaf's graph, or the letters of which it is any one."""
    builder = Builder()

    def add(source: int, node: Node, target: int) -> None:
        operands = node.operands
        match node.operator:
            case "|":
                for operand in operands:
                    add(source, operand, target)
            case " " if operands:
                for operand in operands[:-1]:
                    between = builder.add_state()
                    add(source, operand, between)
                    source = between
                add(source, operands[-1], target)
            case " ":
                builder.add_arc(source, EPSILON, EPSILON, target)
            case "*" | "+":
                first = builder.add_state()
                last = first if node.operator == "*" else builder.add_state()
                add(first, operands[0], last)
                for start, end in {(source, first), (last, first), (last, target)} - {(first, first)}:
                    builder.add_arc(start, EPSILON, EPSILON, end)
            case "&" | "-" | "/":
                builder.splice(source, _ON_GRAPHS[node.operator](*(automaton(each, leaf) for each in operands)), target)
            case _:
                add_leaf(source, leaf(node), target)

    def add_leaf(source: int, value: Iterable[int] | Graph, target: int) -> None:
        if isinstance(value, Graph):
            builder.splice(source, value, target)
            return
        for letter in value:
            builder.add_arc(source, letter, letter, target)

    end = builder.add_state()
    add(0, root, end)
    builder.set_final(end)
    return automata.optimize(builder.finish())
