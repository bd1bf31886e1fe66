"""A grammar's rules as one network, which is built only if its own graph is asked for, not to apply it to a lexicon.

Karttunen 1994, "Constructing Lexical Transducers". The intersection of the rules alone can be huge, since it provides
for every string. Going through the lexicon and all the rules side by side meets only the states that its words need.
"""

import sys
from collections.abc import Callable, Sequence

from fstmorph.algebra import automata
from fstmorph.algebra.engine import trim
from fstmorph.algebra.network import Deferred, Network
from fstmorph.algebra.symbols import FIRST_SYMBOL, flags_among
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Side
from fstmorph.passes.two_level._intersect import Machine, Product, Table, compose
from fstmorph.passes.two_level.constraints import Constraint
from fstmorph.passes.two_level.expressions import EDGE_LETTER, Language, aligned
from fstmorph.passes.two_level.pairs import EDGE_PAIR, OTHER_INDEX, FeasiblePairs, indices

_FAN_OUT = 8
# A product that outgrows its graph by this much is mostly dead ends and equal states.
_GROWTH, _SLACK = 12, 100_000
_MOST_AT_ONCE = 30_000_000

#: For each lexical symbol that the rules see, the index and the surface symbol of each of its pairs.
Choices = dict[int, list[tuple[int, int]]]


class RuleSet(Deferred):
    """`on_stranded` hears of the lexical symbols that have no pair."""

    applies_itself = True

    def __init__(
        self, pairs: FeasiblePairs, constraints: Sequence[Constraint], on_stranded: Callable[[Sequence[int]], None]
    ) -> None:
        super().__init__(self._intersection, pairs.alphabet)
        self.pairs, self.constraints, self._on_stranded = pairs, constraints, on_stranded

    def applied_to(self, upper: Network, flags_are_epsilon: bool) -> Network:
        graph = upper.widened(self.alphabet)
        seen = automata.labels_on(graph, Side.LOWER) - {EPSILON}
        flags = flags_among(seen) - self.alphabet
        if stranded := (seen & upper.alphabet) - flags - self.pairs.by_label[Side.UPPER].keys():
            self._on_stranded(list(stranded))
        return Network(
            self._applied(graph, seen - flags if flags_are_epsilon else seen), upper.alphabet | self.alphabet
        )

    def choices(self, label: int) -> list[tuple[int, int]]:
        """The index and the surface symbol of each pair that a lexical symbol has."""
        if label in (UNKNOWN, IDENTITY) or (label != EPSILON and label not in self.alphabet):
            return [(OTHER_INDEX, label)]
        its_pairs = indices(self.pairs.by_label[Side.UPPER].get(label, 0))
        return [(index, self.pairs.labels[index][Side.LOWER]) for index in its_pairs]

    def _intersection(self) -> Graph:
        """The small rules go first, which keeps the steps on the way no larger than the result."""
        whole = Language((EDGE_PAIR, self.pairs.all & ~EDGE_PAIR), automata.any_string_of([EDGE_LETTER + 1]))
        for language in sorted((each.allowed for each in self.constraints), key=lambda each: each.graph.state_count):
            classes, graphs = aligned([whole, language])
            whole = Language(classes, automata.intersect(*graphs))
        return automata.optimize(whole.spelled_out(self.pairs))

    def _applied(self, graph: Graph, seen: set[int]) -> Graph:
        tables = [self._table(constraint) for constraint in self.constraints]
        return apply_tables(graph, tables, {label: self.choices(label) for label in (EPSILON, *seen)}, self.alphabet)

    def _table(self, constraint: Constraint) -> Table:
        letters = [EPSILON] * len(self.pairs.labels)
        for letter, mask in enumerate(constraint.allowed.classes, FIRST_SYMBOL):
            for index in indices(mask):
                letters[index] = letter
        return Table(constraint.allowed.graph, letters)


def apply_tables(graph: Graph, tables: Sequence[Table], choices: Choices, alphabet: frozenset[int]) -> Graph:
    """`graph` composed with the intersection of rules whose symbols are `alphabet`."""
    spare = max({FIRST_SYMBOL, *(label for pair in graph.pairs() for label in pair), *alphabet}) + 1
    return _apply(graph, tables, choices, spare)


def _product(machines: Sequence[Machine], pair_count: int) -> Machine:
    while len(machines) > _FAN_OUT:
        machines = [Product(machines[at : at + _FAN_OUT], pair_count) for at in range(0, len(machines), _FAN_OUT)]
    return Product(machines, pair_count)


def _apply(graph: Graph, tables: Sequence[Table], choices: Choices, spare: int) -> Graph:
    """All the rules at once if that stays small, and else half of them, minimized, and then the rest.

    In between, each choice is written as a label of its own, from `spare` on, so that the rest see the same pairs.
    """
    most = min(graph.arc_count * _GROWTH + _SLACK, _MOST_AT_ONCE) if len(tables) > 1 else sys.maxsize
    pair_count = 1 + max((index for each in choices.values() for index, _ in each), default=0)
    if (result := compose(graph, _product(tables, pair_count), choices, most)) is not None:
        result = trim(result)  # lets the dead ends go before more memory is taken
        return automata.optimize(result)
    distinct = {choice for each in choices.values() for choice in each}
    labels = {choice: label for label, choice in enumerate(distinct, spare)}
    halfway = {label: [(index, labels[index, surface]) for index, surface in each] for label, each in choices.items()}
    spare += len(labels)
    graph = _apply(graph, tables[: len(tables) // 2], halfway, spare)
    return _apply(graph, tables[len(tables) // 2 :], {label: [choice] for choice, label in labels.items()}, spare)
