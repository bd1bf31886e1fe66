"""Lookup from any tapes of a network to any others."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from fstmorph.errors import FstmorphError
from fstmorph.formats.stored import StoredNetwork, SymbolTable
from fstmorph.formats.tapes import SIDES, tapes_of, unmarked
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import EPSILON, RESERVED_NAMES
from fstmorph.lookup.direction import DEFAULT_LIMIT, Direction

#: Ends each name in a whole path.
SYMBOL_END = "\x1f"
# Where a result has several tapes in it, each symbol is one character, so that str.translate can part them.
_FIRST_CODE = 0x10000


class Tuples(NamedTuple):
    results: list[tuple[str, ...]]
    truncated: bool = False


def check_tapes(network: StoredNetwork, *tapes: str) -> None:
    known = tapes_of(network) or SIDES
    if unknown := [tape for tape in tapes if tape not in known]:
        raise FstmorphError(f"there is no tape '{unknown[0]}'; the tapes are {', '.join(known)}")


def two_tape(network: StoredNetwork, source: str, targets: Sequence[str] | None) -> StoredNetwork:
    """`source` as the upper side, and on the lower side one target plainly, or several in code.

    With no `targets`, the lower side has every symbol and bracket.
    """
    check_tapes(network, source, *targets or ())
    table, images = SymbolTable(), {}
    is_plain = targets is not None and len(targets) == 1
    for label, name in list(enumerate(network.symbols))[len(RESERVED_NAMES) :]:
        tape, symbol = unmarked(name) or (None, "")
        is_wanted = targets is None or tape in targets
        written = "" if not is_wanted else symbol if is_plain else chr(_FIRST_CODE + label)
        images[label, label] = [(table.label(symbol if tape == source else ""), table.label(written))]
    if not network.graph.pairs() <= {*images, (EPSILON, EPSILON)}:
        raise FstmorphError("this network names tapes, but has arcs that are on none")
    return StoredNetwork(network.graph.relabel(images), table.names)


def _without_hiding(network: StoredNetwork) -> StoredNetwork:
    """Reads a symbol such as <aa> letter by letter where a and a could be meant too."""
    graph, names = network.graph, network.symbols
    read = {names[upper]: upper for upper, _ in graph.pairs() if upper != EPSILON}
    hiding = {
        label: name
        for name, label in read.items()
        if len(name) > 1 and any(other != name and name.startswith(other) for other in read)
    }
    if not hiding:
        return network
    table, builder = SymbolTable(names), Builder()
    spelt_out = {label: name for name, label in read.items() if len(name) > 1}
    builder.add_state(graph.state_count - 1)
    builder.add_graph_at(0, graph.relabel({pair: () for pair in graph.pairs() if pair[0] in spelt_out}))
    for label, name in spelt_out.items():
        letters = "".join(chr(table.label(char)) for char in name)
        for source, upper, lower, weight, target in graph.arcs_with(label):
            if upper == label:
                builder.add_path(source, letters, chr(lower), target, weight)
    return StoredNetwork(builder.finish(), table.names)


def _fixing(network: StoredNetwork, tapes: Sequence[str], words: Sequence[str]) -> StoredNetwork:
    """Only the paths that have each word on its tape."""
    graph, builder = network.graph, Builder()
    symbols = [unmarked(name) or ("", "") for name in network.symbols]
    numbers = {(0, (0,) * len(words)): 0}
    for state, done in (waiting := list(numbers)):
        if graph.final(state) is not None and done == tuple(map(len, words)):
            builder.set_final(numbers[state, done])
        for label, _, weight, target in graph.arcs_from(state):
            parts = [symbols[label][1] if tape == symbols[label][0] else "" for tape in tapes]
            if all(map(str.startswith, words, parts, done)):
                place = target, tuple(at + len(part) for at, part in zip(done, parts, strict=True))
                if place not in numbers:
                    numbers[place] = builder.add_state()
                    waiting.append(place)
                builder.add_arc(numbers[state, done], label, label, numbers[place], weight)
    return network._replace(graph=builder.finish())


def reading(network: StoredNetwork, source: str, targets: Sequence[str] | None) -> Direction:
    if tapes_of(network):
        return Direction(_without_hiding(two_tape(network, source, targets)), upward=False)
    check_tapes(network, source, *targets or ())
    if targets is None or list(targets) != [side for side in SIDES if side != source]:
        raise FstmorphError("this network has no units, and its only ways are from upper to lower and back")
    return Direction(network, upward=source == SIDES[1])


class Application:
    """With no `targets`, each result is one string: the whole path, with SYMBOL_END after each name."""

    def __init__(self, network: StoredNetwork, sources: Sequence[str], targets: Sequence[str] | None) -> None:
        if not sources or (targets is not None and not targets):
            raise FstmorphError("expected a tape to read and a tape to write")
        check_tapes(network, *sources, *targets or ())
        self._network, self._sources, self._targets = network, sources, targets
        #: Whether `direction` gives the results as they are.
        self.is_plain = len(sources) == 1 and targets is not None and len(targets) == 1
        is_checked = len(sources) > 1 and targets is not None
        self._written = [*sources, *(targets or ())] if is_checked else targets
        self._directions: dict[str, Direction] = {}
        names = dict(enumerate(network.symbols, _FIRST_CODE))
        self._names = {code: name + SYMBOL_END for code, name in names.items()}
        symbols = {code: unmarked(name) or ("", "") for code, name in names.items()}
        self._letters = {
            tape: {code: symbol if own == tape else None for code, (own, symbol) in symbols.items()}
            for tape in (*sources, *(targets or ()))
        }

    @cached_property
    def direction(self) -> Direction:
        return self._reading(self._sources[0])

    def _reading(self, source: str) -> Direction:
        if source not in self._directions:
            self._directions[source] = reading(self._network, source, self._written)
        return self._directions[source]

    def lookup(self, words: Sequence[str], limit: int = DEFAULT_LIMIT) -> Tuples:
        """One tape is read and the others are checked: the first that leaves finitely many paths, if any does."""
        if len(words) != len(self._sources):
            raise FstmorphError(f"expected {len(self._sources)} strings, with tabs between, found {len(words)}")
        for source, word in zip(self._sources, words, strict=True):
            if not (answer := self._reading(source).lookup(word, limit)).truncated:
                break
        if answer.truncated and len(words) > 1:
            fixed = _fixing(self._network, self._sources, words)
            answer = reading(fixed, source, self._written).lookup(word, limit)
        paths = [path for path, _ in answer.results]
        for other, word in zip(self._sources, words, strict=True):
            if other != source:
                paths = [path for path in paths if path.translate(self._letters[other]) == word]
        if self.is_plain:
            return Tuples([(path,) for path in paths], answer.truncated)
        tables = [self._names] if self._targets is None else [self._letters[tape] for tape in self._targets]
        return Tuples(sorted({tuple(map(path.translate, tables)) for path in paths}), answer.truncated)
