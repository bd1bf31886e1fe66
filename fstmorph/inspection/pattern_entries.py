"""Finds the entries of a lexd grammar on a word's path, or where its patterns fail the word.

The grammar is compiled again with a mark of its own before each entry, on the lower side. So the patterns
mean here just what they mean in the network, and a path spells out its entries.
"""

import sys
from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network
from fstmorph.algebra.paths import shortest_path
from fstmorph.algebra.symbols import MARKER, Word
from fstmorph.errors import LimitError
from fstmorph.frontends.lexd.assembly import Assembler
from fstmorph.frontends.lexd.compiler import CompiledPatterns
from fstmorph.frontends.lexd.pieces import Mention, Piece, Speller
from fstmorph.frontends.lexd.syntax import Segment
from fstmorph.graph.labels import EPSILON, Pair
from fstmorph.inspection.entries import Entry, Path

_MOST_PATHS, _MOST_STEPS = 40, 100_000
#: In a larger lexicon, the entries that cannot be in the word share one mark.
_MOST_MARKED = 200
#: Marks count down from the last label, far above the symbols.
_FIRST_MARK, _MOST_MARKS = sys.maxunicode, 800_000
_NOTHING, _UNREADABLE = chr(EPSILON), chr(MARKER)


class Mark(NamedTuple):
    """`segment` is None for all the entries that share the mark."""

    mention: Mention
    segment: Segment | None

    @property
    def lexicon(self) -> str:
        """Empty for an anonymous one."""
        lexicon = self.mention.lexicons[0]
        return "" if lexicon.is_anonymous else lexicon.span.text


class Impasse(NamedTuple):
    """The way that reads the most of a word, what is left of it, and what the patterns have there instead."""

    path: Path
    rest: Word
    offers: list[Mark]


class _MarkingSpeller(Speller):
    def __init__(self, readable: set[str]) -> None:
        super().__init__(align=False, compress=False)
        self._readable = readable
        self.marks: dict[int, Mark] = {}
        self._labels: dict[tuple[object, object], int] = {}

    def spell(self, mention: Mention, upper: Segment | None, lower: Segment | None) -> Piece:
        segment = upper or lower
        assert segment
        if upper and len(mention.lexicons[0].entries) > _MOST_MARKED and not self._readable.issuperset(upper.upper):
            return _NOTHING + _UNREADABLE, chr(self._label(mention, None))
        piece, mark = super().spell(mention, upper, lower), self._label(mention, segment)
        if isinstance(piece, tuple):
            above, below = piece
            return _NOTHING + above, chr(mark) + below
        return automata.concatenate(automata.of_pairs([(EPSILON, mark)]), piece)

    def _label(self, mention: Mention, segment: Segment | None) -> int:
        label = self._labels.setdefault((mention.key, segment and segment.span), _FIRST_MARK - len(self.marks))
        self.marks.setdefault(label, Mark(mention, segment))
        if len(self.marks) > _MOST_MARKS:
            raise LimitError(f"more than {_MOST_MARKS:,} entries may be in this word, which is too many to trace")
        return label


class PatternSearch:
    """Reads the words of a language on the grammar's upper side."""

    def __init__(self, patterns: CompiledPatterns, language: Network) -> None:
        self.grammar, self._input = patterns.tree, language.graph
        speller = _MarkingSpeller({chr(upper) for upper, _ in self._input.pairs()})
        self._marked = Assembler(self.grammar, speller).assemble()
        self._marks = speller.marks

    def paths(self) -> list[Path]:
        """The shortest complete ones, each with another lower side."""
        graph = automata.compose(self._input, self._marked)
        found: dict[Word, Path] = {}
        waiting: deque[tuple[int, tuple[Pair, ...]]] = deque([(0, ())])
        seen: set[tuple[int, Word]] = set()
        while waiting and len(found) < _MOST_PATHS and len(seen) < _MOST_STEPS:
            state, pairs = waiting.popleft()
            written = "".join(chr(lower) for _, lower in pairs if lower != EPSILON and lower not in self._marks)
            if (state, written) in seen:
                continue
            seen.add((state, written))
            if graph.final(state) is not None:
                found.setdefault(written, self._path(pairs))
            waiting += [(target, (*pairs, (upper, lower))) for upper, lower, _, target in graph.arcs_from(state)]
        return list(found.values())

    def _path(self, pairs: tuple[Pair, ...]) -> Path:
        entries: list[Entry] = []
        for upper, lower in pairs:
            if mark := self._marks.get(lower):
                assert mark.segment
                entries.append(Entry(mark.lexicon, mark.segment.span, "", "", ""))
            else:
                last = entries[-1]
                above, below = (chr(label).strip(_NOTHING) for label in (upper, lower))
                entries[-1] = last._replace(upper=last.upper + above, lower=last.lower + below)
        return Path(tuple(entries))

    def impasse(self) -> Impasse:
        between_entries = [way for way in self._ways() if self._offers(way.state) or self._ends(way.state)]
        if not between_entries:
            return Impasse(Path(()), self._rest_after(0), [])
        best = max(between_entries, key=lambda way: way.read)
        furthest = (way for way in between_entries if way.input_state == best.input_state)
        offers = {label: self._marks[label] for way in furthest for label in self._offers(way.state)}
        return Impasse(self._path(best.pairs), self._rest_after(best.input_state), list(offers.values()))

    def _rest_after(self, input_state: int) -> Word:
        if automata.is_empty(self._input):
            return ""
        return "".join(chr(label) for label, _ in shortest_path(self._input, input_state))

    def _offers(self, state: int) -> list[int]:
        labels = (lower for _, lower, _, _ in self._marked.arcs_from(state) if lower in self._marks)
        return sorted(labels, reverse=True)

    def _ends(self, state: int) -> bool:
        return self._marked.final(state) is not None

    def _ways(self) -> Iterator["_Way"]:
        """A shortest one to each pair of states that the input can reach."""
        ways, seen = [_Way(0, 0, 0, ())], {(0, 0)}
        for way in ways:
            yield way
            moves = {upper: target for upper, _, _, target in self._input.arcs_from(way.input_state)}
            moves[EPSILON] = way.input_state
            for upper, lower, _, target in self._marked.arcs_from(way.state):
                if upper in moves and (target, moves[upper]) not in seen:
                    seen.add((target, moves[upper]))
                    read = way.read if upper == EPSILON else way.read + 1
                    ways.append(_Way(target, moves[upper], read, (*way.pairs, (upper, lower))))


class _Way(NamedTuple):
    """`read` counts the symbols of the input."""

    state: int
    input_state: int
    read: int
    pairs: tuple[Pair, ...]
