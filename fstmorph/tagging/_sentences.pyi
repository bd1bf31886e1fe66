from collections.abc import Callable

from fstmorph.lookup.direction import Direction
from fstmorph.tagging._candidates import Lexicon

class Sentences:
    """`records` are a Reader's. A full stop after one of the `abbreviations` ends no sentence.

    Several of one of the `runs` in a row are one token. One thread at a time may use it.
    """

    #: How many have been written as CoNLL-U.
    count: int

    def __init__(self, lexicon: Lexicon, abbreviations: frozenset[str], runs: frozenset[str]) -> None: ...
    def lines(self, records: bytes) -> list[list[int]]:
        """The spellings of each line, and then those after the last line end."""

    def tagged(self, records: bytes) -> list[list[tuple[int, int, bool]]]:
        """Of each sentence's tokens: the spelling, the chosen candidate, and whether a blank follows."""

    def use_conllu(self, rows_of: Callable[[int, int], list[str]]) -> None:
        """`rows_of` gives the lines of a spelling's candidate without their numbers, each with a note last."""

    def use_style(self, direction: Direction, style: str, weights: bool) -> None:
        """Any format of `analyze` that its kernel writes."""

    def written(self, records: bytes) -> bytes: ...
