"""Example words on which two networks differ."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.boolean import subtract
from fstmorph.algebra.network import Network
from fstmorph.algebra.paths import shortest_first
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.relations import project
from fstmorph.algebra.storage import from_stored
from fstmorph.algebra.symbols import label_of
from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.labels import IDENTITY, UNKNOWN, Side
from fstmorph.inspection.words import shown, without_flags
from fstmorph.lookup.direction import Direction
from fstmorph.passes.eliminate_flags import eliminate_flags

#: Paths that differ may still be the same pair of words, aligned otherwise. So many are tried.
MOST_TRIED = 20_000
_STRANGERS = "¤§¶‡♦"


class Example(NamedTuple):
    """A surface word, with the analyses that only the first network has, and those that only the second has."""

    word: str
    only: tuple[list[str], list[str]]


class Comparison:
    """Weights are left aside. After `examples` is used up, `is_exhaustive` says whether they were all there are."""

    def __init__(self, first: StoredNetwork, second: StoredNetwork) -> None:
        self._directions = [Direction(each, upward=True) for each in (first, second)]
        networks = [each.with_graph(automata.without_weights(each.graph)) for each in map(from_stored, (first, second))]
        self._networks = (
            networks if all(map(is_empty, _differences(networks))) else list(map(eliminate_flags, networks))
        )
        known = {*first.symbols, *second.symbols}
        self._stranger = label_of(next((char for char in _STRANGERS if char not in known), "\ue000"))
        self.is_exhaustive = True

    def examples(self) -> Iterator[Example]:
        seen: set[str] = set()
        for networks in ([project(each, Side.LOWER) for each in self._networks], self._networks):
            paths = [shortest_first(each.graph) for each in _differences(networks)]
            for _ in range(MOST_TRIED):
                if not (both := [path for own in paths for path in islice(own, 1)]):
                    break
                for path in both:
                    lower = without_flags(path.side(Side.LOWER)).translate(
                        dict.fromkeys((UNKNOWN, IDENTITY), self._stranger)
                    )
                    if (word := shown(lower) if lower else "") not in seen:
                        seen.add(word)
                        first, second = (set(dict(each.lookup(word).results)) for each in self._directions)
                        if first != second:
                            yield Example(word, (sorted(first - second), sorted(second - first)))
            else:
                self.is_exhaustive = False


def _differences(networks: list[Network]) -> Iterator[Network]:
    yield subtract(*networks)
    yield subtract(*reversed(networks))
