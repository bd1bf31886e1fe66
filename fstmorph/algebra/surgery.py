"""Operations on the states and the alphabet of a minimal graph, not on the relation that it stands for.

What they add is meant for auxiliary symbols, so the `?` of the network does not go on to cover those.
"""

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network, of_graph
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import name_of
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import IDENTITY, UNKNOWN


def _copy_of(graph: Graph) -> Builder:
    builder = Builder()
    builder.add_state(graph.state_count - 1)
    builder.add_graph_at(0, graph)
    return builder


def all_final(network: Network) -> Network:
    if is_empty(network):
        return network
    builder = _copy_of(network.graph)
    for state in range(network.graph.state_count):
        builder.set_final(state)
    return network.with_graph(automata.optimize(builder.finish()))


def with_loops(network: Network, loops: Network, at_finals: bool) -> Network:
    """Each label of `loops` may repeat at the final states, or else at the others."""
    graph, alphabet = network.graph, network.alphabet | loops.alphabet
    builder, pairs = _copy_of(graph), loops.widened(alphabet).pairs()
    for state in range(graph.state_count):
        if (graph.final(state) is not None) == at_finals:
            for upper, lower in pairs:
                builder.add_arc(state, upper, lower, state)
    return Network(automata.optimize(builder.finish()), alphabet)


def with_marked_tails(network: Network, marker: Network) -> Network:
    """The beginnings of the paths, with `marker` after each beginning that is a whole path."""
    graph, alphabet = network.graph, network.alphabet | marker.alphabet
    mark = marker.widened(alphabet)
    builder = Builder()
    builder.add_state(graph.state_count - 1)
    entrances = {state: builder.add_state() for state in graph.final_weights()}
    for state, entrance in entrances.items():
        builder.splice(entrance, mark, state)
    for state in range(graph.state_count):
        builder.set_final(state)
        for upper, lower, weight, target in graph.arcs_from(state):
            builder.add_arc(state, upper, lower, entrances.get(target, target), weight)
    return Network(automata.optimize(builder.finish()), alphabet)


def close_alphabet(network: Network, labels: tuple[int, ...] = (UNKNOWN, IDENTITY)) -> Network:
    """Without the arcs for symbols outside the alphabet."""
    open_pairs = {pair: () for pair in network.graph.pairs() if any(label in pair for label in labels)}
    return network.with_graph(automata.optimize(network.graph.relabel(open_pairs)))


def compact_alphabet(network: Network) -> Network:
    """Without the symbols that are on no arc, or that `?` can stand for just as well."""
    if not network.graph.is_open():
        return of_graph(network.graph)
    for label in sorted(network.alphabet, key=name_of):
        its_pairs = [pair for pair in network.graph.pairs() if label in pair]
        without = Network(network.graph.relabel(dict.fromkeys(its_pairs, ())), network.alphabet - {label})
        if automata.are_equal(without.widened(network.alphabet), network.graph):
            network = without.with_graph(automata.optimize(without.graph))
    return network
