"""Small languages, as an explanation carries them from step to step."""

import re
from collections.abc import Collection
from itertools import islice

from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.paths import shortest_first
from fstmorph.algebra.relations import project
from fstmorph.algebra.symbols import Word, flags_among, label_of, name_of, spell, word_of_symbols
from fstmorph.graph.labels import IDENTITY, UNKNOWN, Side


def tokenized(text: str, alphabet: Collection[int]) -> Word:
    """By the longest symbols, as lookup reads it."""
    names = sorted((name for name in map(name_of, alphabet) if len(name) > 1 and name in text), key=len, reverse=True)
    return word_of_symbols(re.findall("|".join((*map(re.escape, names), ".")), text, re.DOTALL))


def without_flags(word: Word) -> Word:
    return word.translate(dict.fromkeys(flags_among(map(ord, word))))


def shown(word: Word, with_flags: bool = False) -> str:
    word = word.translate(dict.fromkeys((UNKNOWN, IDENTITY), label_of("?")))
    return spell(word if with_flags else without_flags(word)) or "0"


def some_words(language: Network, most: int) -> list[Word]:
    return list(dict.fromkeys(path.side(Side.UPPER) for path in islice(shortest_first(language.graph), most)))


def has_flags(network: Network) -> bool:
    return bool(flags_among(label for pair in network.graph.pairs() for label in pair))


def related(language: Network, network: Network, flags_are_epsilon: bool) -> Network:
    """Words that have no flags yet are the input to a lexicon, whose flags they pass."""
    return compose(language, network, flags_are_epsilon=flags_are_epsilon or not has_flags(language))


def reaching(relation: Network, lower: Word) -> Network:
    """The upper language of the paths that end in this word, whatever their flags."""
    return project(compose(relation, of_words([without_flags(lower)]), flags_are_epsilon=True), Side.UPPER)
