from fstmorph.graph._graph import Graph

class Index:
    """A network laid out for reading its lower side (`upward`) or its upper side.

    `spellings[label]` is what writing a label prints; `tokens` are the symbols that input is split
    into; `flags` gives each flag's operator, feature number and value number, or None to ignore it.
    """

    def __init__(
        self,
        graph: Graph,
        upward: bool,
        spellings: list[bytes],
        tokens: dict[bytes, int],
        flags: dict[int, tuple[str, int, int] | None],
    ) -> None: ...
    def mark_inert(self, character: str) -> None:
        """Says that no answer can change by normalizing this character."""
