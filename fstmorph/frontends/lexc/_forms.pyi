from collections.abc import Callable, Collection, Iterable

from fstmorph.frontends.lexc.syntax import Row
from fstmorph.graph._builder import Builder

class FormReader:
    """Splits forms into their longest declared symbols, from the left."""

    def __init__(self, multichar_symbols: Iterable[str], aligns: bool = False, epsilons: Collection[str] = ()) -> None:
        """If it `aligns`, a symbol of a path is paired only with itself or with nothing."""
    def split(self, form: str | None) -> tuple[str, str]:
        """The upper and the lower word, with the label of epsilon for each `0`."""
    def add_rows(
        self, builder: Builder, source: int, rows: list[Row], states: dict[str, int], weight_of: Callable[[Row], float]
    ) -> list[Row]:
        """Adds a path per entry, and gives back those whose continuation is not among `states`."""
