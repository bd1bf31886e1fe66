"""Union, concatenation, iteration and reversal."""

from fstmorph.algebra import automata
from fstmorph.algebra.network import EMPTY_STRING, NOTHING, Network, combined
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import meant
from fstmorph.graph.labels import EPSILON
from fstmorph.limits import check_size


def union(*networks: Network) -> Network:
    return networks[0] if len(networks) == 1 else combined(automata.union, networks)


def concatenate(*networks: Network) -> Network:
    return networks[0] if len(networks) == 1 else combined(automata.concatenate, networks)


def star(network: Network) -> Network:
    return network.with_graph(automata.star(network.graph))


def plus(network: Network) -> Network:
    return network.with_graph(automata.plus(network.graph))


def optional(network: Network) -> Network:
    return union(network, EMPTY_STRING)


def reverse(network: Network) -> Network:
    return network.with_graph(automata.reverse(network.graph))


def repeat(network: Network, least: int, most: int | None) -> Network:
    """From `least` to `most` copies in a row; None is no upper bound."""
    if most is None:
        return concatenate(repeat(network, least, least), star(network))
    if most < least:
        return NOTHING
    check_size(most * (network.graph.state_count + 1), most * network.graph.arc_count)
    builder = Builder()
    builder.add_state(most)
    for count in range(most + 1):
        if count >= least:
            builder.set_final(count)
        if count < most:
            builder.splice(count, network.graph, count + 1)
    return network.with_graph(automata.optimize(builder.finish()))


def weighted(network: Network, weight: float) -> Network:
    """Adds to the weight of every path: on the arc, for a single symbol or pair, and else at its end."""
    graph = network.graph
    if graph.state_count == 2 and graph.final(0) is None and not graph.arcs_from(1) and graph.arc_count == 1:
        return network.with_graph(graph.relabel({pair: [(*pair, weight)] for pair in graph.pairs()}))
    builder = Builder()
    start = builder.add_graph(graph, keep_finals=False)
    builder.add_arc(0, EPSILON, EPSILON, start)
    for state, final in graph.final_weights().items():
        builder.set_final(start + state, meant(final) + weight)
    return network.with_graph(automata.optimize(builder.finish()))
