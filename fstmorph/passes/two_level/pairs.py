"""The feasible pairs of a grammar. A set of them is a mask: an integer with a bit for each."""

from collections.abc import Iterable, Iterator

from fstmorph.algebra.symbols import BOUNDARY, label_of, name_of
from fstmorph.graph.labels import EPSILON, IDENTITY, Pair, Side

#: The mask of the edge of a word.
EDGE_PAIR = 1
#: The index of any symbol that the grammar does not know, paired with itself.
OTHER_INDEX = 1


def indices(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


class FeasiblePairs:
    def __init__(self, names: Iterable[tuple[str, str]]) -> None:
        self.labels: list[Pair] = [(BOUNDARY, BOUNDARY), (IDENTITY, IDENTITY)]
        self.labels += [(label_of(lexical), label_of(surface)) for lexical, surface in sorted(set(names))]
        self.index_of = {pair: index for index, pair in enumerate(self.labels)}
        self.all = (1 << len(self.labels)) - 1
        self.alphabet = frozenset(label for pair in self.labels[2:] for label in pair) - {EPSILON}
        #: For each side, the pairs that have each label there.
        self.by_label: tuple[dict[int, int], dict[int, int]] = ({}, {})
        for index, pair in enumerate(self.labels):
            for masks, label in zip(self.by_label, pair, strict=True):
                masks[label] = masks.get(label, 0) | 1 << index
        self.insertions = self.by_label[Side.UPPER].get(EPSILON, 0)

    def having(self, name: str, side: Side) -> int:
        return self.by_label[side].get(label_of(name), 0)

    def rivals(self, mask: int) -> int:
        """The other pairs of the same lexical symbols."""
        found = 0
        for index in indices(mask):
            found |= self.by_label[Side.UPPER][self.labels[index][Side.UPPER]]
        return found & ~mask

    def spell_all(self, mask: int) -> list[str]:
        return [spell_pair(self.labels[index]) for index in indices(mask)]


def spell_pair(pair: Pair) -> str:
    lexical, surface = pair
    return spell_side(lexical) if lexical == surface else f"{spell_side(lexical)}:{spell_side(surface)}"


def spell_side(label: int) -> str:
    if special := {EPSILON: "0", IDENTITY: "?", BOUNDARY: ".#."}.get(label):
        return special
    name = name_of(label)
    return f"%{name}" if name in ("0", " ", ":", "%") else name
