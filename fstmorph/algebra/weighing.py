"""Finds the paths that two networks both have, and weigh differently.

Where each has one path for a string of pairs, their intersection with one's weights negated gives each string the
difference. It is nothing for every string just if each state has one difference, by whatever path it is reached.
Otherwise the question cannot be decided in general (Krob 1992), and the shortest strings are tried.
"""

from collections.abc import Iterator
from itertools import islice

from fstmorph.algebra import automata, weights
from fstmorph.algebra.decimals import HALF_A_PLACE
from fstmorph.algebra.network import Network, harmonized
from fstmorph.algebra.paths import Path, shortest_first, shortest_path
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Pair

MOST_TRIED = 5000
#: A difference is none if it is below half the last place printed, or below this share of the heaviest weight.
_ROUNDING = 2.0**-22


class WeightComparison:
    """`is_exact` says whether finding no path proves that there is none."""

    def __init__(self, first: Network, second: Network) -> None:
        graphs, _ = harmonized((first, second))
        heaviest = max((abs(weight) for graph in graphs for weight in graph.weights()), default=0)
        self._tolerance = max(HALF_A_PLACE, heaviest * _ROUNDING)
        self._differences = automata.NOTHING
        self.is_exact = True
        if not heaviest or automata.are_equal(*graphs):
            return
        mine, theirs = map(weights.deterministic, graphs)
        if mine is None or theirs is None:
            self.is_exact = False
            mine, theirs = (weights.each_path_once(graph, MOST_TRIED) for graph in graphs)
        negated = theirs.reweighted({weight: -weight for weight in theirs.weights()})
        self._differences = automata.intersect(mine, negated)

    def paths(self) -> Iterator[Path]:
        """Some of them, perhaps more than once, each with the first's weight less the second's."""
        has_any = False
        for path in self._witnesses():
            if abs(path.weight) > self._tolerance:
                has_any = True
                yield path
        if has_any:
            shortest = islice(shortest_first(self._differences), MOST_TRIED)
            yield from (path for path in shortest if abs(path.weight) > self._tolerance)

    def _witnesses(self) -> Iterator[Path]:
        """If any path has a weight, one of these has."""
        graph = self._differences
        ways: dict[int, Path] = {0: Path((), 0)}
        reached = [0]
        for state in reached:
            way, final = ways[state], graph.final(state)
            if final is not None:
                yield Path(way.pairs, way.weight + final)
            for upper, lower, weight, target in graph.arcs_from(state):
                if target not in ways:
                    ways[target] = Path((*way.pairs, (upper, lower)), way.weight + weight)
                    reached.append(target)
                elif abs(way.weight + weight - ways[target].weight) > self._tolerance:
                    ending = shortest_path(graph, target)
                    yield _path_along(graph, [*way.pairs, (upper, lower), *ending])
                    yield _path_along(graph, [*ways[target].pairs, *ending])


def _path_along(graph: Graph, pairs: list[Pair]) -> Path:
    state, total = 0, 0.0
    for pair in pairs:
        _, _, weight, state = next(arc for arc in graph.arcs_from(state) if arc[:2] == pair)
        total += weight
    return Path(tuple(pairs), total + (graph.final(state) or 0))
