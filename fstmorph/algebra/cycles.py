"""Finds a cycle of negative weight, which leaves a network with no lightest path."""

from collections.abc import Iterable
from typing import NamedTuple

from fstmorph.algebra.symbols import name_of
from fstmorph.errors import FstmorphError
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, Pair

#: A cycle that is this close to nothing is a sum of rounding errors.
_NEGLIGIBLE = 5e-7


class Link(NamedTuple):
    source: int
    pair: Pair
    weight: float
    target: int


class NegativeCycle(FstmorphError):
    """The graph has one that reads and writes nothing."""


def empty_links(graph: Graph) -> list[Link]:
    return [
        Link(source, (upper, lower), weight, target)
        for source, upper, lower, weight, target in graph.arcs_with(EPSILON)
        if upper == lower
    ]


def all_links(graph: Graph) -> list[Link]:
    return [
        Link(source, (upper, lower), weight, target)
        for source in range(graph.state_count)
        for upper, lower, weight, target in graph.arcs_from(source)
    ]


def negative_cycle(links: list[Link]) -> list[Link]:
    """The links of one, or none. Bellman and Ford's rounds, until they settle or the latest links form a ring."""
    distances: dict[int, float] = {}
    latest: dict[int, Link] = {}
    while True:
        lowered = []
        for link in links:
            distance = distances.get(link.source, 0) + link.weight
            if distance < distances.get(link.target, 0) - _NEGLIGIBLE:
                distances[link.target] = distance
                latest[link.target] = link
                lowered.append(link.target)
        ring = _ring(latest, lowered)
        if ring or not lowered:
            return ring


def _ring(latest: dict[int, Link], starts: Iterable[int]) -> list[Link]:
    """Follows the latest links backwards. It begins at its lowest state."""
    reached_from: dict[int, int] = {}
    for start in starts:
        state = start
        if state in reached_from:
            continue
        while state in latest and state not in reached_from:
            reached_from[state] = start
            state = latest[state].source
        if reached_from.get(state) == start:
            ring = [latest[state]]
            while ring[-1].source != state:
                ring.append(latest[ring[-1].source])
            ring.reverse()
            first = ring.index(min(ring))
            return ring[first:] + ring[:first]
    return []


def describe(graph: Graph, cycle: list[Link]) -> str:
    """As an expression: a shortest way to the cycle, and the cycle under a star."""
    ways: dict[int, list[Pair]] = {0: []}
    reached = [0]
    for state in reached:
        for upper, lower, _, target in graph.arcs_from(state):
            if target not in ways and cycle[0].source not in ways:
                ways[target] = [*ways[state], (upper, lower)]
                reached.append(target)
    way = [_spell(pair) for pair in ways[cycle[0].source] if pair != (EPSILON, EPSILON)]
    steps = [f"{_spell(link.pair)}::{link.weight:g}" for link in cycle if link.weight or any(link.pair)]
    return " ".join([*way, f"[{' '.join(steps)}]*"])


def _spell(pair: Pair) -> str:
    upper, lower = map(_spell_label, pair)
    return upper if upper == lower else f"{upper}:{lower}"


def _spell_label(label: int) -> str:
    if label == EPSILON:
        return "0"
    return "?" if label <= IDENTITY else name_of(label)


def without_negative_empty_cycle(graph: Graph) -> Graph:
    """Raises NegativeCycle if a trim graph has one on a path. It gives the graph less what is on no path."""
    if min(graph.weights(), default=0) >= 0:
        return graph
    graph = graph.renumbered()
    cycle = negative_cycle(empty_links(graph))
    if cycle:
        raise NegativeCycle(
            f"the cycle in {describe(graph, cycle)} reads and writes nothing and has a negative weight, "
            "so no path is the lightest"
        )
    return graph
