from fstmorph.graph._graph import Graph

class Unbalanced(Exception):
    """Its arguments: what is wrong, the word after the opener (None for a stray closer), the state before."""

def find_spans(
    graph: Graph, lower: bool, opener: int, closer: int
) -> tuple[list[tuple[int, int, float, int]], dict[int, list[tuple[str, str, float, int]]]]:
    """The opening arcs of a trim graph, and by each one's target the paths on to a closing arc.

    An opening is its source, its label on the other side, its weight and its target. A path is its
    word, the word opposite it and the closer, its weight, and the state after the closer.
    """
