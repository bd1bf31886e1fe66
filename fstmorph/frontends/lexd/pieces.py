"""What each entry of a lexicon puts in a word, where a pattern mentions the lexicon."""

from collections.abc import Iterable
from itertools import zip_longest
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import Word
from fstmorph.frontends.lexd.alignment import aligned
from fstmorph.frontends.lexd.expressions import graph_of
from fstmorph.frontends.lexd.syntax import Column, Group, Lexicon, Segment, Use
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.source import Span

#: An upper and a lower word, to be paired from the left, or the graph of a regular expression.
Piece = tuple[Word, Word] | Graph
EMPTY_PIECE: Piece = ("", "")


class Mention(NamedTuple):
    """A use of lexicons, with its names looked up."""

    use: Use
    upper: Lexicon | None
    lower: Lexicon | None

    @property
    def lexicons(self) -> list[Lexicon]:
        return [lexicon for lexicon in (self.upper, self.lower) if lexicon]

    @property
    def upper_segments(self) -> list[Segment]:
        """One for each entry, or none if the upper side is not used."""
        return _segments(self.upper, self.use.upper)

    @property
    def lower_segments(self) -> list[Segment]:
        return _segments(self.lower, self.use.lower)

    @property
    def key(self) -> object:
        """The same for all the mentions that have the same pieces."""
        return self.upper, self.lower, self.use.filter, *(column.number for column in self.use.columns)


def _segments(lexicon: Lexicon | None, column: Column | None) -> list[Segment]:
    return [entry[column.number - 1] for entry in lexicon.entries] if lexicon and column else []


class Speller:
    """Without `align` the sides are paired from the left. `compress` lets aligned symbols differ."""

    def __init__(self, align: bool, compress: bool) -> None:
        self._align, self._compress = align or compress, compress
        self._pieces: dict[object, list[Piece | None]] = {}
        self._graphs: dict[Group, Graph] = {}
        #: The words that each regular expression has beyond those that it describes.
        self.leaks: dict[Span, Graph] = {}

    def pieces(self, mention: Mention) -> list[Piece | None]:
        """One for each entry, in order. None is for an entry that the filter refuses."""
        if mention.key not in self._pieces:
            self._pieces[mention.key] = self._spell_all(mention)
        return self._pieces[mention.key]

    def _spell_all(self, mention: Mention) -> list[Piece | None]:
        pieces: list[Piece | None] = []
        for upper, lower in zip_longest(mention.upper_segments, mention.lower_segments):
            segment = upper or lower
            tags = upper.tags | lower.tags if upper and lower and upper is not lower else segment.tags
            pieces.append(self.spell(mention, upper, lower) if mention.use.filter.admits(tags) else None)
        return pieces

    def spell(self, mention: Mention, upper: Segment | None, lower: Segment | None) -> Piece:
        for segment in (upper, lower):
            if segment and segment.expression:
                if upper is not lower:
                    raise mention.use.span.error(
                        f"this takes one side of an entry, and that at {segment.span} is a regular expression, "
                        "which can only be used whole"
                    )
                return self._graph(segment.expression, segment.span)
        above = upper.upper if upper else ""
        below = lower.lower if lower else ""
        return aligned(above, below, self._compress) if self._align else (above, below)

    def _graph(self, expression: Group, span: Span) -> Graph:
        if expression not in self._graphs:
            graph = self._graphs[expression] = graph_of(expression)
            self.leaks[span] = automata.subtract(graph, graph_of(expression, sealed=True))
        return self._graphs[expression]


def any_of(pieces: Iterable[Piece | None]) -> Graph:
    builder = Builder()
    end = builder.add_state()
    builder.set_final(end)
    for piece in pieces:
        if isinstance(piece, tuple):
            upper, lower = piece
            builder.add_path(0, upper, lower, end)
        elif piece is not None:
            builder.splice(0, piece, end)
    return automata.optimize(builder.finish())


def quantified(graph: Graph, quantifier: str) -> Graph:
    """As in lexd, what has no word at all is not made optional."""
    if not quantifier or automata.is_empty(graph):
        return graph
    if quantifier == "?":
        return automata.union(graph, automata.EMPTY_STRING)
    return automata.star(graph) if quantifier == "*" else automata.plus(graph)
