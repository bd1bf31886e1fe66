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
    def answer_lines(self, lines: bytes, best: int = 0) -> tuple[bytes, list[tuple[int, int, bytes]]]:
        """Answers as flookup prints them, found without the GIL.

        Lines that need more (another normal form, a lattice, an error message) are handed back:
        for each, where its answer belongs, its index among the lines, and its bytes.
        """
