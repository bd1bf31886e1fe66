"""Example words on which two networks differ."""

import random
from collections.abc import Iterator
from itertools import islice, zip_longest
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
from fstmorph.inspection.sampling import Walks
from fstmorph.inspection.words import given_up_beyond, shown, without_flags
from fstmorph.lookup.direction import Direction
from fstmorph.passes.eliminate_flags import eliminate_flags

#: Paths that differ may still be the same pair of words, aligned otherwise. So many are tried.
MOST_TRIED = 20_000
#: An exact comparison may build networks of this many states, or so many times those that it was given.
_MOST_STATES, _GROWTH = 500_000, 4
_SAMPLING_STEPS, _RANDOM_WALKS = 100_000, 5_000
_STRANGERS = "¤§¶‡♦"


class Example(NamedTuple):
    """A surface word, with the analyses that only the first network has, and those that only the second has.

    Where weights count, each analysis is followed by a tab and its weight.
    """

    word: str
    only: tuple[list[str], list[str]]


class _Exact(NamedTuple):
    """What only the first network has and what only the second has, of surface words and of whole paths."""

    of_words: list[Network]
    of_paths: list[Network]
    of_weights: WeightComparison | None


class Comparison:
    """After `examples` is used up, `is_exhaustive` says whether finding none proves that there is none.

    Where the networks are too large to compare in full, it `is_sampled`: the words are drawn from their paths. Each
    example is looked up in both, and so is a true difference either way.
    """

    def __init__(self, first: StoredNetwork, second: StoredNetwork, with_weights: bool = False) -> None:
        self._with_weights = with_weights
        self._directions = [Direction(each, upward=True) for each in (first, second)]
        networks = [from_stored(first), from_stored(second)]
        self._networks = networks if with_weights else list(map(_unweighted, networks))
        self._most_states = max(_MOST_STATES, *(_GROWTH * each.graph.state_count for each in networks))
        known = {*first.symbols, *second.symbols}
        self._stranger = label_of(next((char for char in _STRANGERS if char not in known), "\ue000"))
        self.is_exhaustive = True
        self.is_sampled = False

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
        sampled = self._networks
        exact = None
        with given_up_beyond(self._most_states):
            differing = list(_differences(self._networks))
            if not self._with_weights:
                sampled = differing
            exact = self._exact(are_alike=all(map(is_empty, differing)))
        if exact is None:
            self.is_sampled, self.is_exhaustive = True, False
            yield from _samples(sampled)
            return
        for differences in (exact.of_words, exact.of_paths):
            paths = _in_turn([shortest_first(each.graph) for each in differences])
            yield from islice(paths, 2 * MOST_TRIED)
            self.is_exhaustive &= not any(paths)
        if exact.of_weights:
            suspects = exact.of_weights.paths()
            yield from islice(suspects, MOST_TRIED)
            self.is_exhaustive &= exact.of_weights.is_exact and not any(suspects)

    def _exact(self, are_alike: bool) -> _Exact:
        """Networks that are alike with their flags need not be rid of them, which can make them far larger."""
        networks = self._networks if are_alike else list(map(eliminate_flags, self._networks))
        of_weights = WeightComparison(*networks) if self._with_weights else None
        if are_alike:
            return _Exact([], [], of_weights)
        plain = list(map(_unweighted, networks))
        words = [project(each, Side.LOWER) for each in plain]
        return _Exact(list(_differences(words)), list(_differences(plain)), of_weights)


def _in_turn(sources: list[Iterator[Path]]) -> Iterator[Path]:
    return (path for paths in zip_longest(*sources) for path in paths if path is not None)


def _samples(networks: list[Network]) -> Iterator[Path]:
    """Short paths, and then some at random. The same networks always give the same."""
    walks = [Walks(network.graph, Side.LOWER) for network in networks]
    yield from _in_turn([each.shortest(_SAMPLING_STEPS) for each in walks])
    yield from _in_turn([each.at_random(random.Random(0), _RANDOM_WALKS) for each in walks])


def _unweighted(network: Network) -> Network:
    return network.with_graph(automata.without_weights(network.graph))


def _differences(networks: list[Network]) -> Iterator[Network]:
    yield subtract(*networks)
    yield subtract(*reversed(networks))
