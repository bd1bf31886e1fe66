"""A network as files hold it: a graph with its own symbol table."""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, RESERVED_NAMES, UNKNOWN

#: Under this key the metadata has a network's tagging rules.
TAGGING = "tagging"
#: Symbols by the numbers that a file gives them.
Names = Mapping[int, str] | Sequence[str]


class StoredNetwork(NamedTuple):
    """`symbols[label]` is a label's name. They begin with RESERVED_NAMES; the rest is the alphabet.

    `metadata` is whatever else a `.fst` file carries (a name, tapes, units, tagging rules), as JSON values.
    """

    graph: Graph
    symbols: tuple[str, ...]
    metadata: Mapping[str, Any] = MappingProxyType({})

    def inverted(self) -> "StoredNetwork":
        swapped = {(upper, lower): [(lower, upper)] for upper, lower in self.graph.pairs()}
        return self._replace(graph=self.graph.relabel(swapped))


class DamagedFile(ValueError):
    """Raised by a format's decoder, with the cause. The caller knows the file's name."""


class SymbolTable:
    """Numbers symbols as a reader meets them."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._labels = {name: label for label, name in enumerate(RESERVED_NAMES)}
        for name in names:
            self.label(name)

    def label(self, name: str) -> int:
        return self._labels.setdefault(name, len(self._labels)) if name else EPSILON

    def pair(self, upper: str, lower: str) -> tuple[int, int]:
        """The labels of an arc. Identity means nothing on one side alone, so there it is `?`."""
        above, below = self.label(upper), self.label(lower)
        if above == below:
            return above, below
        return UNKNOWN if above == IDENTITY else above, UNKNOWN if below == IDENTITY else below

    def adopt(self, graph: Graph, upper_names: Names, lower_names: Names) -> Graph:
        """A graph as a file numbered it, with this table's labels. A label without a name is a LookupError."""
        moved = {(upper, lower): self.pair(upper_names[upper], lower_names[lower]) for upper, lower in graph.pairs()}
        if all(old == new for old, new in moved.items()):
            return graph
        return graph.relabel({old: [new] for old, new in moved.items()})

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self._labels)
