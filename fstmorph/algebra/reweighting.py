"""Changes weights where they lie, and moves them wholly to one end of their paths."""

from array import array
from collections.abc import Callable

from fstmorph.algebra import engine
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph, meant
from fstmorph.graph.labels import Pair


def reweighted(graph: Graph, on_arc: Callable[[Pair, float], float], at_end: Callable[[float], float]) -> Graph:
    """The same states and arcs."""
    builder = Builder()
    builder.add_state(graph.state_count - 1)
    for state in range(graph.state_count):
        for upper, lower, weight, target in graph.arcs_from(state):
            builder.add_arc(state, upper, lower, target, on_arc((upper, lower), weight and meant(weight)))
    for state, weight in graph.final_weights().items():
        builder.set_final(state, at_end(meant(weight)))
    return builder.finish()


def pushed_to_start(graph: Graph) -> Graph:
    """Of a graph from `weights.pushed`, which leaves what all paths share at their ends. Here it comes first."""
    if not graph.is_weighted():
        return graph
    shared = engine.distances(graph)[0]
    builder = Builder()
    base = builder.add_graph(graph.shifted(array("f", [0]) * graph.state_count, -shared))
    for upper, lower, weight, target in graph.arcs_from(0):
        builder.add_arc(0, upper, lower, base + target, weight + shared)
    if (final := graph.final(0)) is not None:
        builder.set_final(0, final)
    return builder.finish()


def pushed_to_ends(graph: Graph) -> Graph:
    """Of a graph with no negative arc. The lightest way to each state then weighs nothing."""
    if not graph.is_weighted():
        return graph
    # With the arcs turned round and the start for the only end, a distance to an end is one from the start.
    builder = Builder()
    builder.add_state(graph.state_count)
    builder.set_final(1)
    for state in range(graph.state_count):
        builder.add_arc(0, 0, 0, state + 1)
        for upper, lower, weight, target in graph.arcs_from(state):
            builder.add_arc(target + 1, upper, lower, state + 1, weight)
    from_start = engine.distances(builder.finish())[1:]
    return graph.shifted(array("f", (-distance for distance in from_start)), 0)
