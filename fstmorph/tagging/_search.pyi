from collections.abc import Iterator, Sequence

from fstmorph.tagging._candidates import Lexicon

#: A node and what is remembered after it. The start is (0, 0).
State = tuple[int, int]

class Search:
    """A sentence is the numbers of its spellings in the lexicon. One thread at a time may use it."""

    def __init__(self, lexicon: Lexicon) -> None: ...
    def lightest(self, spellings: Sequence[int]) -> list[int]:
        """The candidate of each token."""

    def arcs(self, spellings: Sequence[int]) -> Iterator[tuple[State, State, int, float]]:
        """The whole lattice: each arc's source, target, candidate and weight. Candidate -1 leads to an end."""
