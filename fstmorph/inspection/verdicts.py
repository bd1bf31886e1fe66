"""What a finished network makes of a word, just as `analyze` and `generate` would.

Lookup may have endless results to list, and then gives up. So these questions are put to the network's own paths.
"""

from contextlib import suppress
from functools import cached_property
from itertools import islice

from fstmorph.algebra import automata, engine
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.storage import as_built
from fstmorph.algebra.symbols import Word, name_of
from fstmorph.errors import LimitError
from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.labels import Side
from fstmorph.inspection.neighbours import paths_to
from fstmorph.inspection.sampling import Walks
from fstmorph.inspection.words import shown, spellings, tokenized
from fstmorph.lookup.alphabet import other_normal_forms
from fstmorph.lookup.direction import Direction

MOST_LISTED = 1_000
_MOST_STEPS = 1_000_000
#: A word whose paths have more arcs than this has too many results to look up.
_MOST_ARCS = 100_000


class Verdicts:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._labels = {side: automata.labels_on(network.graph, side) for side in Side}
        self._paths: dict[tuple[str, Side], Network] = {}
        self._directions: dict[Side, Direction] = {}

    @cached_property
    def stored(self) -> StoredNetwork:
        return as_built(self._network, self._network.metadata)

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

    def _paths_of(self, text: str, side: Side) -> Network:
        if (text, side) not in self._paths:
            self._paths[text, side] = paths_to(self._network, side, of_words([self.as_read(text, side)]))
        return self._paths[text, side]

    def _results(self, text: str, read: Side, most: int) -> list[str]:
        """The lightest first. Of endless ones, some of the shortest."""
        graph = self._paths_of(text, read).graph
        if graph.arc_count <= _MOST_ARCS and not engine.is_cyclic(graph):
            with suppress(LimitError):
                return self._looked_up(text, read, most)
        written = Side.LOWER if read is Side.UPPER else Side.UPPER
        walks = Walks(graph, read).shortest(_MOST_STEPS, most_visits=most)
        found = sorted(islice(walks, MOST_LISTED), key=lambda path: path.weight)
        return list(dict.fromkeys(shown(path.side(written)) for path in found))[:most]

    def _looked_up(self, text: str, read: Side, most: int) -> list[str]:
        """It may give up even on a word with few paths, if many others begin as they do."""
        if read not in self._directions:
            self._directions[read] = Direction(self.stored, upward=read is Side.LOWER)
        return [result for result, _ in self._directions[read].lookup(text, most).results[:most]]

    def analyses(self, surface: str) -> list[str]:
        """At most MOST_LISTED."""
        return self._results(surface, Side.LOWER, MOST_LISTED)

    def forms(self, analysis: str, most: int) -> list[str]:
        return self._results(analysis, Side.UPPER, most)

    def analyzes(self, analysis: str, surface: str) -> bool:
        paths = paths_to(self._paths_of(surface, Side.LOWER), Side.UPPER, self.spelt(analysis, Side.UPPER))
        return _has_walk(paths, Side.LOWER) or analysis in self.analyses(surface)

    def generates(self, analysis: str, surface: str) -> bool:
        paths = paths_to(self._paths_of(analysis, Side.UPPER), Side.LOWER, self.spelt(surface, Side.LOWER))
        return _has_walk(paths, Side.UPPER)

    def has(self, analysis: str | None, surface: str | None) -> bool:
        """In either direction. None stands for any."""
        if analysis is None:
            return bool(self.analyses(surface or ""))
        if surface is None:
            return bool(self.forms(analysis, 1))
        return self.generates(analysis, surface) or self.analyzes(analysis, surface)


def _has_walk(paths: Network, read: Side) -> bool:
    return any(Walks(paths.graph, read).shortest(_MOST_STEPS, most_visits=1))
