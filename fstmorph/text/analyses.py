"""An analysis as segments, each a lemma with its tags."""

from collections.abc import Iterable
from threading import Lock
from typing import NamedTuple

from fstmorph.lookup._characters import Characters
from fstmorph.lookup.alphabet import Alphabet
from fstmorph.lookup.tags import declared_tags
from fstmorph.text._parts import Splitter


class Segment(NamedTuple):
    lemma: str
    tags: list[str]


class Segmenter:
    """For the analyses of a network that has these symbols. Threads may share one."""

    def __init__(self, symbols: Iterable[str]) -> None:
        self._splitter = Splitter(declared_tags(symbols), Characters(Alphabet("", [], [], False)))
        self._lock = Lock()

    def __call__(self, analysis: str) -> list[Segment]:
        with self._lock:
            return [Segment(lemma, tags) for lemma, tags in self._splitter.segments(analysis)]
