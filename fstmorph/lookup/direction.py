"""A network made ready for lookup in one direction."""

from __future__ import annotations

from _thread import _local

from fstmorph.errors import FstmorphError
from fstmorph.lookup._characters import Characters
from fstmorph.lookup._walk import Walker
from fstmorph.lookup.alphabet import Alphabet, other_normal_forms
from fstmorph.lookup.ranking import DEFAULT_LIMIT, Results, narrowed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from fstmorph.formats.stored import StoredNetwork
    from fstmorph.lookup._index import Index

__all__ = ["DEFAULT_LIMIT", "Answer", "Direction"]


class Answer:
    """Distinct strings with their weights, lightest first, and whether more were left out."""

    __slots__ = ("results", "truncated")

    def __init__(self, results: Results, truncated: bool = False) -> None:
        self.results, self.truncated = results, truncated


class Direction:
    """Reads the lower side (`upward`) or the upper side. Threads may share one.

    `separator` is written after every symbol. A flag counts where it is on the side that is read.
    `size` is the network's states and arcs, and `tagging` whatever its metadata has of tagging rules.
    """

    def __init__(
        self,
        network: StoredNetwork,
        upward: bool,
        *,
        obey_flags: bool = True,
        show_flags: bool = False,
        separator: str = "",
    ) -> None:
        from fstmorph.formats.stored import TAGGING
        from fstmorph.lookup.layout import laid_out

        self._use(*laid_out(network, upward, obey_flags, show_flags, separator))
        self.size = network.graph.state_count, network.graph.arc_count
        self.tagging = network.metadata.get(TAGGING)

    @classmethod
    def over(cls, index: Index, alphabet: Alphabet, size: tuple[int, int], tagging: object) -> Direction:
        """Of a network that is laid out already."""
        direction = cls.__new__(cls)
        direction._use(index, alphabet)
        direction.size, direction.tagging = size, tagging
        return direction

    def _use(self, index: Index, alphabet: Alphabet) -> None:
        self.index, self.alphabet = index, alphabet
        self._characters: Characters | None = None
        self._local = _local()

    @property
    def characters(self) -> Characters:
        if self._characters is None:
            self._characters = Characters(self.alphabet)
        return self._characters

    @property
    def walker(self) -> Walker:
        """This thread's own."""
        try:
            walker: Walker = self._local.walker
        except AttributeError:
            walker = self._local.walker = Walker(self.index)
        return walker

    def lookup(
        self, word: str, limit: int = DEFAULT_LIMIT, best: int | None = None, beam: float | None = None
    ) -> Answer:
        """Tries the word as typed, then as NFC and as NFD.

        `best` keeps that many of the lightest results, and `beam` those within that weight of the lightest.
        """
        return self._completed(word, self.walker.lookup(encode(word)), limit, best, beam)

    def lookup_all(
        self, words: Iterable[str], limit: int = DEFAULT_LIMIT, best: int | None = None, beam: float | None = None
    ) -> list[Answer]:
        """The same for a batch, over which the GIL is released."""
        words = list(words)
        found = self.walker.lookup_all(list(map(encode, words)))
        return [self._completed(word, walked, limit, best, beam) for word, walked in zip(words, found, strict=True)]

    def _completed(self, word: str, walked: Results | None, limit: int, best: int | None, beam: float | None) -> Answer:
        answer = self._answer(word, walked, limit, best, beam)
        if not answer.results:
            for form in other_normal_forms(word):
                answer = self._answer(form, self.walker.lookup(form.encode()), limit, best, beam)
                if answer.results:
                    break
        return answer

    def _answer(self, word: str, walked: Results | None, limit: int, best: int | None, beam: float | None) -> Answer:
        if walked is not None:
            return Answer(narrowed(walked, best, beam))
        from fstmorph.lookup.lattice import Lattice
        from fstmorph.lookup.search import lightest, shortest

        lattice = Lattice(self.index, self.walker.tokenize(word.encode()))
        if best is None and beam is None:
            return Answer(*shortest(lattice, limit))
        return Answer(*lightest(lattice, limit, best, beam))


def encode(text: str) -> bytes:
    try:
        return text.encode()
    except UnicodeEncodeError as error:
        shown = text if len(text) < 100 else text[max(error.start - 20, 0) : error.end]
        raise FstmorphError(f"the word {shown!a} is not valid Unicode") from None
