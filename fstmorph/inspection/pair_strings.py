"""Aligns a lexical string with its surface, to ask the two-level rules about it."""

from collections.abc import Iterable
from itertools import islice

from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.paths import shortest_first, shortest_path
from fstmorph.algebra.symbols import FIRST_SYMBOL, Word, flags_among
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import IDENTITY, Pair
from fstmorph.passes.two_level.constraints import Constraint
from fstmorph.passes.two_level.pairs import OTHER_INDEX
from fstmorph.passes.two_level.rule_set import RuleSet

_MOST_OTHERS = 4


def any_feasible(rules: RuleSet) -> Network:
    """What the rules would allow if there were none."""
    return Network(automata.of_pairs(rules.pairs.labels[OTHER_INDEX:], repeated=True), rules.alphabet)


def as_seen_by(rules: RuleSet, word: Word) -> Word:
    """Without the flags that they do not name."""
    return word.translate(dict.fromkeys(flags_among(map(ord, word)) - rules.alphabet))


def best_alignments(rules: RuleSet, lexical: Word, surfaces: Network) -> list[list[Pair]]:
    """The strings of feasible pairs that the most rules accept, found greedily from the first rule and the last.

    A few of the shortest others follow, since one rule may refuse several for different reasons.
    """
    lattice = compose(of_words([as_seen_by(rules, lexical)]), any_feasible(rules), surfaces).graph
    if automata.is_empty(lattice):
        return []
    forwards = _accepted_by_most(lattice, rules, rules.constraints)
    backwards = _accepted_by_most(lattice, rules, reversed(rules.constraints))
    others = (path.pairs for path in islice(shortest_first(lattice), _MOST_OTHERS))
    return list(map(list, dict.fromkeys([tuple(forwards), tuple(backwards), *others])))


def _accepted_by_most(lattice: Graph, rules: RuleSet, constraints: Iterable[Constraint]) -> list[Pair]:
    indices = {pair: rules.pairs.index_of.get(pair, OTHER_INDEX) for pair in lattice.pairs() if IDENTITY not in pair}
    for constraint in constraints:
        images = {
            (letter, letter): [pair for pair, index in indices.items() if mask >> index & 1]
            for letter, mask in enumerate(constraint.allowed.classes, FIRST_SYMBOL)
        }
        narrowed = automata.intersect(lattice, constraint.allowed.graph.relabel(images))
        if not automata.is_empty(narrowed):
            lattice = narrowed
    return shortest_path(lattice)
