from collections.abc import Collection

from fstmorph.graph._graph import Graph

def compose(left: Graph, right: Graph, passing: Collection[int] = ()) -> Graph:
    """An arc with a `passing` label on the side where the two meet is taken as an epsilon arc is."""

def compose_within(left: Graph, right: Graph, passing: Collection[int], most_arcs: int) -> Graph | None:
    """The same, but None if that would take more than `most_arcs`."""

def intersect(left: Graph, right: Graph) -> Graph:
    """The paths common to two epsilon-free graphs, a label pair being one letter. Weights add up."""

def subtract(left: Graph, right: Graph) -> Graph:
    """The paths of an epsilon-free graph that a deterministic, unweighted one lacks."""
