"""Example words on which two networks differ."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.boolean import subtract
from fstmorph.algebra.decimals import PLACES
from fstmorph.algebra.network import Network
from fstmorph.algebra.paths import Path, shortest_first
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.relations import project
from fstmorph.algebra.storage import from_stored
from fstmorph.algebra.symbols import label_of
from fstmorph.algebra.weighing import WeightComparison
from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.labels import IDENTITY, UNKNOWN, Side
from fstmorph.inspection.words import shown, without_flags
from fstmorph.lookup.direction import Direction
from fstmorph.passes.eliminate_flags import eliminate_flags

#: Paths that differ may still be the same pair of words, aligned otherwise. So many are tried.
MOST_TRIED = 20_000
_STRANGERS = "¤§¶‡♦"


class Example(NamedTuple):
    """A surface word, with the analyses that only the first network has, and those that only the second has.

    Where weights count, each analysis is followed by a tab and its weight.
    """

    word: str
    only: tuple[list[str], list[str]]


class Comparison:
    """After `examples` is used up, `is_exhaustive` says whether finding none proves that there is none."""

    def __init__(self, first: StoredNetwork, second: StoredNetwork, with_weights: bool = False) -> None:
        self._with_weights = with_weights
        self._directions = [Direction(each, upward=True) for each in (first, second)]
        networks = [from_stored(first), from_stored(second)]
        if not with_weights:
            networks = list(map(_unweighted, networks))
        if not all(map(is_empty, _differences(networks))):
            networks = list(map(eliminate_flags, networks))
        self._networks = networks
        known = {*first.symbols, *second.symbols}
        self._stranger = label_of(next((char for char in _STRANGERS if char not in known), "\ue000"))
        self.is_exhaustive = True

    def examples(self) -> Iterator[Example]:
        seen: set[str] = set()
        for path in self._suspects():
            lower = without_flags(path.side(Side.LOWER)).translate(dict.fromkeys((UNKNOWN, IDENTITY), self._stranger))
            word = shown(lower) if lower else ""
            if word in seen:
                continue
            seen.add(word)
            first, second = (self._analyses(direction, word) for direction in self._directions)
            if first != second:
                yield Example(word, (sorted(first - second), sorted(second - first)))

    def _analyses(self, direction: Direction, word: str) -> set[str]:
        results = direction.lookup(word).results
        return {f"{text}\t{weight:.{PLACES}f}" if self._with_weights else text for text, weight in results}

    def _suspects(self) -> Iterator[Path]:
        """The paths that only one network has, and then those that they weigh differently."""
        plain = list(map(_unweighted, self._networks))
        for networks in ([project(each, Side.LOWER) for each in plain], plain):
            paths = [shortest_first(each.graph) for each in _differences(networks)]
            for _ in range(MOST_TRIED):
                if not (both := [path for own in paths for path in islice(own, 1)]):
                    break
                yield from both
            else:
                self.is_exhaustive = False
        if self._with_weights:
            comparison = WeightComparison(*self._networks)
            suspects = comparison.paths()
            yield from islice(suspects, MOST_TRIED)
            self.is_exhaustive &= comparison.is_exact and not any(suspects)


def _unweighted(network: Network) -> Network:
    return network.with_graph(automata.without_weights(network.graph))


def _differences(networks: list[Network]) -> Iterator[Network]:
    yield subtract(*networks)
    yield subtract(*reversed(networks))
