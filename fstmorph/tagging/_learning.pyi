from collections.abc import Sequence

from fstmorph.tagging._candidates import Lexicon

class Learner:
    """Changes the lexicon's Weights. The rates are those of a weight's first change, and the margin is per loss.

    A neighbour's cue gets no weights unless the sentences have it `rarest` times.
    """

    def __init__(self, lexicon: Lexicon, cue_rate: float, pair_rate: float, margin: float, rarest: int) -> None: ...
    def add(self, spellings: Sequence[int], losses: Sequence[float]) -> None:
        """A sentence, and each candidate's loss. Each token needs one of 0; an infinite one hides its candidate."""

    def learn(self, sentence: int) -> int:
        """Takes one step, and says how many tokens were wrong."""
