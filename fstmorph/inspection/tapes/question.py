"""The strings that a user asks about, each on its tape, and the words of a machine that have them."""

import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.network import explore
from fstmorph.algebra.paths import shortest_path
from fstmorph.algebra.storage import as_built
from fstmorph.algebra.symbols import name_of
from fstmorph.errors import FstmorphError
from fstmorph.formats.tapes import unmarked
from fstmorph.graph._graph import Graph
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.suspects import Line
from fstmorph.lookup.features import Query, Structures
from fstmorph.lookup.structure import structure, table
from fstmorph.lookup.tapes import SYMBOL_END
from fstmorph.passes.multi_tape import machine

#: The letters and brackets of one word of a machine.
Path = tuple[int, ...]
_MOST_INTERLEAVINGS = 1500


class Question(NamedTuple):
    """`given` has the strings to start from, and `wanted` those that they should give. `targets` are to be shown."""

    given: Mapping[str, str]
    wanted: Mapping[str, str] = {}
    targets: Sequence[str] = ()

    @classmethod
    def of(cls, sources: str | None, targets: str | None, first: str | None, second: str | None) -> "Question":
        """From a command line: the tapes of --from with their strings, and those of --to with theirs.

        If there is only one of the two options and one string, they go together.
        """
        if sources is None and first is not None and second is None:
            first, second = None, first
        elif targets is None and first is None:
            first, second = second, None
        given, wanted = _strings(sources, first, "--from", "-a"), _strings(targets, second, "--to", "-s")
        if given:
            return cls(given, wanted, targets.split(",") if targets else ())
        return cls(wanted, {}, sources.split(",") if sources else ())

    @property
    def strings(self) -> list[tuple[str, str]]:
        return [*self.given.items(), *self.wanted.items()]


def tapes_of(traced: Traced, named: Sequence[str]) -> list[str]:
    """Those of a grammar, which must have the `named` ones."""
    tapes = list(traced.network.metadata.get("tapes", ()))
    if not tapes:
        raise FstmorphError("--from and --to are for a multi-tape grammar, and this one has no tapes")
    for tape in named:
        if tape not in tapes:
            raise FstmorphError(f"there is no tape '{tape}'; the tapes are {', '.join(tapes)}")
    return tapes


def _strings(tapes: str | None, text: str | None, option: str, text_option: str) -> dict[str, str]:
    if text is None:
        return {}
    if tapes is None:
        raise FstmorphError(f"say with {option} which tape {text_option} is on")
    names = tapes.split(",")
    strings = [text] if len(names) == 1 else text.split("\t" if "\t" in text else " ")
    if len(strings) != len(names):
        raise FstmorphError(
            f"expected {len(names)} strings for {tapes}, with tabs or spaces between, found {len(strings)}"
        )
    return dict(zip(names, strings, strict=True))


class Candidates(NamedTuple):
    """The sequences of letters that have some strings on their tapes: those of `words` that pass the `sieves`.

    The ways to interleave many strings are too many to build. So the first few make `words`, and the rest sift those
    when a grammar has narrowed them.
    """

    words: Graph
    sieves: Sequence[Graph] = ()

    def sifted(self, words: Graph) -> Graph:
        return automata.intersect(words, *self.sieves)


class Tapes:
    """`letters` are all that a machine's words may have. `structures` has each of its feature structures."""

    def __init__(self, letters: Collection[int], structures: Graph) -> None:
        self._letters = {letter: unmarked(name_of(letter)) or ("", "") for letter in letters}
        self._structures = as_built(machine(structures), {})

    def _symbols(self, tape: str) -> dict[int, str]:
        return {letter: symbol for letter, (own, symbol) in self._letters.items() if own == tape}

    def letters_on(self, tape: str) -> set[int]:
        return set(self._symbols(tape))

    def _spelling(self, tape: str, query: Query) -> Graph:
        symbols = self._symbols(tape)

        def arcs(done: int) -> Iterator[tuple[int, int, float, int]]:
            for letter in self._letters:
                reached = query.after(done, symbols[letter]) if letter in symbols else done
                if reached is not None:
                    yield letter, letter, 0, reached

        return explore(0, arcs, lambda done: 0 if done == len(query.parts) else None)

    def _having(self, tape: str, text: str) -> Graph:
        structures = Structures(self._structures, tape)
        spellings = dict.fromkeys((text, *(unicodedata.normalize(form, text) for form in ("NFC", "NFD"))))
        return automata.union(*(self._spelling(tape, structures.query(each)) for each in spellings))

    def having(self, strings: Sequence[tuple[str, str]]) -> Graph:
        """Every sequence of letters that has these strings on their tapes."""
        return automata.intersect(
            automata.any_string_of(self._letters), *(self._having(tape, text) for tape, text in strings)
        )

    def candidates(self, strings: Sequence[tuple[str, str]]) -> Candidates:
        words, sieves = automata.any_string_of(self._letters), []
        for tape, text in strings:
            having = self._having(tape, text)
            if words.state_count == 1 or words.state_count * having.state_count <= _MOST_INTERLEAVINGS:
                words = automata.intersect(words, having)
            else:
                sieves.append(having)
        return Candidates(words, sieves)

    def fault(self, tape: str, text: str) -> str | None:
        """Why the tape can never have this text, if it cannot."""
        if not automata.is_empty(self._having(tape, text)):
            return None
        known = "".join(self._symbols(tape).values())
        strays = [char for char in unicodedata.normalize("NFC", text) if char not in known]
        missing = f"no symbol {strays[0]}" if strays else f"no symbols that spell {text}"
        return Structures(self._structures, tape).fault(text) or f"the tape {tape} has {missing}"

    def readings(self, words: Graph, tapes: Sequence[str]) -> Iterator[Path]:
        """A word for each different set of strings on the tapes, shortest first."""
        while not automata.is_empty(words):
            path = first_path(words)
            yield path
            same = words
            for tape in tapes:
                same = automata.intersect(same, self._spelling(tape, Query(text_on(tape, path))))
            words = automata.subtract(words, same)


def first_path(words: Graph) -> Path:
    return tuple(letter for letter, _ in shortest_path(words))


def text_on(tape: str, path: Path) -> str:
    symbols = (unmarked(name_of(letter)) for letter in path)
    return "".join(symbol.text for symbol in symbols if symbol and symbol.tape == tape)


def table_of(path: Path, tapes: Sequence[str]) -> list[Line]:
    """A table of units. Feature structures would make it too wide, and are written below it."""
    root = structure(SYMBOL_END.join(map(name_of, path)))
    structured = [tape for tape in tapes if "=" in text_on(tape, path) and text_on(tape, path).endswith("]")]
    rows = table(root, [tape for tape in tapes if tape not in structured]).splitlines()
    return [Line(row) for row in (*rows, *(f"{tape}: {text_on(tape, path)}" for tape in structured))]
