from collections.abc import Iterable

from fstmorph.graph._graph import Graph

def letter_classes(graphs: Iterable[Graph]) -> list[list[int]]:
    """The labels on the acceptors' arcs, grouped so that a group's labels make the same moves everywhere."""
