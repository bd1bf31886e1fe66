"""Keeps the strings of pairs that are words: each tier spells morphemes, and the word grammar allows them together.

The word grammar is one language over the marks of all the tiers' morphemes, but the tiers run side by side, and each
can be held only to a language of its own. So the grammar is first cut into products, each with one language for each
tier. That is possible because only the first tier's morphemes may repeat (recursion.py): the later tiers have finitely
many sequences of marks, and each of those goes with a language of the first.
"""

from collections.abc import Iterator, Sequence
from itertools import islice

from fstmorph.algebra import automata
from fstmorph.algebra.network import of_words
from fstmorph.algebra.paths import shortest_first
from fstmorph.errors import LimitError
from fstmorph.frontends.tiers.lexicon import Lexicon
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Side
from fstmorph.passes.multi_tape import external_product

_MOST_PRODUCTS = 20_000
#: A language of marks for each tier.
_Product = Sequence[Graph]


def words_among(pairs: Graph, lexicon: Lexicon, grammar: Graph | None) -> Graph:
    """With each morpheme's mark before it. With no `grammar`, each tier has any sequence of its morphemes."""
    marks_by_tier = [lexicon.marks_on(tier) for tier in lexicon.alphabets]
    if grammar is None:
        return _spelling(pairs, lexicon, [automata.any_string_of(marks) for marks in marks_by_tier])
    products = list(_products(grammar, marks_by_tier))
    return automata.union(*(_spelling(pairs, lexicon, product) for product in products))


def _products(grammar: Graph, marks_by_tier: Sequence[set[int]]) -> Iterator[_Product]:
    first_marks, *later_tiers = marks_by_tier
    later_marks = set().union(*later_tiers)
    for sequence in _each_string(automata.erase(grammar, first_marks)):
        with_this_sequence = automata.intersect(grammar, automata.ignoring(sequence, automata.one_of(first_marks)))
        first = automata.erase(with_this_sequence, later_marks)
        later = [automata.erase(sequence, later_marks - own) for own in later_tiers]
        yield [first, *later]


def _each_string(language: Graph) -> list[Graph]:
    paths = list(islice(shortest_first(language), _MOST_PRODUCTS + 1))
    if len(paths) > _MOST_PRODUCTS:
        raise LimitError(f"the grammar combines the morphemes of its tiers in more than {_MOST_PRODUCTS:,} ways")
    return [of_words([path.side(Side.UPPER)]).graph for path in paths]


def _spelling(pairs: Graph, lexicon: Lexicon, product: _Product) -> Graph:
    """The strings of pairs in which each tier spells the morphemes of its language of marks."""
    for tier, marks in zip(lexicon.alphabets, product, strict=True):
        pairs = external_product(pairs, tier, lexicon.spelled(marks))
    return pairs
