from collections.abc import Callable, Iterable

from fstmorph.lookup.direction import Direction
from fstmorph.lookup.ranking import Results
from fstmorph.text.spelling import Speller

class Memory:
    """The answers to the spellings met so far. Tokenizers with the same settings may share one."""

    @property
    def is_full(self) -> bool: ...

class Tokenizer:
    """One thread at a time may use it. `input` is one of INPUTS, and `style` one of STYLES; `best` is 0 for all."""

    def __init__(
        self,
        direction: Direction,
        tags: Iterable[str],
        speller: Speller,
        *,
        input: str,
        style: str,
        weights: bool,
        best: int,
        beam: float,
        copies_case: bool,
        formatter: Callable[[str, Results, bool], str] | None,
        spans_spaces: bool,
    ) -> None: ...
    def answer(self, block: bytes, memory: Memory) -> tuple[bytes, list[tuple[int, str | None]], int | None]:
        """The answers; each fault's offset and message (None: not UTF-8); and where a stream first lacks an escape."""

def read_records(records: bytes) -> list[list[tuple[str, Results, bool]]]:
    """The lines that have tokens. Of each token: its text, its results (shared), and whether a blank is before it."""
