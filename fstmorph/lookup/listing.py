"""Lists a network's paths lazily: by their number of arcs, and then by the names of their symbols.

The list of a cyclic network is endless. A flag diacritic is a symbol like any other here, so eliminate the
flags of a network that is to obey them.
"""

from collections.abc import Callable, Iterator, Sequence

from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, RESERVED_NAMES, Pair, Side
from fstmorph.lookup._listing import Paths

#: What a pair of labels adds to one column of a line.
Column = Callable[[Pair], str]


def pairs(network: StoredNetwork) -> Iterator[tuple[str, str, float]]:
    """The upper string, the lower string and the weight of each path. Any unknown symbol is `?`."""
    spellings = ["", "?", "?", *network.symbols[len(RESERVED_NAMES) :]]
    columns: list[Column] = [lambda pair: spellings[pair[Side.UPPER]], lambda pair: spellings[pair[Side.LOWER]]]
    return _paths(network.graph, network.symbols.__getitem__, columns, "")


def lines(
    graph: Graph,
    name_of: Callable[[int], str],
    columns: Sequence[Column],
    *,
    count: int | None = None,
    separator: str = "",
    digits: int | None = None,
) -> Iterator[bytes]:
    """Chunks of UTF-8 with a line for each path: one or two columns, and with `digits` the weight.

    `separator` stands between the pieces of a column that are not empty.
    """
    return _paths(graph, name_of, columns, separator).lines(count, len(columns) > 1, len(separator.encode()), digits)


def _paths(graph: Graph, name_of: Callable[[int], str], columns: Sequence[Column], separator: str) -> Paths:
    in_order = sorted(graph.pairs(), key=lambda pair: tuple(map(name_of, pair)))
    ranked = graph.relabel({pair: [(rank, EPSILON)] for rank, pair in enumerate(in_order)})

    def pieces(column: Column) -> list[bytes]:
        return [(piece + separator).encode() if piece else b"" for piece in map(column, in_order)]

    left, *right = columns
    rights = pieces(*right) if right else [b""] * len(in_order)
    return Paths(ranked, pieces(left), rights)
