from fstmorph.tagging.labelling import Labeller
from fstmorph.text._parts import Splitter

class Lexicon:
    """The spellings met so far and their candidates, each by number. One thread at a time may use it."""

    def __init__(self, labeller: Labeller, splitter: Splitter, guess_splitter: Splitter) -> None: ...
    @property
    def is_full(self) -> bool: ...
    def token(self, spelling: int) -> str: ...
    def candidates_of(self, spelling: int) -> range: ...
    def reading(self, candidate: int) -> tuple[str, float, list[str]]:
        """Its analysis, the network's or the guess's weight, and each segment's part of the analysis."""

    def labelling(self, candidate: int) -> list[tuple[int, str]]:
        """Each segment's option and lemma."""

    def weight(self, candidate: int) -> float:
        """What it weighs whatever the other tokens are, in hundredths."""
