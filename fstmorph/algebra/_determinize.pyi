from fstmorph.graph._graph import Graph

def determinize(graph: Graph) -> Graph:
    """Without epsilon arcs, which must carry no weight, and with one arc per label pair and weight."""
