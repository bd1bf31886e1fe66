from collections.abc import Iterable, Sequence

from fstmorph.tagging._weights import Weights

class Contexts:
    """A set of rules is an int with a bit for each. The first label is that of a sentence's edge."""

    def __init__(self, weights: Weights, rule_weights: Sequence[int]) -> None: ...
    def add_bridge(self, sides: Iterable[tuple[int, Sequence[int]]]) -> int:
        """Of a left word, for each memory: the rules that it meets, and its views."""

    def add_label(
        self,
        left_rules: int,
        right_rules: int,
        views: Sequence[int],
        cued: Sequence[int],
        bridge: int,
        memory: int,
        is_word: bool,
        is_closed: bool,
    ) -> int:
        """Cues weigh only the `cued` views. `memory` is what is remembered after it, or -1 for whatever was before."""
