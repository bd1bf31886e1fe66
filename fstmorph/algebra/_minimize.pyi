from fstmorph.graph._graph import Graph

def minimize(graph: Graph) -> Graph:
    """The smallest equivalent of a trim, deterministic graph. Equivalent graphs come out identical."""
