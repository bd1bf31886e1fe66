"""The operators that the Xerox calculus defines by means of the others."""

from collections.abc import Iterator

from fstmorph.algebra import automata, engine
from fstmorph.algebra.boolean import complement, intersect, subtract
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import ANY_STRING, ANY_SYMBOL, EMPTY_STRING, Network, combined, explore
from fstmorph.algebra.rational import concatenate, plus, union
from fstmorph.algebra.relations import cross_product, project
from fstmorph.algebra.substitution import spliced
from fstmorph.algebra.symbols import MARKER
from fstmorph.graph._graph import Graph, meant
from fstmorph.graph.labels import Side


def contains(network: Network) -> Network:
    return concatenate(ANY_STRING, network, ANY_STRING)


def contains_once(network: Network) -> Network:
    return subtract(contains(network), _contains_twice(network))


def contains_at_most_once(network: Network) -> Network:
    return complement(_contains_twice(network))


def _contains_twice(network: Network) -> Network:
    """Two occurrences differ in where they begin, or else in where they end."""
    something = plus(ANY_SYMBOL)
    begins_with = concatenate(network, ANY_STRING)
    later_start = intersect(begins_with, concatenate(something, begins_with))
    later_end = intersect(network, concatenate(network, something))
    return contains(union(later_start, later_end))


def ignore(network: Network, noise: Network) -> Network:
    return combined(automata.ignoring, (network, noise))


def ignore_inside(network: Network, noise: Network) -> Network:
    """As `ignore`, but neither before the first symbol nor after the last."""

    def inside(graph: Graph, noise: Graph) -> Graph:
        marker = automata.one_of([MARKER])
        anything = automata.of_pairs({*graph.pairs(), (MARKER, MARKER)}, repeated=True)
        at_an_edge = automata.concatenate(marker, anything), automata.concatenate(anything, marker)
        return spliced(automata.subtract(automata.ignoring(graph, marker), *at_an_edge), MARKER, noise)

    return combined(inside, (network, noise))


def precedes(first: Network, second: Network) -> Network:
    """`A < B`: no B comes before an A."""
    return complement(contains(concatenate(second, ANY_STRING, first)))


def follows(first: Network, second: Network) -> Network:
    return precedes(second, first)


def shuffle(first: Network, second: Network) -> Network:
    def interleaved(left: Graph, right: Graph) -> Graph:
        def arcs_from(state: tuple[int, int]) -> Iterator[tuple[int, int, float, tuple[int, int]]]:
            in_left, in_right = state
            for upper, lower, weight, target in left.arcs_from(in_left):
                yield upper, lower, weight, (target, in_right)
            for upper, lower, weight, target in right.arcs_from(in_right):
                yield upper, lower, weight, (in_left, target)

        def final_weight(state: tuple[int, int]) -> float | None:
            in_left, in_right = state
            left_end, right_end = left.final(in_left), right.final(in_right)
            return None if left_end is None or right_end is None else meant(left_end) + meant(right_end)

        return explore((0, 0), arcs_from, final_weight)

    return combined(interleaved, (first, second))


def left_quotient(prefixes: Network, whole: Network) -> Network:
    """What is left of the strings of `whole` when one of `prefixes` is taken off."""
    return project(compose(whole, concatenate(cross_product(prefixes, EMPTY_STRING), ANY_STRING)), Side.LOWER)


def right_quotient(whole: Network, suffixes: Network) -> Network:
    return project(compose(whole, concatenate(ANY_STRING, cross_product(suffixes, EMPTY_STRING))), Side.LOWER)


def priority_union(first: Network, second: Network, side: Side) -> Network:
    """`first`, and `second` for the strings on `side` that `first` lacks."""
    return union(first, _lacking(second, project(first, side), side))


def _lacking(network: Network, language: Network, side: Side) -> Network:
    def lacking(graph: Graph, taken: Graph) -> Graph:
        return automata.optimize(engine.subtract_side(graph, automata.without_weights(taken), side))

    return combined(lacking, (network, language))


def lenient_compose(network: Network, constraint: Network) -> Network:
    """Karttunen 1998, "The Proper Treatment of Optimality in Computational Phonology"."""
    return priority_union(compose(network, constraint), network, Side.UPPER)
