"""Finds the lexicon entries on a word's path, or where the lexicon fails it."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from fstmorph.algebra.network import Network
from fstmorph.algebra.paths import shortest_path
from fstmorph.algebra.symbols import Word, flags_among, name_of
from fstmorph.frontends.lexc._forms import FormReader
from fstmorph.frontends.lexc.compiler import CompiledLexicon
from fstmorph.frontends.lexc.syntax import END_OF_WORD, Section
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN
from fstmorph.source import Span

_MOST_PLACES, _MOST_PATHS, _LONGEST_MATCH = 100_000, 40, 200
_NOTHING = chr(EPSILON)


class Entry(NamedTuple):
    lexicon: str
    span: Span
    upper: Word
    lower: Word
    continuation: str


class Path(NamedTuple):
    """`clash` is a flag that fails, with the index of its entry. `state` is how far the input has been read."""

    entries: tuple[Entry, ...]
    state: int = 0
    settings: Settings = Settings()
    clash: tuple[int, int] | None = None

    @property
    def lower(self) -> Word:
        return "".join(entry.lower for entry in self.entries)


class Search:
    """Reads the words of a language on the lexicon's upper side. `furthest` has the paths that read the most."""

    def __init__(self, lexicon: CompiledLexicon, language: Network) -> None:
        self._lexicon, self._input = lexicon, language.graph
        self._moves = [
            {arc[0]: arc[3] for arc in self._input.arcs_from(state)} for state in range(self._input.state_count)
        ]
        self._split = FormReader(lexicon.tree.multichar_symbols).split
        self.sections: dict[str, list[Section]] = {}
        for section in lexicon.tree.sections:
            self.sections.setdefault(section.name, []).append(section)
        flags = flags_among(lexicon.alphabet)
        self._flags = {chr(label): flag for label in flags if (flag := parse_flag(name_of(label)))}
        self._readable = {_NOTHING, *self._flags, *(chr(label) for moves in self._moves for label in moves)}
        self._candidates: dict[str, list[Entry]] = {}
        self._matches: dict[tuple[str, int], list[tuple[Entry, int]]] = {}
        self._depths = {0: 0}
        for state in (reached := [0]):
            for target in self._moves[state].values():
                if target not in self._depths:
                    self._depths[target] = self._depths[state] + 1
                    reached.append(target)
        self.furthest: list[Path] = [Path(())]

    def paths(self, may_clash: bool) -> list[Path]:
        """The shortest complete ones."""
        found: list[Path] = []
        waiting, seen = deque([Path(())]), set[object]()
        while waiting and len(found) < _MOST_PATHS and len(seen) < _MOST_PLACES:
            path = waiting.popleft()
            name = self.lexicon_after(path)
            if (place := (name, path.lower, *path[1:])) in seen:
                continue
            seen.add(place)
            if name == END_OF_WORD and self._input.final(path.state) is not None:
                found.append(path)
            if not may_clash and (gain := self._depths[path.state] - self._depths[self.furthest[0].state]) >= 0:
                self.furthest = [path] if gain else [*self.furthest[:200], path]
            for entry, state in self._matching(name, path.state):
                if longer := self._extended(path, entry, state, may_clash):
                    waiting.append(longer)
        return found

    def lexicon_after(self, path: Path) -> str:
        return path.entries[-1].continuation if path.entries else self._lexicon.tree.root

    def rest_after(self, path: Path) -> Word:
        """The shortest input that is left."""
        return "".join(chr(label) for label, _ in shortest_path(self._input, path.state))

    def uppers_in(self, name: str) -> Iterator[Word]:
        rows = (row for section in self.sections.get(name, ()) for row in section.rows)
        return (self._split(row[1])[0].replace(_NOTHING, "") for row in rows)

    def _extended(self, path: Path, entry: Entry, state: int, may_clash: bool) -> Path | None:
        settings, clash = path.settings, path.clash
        for symbol in (symbol for symbol in entry.upper if symbol in self._flags):
            if (after := self._flags[symbol].apply(settings)) is not None:
                settings = after
            elif clash or not may_clash:
                return None
            else:
                clash = ord(symbol), len(path.entries)
        return Path((*path.entries, entry), state, settings, clash)

    def _read(self, state: int | None, word: Word) -> int | None:
        for symbol in word:
            if state is not None and symbol not in self._flags:
                state = self._moves[state].get(ord(symbol))
        return state

    def _matching(self, name: str, state: int) -> list[tuple[Entry, int]]:
        sections = self.sections.get(name, ())
        if name not in self._candidates:
            self._candidates[name] = [
                Entry(name, section.span_of(row), upper.replace(_NOTHING, ""), lower.replace(_NOTHING, ""), row[2])
                for section in sections
                for row in section.rows
                for upper, lower in [self._split(row[1])]
                if self._readable.issuperset(upper)
            ]
        if (name, state) not in self._matches:
            ends = ((entry, self._read(state, entry.upper)) for entry in self._candidates[name])
            self._matches[name, state] = [(entry, end) for entry, end in ends if end is not None] + [
                (Entry(name, each.span, upper, lower, each.continuation), end)
                for section in sections
                for each in section.regex_entries
                for upper, lower, end in self._through(self._lexicon.expressions[each.expression.span.text], state)
            ]
        return self._matches[name, state]

    def _through(self, expression: Network, start: int) -> Iterator[tuple[Word, Word, int]]:
        graph, waiting = expression.graph, deque([(0, start, "", "")])
        for _ in range(_LONGEST_MATCH * 20):
            if not waiting:
                return
            own, state, upper, lower = waiting.popleft()
            if graph.final(own) is not None:
                yield upper, lower, state
            for above, below, _, target in graph.arcs_from(own) if len(upper + lower) < _LONGEST_MATCH else ():
                is_any = above in (UNKNOWN, IDENTITY)
                for label in self._moves[state].keys() - expression.alphabet if is_any else [above]:
                    read, written = (
                        chr(each).strip(_NOTHING) for each in (label, label if below == IDENTITY else below)
                    )
                    if (end := self._read(state, read)) is not None:
                        waiting.append((target, end, upper + read, lower + written))
