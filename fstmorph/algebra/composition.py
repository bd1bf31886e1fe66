"""Composition of a chain of networks."""

from fstmorph.algebra import _product, automata
from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import flags_among
from fstmorph.graph._graph import Graph


def compose(*networks: Network, flags_are_epsilon: bool = False) -> Network:
    """With `flags_are_epsilon`, each network's flag diacritics pass the others unseen."""
    result = networks[0]
    for network in networks[1:]:
        if applied := network.applied_to(result, flags_are_epsilon):
            result = applied
            continue
        alphabet = result.alphabet | network.alphabet
        passing = flags_among(alphabet) if flags_are_epsilon else frozenset()
        result = Network(automata.optimize(_composed(result, network, alphabet, passing)), alphabet)
    return result


def _composed(upper: Network, lower: Network, alphabet: frozenset[int], passing: frozenset[int]) -> Graph:
    above, below = (_without_idle(each, passing & each.alphabet).widened(alphabet - passing) for each in (upper, lower))
    return _product.compose(above, below, passing)


def _without_idle(network: Network, flags: frozenset[int]) -> Network:
    """Drops flags that are on arcs only because `?` was widened. As epsilons they would be inserted freely."""
    if not flags or not network.graph.is_open():
        return network
    graph = network.graph.relabel({pair: () for pair in network.graph.pairs() if not flags.isdisjoint(pair)})
    narrowed = Network(graph, network.alphabet - flags)
    return narrowed if automata.are_equal(narrowed.widened(flags), network.graph) else network
