"""Regular operations on bare graphs, whose labels are just letters: nothing here widens `?`.

Operands are minimal, and so is every result. Passes use these to work over letters of their own.
"""

from collections.abc import Iterable
from functools import reduce

from fstmorph.algebra import engine
from fstmorph.algebra.cycles import without_negative_empty_cycle
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Pair, Side


def optimize(graph: Graph) -> Graph:
    """The minimal deterministic graph over label pairs. Labels and weights stay on their arcs.

    Moving weights costs precision each time, and on some cyclic graphs never ends. So here a weight counts
    as part of its arc's letter, and `weights` moves them once, in the finished network.
    """
    graph = engine.trim(graph)
    if graph.has_weighted_epsilon():
        graph = engine.remove_epsilons(without_negative_empty_cycle(graph))
    graph = engine.determinize(graph)  # each step lets the graph before it go
    return engine.minimize(graph)


def of_pairs(pairs: Iterable[Pair], repeated: bool = False) -> Graph:
    """Any one of the pairs, or with `repeated` any string of them."""
    builder = Builder()
    end = 0 if repeated else builder.add_state()
    builder.set_final(end)
    for upper, lower in pairs:
        builder.add_arc(0, upper, lower, end)
    return optimize(builder.finish())


def one_of(letters: Iterable[int]) -> Graph:
    return of_pairs((letter, letter) for letter in letters)


def any_string_of(letters: Iterable[int]) -> Graph:
    return of_pairs(((letter, letter) for letter in letters), repeated=True)


NOTHING = Graph()
EMPTY_STRING = any_string_of(())


def is_empty(graph: Graph) -> bool:
    return graph.arc_count == 0 and graph.final(0) is None


def labels_on(graph: Graph, side: Side) -> set[int]:
    return {pair[side] for pair in graph.pairs()}


def are_equal(first: Graph, second: Graph) -> bool:
    """Whether they differ in nothing but the numbers of their states."""
    if (first.state_count, first.arc_count) != (second.state_count, second.arc_count):
        return False
    return first.renumbered().to_bytes() == second.renumbered().to_bytes()


def union(*graphs: Graph) -> Graph:
    if len(graphs) < 2:
        return graphs[0] if graphs else NOTHING
    *others, largest = sorted(graphs, key=lambda graph: graph.arc_count)
    if largest.arc_count > engine.LARGE:
        # The small ones are joined first, so that the large one is gone through once.
        return optimize(engine.union([largest, union(*others)]))
    return optimize(engine.union(graphs))


def concatenate(*graphs: Graph) -> Graph:
    if len(graphs) < 2:
        return graphs[0] if graphs else EMPTY_STRING
    return optimize(engine.concatenate(graphs))


def star(graph: Graph) -> Graph:
    return optimize(engine.closure(graph, at_least_once=False))


def plus(graph: Graph) -> Graph:
    return optimize(engine.closure(graph, at_least_once=True))


def reverse(graph: Graph) -> Graph:
    return optimize(engine.reverse(graph))


def intersect(*graphs: Graph) -> Graph:
    return reduce(lambda first, second: optimize(engine.intersect(first, second)), graphs)


def subtract(graph: Graph, *others: Graph) -> Graph:
    """The weights of `graph` are kept, and those of the others ignored."""
    for other in others:
        graph = optimize(engine.subtract(graph, without_weights(other)))
    return graph


def compose(upper: Graph, lower: Graph) -> Graph:
    return optimize(engine.compose(upper, lower))


def without_weights(graph: Graph) -> Graph:
    return optimize(graph.unweighted()) if graph.is_weighted() else graph


def project(graph: Graph, side: Side) -> Graph:
    return optimize(graph.relabel({pair: [(pair[side], pair[side])] for pair in graph.pairs()}))


def erase(graph: Graph, letters: Iterable[int]) -> Graph:
    return optimize(graph.relabel({(letter, letter): [(EPSILON, EPSILON)] for letter in letters}))


def ignoring(graph: Graph, noise: Graph) -> Graph:
    """The strings of `graph` with any number of those of `noise` between, before and after their letters."""
    builder = Builder()
    start = builder.add_graph(graph)
    builder.add_arc(0, EPSILON, EPSILON, start)
    # The commonest noise is a set of single letters, which needs no states of its own.
    is_simple = noise.state_count == 2 and not noise.arcs_from(1) and noise.final_weights() == {1: 0}
    is_simple = is_simple and all(target == 1 for *_, target in noise.arcs_from(0))
    loops = noise.arcs_from(0)
    for state in range(start, start + graph.state_count):
        if is_simple:
            for upper, lower, weight, _ in loops:
                builder.add_arc(state, upper, lower, state, weight)
        else:
            builder.splice(state, noise, state)
    return optimize(builder.finish())
