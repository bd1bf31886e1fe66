"""Goes through an Apertium stream, and puts something in the place of each ^unit$."""

import re
from abc import ABC, abstractmethod
from functools import lru_cache

from fstmorph.errors import FstmorphError
from fstmorph.lookup.lines import Block
from fstmorph.lookup.stream import UNDECODABLE, Answerer

# A superblank or an escape, which is passed on; a unit; or a [ or ^ that is never closed.
_ITEM = re.compile(
    rb"(\[\[(?:\\.|\](?!\])|[^\]\\])*+\]\]|\[(?:\\.|[^\]\\])*+\]|\\.|\^(?:\\.|[^$^\\\n])*+\$|[\[^])", re.DOTALL
)
_WITH_BACKSLASH = str.maketrans({character: "\\" + character for character in "[]{}^$/\\@<>"})


def escaped(text: str) -> str:
    return text.translate(_WITH_BACKSLASH)


class UnitReplacer(ABC):
    def __init__(self, answerer: Answerer) -> None:
        self.answerer = answerer
        self._item = lru_cache(1 << 16)(self._answer_item)

    @abstractmethod
    def replacement(self, unit: str) -> str:
        """`unit` is what stands between `^` and `$`."""

    def answer(self, block: Block) -> bytes:
        """A faulty unit is reported, and passed on as it is."""
        parts = _ITEM.split(block.lines + b"\n" if block.is_argument else block.lines)
        answers = parts.copy()
        # The items are the odd parts, and the text between them the even ones.
        for at in range(1, len(parts), 2):
            try:
                answers[at] = self._item(parts[at])
            except (UnicodeDecodeError, FstmorphError) as error:
                fault = str(error) if isinstance(error, FstmorphError) else UNDECODABLE
                self.answerer.report(block.place_at(sum(map(len, parts[:at]))), fault)
        return b"".join(answers)

    def _answer_item(self, item: bytes) -> bytes:
        if item in (b"[", b"^"):
            raise FstmorphError(f"this {item.decode()} is never closed; in plain text it needs a backslash")
        if not item.startswith(b"^"):
            return item
        return self.replacement(item[1:-1].decode()).encode()
