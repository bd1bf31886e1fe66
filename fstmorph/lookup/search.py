"""Takes a lattice's results in order, shortest or lightest first, without making the others.

The lattice is determinized as the search goes, so each string is met once, at its lightest. A prefix waits in
the queue under the rank of its best completion, which is known exactly, so every step leads to a result
(Mohri and Riley 2002, "An Efficient Algorithm for the n-Best-Strings Problem").
"""

from collections import deque
from heapq import heappop, heappush
from typing import NamedTuple

from fstmorph.errors import FstmorphError
from fstmorph.graph._graph import meant
from fstmorph.lookup import _weights
from fstmorph.lookup.lattice import Edges, Lattice, components, on_writing_cycles, reversed_edges
from fstmorph.lookup.ranking import MOST_RESULTS, Results, narrowed


class Cost(NamedTuple):
    """A sum of weights, and of their magnitudes, which says how far rounding can have moved it."""

    total: float = 0.0
    magnitude: float = 0.0

    def plus(self, weight: float) -> "Cost":
        return Cost(self.total + meant(weight), self.magnitude + _weights.magnitude(weight))

    def is_lighter_than(self, other: "Cost") -> bool:
        return _weights.is_lighter(self.total, other.total, self.magnitude)


#: The nodes that a prefix leads to, each at its lowest cost.
Reached = dict[int, Cost]


def shortest(lattice: Lattice, limit: int) -> tuple[Results, bool]:
    """The shortest results, and whether there are more: `limit` of an endless set, else MOST_RESULTS."""
    if not lattice.edges:
        return [], False
    silent = _silent_edges(lattice)
    most = limit if on_writing_cycles(lattice.edges) else MOST_RESULTS
    lengths = _lengths_to_an_end(lattice.edges, list(lattice.finals))
    found: list[tuple[Cost, str]] = []
    queue: list[tuple[int, str, Reached]] = [(lengths[0], "", {0: Cost()})]
    while queue:
        _, text, nodes = heappop(queue)
        nodes = _spread(nodes, silent)
        cost = _final_cost(lattice, nodes)
        if cost is not None:
            if len(found) == most:
                return _in_order(found), True
            found.append((cost, text))
        for char, reached in _steps(lattice, nodes).items():
            length = len(text) + 1 + min(lengths[node] for node in reached)
            heappush(queue, (length, text + char, reached))
    return _in_order(found), False


def lightest(lattice: Lattice, limit: int, best: int | None, beam: float | None) -> tuple[Results, bool]:
    """The `best` lightest results within `beam` of the lightest, and whether any such were left out.

    Endlessly many results of one weight may have no first in code-point order. Then the `limit` shortest
    of them stand for all.
    """
    if not lattice.edges:
        return [], False
    silent = _silent_edges(lattice)
    outlook = _Outlook(lattice)
    found: list[tuple[Cost, str]] = []
    least, _ = outlook.rank("", {0: Cost()})
    last_weight = least
    is_endless = False
    # An entry without nodes is a finished result, and sorts before the prefix that it is of.
    queue: list[tuple[float, int, str, Reached, Cost]] = [(least, 0, "", {0: Cost()}, Cost())]
    while queue:
        weight, _, text, nodes, cost = heappop(queue)
        if beam is not None and not _weights.is_within(weight, least, beam):
            break
        if best is not None and len(found) >= best:
            if not outlook.on_free_cycles or weight > last_weight or len(found) >= limit:
                break
        elif len(found) >= (limit if is_endless and best is None else MOST_RESULTS):
            return _in_order(found)[: limit if is_endless and best is None else None], True
        if not nodes:
            found.append((cost, text))
            last_weight = weight
            continue
        nodes = _spread(nodes, silent)
        if beam is not None and not is_endless:
            looping = [outlook.weight(node, nodes[node]) for node in outlook.on_free_cycles.intersection(nodes)]
            is_endless = any(_weights.is_within(each, least, beam) for each in looping)
        final = _final_cost(lattice, nodes)
        if final is not None:
            length = len(text) if outlook.on_free_cycles else 0
            heappush(queue, (max(weight, _weights.decimal(*final)), length, text, {}, final))
        for char, reached in _steps(lattice, nodes).items():
            ahead, length = outlook.rank(text + char, reached)
            heappush(queue, (max(weight, ahead), length, text + char, reached, Cost()))
    return narrowed(_in_order(found), best, beam), False


class _Outlook:
    """The lightest way on from each node."""

    def __init__(self, lattice: Lattice) -> None:
        finals = {node: Cost().plus(weight) for node, weight in lattice.finals.items()}
        self._rest = _costs_to_an_end(lattice.edges, finals)
        if len(self._rest) < len(lattice.edges):
            raise FstmorphError(
                "no result is the lightest: the network has a cycle of negative weight that reads nothing, "
                "and each turn of it gives a lighter one"
            )
        on_lightest_ways = {
            node: [edge for edge in leaving if self._is_lightest(node, self._rest[edge.target].plus(edge.weight))]
            for node, leaving in lattice.edges.items()
        }
        #: Where more can be written at no cost, so that endlessly many results tie.
        self.on_free_cycles = on_writing_cycles(on_lightest_ways)
        ends = [node for node, cost in finals.items() if self._is_lightest(node, cost)]
        self._lengths = _lengths_to_an_end(on_lightest_ways, ends) if self.on_free_cycles else {}

    def _is_lightest(self, node: int, cost: Cost) -> bool:
        rest = self._rest[node]
        return not _weights.is_lighter(rest.total, cost.total, rest.magnitude + cost.magnitude)

    def weight(self, node: int, so_far: Cost) -> float:
        rest = self._rest[node]
        return _weights.decimal(so_far.total + rest.total, so_far.magnitude + rest.magnitude)

    def rank(self, text: str, nodes: Reached) -> tuple[float, int]:
        """The weight of a prefix's best completion, and its length if that is what breaks ties."""
        if not self.on_free_cycles:
            return min(self.weight(node, cost) for node, cost in nodes.items()), 0
        return min((self.weight(node, cost), len(text) + self._lengths.get(node, 0)) for node, cost in nodes.items())


def _costs_to_an_end(edges: Edges, finals: Reached) -> Reached:
    """Bellman and Ford's relaxation, a strong component at a time. Empty if a cycle is negative."""
    entering = reversed_edges(edges)
    costs = dict(finals)
    for members in reversed(components(edges)):
        # How many of the component's edges each node's best way has. One that repeats a node is on a negative cycle.
        steps = dict.fromkeys(members, 0)
        waiting = deque(node for node in members if node in costs)
        while waiting:
            node = waiting.popleft()
            for _, weight, source in entering[node]:
                cost = costs[node].plus(weight)
                if source in costs and not cost.is_lighter_than(costs[source]):
                    continue
                costs[source] = cost
                if source in steps:
                    steps[source] = steps[node] + 1
                    if steps[source] >= len(members):
                        return {}
                    waiting.append(source)
    return costs


def _lengths_to_an_end(edges: Edges, ends: list[int]) -> dict[int, int]:
    """The fewest characters left to write."""
    entering = reversed_edges(edges)
    lengths: dict[int, int] = {}
    queue = [(0, node) for node in sorted(ends)]
    while queue:
        length, node = heappop(queue)
        if node not in lengths:
            lengths[node] = length
            for char, _, source in entering[node]:
                heappush(queue, (length + len(char), source))
    return lengths


def _silent_edges(lattice: Lattice) -> Edges:
    silent = {node: [edge for edge in leaving if not edge.char] for node, leaving in lattice.edges.items()}
    is_negative = any(edge.weight < 0 for leaving in silent.values() for edge in leaving)
    if is_negative and not _costs_to_an_end(silent, dict.fromkeys(silent, Cost())):
        raise FstmorphError(
            "a result has no weight: the network has a cycle of negative weight that reads and writes nothing, "
            "and each turn of it makes the result lighter"
        )
    return silent


def _spread(nodes: Reached, silent: Edges) -> Reached:
    """Adds what can be reached without writing."""
    waiting = deque(nodes)
    while waiting:
        node = waiting.popleft()
        for _, weight, target in silent[node]:
            cost = nodes[node].plus(weight)
            if target not in nodes or cost.is_lighter_than(nodes[target]):
                nodes[target] = cost
                waiting.append(target)
    return nodes


def _final_cost(lattice: Lattice, nodes: Reached) -> Cost | None:
    return min(
        (cost.plus(lattice.finals[node]) for node, cost in nodes.items() if node in lattice.finals), default=None
    )


def _steps(lattice: Lattice, nodes: Reached) -> dict[str, Reached]:
    steps: dict[str, Reached] = {}
    for node, so_far in nodes.items():
        for char, weight, target in lattice.edges[node]:
            if char:
                reached, cost = steps.setdefault(char, {}), so_far.plus(weight)
                reached[target] = min(cost, reached.get(target, cost))
    return steps


def _in_order(found: list[tuple[Cost, str]]) -> Results:
    """Sums that differ only by rounding get one weight, and so tie."""
    weighed = []
    first, weight = None, 0.0
    for cost, text in sorted(found):
        if first is None or not _weights.is_same(first.total, cost.total, first.magnitude + cost.magnitude):
            first, weight = cost, _weights.decimal(*cost)
        weighed.append((weight, text))
    return [(text, weight) for weight, text in sorted(weighed)]
