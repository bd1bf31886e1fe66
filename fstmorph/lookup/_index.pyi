from collections.abc import Iterable

from _typeshed import ReadableBuffer

class Index:
    """A network laid out for reading one of its sides. It trusts its tables to be as `lay_out` made them."""

    tables: list[memoryview]

    def __init__(self, tables: Iterable[ReadableBuffer]) -> None: ...
    def final(self, state: int) -> float | None: ...
    def moves_from(
        self, state: int, token: int
    ) -> list[tuple[bool, tuple[str, int, int] | None, str | None, float, int]]:
        """The silent moves and those that read the token.

        Of each: whether it reads, its flag, what it writes (None: what it read), its weight and its target.
        """
