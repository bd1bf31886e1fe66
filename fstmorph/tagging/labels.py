"""What the contexts see of a word: which rules' conditions it meets, and its views, which a model weighs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from fstmorph.tagging._contexts import Contexts
from fstmorph.tagging._weights import Weights
from fstmorph.tagging.matching import Matcher, places
from fstmorph.tagging.rules import EDGE, Condition, Rules


class Labels:
    """Gives words that look alike one label. Each rule of two words has a bit, and then each other condition."""

    def __init__(self, rules: Rules, weights: Weights) -> None:
        self._weights, self._memories = weights, rules.memories
        pairs = [each for each in rules.contexts if each.left or each.memories]
        singles = [each for each in rules.contexts if not (each.left or each.memories)]
        self._pair_count, self._single_weights = len(pairs), [each.weight for each in singles]
        self._remembered = [self._memories.index(name) for name, _ in rules.remembering]
        self._left = Matcher([each.left or Condition() for each in pairs])
        self._right = Matcher([each.right for each in pairs + singles] + [each for _, each in rules.remembering])
        self._adjacent = sum(1 << at for at, each in enumerate(pairs) if not each.memories)
        self._since = [
            sum(1 << at for at, each in enumerate(pairs) if name in each.memories) for name in self._memories
        ]
        #: All that some condition asks about.
        self.atoms = frozenset(self._left.bits.keys() | self._right.bits.keys())
        self.contexts = Contexts(weights, [each.weight for each in pairs])
        self._by_looks: dict[object, tuple[int, int]] = {}
        self._numbers: dict[object, int] = {}
        self._bridges: dict[tuple[int, str], int] = {}
        self.of_word([EDGE], [EDGE], [], EDGE, False)

    def of_word(
        self, atoms: Iterable[str], views: Sequence[str], finer: Sequence[str], upos: str, is_closed: bool
    ) -> tuple[int, int]:
        """Its label, and its weight wherever it stands. The `finer` views count only beside another word's."""
        telling, cued = self.atoms.intersection(atoms), self._view_numbers(views)
        looks = telling, cued + self._view_numbers(finer), cued, upos if views else "", is_closed
        if looks not in self._by_looks:
            self._by_looks[looks] = self._new(*looks)
        return self._by_looks[looks]

    def of_silence(self, views: Sequence[str]) -> int:
        """For a segment that makes no word."""
        numbers = self._view_numbers(views)
        if numbers not in self._numbers:
            self._numbers[numbers] = self.contexts.add_label(0, 0, numbers, numbers, 0, -1, False, True)
        return self._numbers[numbers]

    def _view_numbers(self, views: Iterable[str]) -> tuple[int, ...]:
        return tuple([number for number in map(self._weights.view, views) if number >= 0])

    def _new(
        self, atoms: frozenset[str], views: tuple[int, ...], cued: tuple[int, ...], upos: str, is_closed: bool
    ) -> tuple[int, int]:
        left, met = self._left.met(atoms), self._right.met(atoms)
        right = met & ((1 << self._pair_count) - 1)
        met >>= self._pair_count
        weight = sum(self._single_weights[at] for at in places(met & ((1 << len(self._single_weights)) - 1)))
        met >>= len(self._single_weights)
        memory = self._remembered[next(places(met))] if met else -1
        bridge = self._bridge(left & ~self._adjacent, upos)
        label = left & self._adjacent, right, views, cued, bridge, memory, True, is_closed
        if label not in self._numbers:
            self._numbers[label] = self.contexts.add_label(*label)
        return self._numbers[label], weight

    def _bridge(self, rules: int, upos: str) -> int:
        if (rules, upos) not in self._bridges:
            sides = [
                (rules & since, self._view_numbers((f"since {name}", f"{upos} since {name}")))
                for name, since in zip(self._memories, self._since, strict=True)
            ]
            self._bridges[rules, upos] = self.contexts.add_bridge(sides)
        return self._bridges[rules, upos]
