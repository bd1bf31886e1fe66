from array import array

from fstmorph.graph._graph import Graph

def determinize(graph: Graph, most_states: int) -> Graph | None: ...
def distances(graph: Graph) -> array[float] | None:
    """None if they have not settled after some dozens of sweeps."""
