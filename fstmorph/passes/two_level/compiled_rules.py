"""Rules that come as finished networks, one for each rule, as hfst-twolc writes them.

They mean what they do to hfst-compose-intersect. A lexicon's lower side is composed with their intersection.
If they know the mark of a word's edge, each word is first put between two. Flags pass them unseen, but for
those that a rule names which is alone in its file.
"""

from collections.abc import Sequence

from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import ANY_STRING, Deferred, Network, harmonized
from fstmorph.algebra.symbols import BOUNDARY, flags_among
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Pair, Side
from fstmorph.passes.two_level._intersect import Table
from fstmorph.passes.two_level.rule_set import Choices, apply_tables


def _between_edges(graph: Graph) -> Graph:
    """It is as minimal as the graph was."""
    builder = Builder()
    start = builder.add_graph(graph, keep_finals=False)
    end = builder.add_state()
    builder.set_final(end)
    builder.add_arc(0, EPSILON, BOUNDARY, start)
    for state, weight in graph.final_weights().items():
        builder.add_arc(start + state, EPSILON, BOUNDARY, end, weight)
    return builder.finish()


class CompiledRules(Deferred):
    applies_itself = True

    def __init__(self, rules: Sequence[Network]) -> None:
        self._rules, alphabet = harmonized(rules)
        super().__init__(lambda: self.applied_to(ANY_STRING, flags_are_epsilon=False).graph, alphabet)
        self._pairs = sorted({pair for rule in self._rules for pair in rule.pairs()})

    def applied_to(self, upper: Network, flags_are_epsilon: bool) -> Network:
        if any(pair[Side.UPPER] == BOUNDARY for pair in self._pairs):
            upper = upper.with_graph(_between_edges(upper.graph))
        passing = flags_among(upper.alphabet) if flags_are_epsilon else frozenset()
        if len(self._rules) == 1:
            passing -= self.alphabet
        # A table has no weights, and no pair that stands for many.
        if any(UNKNOWN in pair for pair in self._pairs) or any(rule.is_weighted() for rule in self._rules):
            unflagged: dict[Pair, list[Pair]] = {pair: [] for pair in self._pairs if not passing.isdisjoint(pair)}
            rules = (automata.optimize(rule.relabel(unflagged)) for rule in self._rules)
            whole = Network(automata.intersect(*rules), self.alphabet - passing)
            return compose(upper, whole, flags_are_epsilon=flags_are_epsilon)
        graph = upper.widened(self.alphabet)
        seen = automata.labels_on(graph, Side.LOWER) - passing
        tables = [self._table(rule) for rule in self._rules]
        applied = apply_tables(graph, tables, self._choices(seen | {EPSILON}), self.alphabet)
        return Network(applied, upper.alphabet | self.alphabet)

    def _choices(self, labels: set[int]) -> Choices:
        by_lexical: Choices = {}
        for index, (lexical, surface) in enumerate(self._pairs):
            by_lexical.setdefault(lexical, []).append((index, surface))
        others = [index for index, _ in by_lexical.get(IDENTITY, [])]
        named = self.alphabet | {EPSILON, BOUNDARY}
        return {
            label: by_lexical.get(label, []) if label in named else [(index, label) for index in others]
            for label in labels
        }

    def _table(self, rule: Graph) -> Table:
        letters = range(1, len(self._pairs) + 1)
        images: dict[Pair, list[Pair]] = {
            pair: [(letter, letter)] for pair, letter in zip(self._pairs, letters, strict=True)
        }
        # Letter 0 is on no arc. It keeps the table from having no column at all.
        return Table(rule.relabel(images), [*letters, 0])
