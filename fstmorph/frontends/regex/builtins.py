"""foma's built-in functions, and our `_unweighted`. A test gives the empty string for true, and nothing for false."""

from collections.abc import Callable

from fstmorph.algebra import automata, properties
from fstmorph.algebra.network import EMPTY_STRING, NOTHING, Network
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import IDENTITY, UNKNOWN
from fstmorph.passes.equal_substrings import equal_substrings


def _truth(test: Callable[[Network], bool]) -> Callable[[Network], Network]:
    return lambda network: EMPTY_STRING if test(network) else NOTHING


def all_final(network: Network) -> Network:
    if properties.is_empty(network):
        return network
    builder = Builder()
    builder.add_state(network.graph.state_count - 1)
    builder.add_graph_at(0, network.graph)
    for state in range(network.graph.state_count):
        builder.set_final(state)
    return network.with_graph(automata.optimize(builder.finish()))


def close_alphabet(network: Network, labels: tuple[int, ...] = (UNKNOWN, IDENTITY)) -> Network:
    """Without the arcs for symbols outside the alphabet."""
    open_pairs = {pair: () for pair in network.graph.pairs() if any(label in pair for label in labels)}
    return network.with_graph(automata.optimize(network.graph.relabel(open_pairs)))


#: By name, with the number of arguments.
BUILTINS: dict[str, tuple[int, Callable[..., Network]]] = {
    "_eq": (3, equal_substrings),
    "_allfinal": (1, all_final),
    "_close": (1, close_alphabet),
    "_closeu": (1, lambda network: close_alphabet(network, (UNKNOWN,))),
    "_unweighted": (1, lambda network: network.with_graph(automata.without_weights(network.graph))),
    "_isidentity": (1, _truth(properties.is_identity)),
    "_isfunctional": (1, _truth(properties.is_functional)),
}
