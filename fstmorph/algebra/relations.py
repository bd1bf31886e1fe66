"""The sides of a relation, and relations made from languages."""

from fstmorph.algebra import automata, engine
from fstmorph.algebra.boolean import require_language
from fstmorph.algebra.network import Network, harmonized
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Side
from fstmorph.limits import check_size


def project(network: Network, side: Side) -> Network:
    graph = network.graph
    if graph.is_acceptor():
        return network
    letters = {pair: IDENTITY if pair[side] == UNKNOWN else pair[side] for pair in graph.pairs()}
    images = {pair: [(letter, letter)] for pair, letter in letters.items()}
    return network.with_graph(automata.optimize(graph.relabel(images)))


def invert(network: Network) -> Network:
    images = {(upper, lower): [(lower, upper)] for upper, lower in network.graph.pairs()}
    return network.with_graph(automata.optimize(network.graph.relabel(images)))


def aligned_early(network: Network) -> Network:
    """The same relation, with the symbols of each side as near the start as they can go. It has no `?`."""
    for _ in Side:
        network = invert(network.with_graph(engine.push_lower_labels(network.graph)))
    return network


def cross_product(upper: Network, lower: Network) -> Network:
    """Every string of one language paired with every string of the other, aligned from the left."""
    role = "each side of a cross product"
    (above, below), alphabet = harmonized((require_language(upper, role), require_language(lower, role)))
    halfway = engine.compose(above, _aligner(_letters(above), _letters(below)))
    return Network(automata.compose(halfway, below), alphabet)


def _letters(graph: Graph) -> list[int]:
    return [UNKNOWN if letter == IDENTITY else letter for letter, _ in graph.pairs()]


def _aligner(uppers: list[int], lowers: list[int]) -> Graph:
    """Pairs of letters, then letters of the longer side alone."""
    check_size(0, len(uppers) * len(lowers))
    builder = Builder()
    upper_only, lower_only = builder.add_state(), builder.add_state()
    for state in (0, upper_only, lower_only):
        builder.set_final(state)
    for upper in uppers:
        for lower in lowers:
            builder.add_arc(0, upper, lower, 0)
        builder.add_arc(0, upper, EPSILON, upper_only)
        builder.add_arc(upper_only, upper, EPSILON, upper_only)
    for lower in lowers:
        builder.add_arc(0, EPSILON, lower, lower_only)
        builder.add_arc(lower_only, EPSILON, lower, lower_only)
    if UNKNOWN in uppers and UNKNOWN in lowers:
        builder.add_arc(0, IDENTITY, IDENTITY, 0)
    return builder.finish()
