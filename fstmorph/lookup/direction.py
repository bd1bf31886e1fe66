"""A network made ready for lookup in one direction."""

import threading
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from fstmorph.errors import FstmorphError
from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.flags import Flag, parse_flag
from fstmorph.graph.labels import IDENTITY, RESERVED_NAMES, UNKNOWN
from fstmorph.lookup._index import Index
from fstmorph.lookup._walk import Walker
from fstmorph.lookup.ranking import DEFAULT_LIMIT, Results, narrowed

__all__ = ["DEFAULT_LIMIT", "Answer", "Direction"]

_HANGUL_JAMO = range(0x1100, 0x1200)


class Answer(NamedTuple):
    """Distinct strings with their weights, lightest first, and whether more were left out."""

    results: list[tuple[str, float]]
    truncated: bool = False


class Direction:
    """Reads the lower side (`upward`) or the upper side. Threads may share one.

    `separator` is written after every symbol. A flag counts where it is on the side that is read.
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
        self._graph, self._upward = network.graph, upward
        alphabet = dict(list(enumerate(network.symbols))[len(RESERVED_NAMES) :])
        flags = {label: flag for label, name in alphabet.items() if (flag := parse_flag(name))}
        self._flags: dict[int, Flag | None] = dict(flags) if obey_flags else dict.fromkeys(flags)
        self._spellings = ["", "?" + separator, ""]
        self._spellings += [
            "" if label in flags and not show_flags else name + separator for label, name in alphabet.items()
        ]

        readable = {pair[upward] for pair in network.graph.pairs()}
        self._reads_anything = UNKNOWN in readable or IDENTITY in readable
        # `?` must not match a symbol of the alphabet, so then every one of them is a token.
        tokens = {
            name: label
            for label, name in alphabet.items()
            if label not in flags and (self._reads_anything or label in readable)
        }
        self._characters = set("".join(tokens))
        self._judged: set[str] = set()
        self._index = Index(
            network.graph,
            upward,
            [spelling.encode() for spelling in self._spellings],
            {name.encode(): label for name, label in tokens.items()},
            _numbered(self._flags),
        )
        self._local = threading.local()

    @property
    def walker(self) -> Walker:
        """This thread's own."""
        try:
            walker: Walker = self._local.walker
        except AttributeError:
            walker = self._local.walker = Walker(self._index)
        return walker

    def lookup(
        self, word: str, limit: int = DEFAULT_LIMIT, best: int | None = None, beam: float | None = None
    ) -> Answer:
        """Tries the word as typed, then as NFC and as NFD.

        `best` keeps that many of the lightest results, and `beam` those within that weight of the lightest.
        """
        return self._completed(word, self.walker.lookup(_encode(word)), limit, best, beam)

    def lookup_all(
        self, words: Iterable[str], limit: int = DEFAULT_LIMIT, best: int | None = None, beam: float | None = None
    ) -> list[Answer]:
        """The same for a batch, over which the GIL is released."""
        words = list(words)
        found = self.walker.lookup_all(list(map(_encode, words)))
        return [self._completed(word, walked, limit, best, beam) for word, walked in zip(words, found, strict=True)]

    def _completed(self, word: str, walked: Results | None, limit: int, best: int | None, beam: float | None) -> Answer:
        answer = self._answer(word, walked, limit, best, beam)
        if answer.results or word.isascii():
            return answer
        self._judge(word)
        for form in dict.fromkeys((unicodedata.normalize("NFC", word), unicodedata.normalize("NFD", word))):
            if form != word and not answer.results:
                answer = self._answer(form, self.walker.lookup(form.encode()), limit, best, beam)
        return answer

    def _answer(self, word: str, walked: Results | None, limit: int, best: int | None, beam: float | None) -> Answer:
        if walked is not None:
            return Answer(narrowed(walked, best, beam))
        from fstmorph.lookup.lattice import Lattice
        from fstmorph.lookup.search import lightest, shortest

        lattice = Lattice(self._graph, self._upward, self._spellings, self._flags, self.walker.tokenize(word.encode()))
        if best is None and beam is None:
            return Answer(*shortest(lattice, limit))
        return Answer(*lightest(lattice, limit, best, beam))

    def _judge(self, word: str) -> None:
        """Tells the kernel of characters that give no cause to try another normal form."""
        for char in set(word) - self._judged:
            self._judged.add(char)
            parts = unicodedata.normalize("NFD", char)
            joins_its_neighbour = unicodedata.category(char).startswith("M") or ord(char) in _HANGUL_JAMO
            parts_are_readable = parts != char and (self._reads_anything or self._characters.issuperset(parts))
            if not joins_its_neighbour and not parts_are_readable and unicodedata.is_normalized("NFC", char):
                self._index.mark_inert(char)


def _encode(word: str) -> bytes:
    try:
        return word.encode()
    except UnicodeEncodeError:
        raise FstmorphError(f"the word {word!a} is not valid Unicode") from None


def _numbered(flags: dict[int, Flag | None]) -> dict[int, tuple[str, int, int] | None]:
    features: dict[str, int] = {}
    values = {"": 0}

    def number(flag: Flag) -> tuple[str, int, int]:
        feature = features.setdefault(flag.feature, len(features))
        table = features if flag.operator == "E" else values
        return flag.operator, feature, table.setdefault(flag.value, len(table))

    return {label: flag and number(flag) for label, flag in flags.items()}
