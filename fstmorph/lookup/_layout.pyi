from _typeshed import ReadableBuffer

from fstmorph.graph._graph import Graph

def lay_out(
    graph: Graph,
    upward: bool,
    spellings: list[bytes],
    tokens: dict[bytes, int],
    flags: dict[int, tuple[str, int, int] | None],
) -> list[ReadableBuffer]:
    """The tables of an Index that reads the lower side (`upward`) or the upper side.

    `spellings[label]` is what writing a label prints; `tokens` are the symbols that input is split
    into; `flags` gives each flag's operator, feature number and value number, or None to ignore it.
    """
