from collections.abc import Iterator, Sequence

from fstmorph.graph._graph import Graph

def write_states(graph: Graph) -> Iterator[bytes]:
    """`graph.to_bytes()`, in chunks."""

class TableWriter:
    """`numbers` and `slots` give each label's number in the file, and the slot that its arcs are found by."""

    def __init__(
        self, graph: Graph, numbers: Sequence[int], slots: Sequence[int], input_count: int, weighted: bool
    ) -> None: ...
    @property
    def sizes(self) -> tuple[int, int]:
        """Of the index table and of the transition table."""
    def chunks(self) -> Iterator[bytes]: ...

class TableReader:
    """`is_silent` tells for each label whether it shares epsilon's slot. Damage raises IndexError or DamagedFile."""

    def __init__(
        self, data: bytes, offset: int, index_size: int, row_count: int, weighted: bool, is_silent: Sequence[bool]
    ) -> None: ...
    @property
    def end(self) -> int: ...
    def read(self) -> Graph: ...
