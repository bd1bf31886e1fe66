from array import array
from collections.abc import Iterable, Mapping

class Graph:
    """An immutable weighted transducer. State 0 is the start; each state's arcs are sorted."""

    def __init__(self) -> None:
        """The graph that accepts nothing."""
    @property
    def state_count(self) -> int: ...
    @property
    def arc_count(self) -> int: ...
    def arcs_from(self, state: int) -> list[tuple[int, int, float, int]]:
        """Each arc's upper label, lower label, weight and target."""
    def arcs_with(self, label: int) -> list[tuple[int, int, int, float, int]]:
        """The arcs that have this label on either side, each with its source in front."""
    def final(self, state: int) -> float | None: ...
    def final_weights(self) -> dict[int, float]: ...
    def pairs(self) -> set[tuple[int, int]]:
        """The label pairs that occur on arcs."""
    def weights(self) -> set[float]:
        """Those on its arcs and final states, but for 0."""
    def is_acceptor(self) -> bool: ...
    def is_open(self) -> bool:
        """Whether an arc stands for symbols outside the alphabet."""
    def is_weighted(self) -> bool: ...
    def has_weighted_epsilon(self) -> bool: ...
    def has_repeated_pairs(self) -> bool:
        """Whether some state has two arcs with the same labels, whatever their weights."""
    def relabel(self, images: Mapping[tuple[int, int], Iterable[tuple[int, int] | tuple[int, int, float]]]) -> Graph:
        """Replaces each arc of a listed pair by one arc per image, adding the image's weight if it has one."""
    def unweighted(self) -> Graph: ...
    def reweighted(self, images: dict[float, float]) -> Graph:
        """`images` has a new value for each of `weights()`."""
    def shifted(self, potentials: array[float], at_end: float) -> Graph:
        """Takes each state's potential off the ways out of it, and adds it to the arcs into it.

        Each final weight also gains `at_end`. If that is the start's potential, every path keeps its weight.
        """
    def renumbered(self, labels: Mapping[int, int] | None = None) -> Graph:
        """The reachable states in depth-first order, which is canonical for a deterministic graph.

        `labels` first gives each label a new number, no two the same.
        """
    def to_bytes(self, header: bytes = b"") -> bytes:
        """The states as an OpenFst vector file holds them, after a header."""
    @staticmethod
    def from_bytes(data: bytes, offset: int, states: int, start: int) -> tuple[Graph, int]:
        """Reads and verifies such states, and says where they end. Raises ValueError on damage."""

def meant(weight: float) -> float:
    """What a stored weight stands for: the decimal with the fewest places that reads as the same 32-bit float."""
