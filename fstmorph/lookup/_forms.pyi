from collections.abc import Callable

from fstmorph.graph._graph import Graph

class TooManySpellings(Exception): ...

class Forms:
    """`take_step(stage, label)` is the filter, which starts at stage 0 and reads the upper side.

    It gives the next stage, whether the label is a detour and whether the lemma is complete; or None.
    """

    def __init__(
        self,
        graph: Graph,
        spellings: list[bytes],
        take_step: Callable[[int, int], tuple[int, bool, bool] | None],
        has_empty_lemma: bool,
    ) -> None: ...
    def first(self, count: int, only_best: bool) -> tuple[list[tuple[str, str]], bool]:
        """Upper and lower strings, by fewest detours and then shortest, and whether there may be more.

        `only_best` gives each upper string once, lightest first. Without it, raises TooManySpellings.
        """
