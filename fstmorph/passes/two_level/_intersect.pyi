from collections.abc import Mapping, Sequence

from fstmorph.graph._graph import Graph

class Machine:
    """A deterministic automaton over the indices of feasible pairs."""

class Table(Machine):
    def __init__(self, graph: Graph, letters: Sequence[int]) -> None:
        """`letters` has the graph's letter for each pair."""

class Product(Machine):
    def __init__(self, parts: Sequence[Machine], pair_count: int) -> None:
        """Their intersection, of which only the states that are visited are ever made."""

def compose(
    graph: Graph, rules: Machine, choices: Mapping[int, Sequence[tuple[int, int]]], most_arcs: int
) -> Graph | None:
    """Rewrites the lower labels as the rules allow. None if that takes more than `most_arcs`.

    `choices` gives for a label each pair's index and the label to write; those of 0 are insertions.
    A label that is not listed passes unseen.
    """
