from collections.abc import Iterable

from fstmorph.lookup._characters import Characters

class Splitter:
    """`tags` are the declared ones. One thread at a time may use it."""

    def __init__(self, tags: Iterable[str], characters: Characters) -> None: ...
    def segments(self, analysis: str) -> list[tuple[str, list[str]]]:
        """Each segment's lemma, and the names of its tags."""
