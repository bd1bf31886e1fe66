"""Small languages, as an explanation carries them from step to step."""

import unicodedata
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from itertools import islice

from fstmorph import limits
from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.derived import contains
from fstmorph.algebra.network import Network, of_graph, of_words
from fstmorph.algebra.paths import shortest_first, shortest_path
from fstmorph.algebra.relations import project
from fstmorph.algebra.symbols import BOUNDARY, Word, flags_among, label_of, name_of, spell, word_of
from fstmorph.errors import LimitError
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Side


@contextmanager
def given_up_beyond(states: int) -> Iterator[None]:
    """The rest of the block is left out once a network in it grows past that."""
    current = limits.current()
    with suppress(LimitError), limits.enforcing(current._replace(states=min(states, current.states))):
        yield


def spellings(text: str, alphabet: Collection[int]) -> Network:
    """Every way to write a text in its letters and in the longer symbols of an alphabet."""
    builder = Builder()
    builder.add_state(len(text))
    builder.set_final(len(text))
    for at, letter in enumerate(word_of(text)):
        builder.add_arc(at, ord(letter), ord(letter), at + 1)
    for label in alphabet:
        name = name_of(label)
        if len(name) > 1 and name in text:
            for at in range(len(text)):
                if text.startswith(name, at):
                    builder.add_arc(at, label, label, at + len(name))
    return of_graph(builder.finish())


def tokenized(text: str, alphabet: Collection[int]) -> Word:
    """By the longest symbols, as lookup reads it."""
    names = sorted((name for name in map(name_of, alphabet) if len(name) > 1 and name in text), key=len, reverse=True)
    word = ""
    while text:
        name = next((name for name in names if text.startswith(name)), text[0])
        word += chr(label_of(name))
        text = text.removeprefix(name)
    return word


def without_flags(word: Word) -> Word:
    return word.translate(dict.fromkeys(flags_among(map(ord, word))))


def shown(word: Word, with_flags: bool = False) -> str:
    word = word.translate({UNKNOWN: label_of("?"), IDENTITY: label_of("?"), BOUNDARY: label_of(".#.")})
    return spell(word if with_flags else without_flags(word)) or "0"


def is_letter(symbol: Word) -> bool:
    name = shown(symbol)
    return len(name) == 1 and unicodedata.category(name).startswith(("L", "M"))


def spaced(word: Word) -> str:
    """So that its symbols can be told apart."""
    return " ".join(shown(symbol, with_flags=True) for symbol in word) or "0"


def some_words(language: Network, most: int) -> list[Word]:
    return list(dict.fromkeys(path.side(Side.UPPER) for path in islice(shortest_first(language.graph), most)))


def has_flags(network: Network) -> bool:
    return bool(flags_among(label for pair in network.graph.pairs() for label in pair))


def side_of(relation: Network, side: Side, with_flags: bool = True) -> Network:
    """Without weights, and if it is closed with no more of an alphabet than it uses, which keeps compositions cheap."""
    graph = relation.graph.unweighted()
    images = {}
    for pair in graph.pairs():
        label = IDENTITY if pair[side] == UNKNOWN else pair[side]
        if not with_flags and flags_among([label]):
            label = EPSILON
        images[pair] = [(label, label)]
    language = of_graph(graph.relabel(images))
    if not language.graph.is_open():
        return language
    return Network(
        language.graph, relation.alphabet if with_flags else relation.alphabet - flags_among(relation.alphabet)
    )


def reaching(relation: Network, lower: Word) -> Network:
    """The upper language of the paths that end in this word, or else in it with other flags."""
    paths = compose(relation, of_words([lower]))
    if automata.is_empty(paths.graph):
        paths = compose(relation, of_words([without_flags(lower)]), flags_are_epsilon=True)
    return project(paths, Side.UPPER)


class Reader:
    """Follows words through a language one symbol at a time. A state of None is a dead end."""

    def __init__(self, language: Network) -> None:
        self.language, self._graph = language, language.graph
        self._moves: dict[int, dict[int, int]] = {}

    def moves(self, state: int) -> dict[int, int]:
        """By the symbols' names, since their numbers depend on what the process has compiled before."""
        if state not in self._moves:
            arcs = sorted(self._graph.arcs_from(state), key=lambda arc: name_of(arc[0]))
            self._moves[state] = {label: target for label, _, _, target in arcs}
        return self._moves[state]

    def after(self, state: int, label: int) -> int | None:
        return self.moves(state).get(label if label in self.language.alphabet else IDENTITY)

    def ends(self, state: int | None) -> bool:
        return state is not None and self._graph.final(state) is not None

    def accepts(self, word: Word) -> bool:
        state: int | None = 0
        for symbol in word:
            state = None if state is None else self.after(state, ord(symbol))
        return self.ends(state)


def with_letters(network: Network, side: Side, text: str) -> str | None:
    """One of the shortest strings on a side that have these letters in a row, each as a symbol of its own."""
    if not automata.labels_on(network.graph, side).issuperset(map(label_of, text)):
        return None
    having = contains(of_words([word_of(text)]))
    both = (network, having) if side is Side.LOWER else (having, network)
    paths = compose(*both, flags_are_epsilon=True).graph
    if automata.is_empty(paths):
        return None
    return shown("".join(chr(pair[side]) for pair in shortest_path(paths) if pair[side] != EPSILON))
