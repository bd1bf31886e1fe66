from fstmorph.graph._graph import Graph

class Builder:
    """Assembles a Graph. It begins with one state, the start, numbered 0."""

    def add_state(self, count: int = 1) -> int:
        """Adds states and gives the number of the first."""
    def set_final(self, state: int, weight: float = 0) -> None: ...
    def add_arc(self, source: int, upper: int, lower: int, target: int, weight: float = 0) -> None: ...
    def add_path(self, source: int, upper: str, lower: str, target: int, weight: float = 0) -> None:
        """Pairs two words (one character per label) from the left, padding the shorter with epsilon."""
    def add_graph(self, graph: Graph, keep_finals: bool = True) -> int:
        """Copies a graph in, unconnected, and gives the number that its start state has here."""
    def add_graph_at(self, base: int, graph: Graph, keep_finals: bool = True) -> None:
        """The same onto states that exist, from `base` up."""
    def splice(self, source: int, graph: Graph, target: int, weight: float = 0) -> None:
        """Lets the paths of a graph lead from `source` to `target`."""
    def finish(self) -> Graph: ...
