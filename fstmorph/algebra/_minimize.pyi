from fstmorph.graph._graph import Graph

def minimize(graph: Graph) -> Graph:
    """The smallest equivalent of a trim, deterministic graph. Equivalent graphs come out identical."""

def depth_first(graph: Graph) -> Graph:
    """Numbers the states as `minimize` does, which is canonical for a minimal graph."""
