"""The seam between the algebra and whatever does its work: every operation on graphs goes through here.

OpenFst can perform them all, and with the engine "openfst" it does. With "auto", a kernel of ours stands in where
it is at least twice as fast on real grammars, crossing into OpenFst and back included; docs/speed.md has the table.
Either way a result has the same paths and weights.

A product or a determinized graph may be a draft, which `trim` and `minimize` rewrite in place so as to hold it only
once. It keeps its paths, and not its state numbers.
"""

import os
import time
from array import array
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import ParamSpec, TypeVar

from fstmorph.algebra import _determinize, _epsilons, _minimize, _narrowing, _product, _trim, _weights, openfst
from fstmorph.errors import FstmorphError
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Side

ENGINES = ("auto", "openfst")
#: From so many arcs on, crossing into OpenFst costs a build enough to matter.
LARGE = 20_000

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


@dataclass
class Work:
    calls: int = 0
    seconds: float = 0


#: By who did it, "OpenFst" or "kernels", and the operation's name.
Tally = dict[tuple[str, str], Work]

_chosen: ContextVar[str | None] = ContextVar("engine", default=None)
_tally: ContextVar[Tally | None] = ContextVar("tally", default=None)


def in_force() -> str:
    return _chosen.get() or _checked(os.environ.get("FSTMORPH_ENGINE") or "auto", "FSTMORPH_ENGINE")


def _checked(name: str, what: str) -> str:
    if name not in ENGINES:
        raise FstmorphError(f"{what} must be {' or '.join(ENGINES)}, not {name!r}")
    return name


@contextmanager
def using(name: str | None) -> Iterator[None]:
    """None leaves the choice to the environment."""
    token = _chosen.set(in_force() if name is None else _checked(name, "the engine"))
    try:
        yield
    finally:
        _chosen.reset(token)


@contextmanager
def tallied(tally: Tally | None) -> Iterator[None]:
    """Adds each operation to the tally, if there is one."""
    token = _tally.set(tally)
    try:
        yield
    finally:
        _tally.reset(token)


def _either(
    plain: Callable[Arguments, Result], kernel: Callable[Arguments, Result] | None = None
) -> Callable[Arguments, Result]:
    """OpenFst's way, or the kernel if there is one and it may run."""
    chosen = kernel if kernel and in_force() == "auto" else plain
    tally = _tally.get()
    if tally is None:
        return chosen
    work = tally.setdefault(("OpenFst" if chosen is plain else "kernels", plain.__name__), Work())

    def timed(*arguments: Arguments.args, **options: Arguments.kwargs) -> Result:
        start = time.perf_counter()
        try:
            return chosen(*arguments, **options)
        finally:
            work.calls += 1
            work.seconds += time.perf_counter() - start

    return timed


def _is_large(*graphs: Graph) -> bool:
    return sum(graph.arc_count for graph in graphs) > LARGE


def union(graphs: Sequence[Graph]) -> Graph:
    """Of two or more."""
    is_large_pair = len(graphs) == 2 and _is_large(*graphs)
    return _either(openfst.union, _unite if is_large_pair else None)(graphs)


def _unite(graphs: Sequence[Graph]) -> Graph:
    return _product.unite(*graphs)


def concatenate(graphs: Sequence[Graph]) -> Graph:
    return _either(openfst.concatenate, _splice if _is_large(*graphs) else None)(graphs)


def _splice(graphs: Sequence[Graph]) -> Graph:
    builder = Builder()
    builder.add_state(len(graphs) - 1)
    for at, graph in enumerate(graphs[:-1]):
        builder.splice(at, graph, at + 1)
    builder.add_arc(len(graphs) - 1, EPSILON, EPSILON, builder.add_graph(graphs[-1]))
    return builder.finish()


def closure(graph: Graph, at_least_once: bool) -> Graph:
    return _either(openfst.closure)(graph, at_least_once)


def reverse(graph: Graph) -> Graph:
    return _either(openfst.reverse)(graph)


def push_lower_labels(graph: Graph) -> Graph:
    """Each lower label moves towards the start, as far as all paths from there on begin with it."""
    return _either(openfst.push_lower_labels)(graph)


def compose(upper: Graph, lower: Graph, passing: Collection[int] = ()) -> Graph:
    """An arc with a `passing` label on the side where the two meet is taken as an epsilon arc is."""
    result = _either(openfst.compose, _product.compose)(upper, lower, passing, None)
    assert result
    return result


def compose_within(upper: Graph, lower: Graph, passing: Collection[int], most_arcs: int) -> Graph | None:
    """The same, or None if that takes more than `most_arcs`. The kernel stops there; OpenFst finds out at the end."""
    return _either(openfst.compose, _product.compose)(upper, lower, passing, most_arcs)


def intersect(first: Graph, second: Graph) -> Graph:
    """The paths common to two epsilon-free graphs, a label pair being one letter. Weights add up."""
    return _either(openfst.intersect, _product.intersect)(first, second)


def narrow(words: Graph, condition: Graph, most_arcs: int | None = None) -> Graph | None:
    """The same for a large graph and a small one, or None if that takes more than `most_arcs`."""
    return _either(openfst.narrow, _narrowing.narrow)(words, condition, most_arcs)


def subtract(first: Graph, second: Graph) -> Graph:
    """The paths of an epsilon-free graph that a deterministic, unweighted one lacks."""
    return _either(openfst.subtract, _product.subtract)(first, second)


def subtract_side(graph: Graph, language: Graph, side: Side) -> Graph:
    """The paths of a graph whose one side a deterministic, unweighted language lacks."""
    return _either(openfst.subtract_side, _product.subtract_side)(graph, language, side)


def trim(graph: Graph) -> Graph:
    """Without the states from which no final state can be reached."""
    return _either(openfst.trim, _trim.trim)(graph)


def is_cyclic(graph: Graph) -> bool:
    return _either(openfst.is_cyclic, _trim.is_cyclic)(graph)


def remove_epsilons(graph: Graph) -> Graph:
    """No cycle of them may have a negative weight."""
    return _either(openfst.remove_epsilons, _epsilons.remove_epsilons if _is_large(graph) else None)(graph)


def determinize(graph: Graph) -> Graph:
    """Without epsilon arcs, which must carry no weight, and with one arc per label pair and weight."""
    return _either(openfst.determinize, _determinize.determinize)(graph)


def minimize(graph: Graph) -> Graph:
    """The smallest equivalent of a trim, deterministic graph. Weights stay on their arcs."""
    return _either(openfst.minimize, _minimize.minimize)(graph)


def determinize_weighted(graph: Graph, most_states: int) -> Graph | None:
    """With one arc per label pair, or None if that takes more states. The graph has no epsilon or negative cycle."""
    kernel = _weights.determinize if _is_large(graph) else None
    return _either(openfst.determinize_weighted, kernel)(graph, most_states)


def distances(graph: Graph) -> "array[float]":
    """The weight of the lightest path from each state to an end, in a trim graph with no negative cycle."""
    return _either(openfst.distances, _swept_distances if _is_large(graph) else None)(graph)


def _swept_distances(graph: Graph) -> "array[float]":
    return _weights.distances(graph) or openfst.distances(graph)


def lightest(graph: Graph, number: int) -> Graph:
    """So many different paths, of an epsilon-free graph with no negative cycle."""
    return _either(openfst.lightest)(graph, number)


def prune(graph: Graph, beam: float) -> Graph:
    """The arcs that lie on a path within `beam` of the lightest, in a graph with no negative cycle."""
    return _either(openfst.prune)(graph, beam)
