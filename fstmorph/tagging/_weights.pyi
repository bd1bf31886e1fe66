Table = dict[str, dict[str, int]]

class Weights:
    """`cues` gives each cue's weight by view, and `pairs` each left word's view's weight by the right word's.

    One that `is_learning` starts with neither.
    """

    def __init__(self, cues: Table, pairs: Table, is_learning: bool = False) -> None: ...
    @property
    def is_learning(self) -> bool: ...
    def view(self, name: str) -> int:
        """Its number, or -1 if it has no weights."""

    def averaged(self, least: int) -> tuple[Table, Table]:
        """What has been learned of cues and of pairs, without the weights that are nearer to 0 than `least`."""
