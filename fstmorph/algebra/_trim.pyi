from fstmorph.graph._graph import Graph

def trim(graph: Graph) -> Graph:
    """Without the states from which no final state can be reached."""

def is_cyclic(graph: Graph) -> bool: ...
