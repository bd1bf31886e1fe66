"""Tests a word against many conditions at once, with a bit for each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from fstmorph.tagging.rules import Condition


class Matcher:
    """One long int has a row of bits for the forbidden atoms, and a row for each of a condition's required groups."""

    def __init__(self, conditions: Sequence[Condition]) -> None:
        self._count = len(conditions)
        self._depth = max((len(condition.required) for condition in conditions), default=0)
        #: The bits that each atom sets.
        self.bits: dict[str, int] = {}
        self._unasked = 0
        for number, condition in enumerate(conditions):
            bit = 1 << number
            for group in (condition.forbidden, *condition.required):
                for atom in group:
                    self.bits[atom] = self.bits.get(atom, 0) | bit
                bit <<= self._count
            for _ in range(len(condition.required), self._depth):
                self._unasked |= bit
                bit <<= self._count

    def met(self, atoms: Iterable[str]) -> int:
        """A bit for each condition that a word with these atoms meets."""
        rows = self._unasked
        for atom in self.bits.keys() & atoms:
            rows |= self.bits[atom]
        met = ~rows & ((1 << self._count) - 1)
        for _ in range(self._depth):
            rows >>= self._count
            met &= rows
        return met


def places(bits: int) -> Iterator[int]:
    """Of those that are set, lowest first."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
