"""Lists and counts the paths of a minimal graph."""

import random
from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from typing import Any, NamedTuple

from fstmorph.algebra.engine import is_cyclic
from fstmorph.algebra.symbols import Word, name_of
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Pair, Side


class Path(NamedTuple):
    pairs: tuple[Pair, ...]
    weight: float

    def side(self, side: Side) -> Word:
        return "".join(chr(pair[side]) for pair in self.pairs if pair[side] != EPSILON)


def shortest_first(graph: Graph) -> Iterator[Path]:
    """Every path, by its number of arcs and then by its symbols' names. Endless if the graph is cyclic."""
    distances = _distances_to_an_end(graph)
    queue: list[tuple[int, tuple[tuple[str, str], ...], tuple[Pair, ...], float, int]] = []
    if 0 in distances:
        queue.append((distances[0], (), (), 0.0, 0))
    while queue:
        _, names, pairs, weight, state = heappop(queue)
        if (final := graph.final(state)) is not None:
            yield Path(pairs, weight + final)
        for upper, lower, cost, target in graph.arcs_from(state):
            length = len(pairs) + 1 + distances[target]
            spelled = (*names, (name_of(upper), name_of(lower)))
            heappush(queue, (length, spelled, (*pairs, (upper, lower)), weight + cost, target))


def shortest_path(graph: Graph, start: int = 0, order: Callable[[int], Any] = name_of) -> list[Pair]:
    """Of a graph that accepts something. It looks no further than it must.

    Ties go by the labels' `order`. Their numbers would depend on what the process has compiled before.
    """
    paths: dict[int, list[Pair]] = {start: []}
    reached = [start]
    for state in reached:
        if graph.final(state) is not None:
            break
        ranked = [
            (order(upper), order(lower), (upper, lower), target) for upper, lower, _, target in graph.arcs_from(state)
        ]
        for _, _, pair, target in sorted(ranked):
            if target not in paths:
                paths[target] = [*paths[state], pair]
                reached.append(target)
    return paths[state]


def _distances_to_an_end(graph: Graph) -> dict[int, int]:
    entering: dict[int, set[int]] = {}
    for state in range(graph.state_count):
        for *_, target in graph.arcs_from(state):
            entering.setdefault(target, set()).add(state)
    distances = dict.fromkeys(graph.final_weights(), 0)
    reached = list(distances)
    for state in reached:
        for source in entering.get(state, ()):
            if source not in distances:
                distances[source] = distances[state] + 1
                reached.append(source)
    return distances


def random_path(graph: Graph, chance: random.Random) -> Path:
    """A random walk through a graph that accepts something."""
    pairs: list[Pair] = []
    weight, state = 0.0, 0
    while True:
        arcs, final = graph.arcs_from(state), graph.final(state)
        choice = chance.randrange(len(arcs) if final is None else len(arcs) + 1)
        if final is not None and choice == len(arcs):
            return Path(tuple(pairs), weight + final)
        upper, lower, cost, state = arcs[choice]
        pairs.append((upper, lower))
        weight += cost


def children_first(graph: Graph) -> Iterator[tuple[int, list[int]]]:
    """Each state of an acyclic graph with its arcs' targets, after all of those."""
    done: set[int] = set()
    stack = [0]
    while stack:
        state = stack[-1]
        targets = [target for *_, target in graph.arcs_from(state)]
        if waiting := set(targets) - done:
            stack += waiting
            continue
        stack.pop()
        if state not in done:
            done.add(state)
            yield state, targets


def count_paths(graph: Graph) -> int | None:
    """None if they are endless."""
    if is_cyclic(graph):
        return None
    counts: dict[int, int] = {}
    for state, targets in children_first(graph):
        ending_here = 0 if graph.final(state) is None else 1
        counts[state] = ending_here + sum(counts[target] for target in targets)
    return counts[0]


def longest_path(graph: Graph) -> Path:
    """Of an acyclic graph that accepts something."""
    lengths: dict[int, int] = {}
    for state, targets in children_first(graph):
        lengths[state] = max((lengths[target] + 1 for target in targets), default=0)
    pairs, weight, state = [], 0.0, 0
    while lengths[state]:
        for upper, lower, cost, target in graph.arcs_from(state):
            if lengths[target] == lengths[state] - 1:
                pairs.append((upper, lower))
                weight, state = weight + cost, target
                break
    return Path(tuple(pairs), weight + (graph.final(state) or 0))
