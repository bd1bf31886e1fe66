"""Puts symbols, pairs or whole networks in the place of a symbol or a pair.

A symbol that takes another's place gets that one's arcs and no more. Were it also to keep those of `?`, which
covered it until then, an obligatory rule would have a way round it.
"""

from collections.abc import Mapping, Sequence

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network, symbols_among
from fstmorph.algebra.relations import cross_product, project
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Pair, Side


def substitute_symbol(network: Network, old: int, new: Sequence[int]) -> Network:
    """On either side of any arc. With nothing to put there, the arcs go."""
    added = symbols_among(new)
    # Epsilon has no arcs of its own to hand on.
    graph = network.widened(added) if old == EPSILON else network.graph
    images = {
        (upper, lower): [(label if upper == old else upper, label if lower == old else lower) for label in new]
        for upper, lower in graph.pairs()
        if old in (upper, lower)
    }
    if not images and old not in network.alphabet:
        return network
    return Network(automata.optimize(graph.relabel(images)), network.alphabet - {old} | added)


def substitute_pair(network: Network, old: Pair, new: Sequence[Pair]) -> Network:
    """A new symbol that is only written, and never read, stays one that `?` lets through."""
    if old not in network.graph.pairs():
        return network
    read = symbols_among(upper for upper, _ in new)
    written = symbols_among(lower for _, lower in new)
    graph = network.widened(written - read).relabel({old: new})
    return Network(automata.optimize(graph), network.alphabet | read | written)


def substitute_network(network: Network, old: int, new: Network) -> Network:
    """Where `old` is paired with another symbol, that side of `new` is. The symbols of `new` also stay under `?`."""
    if old not in network.alphabet:
        return network
    alphabet = network.alphabet - {old} | new.alphabet
    graph = network.widened(alphabet)
    replacements = {
        pair: _in_place_of(pair, old, new, alphabet).widened(alphabet) for pair in graph.pairs() if old in pair
    }
    return Network(_spliced_pairs(graph, old, replacements), alphabet)


def _in_place_of(pair: Pair, old: int, new: Network, alphabet: frozenset[int]) -> Network:
    def partner(label: int) -> Network:
        return Network(automata.one_of([IDENTITY if label == UNKNOWN else label]), alphabet)

    upper, lower = pair
    if upper == lower:
        return new
    if upper == old:
        return cross_product(project(new, Side.UPPER), partner(lower))
    return cross_product(partner(upper), project(new, Side.LOWER))


def spliced(graph: Graph, letter: int, replacement: Graph) -> Graph:
    """Each arc that has `letter` on both sides gives way to the paths of `replacement`."""
    return _spliced_pairs(graph, letter, {(letter, letter): replacement})


def _spliced_pairs(graph: Graph, letter: int, replacements: Mapping[Pair, Graph]) -> Graph:
    """`replacements` has a graph for each pair that `letter` is in."""
    builder = Builder()
    base = builder.add_graph(graph.relabel(dict.fromkeys(replacements, ())))
    builder.add_arc(0, EPSILON, EPSILON, base)
    entrances: dict[tuple[int, int, int], int] = {}
    for source, upper, lower, weight, target in graph.arcs_with(letter):
        key = upper, lower, target
        if key not in entrances:
            entrances[key] = builder.add_state()
            builder.splice(entrances[key], replacements[upper, lower], base + target)
        builder.add_arc(base + source, EPSILON, EPSILON, entrances[key], weight)
    return automata.optimize(builder.finish())
