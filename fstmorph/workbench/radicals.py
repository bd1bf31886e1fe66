"""Finds the radicals in a word by asking the network, as a linguist would ask a speaker: the commutation test.

Some letters of a word are its radicals if another root's letters, put in their places, give that root's word of the
same pattern and tags. A radical that the word has lost must be the same in both roots. Where the network has no
other root to try, the root's own letters are marked, as close together as they go.
"""

import random
import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cache, cached_property, lru_cache
from itertools import islice

from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import EPSILON

_STEM = re.compile(r"[^#]*?\+Root=(?P<root>[^+#]+)(?:\+Pattern=(?P<pattern>[^+#]+))?(?=[+#]|$)")
_SAMPLED_PATHS, _LONGEST_PATH = 10_000, 80
_MOST_PLACINGS, _MOST_OTHER_ROOTS = 8, 20
_MOST_CONSIDERED = 500

#: For each radical, its place in the word, or None if the word has lost it.
_Placing = tuple[int | None, ...]


class RadicalFinder:
    def __init__(self, network: StoredNetwork, analyze: Callable[[str], list[str]]) -> None:
        self._network, self._analyze = network, analyze
        self._readings = lru_cache(maxsize=2000)(self._look_up)

    def places(self, word: str, analysis: str) -> list[int]:
        stem = _STEM.search(analysis)
        if stem is None:
            return []
        likely, doubtful = _placings(word, stem["root"])
        for placing in likely[:_MOST_PLACINGS] + doubtful[:_MOST_PLACINGS]:
            for other in islice(self._other_roots(stem, placing), _MOST_OTHER_ROOTS):
                readings = self._readings(_with_root(word, placing, other))
                if (other, _without_root(stem)) in readings:
                    return [place for place in placing if place is not None]
        return _own_letters(word, stem["root"], likely[0]) if likely else []

    def _look_up(self, word: str) -> set[tuple[str, str]]:
        stems = filter(None, map(_STEM.search, self._analyze(word)))
        return {(stem["root"], _without_root(stem)) for stem in stems}

    def _other_roots(self, stem: re.Match[str], placing: _Placing) -> Iterator[str]:
        """Those of the same pattern that differ in each radical that has a place, and in no other."""
        root = stem["root"]
        is_placed = [place is not None for place in placing]
        as_long = (other for other in self._roots_by_pattern.get(stem["pattern"], ()) if len(other) == len(root))
        for other in as_long:
            differs = [ours != theirs for ours, theirs in zip(root, other, strict=True)]
            if differs == is_placed:
                yield other

    @cached_property
    def _roots_by_pattern(self) -> dict[str, dict[str, None]]:
        """A sample, from random walks."""
        chance = random.Random(0)
        texts = [
            "" if label == EPSILON or parse_flag(name) else name for label, name in enumerate(self._network.symbols)
        ]

        @cache
        def steps_from(state: int) -> list[tuple[str, int]]:
            arcs = self._network.graph.arcs_from(state)
            return [(texts[upper], target) for upper, _, _, target in arcs if target != state]

        roots: dict[str, dict[str, None]] = {}
        for _ in range(_SAMPLED_PATHS):
            if stem := _walk_to_stem(steps_from, chance):
                roots.setdefault(stem["pattern"], {})[stem["root"]] = None
        return roots


def _walk_to_stem(steps_from: Callable[[int], list[tuple[str, int]]], chance: random.Random) -> re.Match[str] | None:
    state, text = 0, ""
    for _ in range(_LONGEST_PATH):
        if not steps_from(state):
            break
        symbol, state = chance.choice(steps_from(state))
        text += symbol
        if symbol.startswith("+") and not symbol.startswith(("+Root=", "+Pattern=")):
            return _STEM.search(text)
    return None


def _without_root(stem: re.Match[str]) -> str:
    """The analysis, less the root and the lemma that is made of it."""
    return stem.string[: stem.start()] + stem.string[stem.end("root") :]


def _with_root(word: str, placing: _Placing, root: str) -> str:
    radicals = dict(zip(placing, root, strict=True))
    return "".join(radicals.get(place, letter) for place, letter in enumerate(word))


def _own_letters(word: str, root: str, placing: _Placing) -> list[int]:
    return [place for place, radical in zip(placing, root, strict=True) if place is not None and word[place] == radical]


def _placings(word: str, root: str) -> tuple[list[_Placing], list[_Placing]]:
    """In each, one radical at most is changed or lost; failing that, two. The likeliest come first.

    Those of the second list pass over a letter that looks like a radical, as they must if it is an ending's.
    """

    def unlikeliness(placing: _Placing) -> tuple[int, int, int]:
        own = _own_letters(word, root, placing)
        places = [place for place in placing if place is not None]
        return len(root) - len(own), _width(own), _width(places)

    for irregular in (1, 2):
        considered = sorted(islice(_placings_from(word, root, 0, irregular), _MOST_CONSIDERED), key=unlikeliness)
        doubtful = [placing for placing in considered if _overlooks_a_radical(word, root, placing)]
        if likely := [placing for placing in considered if placing not in doubtful]:
            return likely, doubtful
    return [], []


def _width(places: list[int]) -> int:
    return max(places, default=0) - min(places, default=0)


def _overlooks_a_radical(word: str, root: str, placing: _Placing) -> bool:
    """Whether a radical that it takes for lost stands right beside the one before it or after it."""
    for number, place in enumerate(placing):
        if place is None:
            continue
        before = [letter for letter in word[:place] if not unicodedata.combining(letter)]
        after = [letter for letter in word[place + 1 :] if not unicodedata.combining(letter)]
        for neighbour, letters in ((number - 1, before[-1:]), (number + 1, after[:1])):
            if 0 <= neighbour < len(root) and placing[neighbour] is None and letters == [root[neighbour]]:
                return True
    return False


def _placings_from(word: str, radicals: str, start: int, irregular: int) -> Iterator[_Placing]:
    if not radicals:
        yield ()
        return
    for place in range(start, len(word)):
        left = irregular if word[place] == radicals[0] else irregular - 1
        if left >= 0 and not unicodedata.combining(word[place]):
            yield from ((place, *rest) for rest in _placings_from(word, radicals[1:], place + 1, left))
    if irregular:
        yield from ((None, *rest) for rest in _placings_from(word, radicals[1:], start, irregular - 1))
