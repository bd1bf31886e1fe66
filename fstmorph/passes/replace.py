"""Replace rules: plain, optional, parallel, directed and marking.

The definitions are those of Karttunen 1995, "The Replace Operator", Karttunen 1996, "Directed
Replacement", and Kempe and Karttunen 1996, "Parallel Replacement in Finite State Calculus". They
are compiled as constraints on strings of columns, after Yli-Jyrä 2008, "Transducers from Parallel
Replace Rules and Modes with Generalized Lenient Composition".
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.automata import any_string_of, concatenate, intersect, one_of, subtract
from fstmorph.algebra.network import Network
from fstmorph.algebra.relations import project
from fstmorph.algebra.symbols import BOUNDARY
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Side
from fstmorph.passes.columns import Columns
from fstmorph.passes.restriction import generalized_restriction, marked


class Arrow(NamedTuple):
    """`sides` are those on which matches are sought. A directed arrow has one, and a `length`."""

    sides: tuple[Side, ...] = (Side.UPPER,)
    optional: bool = False
    length: str | None = None  # "longest" or "shortest"
    from_right: bool = False


class Rule(NamedTuple):
    """The replacements that share an arrow and contexts.

    `matched` has the language to be replaced for each of the arrow's sides. In a `dotted` rule the
    empty string matches once at each place, not any number of times.
    """

    arrow: Arrow
    centre: Network
    matched: tuple[Network, ...]
    dotted: bool = False
    contexts: tuple[tuple[Network, Network], ...] = ()
    context_sides: tuple[Side, Side] = (Side.UPPER, Side.UPPER)


class _Graphs(NamedTuple):
    """A rule's networks over the alphabet common to all the rules."""

    centre: Graph
    matched: list[Graph]
    contexts: list[tuple[Graph, Graph]]


def replace(rules: Sequence[Rule]) -> Network:
    """The rules applied in parallel."""
    alphabet = frozenset().union(
        *(rule.centre.alphabet for rule in rules),
        *(network.alphabet for rule in rules for group in (rule.matched, *rule.contexts) for network in group),
    )
    return Network(_Compiler(rules, alphabet).compile(), alphabet)


class _Compiler:
    def __init__(self, rules: Sequence[Rule], alphabet: frozenset[int]) -> None:
        self._rules = rules
        self._graphs = [_graphs_of(rule, alphabet) for rule in rules]
        languages: tuple[list[Graph], list[Graph]] = ([], [])
        for rule, graphs in zip(rules, self._graphs, strict=True):
            for sides, group in (
                (rule.arrow.sides, graphs.matched),
                *((rule.context_sides, c) for c in graphs.contexts),
            ):
                for side, graph in zip(sides, group, strict=True):
                    languages[side].append(graph)
        self._columns = Columns(alphabet, [graphs.centre for graphs in self._graphs], languages)
        self._anything = any_string_of(self._columns.all)
        self._inside = any_string_of(self._columns.inside)
        self._close = one_of([self._columns.close])

    def compile(self) -> Graph:
        allowed = self._columns.universe()
        for rule, graphs, bracket in zip(self._rules, self._graphs, self._columns.opens, strict=True):
            contexts = [self._context(context, rule.context_sides) for context in graphs.contexts]
            if contexts:
                replacement = concatenate(one_of([bracket]), self._inside, self._close)
                allowed = generalized_restriction(
                    allowed,
                    marked(self._anything, concatenate(replacement, self._anything)),
                    (marked(left, concatenate(replacement, right)) for left, right in contexts),
                )
            for side, language in zip(rule.arrow.sides, graphs.matched, strict=True):
                for before, match, after in self._faults(rule, side, language):
                    for left, right in contexts or [(self._anything, self._anything)]:
                        parts = _within(left, before), match, _within(right, after)
                        allowed = subtract(allowed, concatenate(*parts))
        if any(rule.dotted for rule in self._rules):
            allowed = subtract(allowed, concatenate(self._anything, *[self._insertion] * 2, self._anything))
        return self._columns.transducer(allowed)

    def _context(self, context: tuple[Graph, Graph], sides: tuple[Side, Side]) -> tuple[Graph, Graph]:
        left, right = map(self._columns.reading, context, sides)
        return concatenate(self._anything, left), concatenate(right, self._anything)

    @cached_property
    def _insertion(self) -> Graph:
        """A dotted rule's replacement of the empty string."""
        columns = self._columns
        return automata.union(
            *(
                concatenate(one_of([bracket]), any_string_of(columns.inside - columns.speaking(side)), self._close)
                for rule, bracket in zip(self._rules, columns.opens, strict=True)
                for side, matched in zip(rule.arrow.sides, rule.matched, strict=True)
                if rule.dotted and matched.graph.final(0) is not None
            )
        )

    def _faults(self, rule: Rule, side: Side, language: Graph) -> Iterator[tuple[Graph | None, Graph, Graph | None]]:
        """What may not be found in context: a match, and what must come before and after it to count."""
        columns, anything = self._columns, self._anything
        if not rule.arrow.optional and rule.dotted and language.final(0) is not None:
            ends_a_segment = concatenate(anything, one_of({*columns.outside, columns.close, columns.edge}))
            yield (
                subtract(ends_a_segment, concatenate(anything, self._insertion)),
                automata.EMPTY_STRING,
                subtract(anything, automata.EMPTY_STRING, concatenate(self._insertion, anything)),
            )
        matches = columns.reading(subtract(language, automata.EMPTY_STRING), side)
        if rule.arrow.length:
            yield from self._directed_faults(rule.arrow, side, matches)
        elif not rule.arrow.optional:
            yield None, intersect(matches, any_string_of(columns.outside)), None

    def _directed_faults(
        self, arrow: Arrow, side: Side, matches: Graph
    ) -> Iterator[tuple[Graph | None, Graph, Graph | None]]:
        """Written for reading from the left, and mirrored for reading from the right."""
        columns, anything, inside = self._columns, self._anything, self._inside
        enter, leave = one_of(columns.opens), self._close
        if arrow.from_right:
            enter, leave = leave, enter

        def in_order(*parts: Graph) -> Graph:
            return concatenate(*(reversed(parts) if arrow.from_right else parts))

        unchanged, symbol = one_of(columns.outside), one_of(columns.speaking(side))
        replaced_symbol = one_of(columns.speaking(side) & columns.inside)
        # A match that begins earlier than any replacement. An optional rule may skip one that overlaps none.
        overlap = (anything, replaced_symbol) if arrow.optional else ()
        yield None, intersect(matches, in_order(unchanged, *overlap, anything)), None
        if arrow.length == "longest":
            longer = in_order(enter, inside, replaced_symbol, inside, leave, anything, symbol, anything)
            yield None, intersect(matches, longer), None
        else:
            shorter, rest = (intersect(matches, in_order(enter, inside)), in_order(inside, replaced_symbol, anything))
            yield (rest, shorter, None) if arrow.from_right else (None, shorter, rest)


def _within(context: Graph, condition: Graph | None) -> Graph:
    return context if condition is None else intersect(context, condition)


def _graphs_of(rule: Rule, alphabet: frozenset[int]) -> _Graphs:
    def language(network: Network, side: Side) -> Graph:
        return automata.without_weights(project(network, side).widened(alphabet))

    def without_edges(graph: Graph) -> Graph:
        edges = {pair: () for pair in graph.pairs() if BOUNDARY in pair}
        return automata.optimize(graph.relabel(edges)) if edges else graph

    left_side, right_side = rule.context_sides
    return _Graphs(
        without_edges(rule.centre.widened(alphabet)),
        [without_edges(language(network, side)) for network, side in zip(rule.matched, rule.arrow.sides, strict=True)],
        [(language(left, left_side), language(right, right_side)) for left, right in rule.contexts],
    )
