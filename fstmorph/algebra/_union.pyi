from collections.abc import Sequence

from fstmorph.graph._graph import Graph

def side_by_side(graphs: Sequence[Graph]) -> Graph:
    """A new start state with an epsilon arc into each."""
