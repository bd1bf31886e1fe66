"""Finds the lexicon entries on a word's path, or where the lexicon fails it."""

from collections import deque
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from fstmorph.algebra.network import Network
from fstmorph.algebra.paths import shortest_path
from fstmorph.algebra.symbols import Word, flags_among, name_of
from fstmorph.frontends.lexc._forms import FormReader
from fstmorph.frontends.lexc.compiler import CompiledLexicon
from fstmorph.frontends.lexc.syntax import END_OF_WORD, Row, Section
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN
from fstmorph.inspection.words import Reader, without_flags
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
    #: The LEXICON in which it begins, if that is not the root.
    start: str = ""

    @property
    def upper(self) -> Word:
        return "".join(entry.upper for entry in self.entries)

    @property
    def lower(self) -> Word:
        return "".join(entry.lower for entry in self.entries)

    def holder_of(self, place: int) -> Entry:
        """The entry that has this symbol of the lower side, flags not counted."""
        writing = [entry for entry in self.entries if without_flags(entry.lower)] or self.entries
        for entry in writing:
            place -= len(without_flags(entry.lower))
            if place < 0:
                return entry
        return writing[-1]


class Form(NamedTuple):
    """A row with its two sides in symbols. It is made an Entry only if it is needed, since a span takes time."""

    upper: Word
    lower: Word
    text: str
    continuation: str
    section: Section
    row: Row

    def entry(self) -> Entry:
        return Entry(self.section.name, self.section.span_of(self.row), self.upper, self.lower, self.continuation)


class EntryTable:
    """A lexicon's entries by their LEXICON."""

    def __init__(self, lexicon: CompiledLexicon) -> None:
        self.root, self.expressions = lexicon.tree.root, lexicon.expressions
        self._split = FormReader(lexicon.tree.multichar_symbols).split
        self._forms: dict[str, list[Form]] = {}
        self.sections: dict[str, list[Section]] = {}
        for section in lexicon.tree.sections:
            self.sections.setdefault(section.name, []).append(section)
        parsed = {chr(label): parse_flag(name_of(label)) for label in flags_among(lexicon.alphabet)}
        self.flags = {symbol: flag for symbol, flag in parsed.items() if flag}

    def forms(self, name: str) -> list[Form]:
        if name not in self._forms:
            sections = self.sections.get(name, ())
            self._forms[name] = [self._form(section, row) for section in sections for row in section.rows]
        return self._forms[name]

    def _form(self, section: Section, row: Row) -> Form:
        _, text, continuation, _ = row
        upper, lower = self._split(text)
        return Form(upper.replace(_NOTHING, ""), lower.replace(_NOTHING, ""), text or "", continuation, section, row)

    @cached_property
    def lower_text(self) -> Word:
        """The lower sides of all the entries, each between two epsilons."""
        lowers = (form.lower for name in self.sections for form in self.forms(name))
        return _NOTHING + _NOTHING.join(lowers) + _NOTHING


class Search:
    """Reads the words of a language on the lexicon's upper side.

    After `paths`, `begun` has each way in which a word can begin, and `furthest` those that read the most.
    """

    def __init__(self, table: EntryTable, language: Network) -> None:
        self.table, self.input = table, Reader(language)
        self.readable = {*table.flags, *(chr(label) for label, _ in language.graph.pairs())}
        self._candidates: dict[str, list[Form]] = {}
        self._matches: dict[tuple[str, int], list[tuple[Entry, int]]] = {}
        self.depths = {0: 0}
        reached = [0]
        for state in reached:
            for target in self.input.moves(state).values():
                if target not in self.depths:
                    self.depths[target] = self.depths[state] + 1
                    reached.append(target)
        self.begun: list[Path] = []

    def paths(self) -> list[Path]:
        """The shortest complete ones."""
        self.begun, found = [], []
        for path in self.continuing([Path(())]):
            self.begun.append(path)
            if self.is_complete(path):
                found.append(path)
                if len(found) == _MOST_PATHS:
                    break
        return found

    def clashing_paths(self) -> list[Path]:
        """Those that are complete but for one flag."""
        paths = self.continuing([Path(())], may_clash=True)
        return [path for path in paths if path.clash and self.is_complete(path)][:_MOST_PATHS]

    @property
    def furthest(self) -> list[Path]:
        most = max(self.depths[path.state] for path in self.begun)
        return [path for path in self.begun if self.depths[path.state] == most]

    def continuing(
        self, starts: Iterable[Path], may_clash: bool = False, places: Collection[tuple[str, int]] | None = None
    ) -> Iterator[Path]:
        """The paths that go on from these, the shortest first. They keep to `places`, if those are given."""
        waiting, seen = deque(starts), set[object]()
        while waiting and len(seen) < _MOST_PLACES:
            path = waiting.popleft()
            name = self.lexicon_after(path)
            # A path without entries of its own is kept apart from the next, whose entry may be at fault.
            last = path.entries[-1].span if path.entries else None
            place = name, path.lower, path.state, path.settings, path.clash, last
            if place in seen or (places is not None and (name, path.state) not in places):
                continue
            seen.add(place)
            yield path
            for entry, state in self.matching(name, path.state):
                if longer := self.extended(path, entry, state, may_clash):
                    waiting.append(longer)

    def is_complete(self, path: Path) -> bool:
        return self.lexicon_after(path) == END_OF_WORD and self.input.ends(path.state)

    def lexicon_after(self, path: Path) -> str:
        return path.entries[-1].continuation if path.entries else path.start or self.table.root

    def rest_after(self, path: Path) -> Word:
        """The shortest input that is left."""
        return "".join(chr(label) for label, _ in shortest_path(self.input.language.graph, path.state))

    def extended(self, path: Path, entry: Entry, state: int, may_clash: bool = False) -> Path | None:
        settings, clash, flags = path.settings, path.clash, self.table.flags
        for symbol in (symbol for symbol in entry.upper if symbol in flags):
            after = flags[symbol].apply(settings)
            if after is not None:
                settings = after
            elif clash or not may_clash:
                return None
            else:
                clash = ord(symbol), len(path.entries)
        return Path((*path.entries, entry), state, settings, clash, path.start)

    def read(self, state: int, word: Word) -> int | None:
        for symbol in word:
            if symbol not in self.table.flags:
                after = self.input.after(state, ord(symbol))
                if after is None:
                    return None
                state = after
        return state

    def matching(self, name: str, state: int) -> list[tuple[Entry, int]]:
        """The entries of a LEXICON that read on from a state, each with the state after it."""
        if name not in self._candidates:
            forms, is_open = self.table.forms(name), self.input.language.graph.is_open()
            self._candidates[name] = [form for form in forms if is_open or self.readable.issuperset(form.upper)]
        if (name, state) not in self._matches:
            ends = ((form, self.read(state, form.upper)) for form in self._candidates[name])
            self._matches[name, state] = [(form.entry(), end) for form, end in ends if end is not None] + [
                (Entry(name, each.span, upper, lower, each.continuation), end)
                for section in self.table.sections.get(name, ())
                for each in section.regex_entries
                for upper, lower, end in self._through(self.table.expressions[each.expression.span.text], state)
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
                for label in self.input.moves(state).keys() - expression.alphabet if is_any else [above]:
                    read, written = (
                        chr(each).strip(_NOTHING) for each in (label, label if below == IDENTITY else below)
                    )
                    end = self.read(state, read)
                    if end is not None:
                        waiting.append((target, end, upper + read, lower + written))
