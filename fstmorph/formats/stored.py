"""A network as files hold it: a graph with its own symbol table."""

from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, RESERVED_NAMES, UNKNOWN

#: Under this key the metadata has a network's tagging rules.
TAGGING = "tagging"


class StoredNetwork(NamedTuple):
    """`symbols[label]` is a label's name. They begin with RESERVED_NAMES; the rest is the alphabet.

    `metadata` is whatever else a `.fst` file carries (a name, tapes, units, tagging rules), as JSON values.
    """

    graph: Graph
    symbols: tuple[str, ...]
    metadata: Mapping[str, Any] = MappingProxyType({})

    def inverted(self) -> "StoredNetwork":
        return self._replace(graph=self.graph.relabel({pair: [(pair[1], pair[0])] for pair in self.graph.pairs()}))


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
        pair = self.label(upper), self.label(lower)
        if pair[0] == pair[1] or IDENTITY not in pair:
            return pair
        return (UNKNOWN, pair[1]) if pair[0] == IDENTITY else (pair[0], UNKNOWN)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self._labels)
