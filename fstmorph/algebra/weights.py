"""Moves weights along their paths: to make a network minimal, to compare two, and to keep the lightest paths.

Determinizing, pushing and minimizing are those of Mohri 1997, "Finite-State Transducers in Language and Speech
Processing", over label pairs. They subtract weights and compare what is left, which 32-bit floats would blur. So
weights are counted in whole multiples of their finest decimal place meanwhile, and such sums are exact.
"""

import math
from collections.abc import Callable

from fstmorph.algebra import automata, engine
from fstmorph.algebra.cycles import all_links, describe, negative_cycle
from fstmorph.errors import FstmorphError
from fstmorph.graph._graph import Graph
from fstmorph.lookup._weights import decimal

#: Weights are printed to so many places, and kept to as many when they are moved.
PLACES = 6
#: Determinizing ends on every acyclic graph, and on some cyclic ones never. It is given up at this growth.
_MOST_GROWTH, _SLACK = 2, 2000
#: A weight that rounding would change by more than this share of itself is not moved.
_MOST_LOSS = 1e-3


def minimal(graph: Graph) -> Graph:
    """The smallest graph that we can find with the same paths, each at its lightest weight.

    Of an unweighted graph, and where moving the weights gains nothing, that is the graph itself.
    """
    if not graph.is_weighted():
        return graph
    moved = _moved(graph)
    if moved is None:
        return graph
    if graph.has_repeated_pairs() and moved.arc_count <= graph.arc_count + _SLACK:
        return moved
    is_smaller = moved.state_count < graph.state_count and moved.arc_count <= graph.arc_count
    return moved if is_smaller else graph


def canonical(graph: Graph) -> Graph | None:
    """With one path for each string of pairs and its weights pushed, or None if that cannot be had."""
    moved = _moved(graph) if graph.is_weighted() else graph
    return None if moved is None or moved.has_repeated_pairs() else moved


def pushed(graph: Graph) -> Graph:
    """With each weight as near the start as it can be."""
    _require_lightest_path(graph)
    return _counted(graph, _pushed) if graph.is_weighted() else graph


def lightest(graph: Graph, count: int) -> Graph:
    _require_lightest_path(graph)
    return _counted(graph, lambda whole: automata.optimize(engine.lightest(whole, count)))


def pruned(graph: Graph, beam: float) -> Graph:
    """The arcs that lie on a path within `beam` of the lightest."""
    _require_lightest_path(graph)
    scale = _scale_of(graph)
    # Half a unit more takes in the paths that are exactly on the edge.
    return _counted(graph, lambda whole: automata.optimize(engine.prune(whole, beam * scale + _margin(scale))))


def _margin(scale: int) -> float:
    return scale * 10.0**-PLACES / 2


def _moved(graph: Graph) -> Graph | None:
    weights = graph.weights()
    if min(weights) < 0 and engine.is_cyclic(graph):
        return None
    if any(abs(_rounded(weight) - weight) > _MOST_LOSS * abs(weight) for weight in weights):
        return None
    return _counted(graph, _determinized_and_pushed)


def _determinized_and_pushed(graph: Graph) -> Graph:
    if graph.has_repeated_pairs():
        graph = engine.determinize_weighted(graph, graph.state_count * _MOST_GROWTH + _SLACK) or graph
    return _pushed(graph)


def _pushed(graph: Graph) -> Graph:
    """The weight that all paths share goes to their ends, so that the start needs no state of its own."""
    distances = engine.distances(graph)
    graph = graph.shifted(distances, distances[0])
    return automata.optimize(graph)


def _rounded(weight: float) -> float:
    return round(decimal(weight, abs(weight)), PLACES)


def _scale_of(graph: Graph) -> int:
    """The least power of ten that makes all its weights whole. Sums of halves, quarters and so on are exact as is."""
    weights = graph.weights()
    if all((weight * 64).is_integer() for weight in weights):
        return 1
    millionths = math.gcd(*(round(_rounded(weight) * 10**PLACES) for weight in weights))
    places = next(places for places in range(PLACES + 1) if millionths % 10 ** (PLACES - places) == 0)
    return int(10**places)


def _counted(graph: Graph, operation: Callable[[Graph], Graph]) -> Graph:
    """An operation's result, worked out on whole numbers."""
    scale = _scale_of(graph)
    if scale == 1:
        return operation(graph)
    result = operation(graph.reweighted({weight: round(_rounded(weight) * scale) for weight in graph.weights()}))
    return result.reweighted({weight: weight / scale for weight in result.weights()})


def _require_lightest_path(graph: Graph) -> None:
    if min(graph.weights(), default=0) >= 0 or not engine.is_cyclic(graph):
        return
    cycle = negative_cycle(all_links(graph))
    if cycle:
        raise FstmorphError(f"the cycle in {describe(graph, cycle)} has a negative weight, so no path is the lightest")
