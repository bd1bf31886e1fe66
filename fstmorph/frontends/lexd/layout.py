"""Lays the lines of one pattern in a graph, from left to right.

A lexicon that a line mentions several times gives the same entry each time, so a state within the line must
remember the entry. It remembers only what the entry has yet to add: all the stems that take the same ending
share one copy of what stands between. Lines that begin alike share their beginning.

A quantifier on a pattern, and a sieve, are empty arcs between the states that are there already, as in lexd.
So a word that takes such an arc may go on into a loop of the part before, or from the start into another
line. Public grammars have words that come about so. A `sealed` layout has none of those leaks.
"""

from collections.abc import Sequence
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.frontends.lexd.pieces import Piece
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


class Part(NamedTuple):
    """A free mention. `quantifier` is a pattern's; a lexicon's is in its graph already."""

    graph: Graph
    quantifier: str = ""
    is_omissible: bool = False


class Layout:
    def __init__(self, sealed: bool = False) -> None:
        self._sealed = sealed
        self._builder = Builder()
        self._end = self._builder.add_state()
        self._builder.set_final(self._end)
        #: Where a part leads from a state. Nothing else leads there, so any line may go on from it.
        self._after: dict[tuple[int, Graph, str], int] = {}
        #: The states from which there is another way than on along the line.
        self._forks = {0}
        #: How many empty arcs lead into those.
        self.leak_count = 0
        #: The states that the line in hand has reached, and its ties that have begun.
        self._reached: list[tuple[Memory, int]] = []
        self._begun: list[Tie] = []
        self._shares_states = True

    def begin_line(self, shares_states: bool = True) -> None:
        """A line with a repeated pattern or a left sieve cannot share, since those lead into its earlier states."""
        self._reached, self._begun = [((), 0)], []
        self._shares_states = shares_states

    @property
    def is_stuck(self) -> bool:
        """Whether no word gets this far in the line."""
        return not self._reached

    def add_part(self, part: Part) -> None:
        """As in lexd, what has no word at all is not made optional by `?` or `*`."""
        reached = []
        for memory, state in self._reached:
            target = None if automata.is_empty(part.graph) else self._through(state, part)
            if target is not None and part.is_omissible and target not in self._forks:
                # One state serves both ways, or else each such part would double the rest of the line.
                target = self._new_after(target)
                self._link(state, target)
            elif part.is_omissible:
                reached.append((memory, self._new_after(state)))
            if target is not None:
                reached.append((memory, target))
        self._reached = reached

    def _through(self, source: int, part: Part) -> int:
        key = source, part.graph, part.quantifier
        if self._shares_states and key in self._after:
            return self._after[key]
        if self._sealed:
            source = self._new_after(source)
        target = self._insert(source, part.graph)
        if part.quantifier in ("?", "*"):
            self._link(source, target)
        if part.quantifier in ("*", "+"):
            self._link(target, source)
            self._forks.add(target)
        if self._sealed:
            target = self._new_after(target)
        if self._shares_states:
            self._after[key] = target
        return target

    def _insert(self, source: int, graph: Graph) -> int:
        """Gives the state after it, which is the graph's own final state if it has only one, and not the start."""
        finals = list(graph.final_weights())
        if self._sealed or len(finals) > 1 or finals == [0]:
            target = self._builder.add_state()
            self._builder.splice(source, graph, target)
            return target
        start = self._builder.add_graph(graph, keep_finals=False)
        self._link(source, start)
        if graph.arcs_from(finals[0]):
            self._forks.add(start + finals[0])
        return start + finals[0]

    def add_tied(self, tie: Tie, place: int) -> None:
        """The mention of `tie` that stands at this place in the line."""
        ways = iter(self._reached)
        if place == tie.places[0]:
            self._begun.append(tie)
            ways = (((*memory, row), state) for memory, state in self._reached for row in tie.rows)
        at = next(number for number, begun in enumerate(self._begun) if begun is tie)
        after_words: dict[Memory, int] = {}
        after_graphs: list[tuple[Memory, int]] = []
        for memory, state in ways:
            piece = memory[at][0]
            remaining = (*memory[:at], memory[at][1:], *memory[at + 1 :])
            if isinstance(piece, tuple):
                if remaining not in after_words:
                    after_words[remaining] = self._builder.add_state()
                upper, lower = piece
                self._builder.add_path(state, upper, lower, after_words[remaining])
            elif piece is not None:
                after_graphs.append((remaining, self._insert(state, piece)))
        self._reached = [*after_words.items(), *after_graphs]

    def let_words_begin(self) -> None:
        if self._sealed:
            self._reached = [(memory, self._new_after(state)) for memory, state in self._reached]
        for _, state in self._reached:
            self._link(0, state)

    def let_words_end(self) -> None:
        for _, state in self._reached:
            self._link(state, self._end)

    def _new_after(self, state: int) -> int:
        target = self._builder.add_state()
        self._link(state, target)
        return target

    def _link(self, source: int, target: int) -> None:
        self._builder.add_arc(source, EPSILON, EPSILON, target)
        if target in self._forks:
            self.leak_count += 1

    def finish(self) -> Graph:
        return automata.optimize(self._builder.finish())
