"""Lets an algorithm that works in 32-bit floats add, subtract and compare decimal weights exactly.

A weight stands for the shortest decimal that reads as its float. For the time of the algorithm, weights are counted
in whole multiples of the finest decimal place that any of them has, and floats hold whole numbers exactly.
"""

import math
from collections.abc import Callable

from fstmorph.graph._graph import Graph, meant

#: Weights are printed to so many places, and counted in none finer.
PLACES = 6
HALF_A_PLACE = 0.5 * 10.0**-PLACES
_LARGEST_WHOLE = 2**24


def rounded(weight: float) -> float:
    return round(meant(weight), PLACES)


def scale_of(*graphs: Graph) -> int:
    """The least power of ten that makes all their weights whole."""
    millionths = math.gcd(*(round(rounded(weight) * 10**PLACES) for graph in graphs for weight in graph.weights()))
    places = next(places for places in range(PLACES + 1) if millionths % 10 ** (PLACES - places) == 0)
    return int(10**places)


def in_whole_numbers(operation: Callable[..., Graph], *graphs: Graph) -> Graph:
    """Each weight is rounded to PLACES."""
    if all(weight.is_integer() for graph in graphs for weight in graph.weights()):
        return operation(*graphs)
    scale = scale_of(*graphs)

    def counted(graph: Graph) -> Graph:
        return graph.reweighted({weight: round(rounded(weight) * scale) for weight in graph.weights()})

    result = operation(*map(counted, graphs))
    return result.reweighted({weight: weight / scale for weight in result.weights()})


def with_exact_sums(operation: Callable[..., Graph], *graphs: Graph) -> Graph:
    """In whole numbers where that changes no weight, and else as they are."""
    weights = [weight for graph in graphs if graph.is_weighted() for weight in graph.weights()]
    if not weights or any(rounded(weight) != meant(weight) for weight in weights):
        return operation(*graphs)
    fits = max(map(abs, weights)) * scale_of(*graphs) < _LARGEST_WHOLE
    return in_whole_numbers(operation, *graphs) if fits else operation(*graphs)
