"""Lookup for the words whose results are endless, or whose paths are too many to walk one by one."""

from collections.abc import Sequence
from typing import NamedTuple

from fstmorph.errors import LimitError
from fstmorph.graph.flags import Flag, Settings
from fstmorph.lookup._index import Index

_MOST_NODES = 2_000_000
_END_OF_WORD = 0


class Edge(NamedTuple):
    """`char` is what it writes: a character, or nothing."""

    char: str
    weight: float
    target: int


#: The edges that leave each node.
Edges = dict[int, list[Edge]]


class Lattice:
    """All the ways through a network for one word, as an automaton over the characters written.

    It starts at node 0. `edges` has only the nodes that lead to a result, so it is empty if there is none.
    """

    def __init__(self, index: Index, tokens: Sequence[tuple[int, str]]) -> None:
        self.edges: Edges = {0: []}
        self.finals: dict[int, float] = {}
        start: tuple[int, int, Settings] = (0, 0, frozenset())
        numbers, waiting = {start: 0}, [start]
        while waiting:
            state, position, settings = place = waiting.pop()
            final = index.final(state) if position == len(tokens) else None
            if final is not None:
                self.finals[numbers[place]] = final
            token, text = tokens[position] if position < len(tokens) else (_END_OF_WORD, "")
            for reads, flag, written, weight, target in index.moves_from(state, token):
                after = _flag(*flag).apply(settings) if flag else settings
                if after is None:
                    continue
                reached = (target, position + 1 if reads else position, after)
                if reached not in numbers:
                    numbers[reached] = self._add_node()
                    waiting.append(reached)
                self._connect(numbers[place], text if written is None else written, weight, numbers[reached])
        self._drop_dead_ends()

    def _add_node(self) -> int:
        if len(self.edges) > _MOST_NODES:
            raise LimitError(f"the search for this word passes {_MOST_NODES:,} places in the network")
        self.edges[len(self.edges)] = []
        return len(self.edges) - 1

    def _connect(self, source: int, text: str, weight: float, target: int) -> None:
        for char in text[:-1]:
            inner = self._add_node()
            self.edges[source].append(Edge(char, 0.0, inner))
            source = inner
        self.edges[source].append(Edge(text[-1:], weight, target))

    def _drop_dead_ends(self) -> None:
        entering = reversed_edges(self.edges)
        live, waiting = set(self.finals), list(self.finals)
        while waiting:
            for edge in entering[waiting.pop()]:
                if edge.target not in live:
                    live.add(edge.target)
                    waiting.append(edge.target)
        self.edges = {node: [edge for edge in self.edges[node] if edge.target in live] for node in sorted(live)}


def _flag(operator: str, feature: int, value: int) -> Flag:
    """An index numbers features and values. The value 0 is none, except that E's is a feature."""
    return Flag(operator, str(feature), str(value) if value or operator == "E" else "")


def reversed_edges(edges: Edges) -> Edges:
    entering: Edges = {node: [] for node in edges}
    for source, leaving in edges.items():
        for char, weight, target in leaving:
            entering[target].append(Edge(char, weight, source))
    return entering


def components(edges: Edges) -> list[list[int]]:
    """The strong components, each before those that it leads to. Kosaraju's two passes."""
    finished: list[int] = []
    seen: set[int] = set()
    for root in edges:
        stack = [] if root in seen else [(root, iter(edges[root]))]
        seen.add(root)
        while stack:
            node, leaving = stack[-1]
            edge = next(leaving, None)
            if edge is None:
                finished.append(node)
                stack.pop()
            elif edge.target not in seen:
                seen.add(edge.target)
                stack.append((edge.target, iter(edges[edge.target])))
    entering = reversed_edges(edges)
    found = []
    for root in reversed(finished):
        members, waiting = [], [root]
        while waiting:
            node = waiting.pop()
            if node in seen:
                seen.remove(node)
                members.append(node)
                waiting += [edge.target for edge in entering[node]]
        if members:
            found.append(members)
    return found


def on_writing_cycles(edges: Edges) -> set[int]:
    """The nodes from which one can write something and come back."""
    found: set[int] = set()
    for members in map(set, components(edges)):
        if any(edge.char and edge.target in members for node in members for edge in edges[node]):
            found |= members
    return found
