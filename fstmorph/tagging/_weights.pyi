from fstmorph.tagging.table import Table

class Weights:
    """Without a table it starts with none, and learns. A faulty table raises ValueError, TypeError or OverflowError."""

    def __init__(self, table: Table | None = None) -> None: ...
    @property
    def is_learning(self) -> bool: ...
    def view(self, name: str) -> int:
        """Its number, or -1 if it has no weights."""

    def averaged(self, least: int) -> Table:
        """What has been learned, without the weights that are nearer to 0 than `least`."""
