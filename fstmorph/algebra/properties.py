"""Questions about networks."""

from fstmorph.algebra import automata
from fstmorph.algebra.boolean import complement, intersect, subtract
from fstmorph.algebra.composition import compose
from fstmorph.algebra.engine import is_cyclic
from fstmorph.algebra.network import Network, harmonized
from fstmorph.algebra.relations import invert, project
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Side


def is_empty(network: Network) -> bool:
    return automata.is_empty(network.graph)


def are_equivalent(first: Network, second: Network) -> bool:
    """Whether they have the same paths, weights aside. Equal relations aligned differently do not."""
    graphs, _ = harmonized((first, second))
    return automata.are_equal(*map(automata.without_weights, graphs))


def overlap(first: Network, second: Network) -> bool:
    return not is_empty(intersect(first, second))


def is_sublanguage(first: Network, second: Network) -> bool:
    return is_empty(subtract(first, second))


def is_universal(network: Network, side: Side) -> bool:
    return is_empty(complement(project(network, side)))


def is_bounded(network: Network, side: Side) -> bool:
    """Whether a side has no cycle."""
    return not is_cyclic(project(network, side).graph)


def is_identity(network: Network) -> bool:
    """Whether every string maps to itself alone: each state must have one lag between the sides."""
    graph = network.graph
    lags: dict[int, tuple[tuple[int, ...], tuple[int, ...]]] = {0: ((), ())}
    waiting = [0]
    while waiting:
        state = waiting.pop()
        if graph.final(state) is not None and any(lags[state]):
            return False
        for upper, lower, _, target in graph.arcs_from(state):
            if UNKNOWN in (upper, lower) or (upper == IDENTITY and any(lags[state])):
                return False
            above, below = lags[state]
            if upper != EPSILON:
                above += (upper,)
            if lower != EPSILON:
                below += (lower,)
            matched = min(len(above), len(below))
            lag = above[matched:], below[matched:]
            if above[:matched] != below[:matched] or lags.get(target, lag) != lag:
                return False
            if target not in lags:
                lags[target] = lag
                waiting.append(target)
    return True


def is_functional(network: Network) -> bool:
    return is_identity(compose(invert(network), network))
