"""Aligns a lexical string with its surface, to ask the two-level rules about it."""

from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.paths import shortest_path
from fstmorph.algebra.symbols import FIRST_SYMBOL, Word, flags_among
from fstmorph.graph.labels import Pair
from fstmorph.inspection.words import without_flags
from fstmorph.passes.two_level.pairs import OTHER_INDEX
from fstmorph.passes.two_level.rule_set import RuleSet


def any_feasible(rules: RuleSet) -> Network:
    """What the rules would allow if there were none."""
    return Network(automata.of_pairs(rules.pairs.labels[OTHER_INDEX:], repeated=True), rules.alphabet)


def best_alignment(rules: RuleSet, lexical: Word, surface: Word | None) -> list[Pair] | None:
    """The string of feasible pairs that the most rules accept, found greedily. None if there is no such string."""
    sides = [
        of_words([word if flags_among(rules.alphabet) else without_flags(word)])
        for word in (lexical, surface)
        if word is not None
    ]
    lattice = compose(sides[0], any_feasible(rules), *sides[1:]).graph
    if automata.is_empty(lattice):
        return None
    indices = {pair: rules.pairs.index_of.get(pair, OTHER_INDEX) for pair in lattice.pairs()}
    for constraint in rules.constraints:
        images = {
            (letter, letter): [pair for pair, index in indices.items() if mask >> index & 1]
            for letter, mask in enumerate(constraint.allowed.classes, FIRST_SYMBOL)
        }
        if not automata.is_empty(narrowed := automata.intersect(lattice, constraint.allowed.graph.relabel(images))):
            lattice = narrowed
    return shortest_path(lattice)
