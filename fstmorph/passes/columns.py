"""The letters over which a replace rule is compiled.

An application of a rule is written as one string of columns: a symbol left as it is, a bracket
around a replacement, or a symbol pair inside the brackets. Contexts on either side are then plain
languages over columns. Symbols that the rule does not tell apart share one column, so that the
constraints are worked out over a handful of letters however large the alphabet.
"""

from collections.abc import Collection, Sequence
from itertools import count

from fstmorph.algebra import automata, engine
from fstmorph.algebra._classes import letter_classes
from fstmorph.algebra.symbols import BOUNDARY, FIRST_SYMBOL
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Pair, Side

#: Stands for the symbols that no language on a side mentions.
_UNMENTIONED = -1


class Columns:
    """`centres` holds each rule's replacements; `languages[side]`, all that will be read on that side."""

    def __init__(
        self, alphabet: Collection[int], centres: Sequence[Graph], languages: Sequence[Sequence[Graph]]
    ) -> None:
        self._fresh = count(FIRST_SYMBOL)
        self._representatives = [
            {label: labels[0] for labels in letter_classes(graphs) for label in labels} for graphs in languages
        ]
        #: What each column shows on the two sides, by representative.
        self._shown: dict[int, Pair] = {}
        self._classes: dict[tuple[bool, Pair], int] = {}
        #: An exact column stands for one pair. It is written as that pair and constrained as its class.
        self._pair_of: dict[int, Pair] = {}
        self._class_of: dict[int, int] = {}

        self.edge = self._add_mark(self._view((BOUNDARY, BOUNDARY)))
        self.close = self._add_mark((EPSILON, EPSILON))
        self.opens = [self._add_mark((EPSILON, EPSILON)) for _ in centres]
        unchanged = [self._add_exact((label, label), inside=False) for label in (IDENTITY, *alphabet)]
        pairs = {pair for centre in centres for pair in centre.pairs()}
        columns = {pair: self._add_exact(pair, inside=True) for pair in pairs}
        exact = {pair: [(column, column)] for pair, column in columns.items()}
        self.outside = {column for (inside, _), column in self._classes.items() if not inside}
        self.inside = {column for (inside, _), column in self._classes.items() if inside}
        self.all = set(self._shown)

        close, edge = automata.one_of([self.close]), automata.one_of([self.edge])
        replacements = (
            automata.concatenate(automata.one_of([bracket]), centre.relabel(exact), close)
            for bracket, centre in zip(self.opens, centres, strict=True)
        )
        body = automata.star(automata.union(automata.one_of(unchanged), *replacements))
        self._exact_universe = automata.concatenate(edge, body, edge)
        self._projectors = [
            automata.of_pairs(
                ((column, shown[side]) for column, shown in self._shown.items() if shown[side] != _UNMENTIONED),
                repeated=True,
            )
            for side in Side
        ]

    def _view(self, pair: Pair) -> Pair:
        upper, lower = (
            EPSILON if label == EPSILON else known.get(IDENTITY if label == UNKNOWN else label, _UNMENTIONED)
            for label, known in zip(pair, self._representatives, strict=True)
        )
        return upper, lower

    def _add_mark(self, shown: Pair) -> int:
        column = next(self._fresh)
        self._shown[column], self._pair_of[column], self._class_of[column] = shown, (EPSILON, EPSILON), column
        return column

    def _add_exact(self, pair: Pair, inside: bool) -> int:
        column, shown = next(self._fresh), self._view(pair)
        self._pair_of[column] = pair
        self._class_of[column] = self._classes.setdefault((inside, shown), column)
        self._shown[self._class_of[column]] = shown
        return column

    def universe(self) -> Graph:
        """Every way to apply the rules, in or out of context, between two edges."""
        images = {(exact, exact): [(column, column)] for exact, column in self._class_of.items()}
        return automata.optimize(self._exact_universe.relabel(images).unweighted())

    def speaking(self, side: Side) -> set[int]:
        """The columns that have a symbol on this side."""
        return {column for column in self.inside | self.outside if self._shown[column][side] != EPSILON}

    def reading(self, language: Graph, side: Side) -> Graph:
        """The strings of columns whose `side` is in the language."""
        return automata.project(engine.compose(self._projectors[side], language), Side.UPPER)

    def transducer(self, allowed: Graph) -> Graph:
        """The relation that the allowed part of the universe describes."""
        members: dict[Pair, list[Pair]] = {}
        for exact, column in self._class_of.items():
            members.setdefault((column, column), []).append((exact, exact))
        paths = engine.intersect(self._exact_universe, allowed.relabel(members))
        return automata.optimize(paths.relabel({(exact, exact): [pair] for exact, pair in self._pair_of.items()}))
