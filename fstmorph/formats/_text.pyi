from collections.abc import Callable, Iterable, Iterator

from fstmorph.graph._graph import Graph

def write_att(graph: Graph, names: Iterable[bytes], six_places: bool = False) -> Iterator[bytes]:
    """`names` has each label as the text spells it. With `six_places` every line has a weight, as HFST prints it."""

def count_foma_lines(graph: Graph) -> tuple[int, int]:
    """How many lines `write_foma` gives, and how many states are final."""

def write_foma(graph: Graph) -> Iterator[bytes]: ...
def read_foma(data: bytes, start: int, end: int, state_count: int) -> Graph:
    """Raises ValueError or IndexError if the lines are garbled."""

class AttReader:
    """Reads one network, from `offset` to a line of `--` or the end. The first state that is named becomes 0."""

    def __init__(
        self, data: bytes, offset: int, label_of: Callable[[str], int], weight_of: Callable[[str], float]
    ) -> None: ...
    def read(self) -> Graph: ...
    @property
    def offset(self) -> int: ...
    @property
    def lines(self) -> int:
        """How many were read, a faulty one included."""
    @property
    def first_state(self) -> int | None:
        """As the text numbers it. None if there was no line."""
    @property
    def is_ordered(self) -> bool:
        """Whether the first state's lines came first and the other states' in order, as OpenFst prints them."""
    def find_state(self, number: int) -> int | None:
        """The graph's state for a number of the text."""
