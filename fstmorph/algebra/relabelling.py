"""Many substitutions at once, and a network in the place of one pair, with the alphabets that HFST leaves.

A new symbol gets the arcs of the old one alone: unlike in `substitution`, `?` stops matching it on either side.
"""

from collections.abc import Mapping

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network, harmonized, symbols_among
from fstmorph.algebra.substitution import spliced
from fstmorph.algebra.symbols import MARKER
from fstmorph.graph.labels import Pair


def with_symbols_replaced(network: Network, symbols: Mapping[int, int], keeps_old: bool = False) -> Network:
    """With `keeps_old` the old symbols stay in the alphabet, and else `?` now matches them."""
    images = {
        (upper, lower): (symbols.get(upper, upper), symbols.get(lower, lower))
        for upper, lower in network.graph.pairs()
        if upper in symbols or lower in symbols
    }
    kept = network if keeps_old else Network(network.graph, network.alphabet - symbols.keys())
    return with_pairs_replaced(kept, images)


def with_pairs_replaced(network: Network, pairs: Mapping[Pair, Pair]) -> Network:
    images = {old: pairs[old] for old in network.graph.pairs() if old in pairs}
    if not images:
        return network
    graph = automata.optimize(network.graph.relabel({old: [new] for old, new in images.items()}))
    return Network(graph, network.alphabet | symbols_among(label for new in images.values() for label in new))


def with_network_for_pair(network: Network, old: Pair, new: Network) -> Network:
    if old not in network.graph.pairs():
        return network
    marked = network.with_graph(network.graph.relabel({old: [(MARKER, MARKER)]}))
    (host, guest), alphabet = harmonized([marked, new])
    return Network(spliced(host, MARKER, guest), alphabet)
