"""Lays the lines of one pattern in a graph, from left to right.

A lexicon that a line mentions several times gives the same entry each time, so a state within the line must
remember the entry. It remembers only what the entry has yet to add: all the stems that take the same ending
share one copy of what stands between. Lines that begin alike share their beginning.
"""

from collections.abc import Sequence
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.frontends.lexd.pieces import Piece, lay
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON

#: What one entry adds at each of the mentions of its lexicon, or at those yet to come. None ends the way.
Row = tuple[Piece | None, ...]
#: A row for each set of tied mentions that has begun, in the order of their beginning.
Memory = tuple[Row, ...]


class Tie(NamedTuple):
    """The mentions in a line that take the same entry: their places, and a row for each entry."""

    places: Sequence[int]
    rows: Sequence[Row]


class Layout:
    def __init__(self) -> None:
        self._builder = Builder()
        self._end = self._builder.add_state()
        self._builder.set_final(self._end)
        #: Where a graph leads from a state. Nothing else leads there, so any line may go on from it.
        self._after: dict[tuple[int, Graph], int] = {}
        #: The states that the line in hand has reached, and its ties that have begun.
        self._reached: dict[Memory, int] = {}
        self._begun: list[Tie] = []

    def begin_line(self) -> None:
        self._reached, self._begun = {(): 0}, []

    @property
    def is_stuck(self) -> bool:
        """Whether no word gets this far in the line."""
        return not self._reached

    def add_graph(self, graph: Graph) -> None:
        if automata.is_empty(graph):
            self._reached = {}
        for memory, state in self._reached.items():
            if (state, graph) not in self._after:
                self._after[state, graph] = self._builder.add_state()
                self._builder.splice(state, graph, self._after[state, graph])
            self._reached[memory] = self._after[state, graph]

    def add_tied(self, tie: Tie, place: int) -> None:
        """The mention of `tie` that stands at this place in the line."""
        if place == tie.places[0]:
            self._begun.append(tie)
            ways = (((*memory, row), state) for memory, state in self._reached.items() for row in tie.rows)
        else:
            ways = (way for way in self._reached.items())
        at = next(number for number, begun in enumerate(self._begun) if begun is tie)
        reached: dict[Memory, int] = {}
        for memory, state in ways:
            piece = memory[at][0]
            if piece is None:
                continue
            remaining = (*memory[:at], memory[at][1:], *memory[at + 1 :])
            if remaining not in reached:
                reached[remaining] = self._builder.add_state()
            lay(self._builder, state, piece, reached[remaining])
        self._reached = reached

    def let_words_begin(self) -> None:
        for memory, state in self._reached.items():
            entrance = self._builder.add_state()
            self._builder.add_arc(state, EPSILON, EPSILON, entrance)
            self._builder.add_arc(0, EPSILON, EPSILON, entrance)
            self._reached[memory] = entrance

    def let_words_end(self) -> None:
        for state in self._reached.values():
            self._builder.add_arc(state, EPSILON, EPSILON, self._end)

    def finish(self) -> Graph:
        return automata.optimize(self._builder.finish())
