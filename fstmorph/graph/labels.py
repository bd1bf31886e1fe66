"""The labels that mean the same in every graph, and their spelling in files."""

from enum import IntEnum

EPSILON = 0
#: Any symbol outside the alphabet. On both sides of an arc: two different ones.
UNKNOWN = 1
#: On both sides of an arc: any symbol outside the alphabet, mapped to itself.
IDENTITY = 2

RESERVED_NAMES = ("@_EPSILON_SYMBOL_@", "@_UNKNOWN_SYMBOL_@", "@_IDENTITY_SYMBOL_@")

Pair = tuple[int, int]


class Side(IntEnum):
    """A side of a transducer, and its index in a Pair."""

    UPPER = 0
    LOWER = 1

    @property
    def opposite(self) -> "Side":
        return Side(1 - self)
