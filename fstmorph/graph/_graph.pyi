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
    def is_acceptor(self) -> bool: ...
    def is_open(self) -> bool:
        """Whether an arc stands for symbols outside the alphabet."""
    def is_weighted(self) -> bool: ...
    def has_weighted_epsilon(self) -> bool: ...
    def relabel(self, images: Mapping[tuple[int, int], Iterable[tuple[int, int] | tuple[int, int, float]]]) -> Graph:
        """Replaces each arc of a listed pair by one arc per image, adding the image's weight if it has one."""
    def unweighted(self) -> Graph: ...
    def renumbered(self) -> Graph:
        """The reachable states in breadth-first order, which is canonical for a deterministic graph."""
    def to_bytes(self) -> bytes:
        """The states as an OpenFst vector file holds them."""
    @staticmethod
    def from_bytes(data: bytes, offset: int, states: int, start: int) -> tuple[Graph, int]:
        """Reads and verifies such states, and says where they end. Raises ValueError on damage."""
