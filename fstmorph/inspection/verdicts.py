"""What a finished network makes of a word, just as `analyze` and `generate` would."""

from functools import cached_property
from itertools import islice

from fstmorph.algebra import automata, engine
from fstmorph.algebra.network import ANY_STRING, Network, of_words
from fstmorph.algebra.storage import as_built
from fstmorph.algebra.symbols import Word, name_of
from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.labels import Side
from fstmorph.inspection.neighbours import paths_to
from fstmorph.inspection.sampling import Walks
from fstmorph.inspection.words import shown, spellings, tokenized
from fstmorph.lookup.alphabet import other_normal_forms
from fstmorph.lookup.direction import Direction

MOST_LISTED = 1_000
_MOST_STEPS = 1_000_000


class Verdicts:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._labels = {side: automata.labels_on(network.graph, side) for side in Side}

    @cached_property
    def stored(self) -> StoredNetwork:
        return as_built(self._network, self._network.metadata)

    @cached_property
    def _analyzer(self) -> Direction:
        return Direction(self.stored, upward=True)

    @cached_property
    def _generator(self) -> Direction:
        return Direction(self.stored, upward=False)

    def _as_known(self, text: str, side: Side) -> str:
        """In the normal form whose characters the network has, as lookup would try it."""
        known = set("".join(map(name_of, self._labels[side])))
        return min([text, *other_normal_forms(text)], key=lambda form: len(set(form) - known))

    def spelt(self, text: str, side: Side) -> Network:
        """In any symbols."""
        return spellings(self._as_known(text, side), self._network.alphabet)

    def as_read(self, text: str, side: Side) -> Word:
        """In the symbols that lookup takes."""
        return tokenized(self._as_known(text, side), self._labels[side])

    def analyses(self, surface: str) -> list[str]:
        """Of endless ones, the first MOST_LISTED."""
        return [text for text, _ in self._analyzer.lookup(surface, MOST_LISTED).results]

    def forms(self, analysis: str, most: int) -> list[str]:
        """Lookup is slow to list a few of endless forms, so those are walked here."""
        paths = paths_to(self._network, ANY_STRING, of_words([self.as_read(analysis, Side.UPPER)]))
        if paths and engine.is_cyclic(paths):
            walks = Walks(paths, Side.UPPER).shortest(_MOST_STEPS, most_visits=most)
            found = sorted(islice(walks, MOST_LISTED), key=lambda path: path.weight)
            return list(dict.fromkeys(shown(path.side(Side.LOWER)) for path in found))[:most]
        return [text for text, _ in self._generator.lookup(analysis, most).results[:most]]

    def analyzes(self, analysis: str, surface: str) -> bool:
        lowers = of_words([self.as_read(surface, Side.LOWER)])
        return analysis in self.analyses(surface) or self._has_path(
            self.spelt(analysis, Side.UPPER), lowers, Side.LOWER
        )

    def generates(self, analysis: str, surface: str) -> bool:
        uppers = of_words([self.as_read(analysis, Side.UPPER)])
        return self._has_path(uppers, self.spelt(surface, Side.LOWER), Side.UPPER)

    def has(self, analysis: str | None, surface: str | None) -> bool:
        """In either direction. None stands for any."""
        if analysis is None:
            return bool(self.analyses(surface or ""))
        if surface is None:
            return bool(self.forms(analysis, 1))
        return self.generates(analysis, surface) or self.analyzes(analysis, surface)

    def _has_path(self, uppers: Network, lowers: Network, read: Side) -> bool:
        """Asked of the network itself, since lookup may have endless results to list."""
        paths = paths_to(self._network, lowers, uppers)
        return paths is not None and any(Walks(paths, read).shortest(_MOST_STEPS, most_visits=1))
