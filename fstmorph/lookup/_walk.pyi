from fstmorph.lookup._index import Index

class Walker:
    """The working memory of lookups in one Index. One thread at a time may use it."""

    def __init__(self, index: Index) -> None: ...
    def lookup(self, word: bytes) -> list[tuple[str, float]] | None:
        """Distinct results, lightest first. None if they are endless or their paths too many."""
    def lookup_all(self, words: list[bytes]) -> list[list[tuple[str, float]] | None]:
        """The same for many words, without the GIL."""
    def tokenize(self, word: bytes) -> list[tuple[int, str]]:
        """Each symbol's label (1 outside the alphabet) and spelling."""
