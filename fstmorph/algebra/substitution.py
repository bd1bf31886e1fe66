"""Puts symbols, pairs or whole networks in the place of a symbol or a pair."""

from collections.abc import Sequence

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network, symbols_among
from fstmorph.algebra.symbols import name_of
from fstmorph.errors import FstmorphError
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Pair


def substitute_symbol(network: Network, old: int, new: Sequence[int]) -> Network:
    """On either side of any arc. With nothing to put there, the arcs go."""
    added = symbols_among(new)
    graph = network.widened(added)
    images = {
        (upper, lower): [(label if upper == old else upper, label if lower == old else lower) for label in new]
        for upper, lower in graph.pairs()
        if old in (upper, lower)
    }
    return Network(automata.optimize(graph.relabel(images)), network.alphabet - {old} | added)


def substitute_pair(network: Network, old: Pair, new: Sequence[Pair]) -> Network:
    added = symbols_among(label for pair in new for label in pair)
    return Network(automata.optimize(network.widened(added).relabel({old: new})), network.alphabet | added)


def substitute_network(network: Network, old: int, new: Network) -> Network:
    if any(upper != lower and old in (upper, lower) for upper, lower in network.graph.pairs()):
        raise FstmorphError(f"'{name_of(old)}' is paired with another symbol, so no network can take its place")
    if old not in network.alphabet:
        return network
    # The symbol leaves the alphabet, so `?` in the new network need not be widened for it.
    alphabet = network.alphabet - {old} | new.alphabet
    return Network(spliced(network.widened(alphabet), old, new.widened(alphabet)), alphabet)


def spliced(graph: Graph, letter: int, replacement: Graph) -> Graph:
    """Each arc that has `letter` on both sides gives way to the paths of `replacement`."""
    builder = Builder()
    base = builder.add_graph(graph.relabel({(letter, letter): ()}))
    builder.add_arc(0, EPSILON, EPSILON, base)
    entrances: dict[int, int] = {}
    for source, _, _, weight, target in graph.arcs_with(letter):
        if target not in entrances:
            entrances[target] = builder.add_state()
            builder.splice(entrances[target], replacement, base + target)
        builder.add_arc(base + source, EPSILON, EPSILON, entrances[target], weight)
    return automata.optimize(builder.finish())
