"""Operations on multi-tape machines, in the representation of formats/tapes.py."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from fstmorph.algebra import automata, engine
from fstmorph.algebra.network import Network, symbols_among
from fstmorph.algebra.symbols import MARKER, label_of, name_of
from fstmorph.formats.tapes import brackets, marked, unmarked
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Side

#: The tape of a language that is on none yet.
NO_TAPE = ""


def machine(graph: Graph, metadata: Mapping[str, Any] | None = None) -> Network:
    network = Network(graph, symbols_among(letters_of(graph)))
    network.metadata = metadata or {}
    return network


def letters_of(graph: Graph) -> set[int]:
    return {letter for letter, _ in graph.pairs()}


def on_tape(tape: str, symbols: Iterable[str]) -> list[int]:
    return [label_of(marked(tape, symbol)) for symbol in symbols]


def tape_of(letter: int) -> str | None:
    symbol = unmarked(name_of(letter))
    return symbol.tape if symbol else None


def symbol_of(letter: int) -> str:
    """Nothing for a bracket."""
    symbol = unmarked(name_of(letter))
    return symbol.text if symbol else ""


def unit(name: str, components: Sequence[Graph]) -> Graph:
    opener, between, closer = (automata.one_of([label_of(bracket)]) for bracket in brackets(name))
    parts = [opener, components[0]]
    for component in components[1:]:
        parts += (between, component)
    return automata.concatenate(*parts, closer)


def moved(language: Graph, tape: str) -> Graph:
    """A language of one tape, on another."""
    images = {(letter, letter): on_tape(tape, [symbol_of(letter)]) for letter in letters_of(language)}
    return automata.optimize(language.relabel({pair: [(new, new)] for pair, (new,) in images.items()}))


def markings(words: Graph, marked_words: Graph) -> Graph:
    """Those of `marked_words` that are among `words` once their markers are taken out."""
    return automata.project(engine.compose(words, marked_words, [MARKER]), Side.LOWER)


def external_product(graph: Graph, tape: str, language: Graph) -> Graph:
    """The tuples whose `tape` spells a string of the language, however the units divide it.

    The language may be a transducer that writes further symbols. Each then stands just before the next that it reads.
    """
    others = {letter for letter in letters_of(graph) if tape_of(letter) != tape} - {EPSILON}
    return automata.project(engine.compose(graph, language, others), Side.LOWER)


def external_projection(graph: Graph, tape: str) -> Graph:
    """The strings of one tape, with no units."""
    return automata.erase(graph, [letter for letter in letters_of(graph) if tape_of(letter) != tape])
