"""Between networks, whose labels belong to this process, and their self-contained form."""

from collections.abc import Mapping
from typing import Any

from fstmorph.algebra import automata, weights
from fstmorph.algebra.network import Network, symbols_among
from fstmorph.algebra.symbols import BOUNDARY, label_of, name_of
from fstmorph.formats.stored import StoredNetwork, SymbolTable
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Pair


def to_stored(network: Network, metadata: Mapping[str, Any] | None = None) -> StoredNetwork:
    """The same network always gives the same symbols, states and bytes, however it was built."""
    return as_built(network.with_graph(weights.minimal(network.graph)), {**network.metadata, **(metadata or {})})


def as_built(network: Network, metadata: Mapping[str, Any]) -> StoredNetwork:
    """With the weights where they are."""
    graph = network.graph
    used = {label for pair in graph.pairs() for label in pair}
    # Without `?`, a symbol that is on no arc makes no difference.
    alphabet = (network.alphabet if graph.is_open() else symbols_among(used)) | (used & {BOUNDARY})
    table = SymbolTable(sorted(map(name_of, alphabet)))
    labels = {label: table.label(name_of(label)) for label in used}
    return StoredNetwork(graph.renumbered(labels), table.names, metadata)


def from_stored(stored: StoredNetwork) -> Network:
    labels = [label_of(name) for name in stored.symbols]
    moved = {(upper, lower): (labels[upper], labels[lower]) for upper, lower in stored.graph.pairs()}
    network = Network(automata.optimize(_relabelled(stored.graph, moved)), symbols_among(labels))
    network.metadata = {key: value for key, value in stored.metadata.items() if key != "name"}
    return network


def _relabelled(graph: Graph, moved: dict[Pair, Pair]) -> Graph:
    return graph.relabel({old: (new,) for old, new in moved.items()})
