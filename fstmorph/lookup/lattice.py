"""Lookup for the words whose results are endless, or whose paths are too many to walk one by one."""

from collections.abc import Iterable, Mapping, Sequence
from heapq import heappop, heappush

from fstmorph.errors import LimitError
from fstmorph.graph._graph import Graph
from fstmorph.graph.flags import Flag, Settings
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN

MOST_RESULTS = 100_000
_MOST_NODES = 2_000_000

#: A character to write ("" for none), a weight and the next node.
_Edge = tuple[str, float, int]
_Weights = dict[int, float]


class Lattice:
    """All the ways through a network for one word, as an automaton over the characters written."""

    def __init__(
        self,
        graph: Graph,
        upward: bool,
        spellings: Sequence[str],
        flags: Mapping[int, Flag | None],
        tokens: Sequence[tuple[int, str]],
    ) -> None:
        self._edges: list[list[_Edge]] = [[]]
        self._finals: _Weights = {}
        start: tuple[int, int, Settings] = (0, 0, frozenset())
        numbers, waiting = {start: 0}, [start]
        while waiting:
            state, position, settings = place = waiting.pop()
            if position == len(tokens) and (final := graph.final(state)) is not None:
                self._finals[numbers[place]] = final
            label, text = tokens[position] if position < len(tokens) else (None, "")
            for upper, lower, weight, target in graph.arcs_from(state):
                read, write = (lower, upper) if upward else (upper, lower)
                if read == EPSILON or read in flags:
                    after = flag.apply(settings) if (flag := flags.get(read)) else settings
                    if after is None:
                        continue
                    reached = (target, position, after)
                elif read == label or (read == IDENTITY and label == UNKNOWN):
                    reached = (target, position + 1, settings)
                else:
                    continue
                if reached not in numbers:
                    numbers[reached] = self._add_node()
                    waiting.append(reached)
                self._connect(numbers[place], text if write == IDENTITY else spellings[write], weight, numbers[reached])
        self._distances = self._distances_to_an_end()

    def _add_node(self) -> int:
        if len(self._edges) > _MOST_NODES:
            raise LimitError(f"the search for this word passes {_MOST_NODES:,} places in the network")
        self._edges.append([])
        return len(self._edges) - 1

    def _connect(self, source: int, text: str, weight: float, target: int) -> None:
        for char in text[:-1]:
            inner = self._add_node()
            self._edges[source].append((char, 0.0, inner))
            source = inner
        self._edges[source].append((text[-1:], weight, target))

    def _distances_to_an_end(self) -> dict[int, int]:
        """The fewest characters left to write, for each node that leads to a result."""
        entering: dict[int, list[tuple[int, int]]] = {}
        for source, edges in enumerate(self._edges):
            for char, _, target in edges:
                entering.setdefault(target, []).append((len(char), source))
        distances: dict[int, int] = {}
        queue = [(0, node) for node in sorted(self._finals)]
        while queue:
            distance, node = heappop(queue)
            if node not in distances:
                distances[node] = distance
                for length, source in entering.get(node, ()):
                    heappush(queue, (distance + length, source))
        return distances

    def results(self, limit: int) -> tuple[list[tuple[str, float]], bool]:
        """The shortest results, and whether there are more: `limit` of an endless set, else MOST_RESULTS."""
        if 0 not in self._distances:
            return [], False
        most = limit if self._is_endless() else MOST_RESULTS
        found: list[tuple[str, float]] = []
        queue = [(self._distances[0], "", {0: 0.0})]
        while queue:
            _, text, nodes = heappop(queue)
            nodes = self._closure(nodes)
            if ends := [weight + self._finals[node] for node, weight in nodes.items() if node in self._finals]:
                if len(found) == most:
                    return _in_order(found), True
                found.append((text, round(min(ends), 4)))
            for char, reached in self._steps(nodes).items():
                length = len(text) + 1 + min(map(self._distances.__getitem__, reached))
                heappush(queue, (length, text + char, reached))
        return _in_order(found), False

    def _live_edges(self, node: int) -> Iterable[_Edge]:
        return (edge for edge in self._edges[node] if edge[2] in self._distances)

    def _closure(self, nodes: _Weights) -> _Weights:
        changed = nodes
        # More rounds than nodes could only go round a cycle of negative weight.
        for _ in self._distances:
            latest, changed = changed, {}
            for node in list(latest):
                for char, weight, target in self._live_edges(node):
                    if not char and (target not in nodes or nodes[node] + weight < nodes[target]):
                        nodes[target] = changed[target] = nodes[node] + weight
            if not changed:
                break
        return nodes

    def _steps(self, nodes: _Weights) -> dict[str, _Weights]:
        steps: dict[str, _Weights] = {}
        for node, so_far in nodes.items():
            for char, weight, target in self._live_edges(node):
                if char:
                    reached = steps.setdefault(char, {})
                    reached[target] = min(reached.get(target, so_far + weight), so_far + weight)
        return steps

    def _is_endless(self) -> bool:
        """Whether a cycle writes something: whether a writing edge lies within a strong component."""
        component = self._components()
        return any(
            char and component[node] == component[target]
            for node in self._distances
            for char, _, target in self._live_edges(node)
        )

    def _components(self) -> dict[int, int]:
        """Kosaraju's two passes."""
        finished, seen, stack = [], {0}, [(0, iter(self._live_edges(0)))]
        entering: dict[int, list[int]] = {}
        while stack:
            node, edges = stack[-1]
            if (edge := next(edges, None)) is None:
                finished.append(stack.pop()[0])
                continue
            entering.setdefault(edge[2], []).append(node)
            if edge[2] not in seen:
                seen.add(edge[2])
                stack.append((edge[2], iter(self._live_edges(edge[2]))))
        component: dict[int, int] = {}
        for root in reversed(finished):
            waiting = [root]
            while waiting:
                if (node := waiting.pop()) not in component:
                    component[node] = root
                    waiting += entering.get(node, ())
        return component


def _in_order(results: list[tuple[str, float]]) -> list[tuple[str, float]]:
    return sorted(results, key=lambda result: (result[1], result[0]))
