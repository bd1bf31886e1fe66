"""Moves weights along their paths: to make a network minimal, to compare two, and to keep the lightest paths.

Determinizing, pushing and minimizing are those of Mohri 1997, "Finite-State Transducers in Language and Speech
Processing", over label pairs. They subtract weights and compare what is left, which 32-bit floats would blur, so
they run on whole numbers.
"""

from itertools import islice

from fstmorph import limits
from fstmorph.algebra import automata, engine
from fstmorph.algebra.cycles import all_links, describe, negative_cycle
from fstmorph.algebra.decimals import HALF_A_PLACE, in_whole_numbers, rounded, scale_of
from fstmorph.algebra.paths import shortest_first
from fstmorph.errors import FstmorphError
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph

#: Determinizing ends on every acyclic graph, and on some cyclic ones never. It is given up at this growth.
_MOST_GROWTH, _SLACK = 2, 2000
#: A graph that determinizing makes larger than this is better only pushed.
_GROWTH_THAT_PUSHING_UNDOES = 1.08
#: A weight that rounding would change by more than this share of itself is not moved.
_MOST_LOSS = 1e-3


def minimal(graph: Graph) -> Graph:
    """The smallest graph that we can find with the same paths, each at its lightest weight.

    Of an unweighted graph, and where moving the weights gains nothing, that is the graph itself.
    """
    if not graph.is_weighted() or _may_have_negative_cycle(graph):
        return graph
    if any(abs(rounded(weight) - weight) > _MOST_LOSS * abs(weight) for weight in graph.weights()):
        return graph
    moved = in_whole_numbers(_determinized_and_pushed, graph)
    return moved if _size(moved) < _size(graph) else graph


def _size(graph: Graph) -> tuple[int, bool]:
    """Of two that are as large, the one with a single path for each string is the better."""
    return graph.state_count + graph.arc_count, graph.has_repeated_pairs()


def _determinized_and_pushed(graph: Graph) -> Graph:
    determinized = _determinized(graph)
    if determinized and determinized.arc_count <= graph.arc_count * _GROWTH_THAT_PUSHING_UNDOES + _SLACK:
        graph = determinized
    del determinized
    return _pushed(graph)


def _determinized(graph: Graph) -> Graph | None:
    if not graph.has_repeated_pairs():
        return graph
    return engine.determinize_weighted(graph, graph.state_count * _MOST_GROWTH + _SLACK)


def deterministic(graph: Graph) -> Graph | None:
    """With one path for each string of pairs, or None if that cannot be had."""
    if not graph.has_repeated_pairs():
        return graph
    if _may_have_negative_cycle(graph):
        return None
    result = in_whole_numbers(lambda whole: _determinized(whole) or whole, graph)
    return None if result.has_repeated_pairs() else result


def each_path_once(graph: Graph, count: int | None) -> Graph:
    """For listing: each of the `count` shortest strings of pairs has one path. Only an acyclic graph takes None."""
    if not graph.has_repeated_pairs():
        return graph
    if count is not None and (count < _SLACK or engine.is_cyclic(graph)):
        graph = automata.intersect(graph, _shortest_strings(graph, count))

    def determinized(whole: Graph) -> Graph:
        most = limits.current().states
        result = engine.determinize_weighted(whole, most)
        limits.check_size(result.state_count if result else most + 1)
        assert result
        return result

    return graph if automata.is_empty(graph) else in_whole_numbers(determinized, graph)


def _shortest_strings(graph: Graph, count: int) -> Graph:
    builder = Builder()
    end = builder.add_state()
    builder.set_final(end)
    for path in islice(shortest_first(automata.without_weights(graph)), count):
        upper, lower = ("".join(chr(pair[side]) for pair in path.pairs) for side in (0, 1))
        builder.add_path(0, upper, lower, end)
    return automata.optimize(builder.finish())


def pushed(graph: Graph) -> Graph:
    """With each weight as near the start as it can be, but for what all paths share."""
    _require_lightest_path(graph)
    return in_whole_numbers(_pushed, graph) if graph.is_weighted() else graph


def _pushed(graph: Graph) -> Graph:
    """The weight that all paths share goes to their ends, so that the start needs no state of its own."""
    distances = engine.distances(graph)
    graph = graph.shifted(distances, distances[0])
    return automata.optimize(graph)


def lightest(graph: Graph, count: int) -> Graph:
    _require_lightest_path(graph)
    # Pushed, no weight is negative, which the search relies on.
    return in_whole_numbers(lambda whole: automata.optimize(engine.lightest(_pushed(whole), count)), graph)


def pruned(graph: Graph, beam: float) -> Graph:
    """The arcs that lie on a path within `beam` of the lightest."""
    _require_lightest_path(graph)
    # Half a place more takes in the paths that are exactly on the edge.
    width = (beam + HALF_A_PLACE) * scale_of(graph)
    return in_whole_numbers(lambda whole: automata.optimize(engine.prune(_pushed(whole), width)), graph)


def _may_have_negative_cycle(graph: Graph) -> bool:
    return min(graph.weights(), default=0) < 0 and engine.is_cyclic(graph)


def _require_lightest_path(graph: Graph) -> None:
    cycle = negative_cycle(all_links(graph)) if _may_have_negative_cycle(graph) else []
    if cycle:
        raise FstmorphError(f"the cycle in {describe(graph, cycle)} has a negative weight, so no path is the lightest")
