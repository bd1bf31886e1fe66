from collections.abc import Iterator, Sequence

from fstmorph.graph._graph import Graph

class Paths:
    """The paths of a graph, in order of its upper labels. Each label adds its piece to a left and a right column."""

    def __init__(self, graph: Graph, lefts: Sequence[bytes], rights: Sequence[bytes]) -> None: ...
    def __iter__(self) -> Paths: ...
    def __next__(self) -> tuple[str, str, float]: ...
    def lines(self, count: int | None, has_right: bool, trimmed: int, digits: int | None) -> Iterator[bytes]:
        """Chunks of whole lines. Each column loses its last `trimmed` bytes, and with `digits` a weight follows."""
